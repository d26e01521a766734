package mgrid.runtime.dispatch;

import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.HydrogenTank;
import mgrid.runtime.Model;
import org.junit.jupiter.api.Test;

/** Cycle charging, frugal dispatch and the operating reserve, worked out by hand. */
class StrategiesTest {
  @Test
  void cycleChargingWithABatteryOfSizeZeroLeavesAFuelCellItsShare() {
    Model.demanding(30)
        .add(Battery.KIND, "Bank")
        .set(Battery.CAPACITY, 0)
        .add(HydrogenTank.KIND, "Tank")
        .set(HydrogenTank.CAPACITY, 10)
        .set(HydrogenTank.INITIAL_LEVEL, 1)
        .add(FuelCell.KIND, "Cell")
        .set(FuelCell.RATING, 20)
        .set(FuelCell.EFFICIENCY, 0.5)
        .refer(FuelCell.SOURCE, "Tank")
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 50)
        .add(Dispatch.KIND)
        .word(Dispatch.STRATEGY, "cycle_charging")
        .run()
        .shows("Cell.output", 20)
        .shows("Genset.output", 10);
  }

  private static Model hybrid(String strategy, double initialCharge, double... demand) {
    return Model.demanding(demand)
        .add(Battery.KIND, "Bank")
        .set(Battery.CAPACITY, 200)
        .set(Battery.INITIAL_CHARGE, initialCharge)
        .add(Fuel.KIND, "Diesel")
        .set(Fuel.PRICE, 1)
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 100)
        .refer(Generator.FUEL, "Diesel")
        .set(Generator.FUEL_SLOPE, 0.25)
        .set(Generator.FUEL_INTERCEPT, 0.08)
        .add(Dispatch.KIND)
        .word(Dispatch.STRATEGY, strategy);
  }

  @Test
  void cycleChargingRunsFlatOutUntilTheSetPoint() {
    hybrid("cycle_charging", 0.25, 40, 40, 40, 40, 40, 40)
        .set(Dispatch.SET_POINT, 0.8)
        .run()
        .shows("Genset.output", 0, 100, 100, 100, 0, 0)
        .shows("Bank.level", 0.05, 0.35, 0.65, 0.95, 0.75, 0.55)
        .totals("spilled", 0);
  }

  @Test
  void cycleChargingGivesNoMoreThanCanBeTaken() {
    hybrid("cycle_charging", 0, 10, 10, 10, 10)
        .set(Dispatch.SET_POINT, 1)
        .edit("Bank")
        .set(Battery.MAX_CHARGE, 80)
        .run()
        .shows("Genset.output", 90, 90, 50, 0);
  }

  /** The break-even load is (8 + 1 + 1) / (0.45 - 0.25) = 50 kW. */
  @Test
  void frugalGivesTheGeneratorWhatIsAboveTheCriticalLoad() {
    hybrid("frugal", 1, 49.9, 50.1, 130)
        .edit("Bank")
        .set(Equipment.REPLACEMENT, 450, "money/kWh")
        .set(Battery.CYCLE_LIFE, 1000)
        .edit("Genset")
        .set(Generator.RUNNING_COST, 1)
        .set(Equipment.REPLACEMENT, 15_000)
        .set(Generator.RUNNING_LIFE, 15_000)
        .run()
        .shows("Genset.output", 0, 50.1, 100)
        .shows("Bank.discharge", 49.9, 0, 30);
  }

  @Test
  void frugalPutsABatteryFirstThatIsCheaperThanFuel() {
    hybrid("frugal", 1, 90, 130)
        .edit("Bank")
        .set(Equipment.REPLACEMENT, 200, "money/kWh")
        .set(Battery.CYCLE_LIFE, 1000)
        .run()
        .shows("Bank.discharge", 90, 110);
  }

  @Test
  void reserveStartsMoreUnitsAndCountsWhatIsMissing() {
    hybrid("load_following", 0, 70, 90, 180)
        .set(Dispatch.RESERVE, 6)
        .set(Dispatch.LOAD_RESERVE, 0.2)
        .edit("Genset")
        .set(Equipment.COUNT, 2)
        .run()
        .shows("Genset.output", 70, 90, 180)
        .totals("Genset.running_hours", 1 + 2 + 2)
        .totals("reserve_shortfall", 180 + 42 - 200);
  }

  @Test
  void storageCountsAsReserve() {
    hybrid("load_following", 0.5, 40, 40)
        .set(Dispatch.RESERVE, 50)
        .edit("Genset")
        .set(Generator.MIN_LOAD, 0.3)
        .run()
        .shows("Genset.output", 0, 30)
        .shows("Bank.discharge", 40, 10);
  }
}
