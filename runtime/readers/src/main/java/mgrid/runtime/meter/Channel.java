package mgrid.runtime.meter;

import java.util.function.Supplier;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.DataTable;

/**
 * One of the series that a file holds for the same times: a meter, a direction or a register.
 *
 * @param table its rows alone, which are read only if it is chosen
 * @param clock what the format says about its timestamps
 */
public record Channel(String label, Direction direction, Supplier<DataTable> table, Clock clock) {
  /** A channel whose direction is known only from its label. */
  public static Channel labelled(String label, Supplier<DataTable> table) {
    return new Channel(label, Direction.of(label), table, Clock.UNKNOWN);
  }
}
