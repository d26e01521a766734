package mgrid.runtime.dispatch;

import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Pv;
import mgrid.runtime.Model;
import org.junit.jupiter.api.Test;

/** Deferrable loads under dispatch rules, worked out by hand. */
class DeferrableLoadTest {
  private static Model onAGrid(double rating, double town) {
    return new Model(6)
        .add(Load.KIND, "Town")
        .set(Load.DEMAND, town)
        .add(Grid.KIND, "Mains")
        .set(Grid.RATING, rating)
        .set(Grid.BUY_PRICE, 0.2);
  }

  private static Model pump(Model model, double storage) {
    return model
        .add(DeferrableLoad.KIND, "Pump")
        .set(DeferrableLoad.DEMAND, 2)
        .set(DeferrableLoad.RATING, 10)
        .set(DeferrableLoad.STORAGE, storage);
  }

  private static Model van(double storage) {
    return onAGrid(100, 0)
        .add(DeferrableLoad.KIND, "Van")
        .series(DeferrableLoad.DEMAND, 0, 0, 0, 8, 8, 0)
        .series(DeferrableLoad.ALLOWED, 1, 1, 1, 0, 0, 1)
        .set(DeferrableLoad.RATING, 7)
        .set(DeferrableLoad.STORAGE, storage);
  }

  @Test
  void surplusFillsTheTankAndTheGridOnlyKeepsItFromRunningDry() {
    pump(onAGrid(100, 0), 6)
        .add(Pv.KIND, "Array")
        .set(Pv.RATING, 20)
        .series(Pv.PROFILE, 0, 1, 0, 0, 0, 0)
        .run()
        .shows("Pump.input", 2, 8, 0, 0, 0, 2)
        .shows("Mains.import", 2, 0, 0, 0, 0, 2)
        .totals("served", 12)
        .has("Pump.lpsp", 0);
  }

  @Test
  void aVehicleChargesJustInTimeForItsTrip() {
    van(20).run().shows("Van.input", 2, 7, 7, 0, 0, 0).has("lpsp", 0);
  }

  @Test
  void aTripPastItsStorageIsUnmetLoad() {
    van(10)
        .set(DeferrableLoad.PENALTY, 1)
        .run()
        .shows("Van.shed", 0, 0, 0, 0, 6, 0)
        .totals("loee", 6)
        .has("npc", 14_600 * (10 * 0.2 + 6));
  }

  @Test
  void loadsAreServedFirstAndAHugeTankDoesNotStartFull() {
    pump(onAGrid(5.5, 5), 1e6).run().has("Town.lpsp", 0).has("Pump.lpsp", 0.75);
  }
}
