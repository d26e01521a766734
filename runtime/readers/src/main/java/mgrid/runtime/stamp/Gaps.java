package mgrid.runtime.stamp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.Origin;

/** Fills the short gaps of a column, and refuses the long ones. */
public final class Gaps {
  /** More than this share of made-up values is no longer the user's data. */
  private static final double MOST_FILLED = 0.25;

  private static final int REGULAR_GAPS = 20;
  private static final int LISTED = 3;

  /** How a gap is bridged. */
  public enum Filling {
    STRAIGHT,
    /** From the same time on the days before and after, so that nights stay dark. */
    LIKE_NEXT_DAYS
  }

  /** Missing intervals, which may wrap round the end of the year. */
  private record Gap(int from, int length) {}

  private final YearWindow window;
  private final double[] values;
  private final List<Gap> gaps = new ArrayList<>();

  /**
   * Finds the gaps.
   *
   * @param values for each interval of the window, with NaN where missing; filled in place
   */
  public Gaps(YearWindow window, double[] values) {
    this.window = window;
    this.values = values;
    for (int i = 0; i < values.length; i++) {
      int from = i;
      while (i < values.length && Double.isNaN(values[i])) {
        i++;
      }
      if (i > from) {
        gaps.add(new Gap(from, i - from));
      }
    }
    if (window.isWholeYear()
        && gaps.size() > 1
        && Double.isNaN(values[0])
        && Double.isNaN(at(-1))) {
      Gap last = gaps.remove(gaps.size() - 1);
      gaps.add(new Gap(last.from(), last.length() + gaps.remove(0).length()));
    }
  }

  /**
   * Gives the values with none missing, and warns of those that were.
   *
   * @param title of the column
   * @param longest the seconds of the longest gap that may be filled
   */
  public double[] fill(Origin origin, String title, long longest, Filling filling) {
    if (gaps.isEmpty()) {
      return values;
    }
    int step = window.timeline().stepSeconds();
    int missing = gaps.stream().mapToInt(Gap::length).sum();
    List<Gap> tooLong = gaps.stream().filter(gap -> (long) gap.length() * step > longest).toList();
    if (!tooLong.isEmpty() || missing == values.length) {
      throw origin.error(
          "long-gap",
          "has no values in " + title + " " + list(tooLong.isEmpty() ? gaps : tooLong),
          "gaps of up to "
              + Times.duration(longest)
              + " are filled. Complete the data, choose another"
              + " year, or raise max_gap");
    }
    refuseChangeOfStep(origin, title);
    if (missing > MOST_FILLED * values.length && missing > 24) {
      throw origin.error(
          "many-gaps",
          "lacks "
              + missing
              + " of its "
              + values.length
              + " values in "
              + title
              + ", "
              + list(gaps),
          "fill the gaps, or choose another year");
    }
    double[] known = values.clone();
    gaps.forEach(gap -> bridge(gap, known, filling));
    origin.warn(
        "gaps-filled",
        "lacks "
            + Origin.count(missing, "value")
            + " of "
            + title
            + " in "
            + Origin.count(gaps.size(), "gap")
            + ", "
            + list(gaps),
        "they are filled by interpolation, or from the days before and after");
    return values;
  }

  /** Rows of a longer step look like regular gaps, but as energies they would count many times. */
  private void refuseChangeOfStep(Origin origin, String title) {
    int run = 0;
    for (int i = 1; i < gaps.size(); i++) {
      Gap before = gaps.get(i - 1);
      boolean regular =
          gaps.get(i).equals(new Gap(before.from() + before.length() + 1, before.length()));
      run = regular ? run + 1 : 0;
      if (run == REGULAR_GAPS) {
        Timeline timeline = window.timeline();
        throw origin.error(
            "uneven-step",
            "has a step of "
                + Times.duration(timeline.stepSeconds())
                + " in "
                + title
                + ", but of "
                + Times.duration((before.length() + 1L) * timeline.stepSeconds())
                + " after "
                + timeline.name(window.timeOf(gaps.get(i - run).from() - 1)),
            "resample the data to one time step");
      }
    }
  }

  private void bridge(Gap gap, double[] known, Filling filling) {
    double before = at(gap.from() - 1);
    double after = at(gap.from() + gap.length());
    double left = Double.isNaN(before) ? after : before;
    double right = Double.isNaN(after) ? before : after;
    int step = window.timeline().stepSeconds();
    long seconds = (long) gap.length() * step;
    // A straight line across more than six hours would flatten the daily cycle.
    boolean byDays = seconds > (filling == Filling.LIKE_NEXT_DAYS ? 1L : 6L) * Year.HOUR;
    for (int i = 0; i < gap.length(); i++) {
      int interval = (gap.from() + i) % values.length;
      double like = byDays ? sameTime(known, interval, Year.DAY / step) : Double.NaN;
      values[interval] =
          Double.isNaN(like) ? left + (right - left) * (i + 1) / (gap.length() + 1) : like;
    }
  }

  /** The mean of the nearest known values at this time of day, before and after. */
  private static double sameTime(double[] known, int interval, int perDay) {
    return IntStream.of(-perDay, perDay)
        .mapToDouble(
            stride -> {
              int i = interval;
              while (i >= 0 && i < known.length && Double.isNaN(known[i])) {
                i += stride;
              }
              return i >= 0 && i < known.length ? known[i] : Double.NaN;
            })
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private double at(int interval) {
    boolean inside = interval >= 0 && interval < values.length;
    return inside || window.isWholeYear()
        ? values[Math.floorMod(interval, values.length)]
        : Double.NaN;
  }

  private String list(List<Gap> some) {
    Timeline timeline = window.timeline();
    return some.stream()
            .limit(LISTED)
            .map(
                gap -> {
                  long from = window.timeOf(gap.from());
                  long to = window.timeOf(gap.from() + gap.length() - 1) + timeline.stepSeconds();
                  return "from " + timeline.name(from) + " to " + timeline.endName(to);
                })
            .collect(Collectors.joining(", "))
        + (some.size() > LISTED ? " and " + (some.size() - LISTED) + " more" : "");
  }
}
