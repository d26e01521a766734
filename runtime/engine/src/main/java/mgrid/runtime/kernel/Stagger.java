package mgrid.runtime.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import mgrid.runtime.time.LaneSeries;

/**
 * Gives each lane the values of its own time, where the lanes of a batch start at different steps.
 */
record Stagger(int horizon) {
  /** A power of two above the widest batch, so that lanes in a row work each step out once. */
  private static final int REMEMBERED = 512;

  /** Of one value for each step of the horizon. */
  LaneSeries of(double[] values, List<Lane> lanes) {
    int[] onsets = onsets(lanes);
    return (elapsed, out) -> {
      for (int lane = 0; lane < onsets.length; lane++) {
        out[lane] = values[wrapped(onsets[lane] + elapsed)];
      }
    };
  }

  /** Of a source that depends on a lane's design and year alone. */
  LaneSeries of(Function<List<Lane>, LaneSeries> source, List<Lane> lanes) {
    int[] onsets = onsets(lanes);
    Remembered[] series = new Remembered[onsets.length];
    for (int i = 0; i < series.length; i++) {
      Lane lane = lanes.get(i);
      boolean alike =
          i > 0
              && Arrays.equals(lane.design(), lanes.get(i - 1).design())
              && lane.year().equals(lanes.get(i - 1).year());
      series[i] = alike ? series[i - 1] : new Remembered(source.apply(List.of(lane)));
    }
    return (elapsed, out) -> {
      for (int lane = 0; lane < onsets.length; lane++) {
        out[lane] = series[lane].at(wrapped(onsets[lane] + elapsed));
      }
    };
  }

  private int wrapped(int step) {
    return step < horizon ? step : step - horizon;
  }

  private static int[] onsets(List<Lane> lanes) {
    int[] onsets = new int[lanes.size()];
    Arrays.setAll(onsets, lane -> lanes.get(lane).onset().step());
    return onsets;
  }

  /** The series of one lane, with its latest values. */
  private static final class Remembered {
    private final LaneSeries series;
    private final int[] steps = new int[REMEMBERED];
    private final double[] values = new double[REMEMBERED];
    private final double[] lane = new double[1];

    Remembered(LaneSeries series) {
      this.series = series;
      Arrays.fill(steps, -1);
    }

    double at(int step) {
      int slot = step & (REMEMBERED - 1);
      if (steps[slot] != step) {
        series.fill(step, lane);
        steps[slot] = step;
        values[slot] = lane[0];
      }
      return values[slot];
    }
  }
}
