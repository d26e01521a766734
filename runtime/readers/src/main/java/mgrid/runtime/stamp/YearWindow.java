package mgrid.runtime.stamp;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgrid.runtime.series.Span;
import mgrid.runtime.series.Year;
import mgrid.runtime.series.YearCalendar;
import mgrid.runtime.table.Origin;

/**
 * The intervals of a file that stand for the model's year, or for part of it.
 *
 * @param first when the first begins
 * @param skipFrom the start of a 29 February that is left out; {@link Long#MAX_VALUE} if none is
 */
public record YearWindow(Timeline timeline, long first, int count, long skipFrom) {
  /** The code of the error that asks the user to choose a year. */
  public static final String WHICH_YEAR = "which-year";

  private static final long NO_SKIP = Long.MAX_VALUE;

  /** From the start of the first row with a value to the end of the last. */
  private record Extent(long from, long to) {
    static final Extent ALL_TIME = new Extent(Long.MIN_VALUE + 1, Long.MAX_VALUE);

    long length() {
      return to - from;
    }

    Extent within(int year) {
      return new Extent(Math.max(from, Times.startOf(year)), Math.min(to, Times.startOf(year + 1)));
    }
  }

  /**
   * Picks the year that is named, or else the only one that can be meant.
   *
   * @param values of the column that matters most; rows without one do not count at either end
   * @param slack the seconds that a year may lack at its ends
   */
  public static YearWindow choose(
      Origin origin, Timeline timeline, double[] values, OptionalInt year, long slack) {
    Extent all = extent(timeline, values, Extent.ALL_TIME, slack);
    Extent chosen = all;
    if (year.isPresent()) {
      chosen = ofYear(origin, timeline, values, all, year.getAsInt(), slack);
    } else if (all.length() > Year.SECONDS) {
      chosen = onlyYear(origin, timeline, all, slack);
    }
    YearWindow window = over(timeline, chosen, slack);
    if (window.skipFrom != NO_SKIP && window.hasRowsOnSkippedDay()) {
      origin.note("leap-day", "loses 29 February, since the model's year has 365 days");
    }
    if (year.isEmpty() && (window.first > all.from() || window.end() < all.to())) {
      origin.note(
          "rows-left-out",
          "has more than a year; the year from " + timeline.name(window.first) + " is used");
    }
    return window;
  }

  /** Every calendar year that the file has in full. The arguments are those of {@link #choose}. */
  public static List<Integer> wholeYears(
      Origin origin, Timeline timeline, double[] values, long slack) {
    if (timeline.calendar() != Timeline.Calendar.REAL) {
      throw origin.error("no-such-year", "is a typical year or has no dates", "remove year = all");
    }
    Extent all = extent(timeline, values, Extent.ALL_TIME, slack);
    List<Integer> years = wholeYears(all, slack);
    if (years.isEmpty()) {
      throw origin.error("no-such-year", "has no whole calendar year", "remove year = all");
    }
    int first = years.get(0);
    int last = years.get(years.size() - 1);
    if (Times.startOf(first) - all.from() > Year.DAY
        || all.to() - Times.startOf(last + 1) > Year.DAY) {
      origin.note(
          "rows-left-out",
          "has part of a year at one end; only " + first + " to " + last + " are used");
    }
    return years;
  }

  public Span span() {
    LocalDate date = Times.date(first);
    int day = Year.firstDay(date.getMonthValue() - 1) + date.getDayOfMonth() - 1;
    return new Span(day * Year.DAY + Times.secondOfDay(first), timeline.stepSeconds(), count);
  }

  public boolean isWholeYear() {
    return (long) count * timeline.stepSeconds() == Year.SECONDS;
  }

  public long timeOf(int interval) {
    long time = first + (long) interval * timeline.stepSeconds();
    return time >= skipFrom ? time + Year.DAY : time;
  }

  /**
   * The true days of the week, if the file has real dates. Each day of the model's year takes that
   * of its noon, so a clock that is some hours off moves none.
   */
  public Optional<YearCalendar> calendar() {
    if (timeline.calendar() != Timeline.Calendar.REAL) {
      return Optional.empty();
    }
    Span span = span();
    YearCalendar uncovered = YearCalendar.ofYear(Times.date(first).getYear());
    return Optional.of(
        YearCalendar.of(
            uncovered.source(),
            day -> {
              int offset =
                  Math.floorMod(day * Year.DAY + Year.DAY / 2 - span.startSecond(), Year.SECONDS);
              long noon = first + offset;
              return offset < span.seconds()
                  ? Times.date(noon >= skipFrom ? noon + Year.DAY : noon).getDayOfWeek()
                  : uncovered.days().get(day);
            }));
  }

  /** A column's value for each interval, with NaN where it has none. */
  public double[] place(Origin origin, double[] values) {
    double[] placed = new double[count];
    int[] rowAt = new int[count];
    Arrays.fill(placed, Double.NaN);
    int repeats = 0;
    for (int row = 0; row < values.length; row++) {
      int interval = intervalAt(timeline.starts()[row]);
      if (interval < 0 || Double.isNaN(values[row])) {
        continue;
      }
      if (!Double.isNaN(placed[interval]) && placed[interval] != values[row]) {
        throw origin.error(
            "repeated-stamp",
            timeline.lines()[row],
            "the time is that of line "
                + timeline.lines()[rowAt[interval]]
                + ", but the value differs",
            "keep one row for each time, from one meter; if the clocks went back here, name the"
                + " zone, as in time_zone = \"Europe/Paris\"");
      }
      repeats += Double.isNaN(placed[interval]) ? 0 : 1;
      placed[interval] = values[row];
      rowAt[interval] = row;
    }
    if (repeats > 0) {
      origin.note(
          "repeated-rows", "repeats " + Origin.count(repeats, "row") + "; each counts once");
    }
    return placed;
  }

  public long end() {
    return timeOf(count - 1) + timeline.stepSeconds();
  }

  private int intervalAt(long time) {
    if (time < first || isSkipped(time)) {
      return -1;
    }
    long interval = (time - first - (time >= skipFrom ? Year.DAY : 0)) / timeline.stepSeconds();
    return interval < count ? (int) interval : -1;
  }

  private boolean isSkipped(long time) {
    return time >= skipFrom && time - skipFrom < Year.DAY;
  }

  private boolean hasRowsOnSkippedDay() {
    return LongStream.of(timeline.starts()).anyMatch(this::isSkipped);
  }

  /** Empty rows at either end count only if they are few enough to be filled. */
  private static Extent extent(Timeline timeline, double[] values, Extent bounds, long slack) {
    LongSummaryStatistics rows = new LongSummaryStatistics();
    LongSummaryStatistics valued = new LongSummaryStatistics();
    for (int row = 0; row < values.length; row++) {
      long start = timeline.starts()[row];
      if (start >= bounds.from() && start < bounds.to()) {
        rows.accept(start);
        if (!Double.isNaN(values[row])) {
          valued.accept(start);
        }
      }
    }
    if (valued.getCount() == 0) {
      return new Extent(0, 0);
    }
    long first = valued.getMin() - rows.getMin() <= slack ? rows.getMin() : valued.getMin();
    long last = rows.getMax() - valued.getMax() <= slack ? rows.getMax() : valued.getMax();
    return new Extent(first, last + timeline.stepSeconds());
  }

  private static Extent ofYear(
      Origin origin, Timeline timeline, double[] values, Extent all, int year, long slack) {
    if (timeline.calendar() != Timeline.Calendar.REAL) {
      throw origin.error(
          "no-such-year", "is a typical year or has no dates", "remove year = " + year);
    }
    Extent extent =
        extent(timeline, values, new Extent(Times.startOf(year), Times.startOf(year + 1)), slack);
    if (extent.length() == 0) {
      throw origin.error(
          "no-such-year",
          "has no values in " + year,
          "choose a year between " + Times.date(all.from()) + " and " + Times.date(all.to() - 1));
    }
    return extent;
  }

  private static List<Integer> wholeYears(Extent all, long slack) {
    return IntStream.rangeClosed(Times.date(all.from()).getYear(), Times.date(all.to()).getYear())
        .filter(
            y ->
                all.within(y).length() + Math.min(slack, 31L * Year.DAY)
                    >= Times.startOf(y + 1) - Times.startOf(y))
        .boxed()
        .toList();
  }

  private static Extent onlyYear(Origin origin, Timeline timeline, Extent all, long slack) {
    List<Integer> years = wholeYears(all, slack);
    if (years.size() > 1 && timeline.calendar() != Timeline.Calendar.REAL) {
      throw origin.error(
          "many-years", "has " + years.size() + " years of rows and no dates", "keep one year");
    }
    if (years.size() > 1) {
      int last = years.get(years.size() - 1);
      throw origin.error(
          WHICH_YEAR,
          "has the whole years " + years.get(0) + " to " + last,
          "choose one, as in year = " + last + ", or write year = all");
    }
    // A year that begins an hour early, on another clock, is still one year.
    if (years.isEmpty() || (all.length() == Year.SECONDS + Year.DAY && leapDayIn(all) != NO_SKIP)) {
      return all;
    }
    Extent year = all.within(years.get(0));
    long step = timeline.stepSeconds();
    return new Extent(year.from() + Math.floorMod(all.from() - year.from(), step), year.to());
  }

  private static YearWindow over(Timeline timeline, Extent extent, long slack) {
    int step = timeline.stepSeconds();
    long skip = leapDayIn(extent);
    long length = extent.length();
    // Exactly 365 days keep every row, even with a 29 February among them.
    if (length <= Year.SECONDS + Year.DAY / 2
        && length >= Year.SECONDS - Math.min(slack, Year.DAY)) {
      skip = NO_SKIP;
    }
    long first = extent.from();
    if (skip <= first && extent.to() > skip + Year.DAY) {
      first = skip + Year.DAY + Math.floorMod(first - skip, step);
    }
    skip = skip <= extent.from() ? NO_SKIP : skip;
    long seconds =
        extent.to() - first - (skip == NO_SKIP ? 0 : Math.min(Year.DAY, extent.to() - skip));
    long kept = seconds + slack >= Year.SECONDS ? Year.SECONDS : seconds;
    return new YearWindow(timeline, first, (int) Math.max(1, kept / step), skip);
  }

  /** The start of the 29 February in the first year of an extent. */
  private static long leapDayIn(Extent extent) {
    int first = Times.date(extent.from()).getYear();
    for (int year = first; year <= first + 1; year++) {
      long day = Times.startOf(year) + 59L * Year.DAY;
      if (java.time.Year.isLeap(year)
          && day + Year.DAY > extent.from()
          && day < Math.min(extent.to(), extent.from() + Year.SECONDS)) {
        return day;
      }
    }
    return NO_SKIP;
  }
}
