package mgrid.runtime.dispatch;

import mgrid.catalogue.kind.Boiler;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.kind.FuelTank;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Heat;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.HeatStore;
import mgrid.catalogue.kind.Heater;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Reformer;
import mgrid.runtime.Model;
import org.junit.jupiter.api.Test;

/** Heat under dispatch rules, worked out by hand. */
class HeatTest {
  private static Model heating(Model model, double... demand) {
    model.add(Fuel.KIND, "Oil").set(Fuel.PRICE, 1).set(Fuel.HEATING_VALUE, 10);
    return model.add(HeatLoad.KIND, "School").series(HeatLoad.DEMAND, demand);
  }

  /** Each kWh burns 2.5 kWh of oil, and gives 0.9 kWh of heat. */
  private static Model chp(Model model, double rating) {
    return model
        .add(Generator.KIND, "Chp")
        .set(Generator.RATING, rating)
        .refer(Generator.FUEL, "Oil")
        .set(Generator.FUEL_SLOPE, 0.25)
        .set(Heat.RECOVERY, 0.6);
  }

  private static Model boiler(Model model, double rating) {
    return model
        .add(Boiler.KIND, "Boiler")
        .set(Boiler.RATING, rating)
        .refer(Fuel.NAME, "Oil")
        .set(Boiler.EFFICIENCY, 0.8);
  }

  private static Model heatPump(Model model) {
    return model
        .add(Heater.KIND, "Pump")
        .set(Heater.RATING, 100)
        .set(Heater.COP, 3)
        .word(Heater.ON_DEMAND, "true");
  }

  private static Model grid(Model model, double rating) {
    return model.add(Grid.KIND, "Mains").set(Grid.RATING, rating).set(Grid.BUY_PRICE, 0.2);
  }

  @Test
  void recoveredHeatComesBeforeTheStoreAndTheBoiler() {
    boiler(chp(heating(Model.demanding(100, 100, 0, 0), 50, 50, 100, 100), 100), 70)
        .add(HeatStore.KIND, "Buffer")
        .set(HeatStore.CAPACITY, 60)
        .run()
        .shows("Chp.heat", 90, 90, 0, 0)
        .shows("Buffer.charge", 40, 20, 0, 0)
        .shows("heat_spilled", 0, 20, 0, 0)
        .shows("Buffer.heat", 0, 0, 60, 0)
        .shows("Boiler.heat", 0, 0, 40, 70)
        .shows("School.shed", 0, 0, 0, 30)
        .totals("Chp.recovered_heat", 180)
        .totals("Boiler.fuel_used", 110 / 8.0)
        .totals("heat_served", 270)
        .totals("heat_spilled", 20)
        .has("School.lpsp", 0.1)
        .has("lpsp", 0)
        .totals("served", 200);
  }

  @Test
  void idleFuelIsWasteHeatToo() {
    chp(heating(Model.demanding(20), 500), 100)
        .set(Generator.FUEL_INTERCEPT, 0.05)
        .run()
        .shows("Chp.heat", 0.6 * (100 - 20));
  }

  @Test
  void aFuelCellRecoversWhatItsHydrogenLoses() {
    heating(Model.demanding(20), 500)
        .add(Reformer.KIND, "Reformer")
        .set(Reformer.RATING, 100)
        .refer(Fuel.NAME, "Oil")
        .set(Reformer.YIELD, 7000)
        .add(FuelCell.KIND, "Cell")
        .set(FuelCell.RATING, 20)
        .set(FuelCell.EFFICIENCY, 0.4)
        .refer(FuelCell.SOURCE, "Reformer")
        .set(Heat.RECOVERY, 0.5)
        .run()
        .shows("Cell.heat", 15);
  }

  @Test
  void aHeaterTakesOnlyTheSurplusThatHeatIsWantedFor() {
    grid(boiler(heating(Model.demanding(20, 90, 0), 30, 30, 30), 50), 100)
        .add(Pv.KIND, "Array")
        .set(Pv.RATING, 100)
        .series(Pv.PROFILE, 1, 1, 0)
        .add(Heater.KIND, "Dump")
        .set(Heater.RATING, 60)
        .add(HeatStore.KIND, "Buffer")
        .set(HeatStore.CAPACITY, 20)
        .run()
        .shows("Dump.input", 50, 10, 0)
        .shows("Buffer.heat", 0, 20, 0)
        .shows("Boiler.heat", 0, 0, 30)
        .totals("Mains.imported", 0);
  }

  /** With p for the pump: 0.9 (50 + p) + 3 p = 120. */
  @Test
  void aHeatPumpCountsOnTheHeatOfTheGeneratorThatFeedsIt() {
    heatPump(chp(heating(Model.demanding(50, 50), 120, 30), 200))
        .run()
        .shows("Pump.input", 75 / 3.9, 0)
        .shows("Chp.output", 50 + 75 / 3.9, 50)
        .shows("heat_spilled", 0, 15)
        .shows("School.shed", 0, 0)
        .totals("spilled", 0);
  }

  @Test
  void theLastSupplierInOrderBacksOffWithTheHeatPump() {
    grid(heatPump(chp(heating(Model.demanding(50), 120), 50)), 100)
        .add(Dispatch.KIND)
        .order(Dispatch.ORDER, "Chp")
        .run()
        .shows("Chp.output", 50)
        .shows("Pump.input", 25)
        .shows("Mains.import", 25);
  }

  @Test
  void loadsAreServedBeforeAHeatPump() {
    boiler(grid(heatPump(heating(Model.demanding(50), 120)), 60), 200)
        .run()
        .shows("Pump.input", 10)
        .shows("Boiler.heat", 90)
        .has("lpsp", 0);
  }

  @Test
  void aHeatPumpsPowerCountsInTheRenewableFraction() {
    grid(heatPump(heating(Model.demanding(50), 150)), 100)
        .add(Pv.KIND, "Array")
        .set(Pv.RATING, 40)
        .set(Pv.PROFILE, 1)
        .run()
        .has("renewable_fraction", 0.4);
  }

  @Test
  void aStoreLosesItsShareInADay() {
    double[] sun = new double[48];
    double[] heat = new double[48];
    sun[0] = 1;
    heat[24] = 100;
    heating(new Model(48), heat)
        .add(Pv.KIND, "Array")
        .set(Pv.RATING, 500)
        .series(Pv.PROFILE, sun)
        .add(Heater.KIND, "Dump")
        .set(Heater.RATING, 500)
        .add(HeatStore.KIND, "Buffer")
        .set(HeatStore.CAPACITY, 100)
        .set(HeatStore.LOSS, 20)
        .run()
        .totals("Buffer.output", 80)
        .totals("School.loee", 20);
  }

  @Test
  void aStoreThatNothingFillsGivesNothing() {
    heating(Model.demanding(0, 0), 10, 10)
        .add(HeatStore.KIND, "Buffer")
        .set(HeatStore.CAPACITY, 1e6)
        .run()
        .has("School.lpsp", 1);
  }

  /** The generator takes 25 of the 30 L. */
  @Test
  void aBoilerSharesTheFuelTankAndTheCheapestHeatIsShedFirst() {
    boiler(chp(heating(Model.demanding(100), 100).set(HeatLoad.PENALTY, 1), 100), 500)
        .add(HeatLoad.KIND, "Clinic")
        .set(HeatLoad.DEMAND, 100)
        .set(HeatLoad.PENALTY, 2)
        .add(FuelTank.KIND, "Tank")
        .refer(FuelTank.FUEL, "Oil")
        .set(FuelTank.CAPACITY, 30, "L")
        .run()
        .shows("Boiler.heat", 40)
        .shows("School.shed", 70)
        .shows("Clinic.shed", 0)
        .has("npc", 10 * 8760 * (30 + 70));
  }
}
