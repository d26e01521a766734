package mgrid.runtime.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import mgrid.runtime.component.Demand;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Signal;

/**
 * Sheds a need from the tier with the lowest penalty upwards; on a tie, the last declared first.
 */
final class Shedding {
  private Shedding() {}

  /** For the loads of one bus. */
  static void shed(List<Demand> loads, Signal need) {
    List<Demand.Slice> slices = new ArrayList<>();
    loads.forEach(load -> slices.addAll(load.slices()));
    Collections.reverse(slices);
    slices.sort(Comparator.comparingDouble(Demand.Slice::penalty));
    Signal left = need;
    for (int i = 0; i < slices.size(); i++) {
      Demand.Slice slice = slices.get(i);
      Signal counted = left.times(left.exceeds(Ledger.NEGLIGIBLE_KW));
      Signal shed = i == slices.size() - 1 ? counted : counted.min(slice.connected());
      slice.load().shed(slice, shed);
      left = counted.minus(shed);
    }
  }
}
