package mgrid.runtime.inspect;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.stamp.YearWindow;

/**
 * Sums up the rows of a file as they were read.
 *
 * @param from the first start of the rows that are used
 * @param to the end of those rows
 * @param repeats the rows whose time another row has too, and that a model does not count again
 */
record RowFigures(Timeline timeline, long from, long to, BitSet repeats) {
  static RowFigures of(Timeline timeline, Optional<YearWindow> window, double[] values) {
    return new RowFigures(
        timeline,
        window.map(YearWindow::first).orElse(Long.MIN_VALUE),
        window.map(YearWindow::end).orElse(Long.MAX_VALUE),
        repeats(timeline, values));
  }

  /** Of the rows of one time, the first that has a value counts. */
  private static BitSet repeats(Timeline timeline, double[] values) {
    long[] starts = timeline.starts();
    BitSet repeats = new BitSet();
    Map<Long, BitSet> stepsByDay = new HashMap<>();
    for (boolean empty : new boolean[] {false, true}) {
      for (int row = 0; row < starts.length; row++) {
        if (Double.isNaN(values[row]) == empty && starts[row] != Timeline.NEVER) {
          BitSet seen =
              stepsByDay.computeIfAbsent(Math.floorDiv(starts[row], Year.DAY), day -> new BitSet());
          int step = Math.floorMod(starts[row], Year.DAY) / timeline.stepSeconds();
          repeats.set(row, seen.get(step));
          seen.set(step);
        }
      }
    }
    return repeats;
  }

  Inspection.Time time() {
    LongSummaryStatistics starts = starts();
    return new Inspection.Time(
        timeline.stepSeconds(),
        timeline.stamps(),
        timeline.instantSeconds(),
        Optional.ofNullable(timeline.offset()),
        timeline.saving(),
        timeline.calendar(),
        timeline.name(starts.getMin()),
        timeline.endName(starts.getMax() + timeline.stepSeconds()),
        (int) used().count());
  }

  /**
   * @param perHour what one hour at a value of 1 adds to the total
   */
  Inspection.Summary summary(double[] values, double perHour) {
    return summary(used().mapToDouble(row -> values[row]), perHour * timeline.stepHours());
  }

  static Inspection.Summary summary(DoubleStream values, double perRow) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    int[] missing = {0};
    values.forEach(
        value -> {
          if (Double.isNaN(value)) {
            missing[0]++;
          } else {
            all.accept(value);
          }
        });
    boolean any = all.getCount() > 0;
    return new Inspection.Summary(
        (int) all.getCount() + missing[0],
        missing[0],
        all.getSum() * perRow,
        all.getAverage(),
        any ? all.getMin() : 0,
        any ? all.getMax() : 0);
  }

  Map<Integer, Inspection.Summary> years(double[] values, double perHour) {
    LongSummaryStatistics starts = starts();
    if (timeline.calendar() != Timeline.Calendar.REAL
        || starts.getMax() - starts.getMin() < Year.SECONDS + 2L * Year.DAY) {
      return Map.of();
    }
    Map<Integer, Inspection.Summary> years = new TreeMap<>();
    for (int year = Times.date(starts.getMin()).getYear();
        year <= Times.date(starts.getMax()).getYear();
        year++) {
      years.put(
          year,
          new RowFigures(timeline, Times.startOf(year), Times.startOf(year + 1), repeats)
              .summary(values, perHour));
    }
    years.values().removeIf(summary -> summary.rows() == 0);
    return years;
  }

  Inspection.Plot plot(String title, String unit, double[] values) {
    double[] byPeriod = means(values, Inspection.Plot.PERIODS, RowFigures::quarterOfMonth);
    double[] byHour =
        timeline.stepSeconds() > Year.HOUR
            ? new double[0]
            : means(values, 24, time -> Math.floorMod(time, Year.DAY) / Year.HOUR);
    return new Inspection.Plot(title, unit, byPeriod, byHour);
  }

  private static int quarterOfMonth(long time) {
    LocalDate date = Times.date(time);
    return 4 * (date.getMonthValue() - 1) + 4 * (date.getDayOfMonth() - 1) / date.lengthOfMonth();
  }

  private double[] means(double[] values, int bins, LongToIntFunction bin) {
    double[] sums = new double[bins];
    int[] counts = new int[bins];
    used()
        .filter(row -> !Double.isNaN(values[row]) && timeline.starts()[row] != Timeline.NEVER)
        .forEach(
            row -> {
              int index = bin.applyAsInt(timeline.starts()[row]);
              sums[index] += values[row];
              counts[index]++;
            });
    Arrays.setAll(sums, i -> sums[i] / counts[i]);
    return sums;
  }

  private IntStream used() {
    long[] starts = timeline.starts();
    return IntStream.range(0, starts.length)
        .filter(row -> starts[row] >= from && starts[row] < to && !repeats.get(row));
  }

  private LongSummaryStatistics starts() {
    return LongStream.of(timeline.starts())
        .filter(start -> start != Timeline.NEVER)
        .summaryStatistics();
  }
}
