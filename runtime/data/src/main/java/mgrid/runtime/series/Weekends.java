package mgrid.runtime.series;

import java.time.DayOfWeek;
import java.util.BitSet;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.model.Settings;

/** Which days of the model's year fall on a Saturday or a Sunday. */
public record Weekends(BitSet days) {

  public static Weekends startingOn(DayOfWeek firstOfJanuary) {
    BitSet days = new BitSet(Year.DAYS);
    for (int day = 0; day < Year.DAYS; day++) {
      days.set(day, isWeekend(firstOfJanuary.plus(day)));
    }
    return new Weekends(days);
  }

  /** From the {@code first_day} argument of a call. */
  public static Weekends of(Settings arguments) {
    return startingOn(arguments.choice(Parameters.FIRST_DAY, DayOfWeek.class));
  }

  public static boolean isWeekend(DayOfWeek day) {
    return day.equals(DayOfWeek.SATURDAY) || day.equals(DayOfWeek.SUNDAY);
  }

  public boolean contains(int day) {
    return days.get(day);
  }

  /** How many of these days are weekdays in another calendar. */
  public int missedBy(Weekends other) {
    return (int) days.stream().filter(day -> !other.contains(day)).count();
  }
}
