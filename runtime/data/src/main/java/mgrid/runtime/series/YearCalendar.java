package mgrid.runtime.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The day of the week of each of the 365 days of the model's year.
 *
 * @param source where the days come from, for messages
 */
public record YearCalendar(String source, List<DayOfWeek> days) {
  public YearCalendar {
    days = List.copyOf(days);
  }

  public static YearCalendar of(String source, IntFunction<DayOfWeek> dayOfWeek) {
    return new YearCalendar(source, IntStream.range(0, Year.DAYS).mapToObj(dayOfWeek).toList());
  }

  public static YearCalendar startingOn(DayOfWeek firstOfJanuary) {
    return of("a year from " + firstOfJanuary, firstOfJanuary::plus);
  }

  /** A leap year loses 29 February, and its other days keep their true weekdays. */
  public static YearCalendar ofYear(int year) {
    return of(
        String.valueOf(year),
        day -> {
          int month = Year.monthOf(day);
          return LocalDate.of(year, month + 1, day - Year.firstDay(month) + 1).getDayOfWeek();
        });
  }

  public static boolean isWeekend(DayOfWeek day) {
    return day.equals(DayOfWeek.SATURDAY) || day.equals(DayOfWeek.SUNDAY);
  }

  public YearCalendar from(String otherSource) {
    return new YearCalendar(otherSource, days);
  }

  /** How many of its weekend days are weekdays in another calendar. */
  public int weekendDaysMissedBy(YearCalendar other) {
    return (int)
        IntStream.range(0, Year.DAYS)
            .filter(day -> isWeekend(days.get(day)) && !isWeekend(other.days.get(day)))
            .count();
  }
}
