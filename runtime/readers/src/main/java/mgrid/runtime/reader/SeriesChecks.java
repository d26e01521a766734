package mgrid.runtime.reader;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Dimension.Base;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.stamp.YearWindow;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.Origin;

/** Warns of what a series can hold, but seldom does unless its meter or its file is at fault. */
record SeriesChecks(Origin origin, Column column, YearWindow window, double[] values) {
  /** A spike is this many times all but a thousandth of the values. */
  private static final int SPIKE = 20;

  void run(Unit unit) {
    if (unit.dimension().exponent(Base.MONEY) == 0) {
      findSpike();
      findStandby(unit);
    }
    if (unit.dimension().equals(Dimension.of(Base.POWER))) {
      findSilence();
      if (step() > Year.HOUR) {
        origin.warn(
            "step-too-long",
            "has steps of " + Times.duration(step()) + ", so peaks within them are lost",
            "give hourly values, or multiply by a daily([...]) shape with a mean of 1");
      }
    }
  }

  private void findSpike() {
    int highest = 0;
    for (int i = 1; i < values.length; i++) {
      highest = values[i] > values[highest] ? i : highest;
    }
    int near = 0;
    for (double value : values) {
      near += value > values[highest] / SPIKE ? 1 : 0;
    }
    if (values[highest] > 0 && near * 1000L < values.length) {
      origin.warn(
          "spike",
          "has a value in "
              + column.title()
              + " at "
              + timeOf(highest)
              + " that is over "
              + SPIKE
              + " times nearly all others",
          "if it is a fault or marks a missing value, empty its cell or name it with missing");
    }
  }

  /** PVsyst and inverters give a plant's own consumption at night as a small negative output. */
  private void findStandby(Unit unit) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    long negative = Arrays.stream(values).filter(value -> value < 0).count();
    if (negative > 0.1 * values.length && -all.getMin() < 0.05 * all.getMax()) {
      origin.note(
          "negative-nights",
          "is slightly negative in "
              + Origin.count(negative, "row")
              + " of "
              + column.title()
              + ", like an inverter's consumption at night. To count those as 0, write max(file(...), "
              + ("0 " + unit.symbol()).strip()
              + ")");
    }
  }

  /** A day or more of zeros, in a load that is seldom zero. */
  private void findSilence() {
    int zeros = 0;
    int run = 0;
    int longest = 0;
    int end = 0;
    for (int i = 0; i < values.length; i++) {
      run = values[i] == 0 ? run + 1 : 0;
      zeros += Integer.signum(run);
      end = run > longest ? i : end;
      longest = Math.max(longest, run);
    }
    long seconds = (long) longest * step();
    if (seconds >= Year.DAY && zeros < 0.2 * values.length) {
      origin.warn(
          "zeros",
          "is 0 in "
              + column.title()
              + " for "
              + Times.duration(seconds)
              + " from "
              + timeOf(end - longest + 1),
          "if the meter or the supply was out, add missing = 0 and a max_gap to fill that time");
    }
  }

  private int step() {
    return window.timeline().stepSeconds();
  }

  private String timeOf(int interval) {
    return window.timeline().name(window.timeOf(interval));
  }
}
