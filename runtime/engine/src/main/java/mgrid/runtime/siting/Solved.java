package mgrid.runtime.siting;

import java.util.Iterator;
import java.util.List;

/**
 * What a step's power flow finds, in kW: as signals, or as their values in each lane.
 *
 * @param demand of the nodes that have no plant
 * @param slack the import; negative for an export
 * @param shunts the active power that shunts draw
 * @param diverged a flag; where it is set, the powers are those of a network with no losses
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
    T diverged) {
  static final int COUNT = 9;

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
        each.next());
  }
}
