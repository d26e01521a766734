package mgrid.runtime.study;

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

  /** 0 where it is met; otherwise what it misses by, as a share of its limit. */
  double violation(Outcome outcome) {
    double value = left.in(outcome);
    double limit = right.in(outcome);
    if (!Double.isFinite(value - limit)) {
      return Double.POSITIVE_INFINITY;
    }
    return isMet(value, limit) ? 0 : Math.max(ROUNDING, -margin(value, limit) / scale());
  }

  /** A side with no finite value is shown as 0, and the requirement is not met. */
  RequirementResult result(Outcome outcome, String currency) {
    boolean defined = Double.isFinite(left.in(outcome) - right.in(outcome));
    double value = finiteOrZero(left.in(outcome));
    double limit = finiteOrZero(right.in(outcome));
    boolean met = defined && isMet(value, limit);
    double margin = met ? Math.max(0, margin(value, limit)) : Math.min(0, margin(value, limit));
    boolean binding =
        met && !condition && margin <= BINDING * Math.max(Math.abs(value), Math.abs(limit));
    String unit = requirement.unit().symbolIn(currency);
    return new RequirementResult(
        requirement.label(), value, limit, margin + 0.0, unit, met, binding);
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
