package mgrid.report;

import java.time.LocalDateTime;
import java.util.List;
import mgrid.runtime.time.TimeGrid;

/** The dates of a simulation's steps. Its year has no number, so a common year stands in. */
public final class Calendar365 {
  public static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

  private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2001, 1, 1, 0, 0);

  private Calendar365() {}

  public static LocalDateTime startOf(TimeGrid time, int step) {
    return at(time.minuteOfYear(step));
  }

  public static LocalDateTime at(int minuteOfYear) {
    return NEW_YEAR.plusMinutes(minuteOfYear);
  }

  /** As in "1 Jul". */
  public static String day(LocalDateTime moment) {
    return moment.getDayOfMonth() + " " + MONTHS.get(moment.getMonthValue() - 1);
  }
}
