package mgrid.runtime.series;

import java.util.Locale;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.time.TimeGrid;

/**
 * Equal intervals on the model's year, which wrap round its end.
 *
 * @param startSecond when the first begins, counted from 00:00 on 1 January
 */
public record Span(int startSecond, int stepSeconds, int count) {
  public static final Span HOURLY_YEAR = new Span(0, Year.HOUR, Year.HOURS);

  /** Receives an interval, and the share of a step that it fills. */
  @FunctionalInterface
  public interface Overlap {
    void accept(int interval, double share);
  }

  public Span later(int seconds) {
    return new Span(Math.floorMod(startSecond + seconds, Year.SECONDS), stepSeconds, count);
  }

  public long seconds() {
    return (long) stepSeconds * count;
  }

  /** When an interval begins, counted from 00:00 on 1 January. */
  public int secondOfYear(int interval) {
    return (int) ((startSecond + (long) interval * stepSeconds) % Year.SECONDS);
  }

  /** Refuses a horizon that reaches outside these intervals. */
  public void requireCovers(TimeGrid grid, String source) {
    long horizon = (long) grid.steps() * grid.stepMinutes() * 60;
    if (seconds() < Year.SECONDS && offset(grid, 0) + horizon > seconds()) {
      throw new BadInputException(
          "data-too-short",
          String.format(
              Locale.ROOT,
              "%s covers %d h from %s to %s, but the horizon is %d h from %s",
              source,
              seconds() / Year.HOUR,
              Year.dayName(startSecond),
              Year.dayName(startSecond + seconds() - 1),
              horizon / Year.HOUR,
              Year.dayName((long) grid.startDay() * Year.DAY)),
          "give a whole year, set the project's start and horizon to days that it covers, or"
              + " raise max_gap to fill the rest");
    }
  }

  /** The interval in which a step of the horizon begins. */
  public int intervalOf(TimeGrid grid, int step) {
    return offset(grid, step) / stepSeconds;
  }

  /** Visits the intervals that a step of the horizon overlaps. Their shares add up to 1. */
  public void overlaps(TimeGrid grid, int step, Overlap overlap) {
    int length = grid.stepMinutes() * 60;
    int time = offset(grid, step);
    for (int left = length; left > 0; ) {
      int taken = Math.min(left, stepSeconds - time % stepSeconds);
      overlap.accept(time / stepSeconds, (double) taken / length);
      left -= taken;
      time = (time + taken) % Year.SECONDS;
    }
  }

  /** The mean over each step of one value for each interval, so that energy is kept. */
  public double[] average(double[] values, TimeGrid grid) {
    double[] means = new double[grid.steps()];
    for (int step = 0; step < means.length; step++) {
      int current = step;
      overlaps(grid, step, (interval, share) -> means[current] += share * values[interval]);
    }
    return means;
  }

  private int offset(TimeGrid grid, int step) {
    return Math.floorMod(grid.minuteOfYear(step) * 60 - startSecond, Year.SECONDS);
  }
}
