package mgrid.runtime.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.result.RequirementResult;

/**
 * A requirement, with its two sides as figures.
 *
 * @param condition whether the engine sets it rather than the model, so that it cannot be relaxed
 */
record Limit(Requirement requirement, Figure left, Figure right, boolean condition) {
  /** Sides that differ by this share or less differ by rounding. */
  private static final double ROUNDING = 1e-12;

  private static final double EQUALITY = 1e-9;
  private static final double BINDING = 0.01;

  /**
   * The two sides for one design.
   *
   * @param year of the project that they are of; 0 for all
   * @param weather the place of their weather year among the case's; -1 for all
   */
  record Sides(double value, double limit, int year, int weather) {}

  static Limit of(Ledger.Condition condition) {
    Formula none = new Formula.Constant(0);
    Requirement requirement =
        new Requirement(
            condition.label(),
            Formula.metric(condition.label()),
            Requirement.Comparison.AT_MOST,
            none,
            Unit.of(condition.unit()));
    return new Limit(requirement, condition.breaches(), Figure.ZERO, true);
  }

  /** In the year of the project in which they stand worst. */
  Sides sides(Outcome outcome) {
    if (!isYearly() || outcome.years().size() == 1) {
      return new Sides(left.in(outcome), right.in(outcome), 0, -1);
    }
    return worst(
        outcome.years().stream()
            .map(year -> new Sides(left.in(year), right.in(year), year.year().number(), -1)));
  }

  /** Over several weather years: it must hold in each, unless it is on the whole project. */
  Sides across(List<Sides> byWeather) {
    if (!isYearly()) {
      return new Sides(
          byWeather.stream().mapToDouble(Sides::value).average().orElseThrow(),
          byWeather.stream().mapToDouble(Sides::limit).average().orElseThrow(),
          0,
          -1);
    }
    return worst(
        IntStream.range(0, byWeather.size())
            .mapToObj(
                i ->
                    new Sides(
                        byWeather.get(i).value(),
                        byWeather.get(i).limit(),
                        byWeather.get(i).year(),
                        i)));
  }

  /** 0 where it is met; otherwise what it misses by, as a share of its limit. */
  double violation(Sides sides) {
    double value = sides.value();
    double limit = sides.limit();
    if (!Double.isFinite(value - limit)) {
      return Double.POSITIVE_INFINITY;
    }
    return isMet(value, limit) ? 0 : Math.max(ROUNDING, -margin(value, limit) / scale());
  }

  /** A side with no finite value is shown as 0, and the requirement is not met. */
  RequirementResult result(Sides sides, Case model, String currency) {
    boolean defined = Double.isFinite(sides.value() - sides.limit());
    double value = finiteOrZero(sides.value());
    double limit = finiteOrZero(sides.limit());
    boolean met = defined && isMet(value, limit);
    double margin = met ? Math.max(0, margin(value, limit)) : Math.min(0, margin(value, limit));
    boolean binding =
        met && !condition && margin <= BINDING * Math.max(Math.abs(value), Math.abs(limit));
    String unit = requirement.unit().symbolIn(currency);
    return new RequirementResult(
        requirement.label(),
        value,
        limit,
        margin + 0.0,
        unit,
        met,
        binding,
        Optional.of(sides.year()).filter(year -> year > 0 && !picksItsYear()),
        Optional.of(sides.weather())
            .filter(place -> place >= 0)
            .map(place -> model.weatherYears().get(place).year()));
  }

  private boolean isYearly() {
    return left.yearly() || right.yearly();
  }

  private boolean picksItsYear() {
    return Stream.of(requirement.left(), requirement.right())
        .anyMatch(
            side ->
                side instanceof Formula.Operation operation
                    && operation.operator() == Formula.Operator.IN_YEAR);
  }

  /** The first of those with the least margin. One that has no value is the worst of all. */
  private Sides worst(Stream<Sides> all) {
    ToDoubleFunction<Sides> margin =
        each ->
            Double.isNaN(each.value() - each.limit())
                ? Double.NEGATIVE_INFINITY
                : margin(each.value(), each.limit());
    return all.min(Comparator.comparingDouble(margin)).orElseThrow();
  }

  private boolean isMet(double value, double limit) {
    double size = Math.max(Math.abs(value), Math.abs(limit));
    return switch (requirement.comparison()) {
      case LESS, GREATER -> margin(value, limit) > 0;
      case AT_MOST, AT_LEAST -> margin(value, limit) >= -ROUNDING * size;
      case EQUAL -> margin(value, limit) >= -EQUALITY * size;
    };
  }

  private double margin(double value, double limit) {
    return switch (requirement.comparison()) {
      case LESS, AT_MOST -> limit - value;
      case GREATER, AT_LEAST -> value - limit;
      case EQUAL -> -Math.abs(value - limit);
    };
  }

  /** The side that is a constant, or 1 where that is 0 or there is none. */
  private double scale() {
    double constant =
        requirement.right().constant().orElse(requirement.left().constant().orElse(0));
    return constant == 0 ? 1 : Math.abs(constant);
  }

  private static double finiteOrZero(double value) {
    return Double.isFinite(value) ? value + 0.0 : 0;
  }
}
