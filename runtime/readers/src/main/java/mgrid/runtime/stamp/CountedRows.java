package mgrid.runtime.stamp;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.Origin;
import mgrid.runtime.time.TimeGrid;
import org.jspecify.annotations.Nullable;

/** Works out the timeline of rows that have no stamps, from their number. */
public final class CountedRows {
  static final String WRITE_MONTHS =
      "write monthly means in the model: monthly([...]) for a series,"
          + " synthetic_sun(...) or synthetic_wind(...) for weather";

  private static final int COMMON_YEAR = 2001;
  private static final int LEAP_YEAR = 2000;

  /** In seconds. Three years of hours are likelier than one year in steps of 20 min. */
  private static final Set<Integer> CUSTOMARY_STEPS = Set.of(60, 300, 600, 900, 1800);

  private CountedRows() {}

  /**
   * Finds the step, unless it is stated.
   *
   * @param values of one column, which may show a daily cycle
   * @param stated the step in seconds
   * @param horizon that the rows may fill, if they are fewer than a year
   */
  public static Timeline timeline(
      Origin origin,
      int[] lines,
      double[] values,
      OptionalInt stated,
      Optional<TimeGrid> horizon,
      @Nullable Double offset) {
    int rows = lines.length;
    int[] places = new int[rows];
    // In a single column an empty cell is an empty line, and only the count tells it from one.
    int spanned = lines[rows - 1] - lines[0] + 1;
    boolean blanksAreGaps =
        stepOfYear(rows) == 0 && stepOfYear(spanned) > 0 && spanned < 1.1 * rows;
    Arrays.setAll(places, row -> blanksAreGaps ? lines[row] - lines[0] : row);
    int count = places[rows - 1] + 1;

    int step = stated.orElseGet(() -> step(origin, count, lines, values, horizon));
    if (Year.DAY % step != 0) {
      throw origin.error(
          "no-step",
          "cannot have a step of " + Times.duration(step),
          "give one that divides a day");
    }
    long seconds = (long) count * step;
    long first = Times.startOf(seconds == Year.SECONDS + Year.DAY ? LEAP_YEAR : COMMON_YEAR);
    if (seconds < Year.SECONDS && horizon.isPresent()) {
      first += (long) horizon.get().startDay() * Year.DAY;
    }
    long[] starts = new long[rows];
    for (int row = 0; row < rows; row++) {
      starts[row] = first + (long) places[row] * step;
    }
    return new Timeline(
        starts, lines, step, Optional.empty(), step / 2.0, offset, false, Timeline.Calendar.NONE);
  }

  /** The step at which so many rows are a year; 0 if there is no customary one. */
  private static int stepOfYear(int rows) {
    for (int days = Year.DAYS; days <= Year.DAYS + 1; days++) {
      int perDay = rows / days;
      if (rows % days == 0 && perDay > 0 && Year.DAY % perDay == 0) {
        int step = Year.DAY / perDay;
        return CUSTOMARY_STEPS.contains(step) || step % Year.HOUR == 0 ? step : 0;
      }
    }
    return 0;
  }

  private static int step(
      Origin origin, int count, int[] lines, double[] values, Optional<TimeGrid> horizon) {
    if (horizon.isPresent() && count == horizon.get().steps() && stepOfYear(count) == 0) {
      return horizon.get().stepMinutes() * 60;
    }
    if (horizon.isPresent() && count == horizon.get().hours()) {
      return Year.HOUR;
    }
    int step = stepOfYear(count);
    if (step == 0) {
      throw origin.error(
          "no-step",
          "has "
              + Origin.count(count, "row")
              + " of numbers with no dates, on lines "
              + lines[0]
              + " to "
              + lines[lines.length - 1]
              + ", and a year is 8760 hours",
          switch (count) {
            case 12 -> WRITE_MONTHS;
            case 24 -> "write a day that repeats as daily([...]), or add step = 1 h";
            default -> "check for extra or missing rows, or give the time between rows with step";
          });
    }
    if (step < Year.HOUR && repeatsEvery24(values)) {
      throw origin.error(
          "no-step",
          "has as many rows as a year in steps of "
              + Times.duration(step)
              + ", but its pattern repeats every 24 rows, as hourly data does",
          "add step = 1 h or step = " + Times.duration(step));
    }
    if (step != Year.HOUR) {
      origin.note(
          "step-assumed",
          "has no dates, so its "
              + count
              + " rows are taken as a year in steps of "
              + Times.duration(step));
    }
    return step;
  }

  private static boolean repeatsEvery24(double[] values) {
    double daily = change(values, 24);
    return daily < 0.8 * Math.min(change(values, 12), change(values, 36))
        && daily <= 1.05 * change(values, 48);
  }

  private static double change(double[] values, int lag) {
    return IntStream.range(lag, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - lag]))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }
}
