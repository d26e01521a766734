package mgrid.runtime.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.HeaderUnit;

/** Brings columns of weather to the units of {@link Measure}. */
final class WeatherUnits {
  private static final double KELVIN = 273.15;
  private static final double MPH = 0.44704;
  private static final Map<String, Double> SPEEDS =
      Map.of(
          "ms", 1.0, "kmh", 1 / 3.6, "kph", 1 / 3.6, "kmhr", 1 / 3.6, "mph", MPH, "kn", 0.514444,
          "kt", 0.514444, "kts", 0.514444, "knots", 0.514444, "fts", 0.3048);

  /** In W/m2. */
  private static final Map<String, Double> IRRADIANCES =
      Map.of(
          "wm2", 1.0, "kwm2", 1e3, "mjhr", 1e6 / 3600, "mjm2hr", 1e6 / 3600, "mjm2h", 1e6 / 3600);

  /** In Wh/m2. */
  private static final Map<String, Double> IRRADIATIONS =
      Map.of(
          "whm2",
          1.0,
          "kwhm2",
          1e3,
          "kwhrm2",
          1e3,
          "jm2",
          1 / 3600.0,
          "kjm2",
          1 / 3.6,
          "mjm2",
          1e6 / 3600,
          "jcm2",
          1e4 / 3600);

  /** In kPa: Pa, hPa, kPa, inHg and atm. */
  private static final double[] PRESSURES = {1e-3, 0.1, 1, 3.38639, 101.325};

  private WeatherUnits() {}

  /**
   * @param stated the user's unit, which holds for the columns of its kind
   */
  static DoubleUnaryOperator conversion(
      Measure measure, Column column, double[] values, double stepHours, Optional<Unit> stated) {
    if (measure == Measure.TEMPERATURE) {
      return temperature(column, median(values));
    }
    double factor =
        switch (measure) {
          case WIND -> speed(column, stated);
          case PRESSURE -> pressure(median(values));
          default -> irradiance(column, stepHours, stated);
        };
    return value -> value * factor;
  }

  /** Whether the header or the user gives a unit that sun or wind can be converted from. */
  static boolean isGiven(Measure measure, Column column, Optional<Unit> stated) {
    if (measure.isSun()) {
      return keys(column, stated)
          .anyMatch(key -> IRRADIANCES.containsKey(key) || IRRADIATIONS.containsKey(key));
    }
    return speed(column, stated) != 1
        || keys(column, stated).anyMatch(key -> key.matches("ms|mps|msec|met(er|re)sse.*"));
  }

  /** Whether a unit is one that the user can state for weather. */
  static boolean knows(Unit unit) {
    String key = Column.fold(unit.symbol());
    return SPEEDS.containsKey(key) || IRRADIANCES.containsKey(key) || IRRADIATIONS.containsKey(key);
  }

  static double speed(Column column, Optional<Unit> stated) {
    String spelt = Column.fold(column.name() + column.labels());
    double otherwise =
        spelt.contains("milesperhour")
            ? MPH
            : spelt.matches(".*kilomet(er|re)sperhour.*") ? 1 / 3.6 : 1;
    return keys(column, stated)
        .filter(SPEEDS::containsKey)
        .findFirst()
        .map(SPEEDS::get)
        .orElse(otherwise);
  }

  private static double irradiance(Column column, double stepHours, Optional<Unit> stated) {
    for (String key : keys(column, stated).toList()) {
      Double rate = IRRADIANCES.get(key);
      Double amount = IRRADIATIONS.get(key);
      if (rate != null) {
        return rate;
      }
      if (amount != null) {
        return amount / stepHours;
      }
    }
    return 1;
  }

  private static DoubleUnaryOperator temperature(Column column, double median) {
    if (median > 180) {
      return kelvin -> kelvin - KELVIN;
    }
    boolean fahrenheit =
        keys(column, Optional.empty()).anyMatch(key -> key.matches("(deg|o)?f(ahrenheit)?"));
    return fahrenheit ? degrees -> (degrees - 32) / 1.8 : degrees -> degrees;
  }

  /** Units of pressure lie so far apart that the size of the values tells which it is. */
  private static double pressure(double median) {
    return Arrays.stream(PRESSURES)
        .filter(unit -> median * unit > 45 && median * unit < 110)
        .findFirst()
        .orElse(1);
  }

  private static Stream<String> keys(Column column, Optional<Unit> stated) {
    List<String> words = column.words();
    // As in ghi_kwh_m2 or wind_km_h.
    String lastTwo = String.join("", words.subList(Math.max(words.size() - 2, 0), words.size()));
    return Stream.of(
            stated.stream().map(Unit::symbol),
            HeaderUnit.candidates(column).stream(),
            Stream.of(lastTwo))
        .flatMap(texts -> texts)
        .map(Column::fold);
  }

  private static double median(double[] values) {
    int stride = Math.max(values.length / 200, 1);
    double[] some =
        IntStream.range(0, values.length / stride)
            .mapToDouble(i -> values[i * stride])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return some.length == 0 ? Double.NaN : some[some.length / 2];
  }
}
