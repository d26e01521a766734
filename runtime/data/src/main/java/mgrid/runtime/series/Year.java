package mgrid.runtime.series;

import java.util.List;

/** The model's year of 365 days. Days and months count from 0. */
public final class Year {
  public static final int HOUR = 3600;
  public static final int DAY = 24 * HOUR;
  public static final int DAYS = 365;
  public static final int MONTHS = 12;
  public static final int HOURS = DAYS * 24;
  public static final int SECONDS = DAYS * DAY;

  private static final int[] FIRST_DAYS = {
    0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, DAYS
  };
  private static final List<String> MONTH_NAMES =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");

  private Year() {}

  /** The first day of a month; month 12 gives the length of the year. */
  public static int firstDay(int month) {
    return FIRST_DAYS[month];
  }

  public static int daysIn(int month) {
    return FIRST_DAYS[month + 1] - FIRST_DAYS[month];
  }

  public static int monthOf(int day) {
    int month = day / 31;
    return day >= FIRST_DAYS[month + 1] ? month + 1 : month;
  }

  public static String monthName(int month) {
    return MONTH_NAMES.get(month);
  }

  /** The day of a second of the year, as "1 July". */
  public static String dayName(long second) {
    int day = Math.floorMod(second, SECONDS) / DAY;
    return (day - firstDay(monthOf(day)) + 1) + " " + monthName(monthOf(day));
  }
}
