package mgrid.runtime.series;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.function.TimeOfUse;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.time.TimeGrid;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The series of {@code time_of_use}. */
public final class TimeOfUsePrices {
  private static final int MINUTES = TimeGrid.MINUTES_PER_DAY;

  private TimeOfUsePrices() {}

  public static Series of(Settings arguments, Unit unit, ModelCalendar calendar) {
    double[] prices = arguments.numbers(TimeOfUse.PRICES);
    int[] starts = starts(arguments, prices.length);
    int step = Arrays.stream(starts).reduce(60, ArithmeticUtils::gcd);
    double[] day = new double[MINUTES / step];
    Arrays.fill(day, prices[prices.length - 1]);
    for (int period = 0; period < starts.length; period++) {
      Arrays.fill(day, starts[period] / step, day.length, prices[period]);
    }

    Set<DayOfWeek> days = Parameters.daysOf(arguments, TimeOfUse.DAYS);
    boolean everyDay = days.size() == DayOfWeek.values().length;
    double[] months = arguments.numbers(TimeOfUse.MONTHS);

    double[] values = new double[Year.DAYS * day.length];
    if (!everyDay || months.length > 0) {
      Arrays.fill(values, otherwise(arguments, unit));
    }
    for (int date = 0; date < Year.DAYS; date++) {
      int month = Year.monthOf(date) + 1;
      boolean inSeason = months.length == 0 || Arrays.stream(months).anyMatch(m -> m == month);
      if (inSeason && days.contains(calendar.dayOfWeek(date))) {
        System.arraycopy(day, 0, values, date * day.length, day.length);
      }
    }
    return Series.ofYear(values, everyDay ? Optional.empty() : Optional.of(calendar.dates()));
  }

  /** The minute of the day at which each period begins. */
  private static int[] starts(Settings arguments, int periods) {
    double[] hours =
        arguments.has(TimeOfUse.FROM) ? arguments.numbers(TimeOfUse.FROM) : new double[1];
    if (hours.length != periods) {
      throw bad(
          "time_of_use has " + periods + " prices, and needs a start for each",
          "write as many hours as prices, as in from = [0, 17, 21] h");
    }
    int[] starts = Arrays.stream(hours).mapToInt(hour -> (int) Math.round(hour * 60)).toArray();
    for (int i = 0; i < periods; i++) {
      if (starts[i] >= MINUTES || (i > 0 && starts[i] <= starts[i - 1])) {
        throw bad(
            "the hours in from must rise, and stay below 24 h",
            "list the periods in the order of the day; midnight is 0 h");
      }
    }
    return starts;
  }

  private static double otherwise(Settings arguments, Unit unit) {
    if (!arguments.has(TimeOfUse.OTHERWISE)) {
      throw bad(
          "time_of_use gives no price for the other days and months",
          "add otherwise = that price, or otherwise = 0 " + unit.symbol() + " in calls you add up");
    }
    double price = arguments.number(TimeOfUse.OTHERWISE);
    Unit written = arguments.quantity(TimeOfUse.OTHERWISE).unit();
    if (price != 0 && !written.dimension().equals(unit.dimension())) {
      throw new BadInputException(
          "wrong-unit",
          "otherwise is not in the unit of the prices",
          "write it in " + unit.symbol());
    }
    return price == 0 ? 0 : written.convert(price, unit);
  }

  private static BadInputException bad(String cause, String cure) {
    return new BadInputException("bad-tariff", cause, cure);
  }
}
