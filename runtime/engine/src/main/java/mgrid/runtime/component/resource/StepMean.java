package mgrid.runtime.component.resource;

import java.util.Arrays;
import mgrid.runtime.series.Span;
import mgrid.runtime.time.LaneSeries;
import mgrid.runtime.time.TimeGrid;

/** Averages onto the steps of the horizon what is computed for the weather's own intervals. */
final class StepMean implements LaneSeries, Span.Overlap {
  private final Span span;
  private final TimeGrid grid;
  private final LaneSeries byInterval;
  private final double[] values;
  private final double[] sums;

  /** Whether each step is one interval, as is usual, so that there is nothing to average. */
  private final boolean matched;

  private int intervalHeld = -1;

  StepMean(Span span, TimeGrid grid, int lanes, LaneSeries byInterval) {
    this.span = span;
    this.grid = grid;
    this.byInterval = byInterval;
    values = new double[lanes];
    sums = new double[lanes];
    matched =
        span.stepSeconds() == grid.stepMinutes() * 60
            && span.startSecond() % span.stepSeconds() == 0;
  }

  @Override
  public void fill(int step, double[] lanes) {
    if (matched && lanes.length == sums.length) {
      byInterval.fill(span.intervalOf(grid, step), lanes);
      return;
    }
    Arrays.fill(sums, 0);
    span.overlaps(grid, step, this);
    System.arraycopy(sums, 0, lanes, 0, Math.min(sums.length, lanes.length));
  }

  @Override
  public void accept(int interval, double share) {
    if (interval != intervalHeld) {
      byInterval.fill(interval, values);
      intervalHeld = interval;
    }
    for (int lane = 0; lane < sums.length; lane++) {
      sums[lane] += share * values[lane];
    }
  }
}
