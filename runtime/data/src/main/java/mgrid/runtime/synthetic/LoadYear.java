package mgrid.runtime.synthetic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.function.SyntheticLoad;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.series.ModelCalendar;
import mgrid.runtime.series.Series;
import mgrid.runtime.series.Year;

/** A year of hourly demand: daily shapes, times monthly factors, times noise, then scaled. */
public final class LoadYear {
  private static final double DAY_PERSISTENCE = 0.5;

  // Illustrative shapes, in percent of the weekday peak. They are not measurements.
  private static final double[] RESIDENTIAL = {
    35, 30, 28, 28, 30, 38, 55, 68, 60, 50, 46, 46, 48, 46, 45, 48, 58, 76, 94, 100, 95, 82, 62, 45
  };
  private static final double[] RESIDENTIAL_WEEKEND = {
    38, 32, 29, 28, 29, 32, 40, 52, 64, 68, 66, 66, 68, 63, 58, 58, 64, 78, 93, 98, 93, 82, 66, 49
  };
  private static final double[] COMMERCIAL = {
    28, 27, 27, 27, 28, 32, 44, 66, 88, 97, 100, 100, 96, 98, 98, 95, 88, 72, 54, 43, 37, 33, 30, 29
  };
  private static final double[] COMMERCIAL_WEEKEND = {
    28, 27, 27, 27, 27, 28, 30, 34, 40, 45, 48, 48, 47, 46, 44, 42, 39, 36, 33, 31, 30, 29, 28, 28
  };

  private LoadYear() {}

  public static Series of(Settings arguments, ModelCalendar calendar) {
    double[][] shapes = shapes(arguments);
    double[] summer = arguments.numbers(SyntheticLoad.SUMMER_MONTHS);
    double[] factors = arguments.numbers(SyntheticLoad.MONTHS);

    GaussianNoise noise = new GaussianNoise((long) arguments.number(Parameters.SEED), "load");
    double[] byDay =
        factors(
            noise.persistent(Year.DAYS, DAY_PERSISTENCE),
            arguments.number(SyntheticLoad.DAY_NOISE));
    double[] values =
        factors(noise.persistent(Year.HOURS, 0), arguments.number(SyntheticLoad.HOUR_NOISE));
    for (int day = 0; day < Year.DAYS; day++) {
      int month = Year.monthOf(day);
      boolean inSummer = Arrays.stream(summer).anyMatch(each -> each == month + 1);
      double[] shape = shapes[(inSummer ? 2 : 0) + (calendar.isWeekend(day) ? 1 : 0)];
      double level = byDay[day] * (factors.length == 0 ? 1 : factors[month]);
      for (int hour = 0; hour < 24; hour++) {
        values[24 * day + hour] *= level * shape[hour];
      }
    }
    boolean weekly = !Arrays.equals(shapes[0], shapes[1]) || !Arrays.equals(shapes[2], shapes[3]);
    return Series.ofYear(
        scaled(values, arguments), weekly ? Optional.of(calendar.dates()) : Optional.empty());
  }

  /** Log-normal factors with a mean of 1, which keep demand above zero. */
  private static double[] factors(double[] noise, double deviation) {
    double variance = StrictMath.log1p(deviation * deviation);
    return Arrays.stream(noise)
        .map(value -> StrictMath.exp(Math.sqrt(variance) * value - variance / 2))
        .toArray();
  }

  /** Weekday, weekend, summer weekday and summer weekend. */
  private static double[][] shapes(Settings arguments) {
    boolean hasSummer =
        arguments.has(SyntheticLoad.SUMMER_WEEKDAY) || arguments.has(SyntheticLoad.SUMMER_WEEKEND);
    if (hasSummer != arguments.has(SyntheticLoad.SUMMER_MONTHS)) {
      throw bad(
          "a summer shape and summer_months go together",
          "give both, as in summer_weekday = [...], summer_months = [6, 7, 8]");
    }
    return new double[][] {
      shape(arguments, false, SyntheticLoad.WEEKDAY),
      shape(arguments, true, SyntheticLoad.WEEKEND, SyntheticLoad.WEEKDAY),
      shape(arguments, false, SyntheticLoad.SUMMER_WEEKDAY, SyntheticLoad.WEEKDAY),
      shape(
          arguments,
          true,
          SyntheticLoad.SUMMER_WEEKEND,
          SyntheticLoad.WEEKEND,
          SyntheticLoad.SUMMER_WEEKDAY,
          SyntheticLoad.WEEKDAY)
    };
  }

  private static double[] shape(Settings arguments, boolean weekend, Property... choices) {
    Property given = Stream.of(choices).filter(arguments::has).findFirst().orElseThrow();
    if (isPower(arguments, given) != isPower(arguments, SyntheticLoad.WEEKDAY)) {
      throw bad(
          given.name() + " and weekday are not on one scale", "give every shape in kW, or none");
    }
    if (arguments.find(given, Value.Word.class).isPresent()) {
      return builtIn(arguments.choice(given, SyntheticLoad.Shape.class), weekend);
    }
    Unit unit = unitOf(arguments, given);
    double[] hours = Arrays.stream(arguments.numbers(given)).map(v -> v * unit.factor()).toArray();
    boolean plain = unit.dimension().equals(Dimension.NONE);
    if (!(plain || isPower(arguments, given)) || Arrays.stream(hours).anyMatch(v -> v < 0)) {
      throw bad(
          given.name() + " is not a shape of demand",
          "give 24 powers or plain numbers, none of them negative");
    }
    return hours;
  }

  private static double[] builtIn(SyntheticLoad.Shape shape, boolean weekend) {
    double[] homes = weekend ? RESIDENTIAL_WEEKEND : RESIDENTIAL;
    double[] shops = weekend ? COMMERCIAL_WEEKEND : COMMERCIAL;
    double[] hours = new double[24];
    Arrays.setAll(
        hours,
        hour ->
            switch (shape) {
              case RESIDENTIAL -> homes[hour] / 100;
              case COMMERCIAL -> shops[hour] / 100;
              case COMMUNITY -> (0.7 * homes[hour] + 0.3 * shops[hour]) / 100;
              case FLAT -> 1;
            });
    return hours;
  }

  private static double[] scaled(double[] values, Settings arguments) {
    boolean toEnergy = arguments.has(SyntheticLoad.ENERGY);
    boolean toPeak = arguments.has(SyntheticLoad.PEAK);
    if (toEnergy && toPeak) {
      throw bad("a load cannot be scaled to both an energy and a peak", "remove one of them");
    }
    if (!toEnergy && !toPeak) {
      if (!isPower(arguments, SyntheticLoad.WEEKDAY)) {
        throw bad(
            "the load has a shape but no size",
            "add energy = ... kWh/day or peak = ... kW, or give the shape in kW");
      }
      return values;
    }
    double present =
        toPeak ? Arrays.stream(values).max().orElseThrow() : Arrays.stream(values).sum();
    if (present == 0) {
      throw bad("a load that is always 0 cannot be scaled", "give its shape a value above 0");
    }
    double wanted = toPeak ? arguments.number(SyntheticLoad.PEAK) : yearlyEnergy(arguments);
    return Arrays.stream(values).map(value -> value / present * wanted).toArray();
  }

  private static double yearlyEnergy(Settings arguments) {
    Unit unit = arguments.quantity(SyntheticLoad.ENERGY).unit();
    boolean perYear = unit.dimension().exponent(Dimension.Base.YEAR) != 0;
    return arguments.number(SyntheticLoad.ENERGY) * (perYear ? 1 : Year.DAYS);
  }

  private static Unit unitOf(Settings arguments, Property shape) {
    List<Value.Quantity> hours = arguments.items(shape, Value.Quantity.class);
    return hours.isEmpty() ? Unit.NONE : hours.get(0).unit();
  }

  private static boolean isPower(Settings arguments, Property shape) {
    return unitOf(arguments, shape).dimension().equals(Dimension.of(Dimension.Base.POWER));
  }

  private static BadInputException bad(String cause, String cure) {
    return new BadInputException("bad-load-shape", cause, cure);
  }
}
