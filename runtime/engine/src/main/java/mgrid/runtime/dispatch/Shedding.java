package mgrid.runtime.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import mgrid.runtime.component.Demand;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Signal;

/**
 * Sheds a need from the tier with the lowest penalty upwards; on a tie, the last declared first.
 */
final class Shedding {
  private Shedding() {}

  /** The slices of some loads, in the order that they are served. */
  static List<Demand.Slice> dearestFirst(List<Demand> loads) {
    return loads.stream()
        .flatMap(load -> load.slices().stream())
        .sorted(Comparator.comparingDouble(Demand.Slice::penalty).reversed())
        .toList();
  }

  /** For the loads of one bus. {@code planned} is what a schedule sheds besides. */
  static void shed(List<Demand> loads, Signal need, Function<Demand.Slice, Signal> planned) {
    List<Demand.Slice> slices = new ArrayList<>(dearestFirst(loads));
    Collections.reverse(slices);
    Signal left = need;
    for (int i = 0; i < slices.size(); i++) {
      Demand.Slice slice = slices.get(i);
      Signal counted = left.times(left.exceeds(Ledger.NEGLIGIBLE_KW));
      Signal shed =
          i == slices.size() - 1
              ? counted
              : counted.min(slice.connected().minus(planned.apply(slice)));
      slice.load().shed(slice, shed.plus(planned.apply(slice)));
      left = counted.minus(shed);
    }
  }
}
