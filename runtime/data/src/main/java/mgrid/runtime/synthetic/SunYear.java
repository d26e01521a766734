package mgrid.runtime.synthetic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import mgrid.catalogue.function.SyntheticSun;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.series.Span;
import mgrid.runtime.series.Year;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.solar.SunPath;
import mgrid.runtime.weather.solar.SunPosition;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/**
 * A year of hourly sun that has given monthly means. Days take their clearness from the
 * distribution of Bendt, Collares-Pereira and Rabl (1981), in a persistent random order; hours vary
 * about their day after Graham and Hollands (1990).
 */
public final class SunYear {
  private static final double DULLEST_DAY = 0.05;
  private static final double CLEAREST_HOUR = 0.88;
  private static final double CLEAREST_MONTH = 0.85;
  private static final double HOURLY_PERSISTENCE = 0.54;

  /** Half the daily range of temperature, in degC. */
  private static final double DAILY_SWING = 4;

  /** Irradiance on level ground above the atmosphere, in W/m2. */
  private final double[] ceiling = new double[Year.HOURS];

  private final double[] ghi = new double[Year.HOURS];
  private final double[] dayNoise;
  private final double[] hourNoise;

  private SunYear(SunClimate climate, SunPath path) {
    for (int hour = 0; hour < Year.HOURS; hour++) {
      SunPosition sun = path.at((hour + 0.5) * Year.HOUR);
      ceiling[hour] = sun.normalIrradiance() * Math.max(sun.up(), 0);
    }
    GaussianNoise noise = new GaussianNoise(climate.seed(), "sun");
    dayNoise = noise.persistent(Year.DAYS, climate.persistence());
    hourNoise = noise.persistent(Year.HOURS, HOURLY_PERSISTENCE);
  }

  public static Weather of(SunClimate climate, SunPath path) {
    SunYear year = new SunYear(climate, path);
    for (int month = 0; month < 12; month++) {
      year.fillMonth(month, climate.ghi()[month]);
    }
    return new Weather(
        SyntheticSun.FUNCTION.name(),
        Location.UNKNOWN,
        Span.HOURLY_YEAR,
        null,
        Sunlight.global(Year.HOUR / 2.0, year.ghi),
        temperatures(climate.temperature()),
        new double[0],
        List.of());
  }

  private void fillMonth(int month, double dailyMean) {
    int from = Year.firstDay(month) * 24;
    int to = Year.firstDay(month + 1) * 24;
    double total = dailyMean * 1000 * Year.daysIn(month);
    double available = sum(ceiling, from, to);
    // Twilight gives a polar winter a trace of light that no hour of sun can carry.
    if (total > CLEAREST_MONTH * available && dailyMean > 0.1) {
      throw tooBright(month, dailyMean, available);
    }
    if (total == 0 || available == 0) {
      return;
    }
    double[] ranks = GaussianNoise.ranksInMonth(dayNoise, month);
    double[] clearness = dailyClearness(Math.min(total / available, CLEAREST_MONTH), ranks);
    for (int day = 0; day < clearness.length; day++) {
      fillDay(from + 24 * day, clearness[day]);
    }
    scale(from, to, total);
  }

  private void fillDay(int from, double clearness) {
    double spread = 0.16 * StrictMath.sin(Math.PI * Math.min(clearness / 0.9, 1));
    double dimming = 1.167 * clearness * clearness * clearness * (1 - clearness);
    double extinction = 0.979 * (1 - clearness) / clearness;
    for (int hour = from; hour < from + 24; hour++) {
      double airMass = 1367 / Math.max(ceiling[hour], 1);
      double trend =
          clearness - dimming + 1.1 * dimming * StrictMath.exp(-extinction * (airMass - 1));
      double index = trend + spread * hourNoise[hour];
      ghi[hour] = ceiling[hour] * Math.min(Math.max(index, 0.2 * clearness), CLEAREST_HOUR);
    }
    scale(from, from + 24, clearness * sum(ceiling, from, from + 24));
  }

  /** Brings hours to a total, with none clearer than a clear sky. */
  private void scale(int from, int to, double total) {
    for (int pass = 0; pass < 20; pass++) {
      double present = sum(ghi, from, to);
      if (present == 0 || Math.abs(present - total) < 1e-9 * total) {
        return;
      }
      for (int hour = from; hour < to; hour++) {
        ghi[hour] = Math.min(ghi[hour] * total / present, CLEAREST_HOUR * ceiling[hour]);
      }
    }
  }

  /** Quantiles of a truncated exponential whose rate is found by bisection to give the mean. */
  private static double[] dailyClearness(double mean, double[] ranks) {
    double low = Math.min(DULLEST_DAY, mean / 2);
    // Hollands and Huget's clearest day lies too low for cloudy sites, which still have clear days.
    double high = Math.max(0.6313 + 0.267 * mean - 11.9 * StrictMath.pow(mean - 0.75, 8), 0.7);
    double width = Math.max(high, mean + 0.02) - low;
    DoubleFunction<double[]> daysAt =
        rate -> {
          double growth = StrictMath.expm1(rate);
          return Arrays.stream(ranks)
              .map(rank -> low + width * StrictMath.log1p(rank * growth) / rate)
              .toArray();
        };
    // The bracket is lopsided so that no midpoint is 0, where the quantiles are undefined.
    double fitted =
        new BisectionSolver(1e-9)
            .solve(
                200,
                rate -> sum(daysAt.apply(rate), 0, ranks.length) - mean * ranks.length,
                -200,
                201);
    return daysAt.apply(fitted);
  }

  private static double[] temperatures(double[] months) {
    double[] hours = new double[months.length == 0 ? 0 : Year.HOURS];
    Arrays.setAll(
        hours,
        hour ->
            months[Year.monthOf(hour / 24)]
                + DAILY_SWING * StrictMath.cos(Math.PI * (hour % 24 + 0.5 - 15) / 12));
    return hours;
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  private static BadInputException tooBright(int month, double dailyMean, double available) {
    return new BadInputException(
        Problem.error(
                "too-much-sun",
                String.format(
                    Locale.ROOT,
                    "%s's %.2f kWh/m2/day is more than a clear sky gives at this latitude (%.2f)",
                    Year.monthName(month),
                    dailyMean,
                    CLEAREST_MONTH * available / 1000 / Year.daysIn(month)),
                "check the sign of latitude, and that the means are for level ground, from January")
            .at(Site.KIND.word(), Site.WEATHER.name()));
  }
}
