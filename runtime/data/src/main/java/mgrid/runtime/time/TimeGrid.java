package mgrid.runtime.time;

import java.time.LocalDate;
import java.time.MonthDay;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Settings;

/**
 * The steps that are simulated, in the site's standard time, on a year of 365 days. The horizon
 * wraps round the end of the year.
 *
 * @param startDay 0 for 1 January
 */
public record TimeGrid(int startDay, int stepMinutes, int steps) {
  public static final int HOURS_PER_YEAR = 8760;
  public static final int MINUTES_PER_DAY = 1440;
  public static final int MINUTES_PER_YEAR = HOURS_PER_YEAR * 60;

  private static final int COMMON_YEAR = 2001;

  public static TimeGrid of(Case model) {
    Settings project = model.single(Project.KIND).settings();
    double step = project.number(Project.TIME_STEP);

    return new TimeGrid(
        dayOfYear(project.text(Project.START).orElseThrow()),
        (int) Math.round(step * 60),
        (int) Math.round(project.number(Project.HORIZON) / step));
  }

  /** The day that "07-01" names; 0 for 1 January. */
  public static int dayOfYear(String monthAndDay) {
    int dash = monthAndDay.indexOf('-');
    int month = Integer.parseInt(monthAndDay.substring(0, dash));
    int day = Integer.parseInt(monthAndDay.substring(dash + 1));
    return MonthDay.of(month, day).atYear(COMMON_YEAR).getDayOfYear() - 1;
  }

  public double stepHours() {
    return stepMinutes / 60.0;
  }

  public double hours() {
    return steps * stepHours();
  }

  public int stepsPerDay() {
    return MINUTES_PER_DAY / stepMinutes;
  }

  /** Turns a total over the horizon into a total for a year. */
  public double horizonsPerYear() {
    return HOURS_PER_YEAR / hours();
  }

  /** When a step begins, counted from 00:00 on 1 January. */
  public int minuteOfYear(int step) {
    return (int)
        (((long) startDay * MINUTES_PER_DAY + (long) step * stepMinutes) % MINUTES_PER_YEAR);
  }

  /** The month that a step begins in; 0 for January. */
  public int month(int step) {
    int day = minuteOfYear(step) / MINUTES_PER_DAY;
    return LocalDate.ofYearDay(COMMON_YEAR, day + 1).getMonthValue() - 1;
  }
}
