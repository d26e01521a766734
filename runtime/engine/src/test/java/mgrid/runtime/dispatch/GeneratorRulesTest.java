package mgrid.runtime.dispatch;

import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.FuelCurve;
import mgrid.catalogue.kind.FuelTank;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Wind;
import mgrid.runtime.Model;
import org.junit.jupiter.api.Test;

/** Bans, run times, starts, fuel curves and reserves, worked out by hand. */
class GeneratorRulesTest {
  private static Model fuelled(double... demand) {
    return Model.demanding(demand).add(Fuel.KIND, "Diesel").set(Fuel.PRICE, 1);
  }

  private static Model generator(Model model, String name, double rating) {
    return model
        .add(Generator.KIND, name)
        .set(Generator.RATING, rating)
        .refer(Generator.FUEL, "Diesel")
        .set(Generator.FUEL_SLOPE, 0.25);
  }

  /** At a low load, Small saves 15 L an hour. Large is the part that is edited. */
  private static Model fleet(double... demand) {
    Model small = generator(fuelled(demand), "Small", 50).set(Generator.FUEL_INTERCEPT, 0.1);
    return generator(small, "Large", 200).set(Generator.FUEL_INTERCEPT, 0.1);
  }

  private static Model onACurve(Model model, String unit, double... points) {
    return model
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 100)
        .list(FuelCurve.POINTS, unit, points)
        .refer(Generator.FUEL, "Diesel");
  }

  @Test
  void eachUnitRunsItsOwnMinimumTime() {
    generator(fuelled(40, 40, 80, 0, 0, 0), "Genset", 50)
        .set(Equipment.COUNT, 2)
        .set(Generator.MIN_LOAD, 0.2)
        .set(Generator.MIN_RUN_TIME, 3)
        .set(Generator.START_COST, 7)
        .run()
        .shows("Genset.output", 40, 40, 80, 10, 10, 0)
        .totals("Genset.starts", 2)
        .totals("Genset.running_hours", 6)
        .has("npc", 14_600 * (180 * 0.25 + 14));
  }

  @Test
  void aBanEndsTheRunAndOwesNothing() {
    generator(fuelled(30, 30, 0, 0), "Genset", 100)
        .set(Generator.MIN_LOAD, 0.1)
        .set(Generator.MIN_RUN_TIME, 4)
        .series(Generator.ALLOWED, 1, 0.5, 1, 1)
        .run()
        .shows("Genset.output", 30, 0, 0, 0)
        .totals("loee", 30);
  }

  @Test
  void aRunOverTheEndOfTheHorizonIsOneStart() {
    generator(fuelled(10, 0, 10), "Genset", 50).run().totals("Genset.starts", 1);
    generator(fuelled(10, 10, 10), "Genset", 50).run().totals("Genset.starts", 0);
  }

  @Test
  void aFleetKeepsAUnitForItsMinimumTime() {
    fleet(150, 20, 0, 20, 20)
        .set(Generator.MIN_RUN_TIME, 3)
        .run()
        .shows("Large.output", 150, 20, 0, 0, 0)
        .shows("Small.output", 0, 0, 0, 20, 20)
        .totals("Large.running_hours", 3);
  }

  @Test
  void aFleetSwitchesOnlyWhereAnHourRepaysTheStart() {
    fleet(150, 20, 20)
        .edit("Small")
        .set(Generator.START_COST, 14)
        .run()
        .shows("Small.output", 0, 20, 20);
    fleet(150, 20, 20)
        .edit("Small")
        .set(Generator.START_COST, 16)
        .run()
        .shows("Small.output", 0, 0, 0);
  }

  @Test
  void aFleetPassesOverABannedUnit() {
    fleet(20, 20).edit("Small").series(Generator.ALLOWED, 1, 0).run().shows("Large.output", 0, 20);
  }

  /** Below the first point, the first piece goes on to 4 L/h at no load. */
  @Test
  void fuelFollowsTheDataSheetPerHourOrPerKwh() {
    double litres = 6.4 + 16 + 19.2 + 34;
    onACurve(fuelled(10, 50, 60, 100), "L/h", 10, 16, 24, 34)
        .run()
        .totals("Genset.fuel_used", litres);
    onACurve(fuelled(10, 50, 60, 100), "L/kWh", 0.4, 0.32, 0.32, 0.34)
        .run()
        .totals("Genset.fuel_used", litres);
    onACurve(fuelled(55), "L/h", 5, 32)
        .list(FuelCurve.LOADS, "", 0.1, 1)
        .run()
        .totals("Genset.fuel_used", 18.5);
  }

  @Test
  void aCurveBurnsATankDownExactly() {
    onACurve(fuelled(100), "L/h", 10, 16, 24, 34)
        .add(FuelTank.KIND, "Tank")
        .refer(FuelTank.FUEL, "Diesel")
        .set(FuelTank.CAPACITY, 20, "L")
        .run()
        .shows("Genset.output", 62.5)
        .totals("Genset.fuel_used", 20);
  }

  /** At 25 kW they burn 10 and 11.25 L/h, and at 100 kW 34 and 30. */
  @Test
  void aFleetComparesACurveWithALine() {
    generator(onACurve(fuelled(25, 100), "L/h", 10, 16, 24, 34), "Other", 100)
        .set(Generator.FUEL_INTERCEPT, 0.05)
        .run()
        .shows("Genset.output", 25, 0)
        .totals("Genset.fuel_used", 10)
        .totals("Other.fuel_used", 30);
  }

  /** With nothing to spare, the shortfall is the whole reserve. */
  @Test
  void theFourReservesAddUp() {
    Model.demanding(100, 40)
        .add(Pv.KIND, "Array")
        .set(Pv.RATING, 20)
        .set(Pv.PROFILE, 1)
        .add(Wind.KIND, "Turbine")
        .set(Wind.RATING, 10)
        .set(Wind.PROFILE, 1)
        .add(Dispatch.KIND)
        .set(Dispatch.LOAD_RESERVE, 0.1)
        .set(Dispatch.SOLAR_RESERVE, 0.25)
        .set(Dispatch.WIND_RESERVE, 0.7)
        .set(Dispatch.PEAK_RESERVE, 0.03)
        .run()
        .totals("reserve_shortfall", 14 + 2 * (5 + 7 + 3));
  }
}
