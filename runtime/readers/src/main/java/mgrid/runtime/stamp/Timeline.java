package mgrid.runtime.stamp;

import java.util.Optional;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.series.Year;
import org.jspecify.annotations.Nullable;

/**
 * When each row's interval begins, on a clock with no daylight saving.
 *
 * @param starts see {@link Times}; whole steps apart, or {@link #NEVER}
 * @param lines of the rows in the file
 * @param stamps absent where the rows have none
 * @param instantSeconds how far into its interval a row's reading was taken
 * @param offset the hours that the clock is ahead of UTC; null for the site's standard time
 * @param saving whether the stamps followed daylight saving
 */
public record Timeline(
    long[] starts,
    int[] lines,
    int stepSeconds,
    Optional<Stamps> stamps,
    double instantSeconds,
    @Nullable Double offset,
    boolean saving,
    Calendar calendar) {

  /** The start of a row whose hour the clocks skipped. */
  public static final long NEVER = Long.MIN_VALUE;

  /** What the dates mean. */
  public enum Calendar {
    REAL,
    /** Months from several years, or dates with no year. */
    TYPICAL,
    /** The rows have no dates. */
    NONE
  }

  public double stepHours() {
    return stepSeconds / (double) Year.HOUR;
  }

  public String name(long time) {
    return Times.name(time, calendar == Calendar.REAL);
  }

  /** The end of a period, which at midnight is 24:00 of its last day. */
  public String endName(long time) {
    return Times.secondOfDay(time) == 0 ? name(time - 60).replace("23:59", "24:00") : name(time);
  }
}
