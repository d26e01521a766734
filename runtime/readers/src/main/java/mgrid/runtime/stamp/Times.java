package mgrid.runtime.stamp;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import mgrid.runtime.series.Year;

/** Readings of a clock, held as the seconds since it showed 1970-01-01 00:00. */
public final class Times {
  private Times() {}

  public static long of(LocalDate date) {
    return date.toEpochDay() * Year.DAY;
  }

  public static long startOf(int year) {
    return of(LocalDate.of(year, 1, 1));
  }

  public static LocalDate date(long time) {
    return LocalDate.ofEpochDay(Math.floorDiv(time, Year.DAY));
  }

  /** A copy in order. */
  public static long[] sorted(long[] times) {
    long[] sorted = times.clone();
    sort(sorted);
    return sorted;
  }

  /** In place. The library merges long runs through a second array, unless they are broken up. */
  static void sort(long[] times) {
    if (IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1])) {
      return;
    }
    for (int i = 0; i + 1 < times.length; i += 4) {
      long first = times[i];
      times[i] = times[i + 1];
      times[i + 1] = first;
    }
    Arrays.sort(times);
  }

  static int secondOfDay(long time) {
    return Math.floorMod(time, Year.DAY);
  }

  /** As "2016-03-05 14:00", or "5 March 14:00" where the year means nothing. */
  public static String name(long time, boolean withYear) {
    LocalDateTime moment = LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
    String day =
        withYear
            ? moment.toLocalDate().toString()
            : moment.getDayOfMonth() + " " + Year.monthName(moment.getMonthValue() - 1);
    return day + " " + moment.toLocalTime();
  }

  /** As "45 s", "15 min", "7 h" or "3 days". */
  public static String duration(long seconds) {
    if (seconds % Year.DAY == 0 && seconds > Year.DAY) {
      return seconds / Year.DAY + " days";
    }
    if (seconds % Year.HOUR == 0) {
      return seconds / Year.HOUR + " h";
    }
    return seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
  }
}
