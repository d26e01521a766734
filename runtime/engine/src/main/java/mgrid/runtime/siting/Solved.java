package mgrid.runtime.siting;

import java.util.Iterator;
import java.util.List;

/**
 * What a step's power flow finds, in kW: as signals, or as their values in each lane.
 *
 * @param demand of the nodes that have no island plant
 * @param slack the import; negative for an export
 * @param shunts the active power that shunts draw
 * @param diverged a flag; where it is set, the powers are those of a network with no losses
 * @param shares by {@link Measure}: the share of its margin that each plant is called on for
 */
record Solved<T>(
    T demand,
    T shed,
    T slack,
    T loss,
    T shunts,
    T lowestVoltage,
    T highestVoltage,
    T loading,
    T diverged,
    List<T> shares) {
  static final int COUNT = 9 + Measure.ALL.size();

  static <T> Solved<T> of(List<T> all) {
    Iterator<T> each = all.iterator();
    return new Solved<>(
        each.next(),
        each.next(),
        each.next(),
        each.next(),
        each.next(),
        each.next(),
        each.next(),
        each.next(),
        each.next(),
        all.subList(COUNT - Measure.ALL.size(), COUNT));
  }
}
