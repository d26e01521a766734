package mgrid.runtime.component;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import mgrid.catalogue.kind.Electrolyzer;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.kind.FuelTank;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Hydro;
import mgrid.catalogue.kind.HydrogenTank;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Reformer;
import mgrid.catalogue.kind.Ultracapacitor;
import mgrid.runtime.Model;
import mgrid.runtime.Simulated;
import org.junit.jupiter.api.Test;

/** Hydrogen, hydro, fuel tanks and ultracapacitors, worked out by hand. */
class ComponentsTest {

  @Test
  void hydrogenLosesAtTheElectrolyzerTheTankAndTheCell() {
    Model.demanding(0, 0, 20, 30)
        .add(Pv.KIND, "Array")
        .set(Pv.RATING, 200)
        .series(Pv.PROFILE, 1, 1, 0, 0)
        .add(HydrogenTank.KIND, "Tank")
        .set(HydrogenTank.CAPACITY, 2.5)
        .set(HydrogenTank.HEATING_VALUE, 40)
        .set(HydrogenTank.EFFICIENCY, 0.8)
        .set(HydrogenTank.INITIAL_LEVEL, 0.1)
        .set(HydrogenTank.MIN_LEVEL, 0.1)
        .add(Electrolyzer.KIND, "Stack")
        .set(Electrolyzer.RATING, 100)
        .set(Electrolyzer.EFFICIENCY, 0.75)
        .refer(Electrolyzer.TANK, "Tank")
        .add(FuelCell.KIND, "Cell")
        .set(FuelCell.RATING, 25)
        .set(FuelCell.EFFICIENCY, 0.5)
        .refer(FuelCell.SOURCE, "Tank")
        .run()
        .shows("Stack.input", 100, 20, 0, 0)
        .shows("Cell.output", 0, 0, 20, 16)
        .shows("Tank.level", 0.85, 1, 0.5, 0.1)
        .has("renewable_fraction", 1);
  }

  @Test
  void reformerBoundsItsCellsTogether() {
    Model model = Model.demanding(100).add(Fuel.KIND, "Gas").set(Fuel.PRICE, 0.5, "money/m3");
    model.add(Reformer.KIND, "Reformer").set(Reformer.RATING, 120).set(Reformer.YIELD, 4);
    model.refer(Fuel.NAME, "Gas");
    for (String cell : List.of("First", "Second")) {
      model.add(FuelCell.KIND, cell).set(FuelCell.RATING, 40).set(FuelCell.EFFICIENCY, 0.5);
      model.refer(FuelCell.SOURCE, "Reformer");
    }
    model
        .run()
        .shows("Second.output", 20)
        .totals("Reformer.fuel_used", 30)
        .totals("npc", 10 * 15)
        .has("renewable_fraction", 0);
  }

  /** At 10 m and 80 %, 1 m3/s gives 78.48 kW, and 3600 m3 as many kWh. */
  @Test
  void hydroDrawsOnItsReservoirAndStopsBelowItsMinimum() {
    double perFlow = 78.48;
    Model.demanding(0, 2 * perFlow, 1, 2 * perFlow, 2 * perFlow)
        .add(Hydro.KIND, "Dam")
        .set(Hydro.RATING, 2 * perFlow)
        .set(Hydro.HEAD, 10)
        .set(Hydro.EFFICIENCY, 0.8)
        .set(Generator.MIN_LOAD, 0.25)
        .series(Hydro.INFLOW, 5, 1, 0, 0.25, 0.25)
        .set(Hydro.RESERVOIR, 7200)
        .set(Hydro.INITIAL_LEVEL, 0)
        .run()
        .shows("Dam.output", 0, 2 * perFlow, 0.5 * perFlow, 0.75 * perFlow, 0)
        .shows("Dam.level", 1, 0.5, 0.25, 0, 0.125)
        .totals("Dam.water_used", 3.25 * 3600)
        .totals("Dam.running_hours", 3);
  }

  @Test
  void generatorStopsWhenItsTankIsEmptyUntilADelivery() {
    Model.demanding(100, 100, 100, 100, 100)
        .add(Fuel.KIND, "Diesel")
        .set(Fuel.PRICE, 4, "money/gal")
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 100)
        .refer(Generator.FUEL, "Diesel")
        .set(Generator.FUEL_SLOPE, 0.2)
        .set(Generator.FUEL_INTERCEPT, 0.1)
        .add(FuelTank.KIND, "Tank")
        .refer(FuelTank.FUEL, "Diesel")
        .set(FuelTank.CAPACITY, 50, "L")
        .set(FuelTank.REFILL_INTERVAL, 4)
        .set(Equipment.CAPITAL, 500, "money/m3")
        .run()
        .shows("Genset.output", 100, 50, 0, 0, 100)
        .totals("Genset.fuel_used", 80 / 3.785411784)
        .has("initial_capital", 25)
        .has("Tank.final_level", 0.4);
  }

  @Test
  void ultracapacitorMustCarryTheForecastErrorAndTheGrid() {
    double[] demand = new double[200];
    Arrays.fill(demand, 400);
    Simulated run =
        Model.demanding(demand)
            .set(Equipment.NOISE, 0.6)
            .add(Grid.KIND, "Mains")
            .set(Grid.RATING, 100)
            .set(Grid.BUY_PRICE, 0.1)
            .add(Ultracapacitor.KIND, "Buffer")
            .set(Ultracapacitor.CAPACITY, 0.001)
            .set(Equipment.COUNT, 500)
            .run();
    double[] errors = Arrays.stream(run.channel("Town.demand")).map(kw -> 400 - kw).toArray();
    double worst = Arrays.stream(errors).map(Math::abs).max().orElseThrow();
    double required = 2 * (4.0 / 3) * (worst + 100) * 3 / 3600;
    assertThat(worst).isBetween(2 * 12.0, 5 * 12.0);
    run.has("Buffer.required_capacity", required)
        .has("Buffer.spare_capacity", 0.5 - required)
        .shows("Buffer.energy", Arrays.stream(errors).map(kw -> 0.25 + kw * 3 / 3600).toArray());
  }
}
