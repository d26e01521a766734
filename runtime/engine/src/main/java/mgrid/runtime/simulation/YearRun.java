package mgrid.runtime.simulation;

import java.util.Arrays;
import java.util.List;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Window;

/** The ordinary operation of some lanes, with the levels at the steps in which outages start. */
final class YearRun {
  /** Some 4 MB for each pass of a batch. */
  private static final int MOST_LEVELS = 500_000;

  private final Program program;
  private final Window window;
  private final double[][] byLane;

  /** The window's marks are those steps. */
  YearRun(Program program, Window window, List<Lane> lanes) {
    this.program = program;
    this.window = window;
    byLane = program.run(lanes, window);
  }

  /** The most lanes that should share a run. */
  static int widest(Program program, Window window) {
    int levels = Math.max(1, window.marks().length * program.levelCount());
    return Math.max(1, Math.min(Program.WIDEST, MOST_LEVELS / levels));
  }

  double[] totals(int lane) {
    return window.marks().length == 0
        ? byLane[lane]
        : Arrays.copyOf(byLane[lane], program.totalCount());
  }

  /** The first so many of a lane's levels, as a marked step begins. */
  double[] levels(int lane, int step, int count) {
    int mark =
        window.marks().length == window.steps() ? step : Arrays.binarySearch(window.marks(), step);
    int from = program.totalCount() + mark * program.levelCount();
    return Arrays.copyOfRange(byLane[lane], from, from + count);
  }
}
