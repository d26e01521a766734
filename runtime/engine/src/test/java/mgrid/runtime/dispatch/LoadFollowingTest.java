package mgrid.runtime.dispatch;

import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Converter;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Wind;
import mgrid.runtime.Model;
import org.junit.jupiter.api.Test;

/** Steps worked out by hand. */
class LoadFollowingTest {

  private static Model withSun(Model model, double... output) {
    return model.add(Pv.KIND, "Array").set(Pv.RATING, 1).series(Pv.PROFILE, output);
  }

  private static Model battery(Model model, double capacity, double initial) {
    return model
        .add(Battery.KIND, "Bank")
        .set(Battery.CAPACITY, capacity)
        .set(Battery.INITIAL_CHARGE, initial);
  }

  @Test
  void batteryKeepsItsPowerLimitsItsFloorAndItsLosses() {
    battery(withSun(Model.demanding(0, 0, 30, 30, 30), 50, 100, 0, 0, 0), 100, 0.4)
        .set(Battery.MAX_CHARGE, 40)
        .set(Battery.MAX_DISCHARGE, 25)
        .set(Battery.CHARGE_EFFICIENCY, 0.8)
        .set(Battery.DISCHARGE_EFFICIENCY, 0.5)
        .set(Battery.DEPTH_OF_DISCHARGE, 0.8)
        .run()
        .shows("Bank.charge", 40, 35, 0, 0, 0)
        .shows("Bank.discharge", 0, 0, 25, 15, 0)
        .shows("Bank.level", 0.72, 1, 0.5, 0.2, 0.2)
        .totals("Bank.cycles", (75 + 40) / 200.0)
        .totals("spilled", 10 + 65)
        .totals("loee", 5 + 15 + 30)
        .totals("lole", 3)
        .has("lpsp", 50 / 90.0)
        .has("elf", (5 + 15 + 30) / 30.0 / 5)
        .has("worst_shed", 1)
        .has("peak", 30)
        .has("Bank.final_level", 0.2);
  }

  @Test
  void cyclicBatteryStartsWithAllThatTheHorizonLeaves() {
    double[] demand = new double[20 * 24];
    double[] sun = new double[demand.length];
    demand[0] = 100;
    sun[6 * 24 - 1] = 1; // The hour before the warm-up, which only gives a first guess.
    sun[6 * 24] = 0.5;
    sun[demand.length - 1] = 0.25;
    withSun(Model.demanding(demand), sun)
        .set(Pv.RATING, 40)
        .add(Battery.KIND, "Bank")
        .set(Battery.CAPACITY, 500)
        .set(Battery.DEPTH_OF_DISCHARGE, 0.5)
        .run()
        .totals("loee", 100 - 70);
  }

  @Test
  void fewestGeneratorsRunAndWearEvenly() {
    Model.demanding(0, 1e-6, 100, 101, 350)
        .add(Fuel.KIND, "Diesel")
        .set(Fuel.PRICE, 2)
        .set(Fuel.CO2, 2.5)
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 100)
        .set(Equipment.COUNT, 3)
        .refer(Generator.FUEL, "Diesel")
        .set(Generator.FUEL_SLOPE, 0.2)
        .set(Generator.FUEL_INTERCEPT, 0.1)
        .set(Generator.RUNNING_LIFE, 2 * 1752 * 4)
        .set(Equipment.CAPITAL, 10, "money/kW")
        .run()
        .totals("Genset.running_hours", 1 + 2 + 3)
        .totals("Genset.fuel_used", 6 * 10 + 501 * 0.2)
        .totals("co2", 160.2 * 2.5)
        .totals("lole", 1)
        // A unit runs 2 h in 5, so it lasts 4 years: bought 3 times, with half a life left.
        .has("npc", 3000 * 2.5 + 10 * 1752 * 160.2 * 2)
        .has("renewable_fraction", 1 - 501 / (501 + 1e-6));
  }

  @Test
  void minimumLoadTakesBackStorageThenChargesThenSpills() {
    battery(Model.demanding(45, 20, 20), 30, 0.5)
        .set(Battery.MAX_DISCHARGE, 10)
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 100)
        .set(Generator.MIN_LOAD, 0.4)
        .run()
        .shows("Genset.output", 40, 40, 40)
        .shows("Bank.discharge", 5, 0, 0)
        .shows("Bank.charge", 0, 20, 0)
        .shows("spilled", 0, 0, 20);
  }

  @Test
  void lowestPenaltyIsShedFirstAndTheLastDeclaredOnATie() {
    Model model = withSun(Model.demanding(100, 100, 100), 90, 60, 10).edit("Town");
    model.add(Load.TIER, "Town.A").set(Load.SHARE, 0.2).set(Load.PENALTY, 1).nest();
    model.add(Load.TIER, "Town.B").set(Load.SHARE, 0.5).set(Load.PENALTY, 5).nest();
    model.add(Load.TIER, "Town.C").set(Load.SHARE, 0.3).set(Load.PENALTY, 1).nest();
    model
        .run()
        .shows("Town.C.shed", 10, 30, 30)
        .shows("Town.A.shed", 0, 10, 20)
        .shows("Town.B.shed", 0, 0, 40)
        .totals("Town.B.lole", 1)
        .has("Town.A.elf", 0.5)
        .has("Town.B.worst_shed", 0.8)
        .totals("npc", 10 * (100 + 40 * 5));
  }

  @Test
  void converterWorksBothWaysAndBoundsItsOutput() {
    Model model = withSun(Model.demanding(40, 60, 0), 100, 0, 0).word(Equipment.BUS, "dc");
    model.add(Wind.KIND, "Mill").set(Wind.RATING, 100).series(Wind.PROFILE, 0, 0, 1);
    battery(model, 1000, 0.1).word(Equipment.BUS, "dc");
    model
        .add(Converter.KIND, "Inverter")
        .set(Converter.RATING, 50)
        .set(Converter.EFFICIENCY, 0.8)
        .run()
        .shows("Inverter.output", 40, 50, 50)
        .shows("Inverter.loss", 10, 12.5, 12.5)
        .shows("Bank.charge", 50, 0, 50)
        .shows("Bank.discharge", 0, 62.5, 0)
        .shows("Town.shed", 0, 10, 0)
        .shows("spilled", 0, 0, 37.5);
  }

  @Test
  void ownConverterClipsItsPart() {
    withSun(Model.demanding(100, 10), 100, 40)
        .refer(Equipment.VIA, "Inverter")
        .add(Converter.KIND, "Inverter")
        .set(Converter.RATING, 45)
        .set(Converter.EFFICIENCY, 0.9)
        .run()
        .shows("Town.shed", 55, 0)
        .shows("Inverter.loss", 5, 4)
        .shows("spilled", 50, 26);
  }

  @Test
  void deratingLowersRatingsAndAConvertersEfficiency() {
    withSun(Model.demanding(200), 100)
        .set(Equipment.AVAILABILITY, 0.9)
        .word(Equipment.BUS, "dc")
        .add(Converter.KIND, "Inverter")
        .set(Converter.RATING, 36)
        .set(Converter.EFFICIENCY, 0.8)
        .set(Equipment.AVAILABILITY, 0.5)
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 100)
        .set(Equipment.AVAILABILITY, 0.7)
        .run()
        .shows("Inverter.output", 36)
        .shows("Town.shed", 200 - 36 - 70);
  }

  @Test
  void orderPutsTheNamedPartsFirst() {
    battery(Model.demanding(30), 100, 1)
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 20)
        .add(Dispatch.KIND)
        .order(Dispatch.ORDER, "Genset")
        .run()
        .shows("Genset.output", 20)
        .shows("Bank.discharge", 10);
  }

  @Test
  void shortStepsKeepEnergyAndHours() {
    battery(Model.demanding(40, 40, 40, 40), 15, 1)
        .edit("project")
        .set(Project.HORIZON, 1)
        .set(Project.TIME_STEP, 0.25)
        .run()
        .shows("Bank.discharge", 40, 20, 0, 0)
        .totals("loee", 25)
        .totals("lole", 0.75);
  }
}
