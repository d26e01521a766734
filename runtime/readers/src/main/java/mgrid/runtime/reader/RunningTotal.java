package mgrid.runtime.reader;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.catalogue.function.FileFunction;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.Origin;

/** A meter's register, which rises by the amount of each interval. */
record RunningTotal(Origin origin, Column column, Timeline timeline, double[] values) {
  private static final int TELLING_ROWS = 100;

  /** The amount in each row's interval. Values that are no register are returned as they are. */
  double[] amounts(FileOptions options) {
    if (options.arguments().flag(FileFunction.CUMULATIVE)) {
      return differences();
    }
    if (!options.arguments().isWritten(FileFunction.CUMULATIVE) && onlyRises()) {
      throw origin.error(
          "running-total",
          "rises steadily in " + column.title() + ", like cumulative meter readings",
          "add cumulative = true, or cumulative = false if each value is the energy of one interval");
    }
    return values;
  }

  private boolean onlyRises() {
    int rises = 0;
    int falls = 0;
    for (int row = 1; row < values.length; row++) {
      double change = (values[row] - values[row - 1]) * Long.compare(start(row), start(row - 1));
      rises += change > 0 ? 1 : 0;
      falls += change < 0 ? 1 : 0;
    }
    return rises >= TELLING_ROWS && falls * 100L < rises;
  }

  /** A register that falls has been reset or replaced, which leaves a gap. */
  private double[] differences() {
    boolean ending = timeline.stamps().equals(Optional.of(FileFunction.Stamps.ENDING));
    long step = ending ? -timeline.stepSeconds() : timeline.stepSeconds();
    // Rows that are in order need no copies, which ten years of minutes have no room for.
    boolean inOrder =
        IntStream.range(1, values.length).allMatch(row -> start(row) > start(row - 1));
    long[] sorted = inOrder ? timeline.starts() : Times.sorted(timeline.starts());
    double[] byTime = inOrder ? values : new double[sorted.length];
    for (int row = 0; !inOrder && row < values.length; row++) {
      byTime[Arrays.binarySearch(sorted, start(row))] = values[row];
    }
    double[] amounts = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      int other = Arrays.binarySearch(sorted, start(row) + step);
      double amount = other < 0 ? Double.NaN : (byTime[other] - values[row]) * Long.signum(step);
      amounts[row] = amount >= 0 ? amount + 0.0 : Double.NaN;
    }
    return amounts;
  }

  private long start(int row) {
    return timeline.starts()[row];
  }
}
