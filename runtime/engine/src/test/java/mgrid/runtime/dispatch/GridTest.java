package mgrid.runtime.dispatch;

import java.util.Arrays;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.model.Value;
import mgrid.runtime.Model;
import org.junit.jupiter.api.Test;

/** A grid, alone and with a battery, worked out by hand. */
class GridTest {

  private static Model onGrid(double... demand) {
    return Model.demanding(demand)
        .add(Grid.KIND, "Mains")
        .set(Grid.RATING, 100)
        .set(Grid.BUY_PRICE, 0.2);
  }

  private static Model battery(Model model, double initial) {
    return model
        .add(Battery.KIND, "Bank")
        .set(Battery.CAPACITY, 100)
        .set(Battery.INITIAL_CHARGE, initial);
  }

  @Test
  void buysAndSellsWithinItsRatingAtEachStepsPrice() {
    onGrid(120, 50, 10)
        .series(Grid.BUY_PRICE, 0.1, 0.3, 0.5)
        .set(Grid.SELL_PRICE, 0.05)
        .set(Grid.CO2, 0.4)
        .add(Pv.KIND, "Array")
        .set(Pv.RATING, 150)
        .series(Pv.PROFILE, 0, 0.2, 1)
        .run()
        .shows("Mains.import", 100, 20, 0)
        .shows("Mains.export", 0, 0, 100)
        .shows("spilled", 0, 0, 40)
        .totals("npc", 10 * (10 + 6 - 5))
        .totals("co2", 48)
        .totals("served", 160)
        .has("renewable_fraction", 1 - 120 / 160.0);
  }

  @Test
  void eachMonthPaysForItsOwnPeak() {
    double[] demand = new double[8760];
    Arrays.fill(demand, 10);
    demand[743] = 90; // The last hour of January.
    demand[744] = 50;
    demand[800] = 40;
    onGrid(demand)
        .set(Grid.DEMAND_CHARGE, 3)
        .run()
        .has("Mains.demand_charges", 3 * (90 + 50 + 100));
  }

  @Test
  void oneDayPaysItsShareOfTheMonth() {
    double[] demand = new double[24];
    demand[5] = 31;
    onGrid(demand).set(Grid.DEMAND_CHARGE, 2).run().has("Mains.demand_charges", 2 * 365);
  }

  @Test
  void scheduledOutagesRepeat() {
    onGrid(5, 5, 5, 5, 5, 5, 5)
        .add(Grid.OUTAGE, "Mains.Cut")
        .set(Grid.OUTAGE_START, new Value.Text("07-01"))
        .set(Grid.OUTAGE_HOUR, 1)
        .set(Grid.OUTAGE_DURATION, 2)
        .set(Grid.OUTAGE_EVERY, 4)
        .nest()
        .edit("project")
        .set(Project.START, new Value.Text("07-01"))
        .run()
        .shows("Town.shed", 0, 5, 5, 0, 0, 5, 5);
  }

  @Test
  void batteryChargesWhenCheapAndWaitsUntilDear() {
    battery(onGrid(40, 40, 40, 40, 120).series(Grid.BUY_PRICE, 0.1, 0.1, 0.2, 0.4, 0.2), 0)
        .set(Battery.CHARGE_BELOW, 0.1)
        .set(Battery.DISCHARGE_ABOVE, 0.3)
        .run()
        .shows("Bank.charge", 60, 40, 0, 0, 0)
        .shows("Bank.discharge", 0, 0, 0, 40, 20)
        .shows("Mains.import", 100, 80, 40, 0, 100);
  }

  @Test
  void batteryShavesPeaksAndRechargesBeneathTheLimit() {
    battery(onGrid(30, 80, 100, 40).set(Grid.PEAK_LIMIT, 50), 0.4)
        .run()
        .shows("Mains.import", 50, 50, 70, 50)
        .shows("Bank.level", 0.6, 0.3, 0, 0.1)
        .has("Mains.peak_import", 70);
  }

  @Test
  void batteryHoldsItsReserveForAnOutage() {
    Model model = onGrid(30, 30, 30, 30);
    model
        .add(Grid.OUTAGE, "Mains.Cut")
        .set(Grid.OUTAGE_HOUR, 2)
        .set(Grid.OUTAGE_DURATION, 1)
        .nest();
    battery(model, 0.6)
        .set(Battery.OUTAGE_RESERVE, 0.5)
        .run()
        .shows("Bank.level", 0.5, 0.5, 0.2, 0.5)
        .shows("Mains.import", 20, 30, 0, 60);
  }

  @Test
  void minimumLoadLowersImportsAndDoesNotExport() {
    onGrid(110)
        .set(Grid.SELL_PRICE, 0.1)
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 100)
        .set(Generator.MIN_LOAD, 0.5)
        .run()
        .shows("Mains.import", 60)
        .shows("Mains.export", 0);
  }
}
