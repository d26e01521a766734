package mgrid.catalogue.kind;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Dimension;

/** A generator's fuel consumption as its data sheet gives it. */
public final class FuelCurve {
  public static final Property POINTS =
      Property.of(
              "fuel_curve",
              new ValueType.ListOf(
                  Quantity.of(Range.NOT_NEGATIVE, "L/h", "kg/h", "L/kWh", "kg/kWh").fixed(), 2, 20),
              "The fuel that one unit burns at rising loads, per hour or per kWh. It takes the place of fuel_slope and fuel_intercept.")
          .orAbsent("a straight line");
  public static final Property LOADS =
      Property.of(
              "fuel_curve_loads",
              new ValueType.ListOf(Quantity.of(Range.SHARE).fixed(), 2, 20),
              "The load at each point of fuel_curve, as a share of the rating. The last is 100 %.")
          .orAbsent("equal steps, so 25, 50, 75 and 100 % for four points");

  /**
   * A point of the curve.
   *
   * @param load as a share of the rating
   * @param fuel in m3 or kg per hour, for each kW of rating
   */
  public record Point(double load, double fuel) {
    public double slopeTo(Point next) {
      return (next.fuel - fuel) / (next.load - load);
    }

    /** Where the line through this point and another meets a load of 0, but never below no fuel. */
    public Point idleOnLineTo(Point other) {
      return new Point(0, Math.max(0, fuel - load * slopeTo(other)));
    }
  }

  private FuelCurve() {}

  /** The written points, in their order. Empty for a generator with no curve. */
  public static List<Point> points(Part generator) {
    List<Value.Quantity> written = generator.settings().items(POINTS, Value.Quantity.class);
    double[] amounts = generator.settings().numbers(POINTS);
    double[] loads = loads(generator);
    double rating = generator.settings().constant(Generator.RATING).orElse(0);
    return IntStream.range(0, amounts.length)
        .mapToObj(
            i -> {
              double amount = amounts[i] * written.get(i).unit().factor();
              return new Point(
                  loads[i],
                  isPerHour(generator) ? amount / (rating > 0 ? rating : 1) : amount * loads[i]);
            })
        .toList();
  }

  /**
   * In m3 or kg per kWh, at the load and in the design where it is least. Empty where it is not
   * known.
   */
  static OptionalDouble leastConsumption(Part generator, Case model) {
    Settings settings = generator.settings();
    if (settings.has(POINTS)) {
      boolean absent = settings.constant(Generator.RATING).orElse(1) == 0;
      return absent || flaw(generator).isPresent()
          ? OptionalDouble.empty()
          : points(generator).stream()
              .filter(point -> point.load() > 0)
              .mapToDouble(point -> point.fuel() / point.load())
              .min();
    }
    Formula atFullLoad =
        Stream.of(Generator.FUEL_SLOPE, Generator.FUEL_INTERCEPT)
            .map(settings::quantity)
            .map(rate -> rate.formula().scaled(rate.unit().factor()))
            .reduce((slope, intercept) -> slope.combine(Formula.Operator.ADD, intercept))
            .orElseThrow();
    return OptionalDouble.of(-model.highest(atFullLoad.scaled(-1)));
  }

  static void check(Part generator, Case model, Consumer<Problem> problems) {
    if (generator.settings().has(POINTS)) {
      flaw(generator)
          .map(problem -> problem.at(generator.name(), POINTS.name()))
          .ifPresent(problems);
    } else if (generator.settings().has(LOADS)) {
      problems.accept(
          error(
                  "fuel_curve_loads belongs to a fuel_curve, and there is none",
                  "add the fuel_curve, or remove its loads")
              .at(generator.name(), LOADS.name()));
    }
  }

  private static Optional<Problem> flaw(Part generator) {
    Settings settings = generator.settings();
    double[] loads = loads(generator);
    if (settings.isWritten(Generator.FUEL_SLOPE) || settings.isWritten(Generator.FUEL_INTERCEPT)) {
      return Optional.of(
          error(
              "fuel_curve takes the place of fuel_slope and fuel_intercept",
              "keep either the points or the straight line"));
    }
    if (loads.length != settings.numbers(POINTS).length
        || !rises(loads)
        || loads[loads.length - 1] < 1 - 1e-9) {
      return Optional.of(
          error(
              "fuel_curve_loads does not fit fuel_curve",
              "give one load for each point, rising to 100 %"));
    }
    if (isPerHour(generator) && settings.constant(Generator.RATING).isEmpty()) {
      return Optional.of(
          error(
              "the curve is per hour and the rating is a decision, so a larger unit would burn no more fuel",
              "give the points per kWh, or fix the rating and decide the count"));
    }
    return Optional.of(
            error(
                "the fuel burnt per hour must rise from each point to the next",
                "list the points from the lowest load to full load, and check their unit"))
        .filter(any -> !rises(points(generator).stream().mapToDouble(Point::fuel).toArray()));
  }

  private static double[] loads(Part generator) {
    int count = generator.settings().numbers(POINTS).length;
    return generator.settings().has(LOADS)
        ? generator.settings().numbers(LOADS)
        : IntStream.rangeClosed(1, count).mapToDouble(point -> (double) point / count).toArray();
  }

  private static boolean isPerHour(Part generator) {
    return generator
            .settings()
            .items(POINTS, Value.Quantity.class)
            .get(0)
            .unit()
            .dimension()
            .exponent(Dimension.Base.POWER)
        == 0;
  }

  private static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
  }

  private static Problem error(String cause, String cure) {
    return Problem.error("fuel-curve", cause, cure);
  }
}
