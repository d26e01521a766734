package mgrid.runtime.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Shortage;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Requirement;
import mgrid.runtime.kernel.Signal;

/** Puts the requirements that are linear in totals into a programme. The run judges them all. */
public final class LinearRequirements {
  /**
   * A formula as a ratio of two sums. The divisor is never negative.
   *
   * @param low whether a run's value may be higher than this
   * @param high whether it may be lower
   */
  private record Ratio(Sum amount, Sum divisor, boolean low, boolean high) {
    Ratio times(double factor) {
      return new Ratio(
          amount.times(factor), divisor, factor < 0 ? high : low, factor < 0 ? low : high);
    }

    @SuppressWarnings("ArgumentSelectionDefectChecker") // The swaps are the point.
    Ratio reciprocal() {
      return new Ratio(divisor, amount, high, low);
    }

    Optional<Ratio> plus(Ratio other) {
      return amount
          .times(other.divisor)
          .flatMap(own -> other.amount.times(divisor).map(own::plus))
          .flatMap(
              sum ->
                  divisor
                      .times(other.divisor)
                      .map(below -> new Ratio(sum, below, low || other.low, high || other.high)));
    }

    Optional<Ratio> times(Ratio other) {
      boolean inexact = low || high || other.low || other.high;
      return amount
          .times(other.amount)
          .flatMap(
              above ->
                  divisor
                      .times(other.divisor)
                      .map(below -> new Ratio(above, below, inexact, inexact)));
    }
  }

  private final Formulation plan;
  private final Function<Formula, Signal> signals;
  private final Sum one;

  private LinearRequirements(Formulation plan, Function<Formula, Signal> signals) {
    this.plan = plan;
    this.signals = signals;
    one = Linear.of(plan.graph().one()).once();
  }

  /** {@code signals} gives the value of a formula over decisions. */
  public static void enter(Case model, Formulation plan, Function<Formula, Signal> signals) {
    LinearRequirements linear = new LinearRequirements(plan, signals);
    List<String> unplanned = new ArrayList<>();
    model
        .goals()
        .forEach(goal -> goal.formula().names(Formula.Source.METRIC).forEach(unplanned::add));
    for (Requirement requirement : model.requirements()) {
      List<String> metrics = margin(requirement).names(Formula.Source.METRIC).toList();
      if (!metrics.isEmpty() && !isMetByAnyShare(requirement, metrics)) {
        boolean entered = linear.forbidsShedding(requirement) || linear.enter(requirement);
        metrics.stream()
            .filter(metric -> !entered || plan.metrics().isUnderstated(metric))
            .forEach(unplanned::add);
      }
    }
    if (!plan.isBound()) {
      unplanned.forEach(linear::serveInFull);
    }
  }

  /** What a requirement is met by. It is 0 or more where it is met, and 0 for an equation. */
  public static Formula margin(Requirement requirement) {
    return switch (requirement.comparison()) {
      case LESS, AT_MOST ->
          requirement.right().combine(Formula.Operator.SUBTRACT, requirement.left());
      case EQUAL, AT_LEAST, GREATER ->
          requirement.left().combine(Formula.Operator.SUBTRACT, requirement.right());
    };
  }

  /** The renewable fraction stops at 0, where its ratio goes on falling. */
  private static boolean isMetByAnyShare(Requirement requirement, List<String> metrics) {
    Formula margin = margin(requirement);
    return metrics.equals(List.of(Metrics.RENEWABLE_FRACTION.name()))
        && !margin.uses(Formula.Source.DECISION)
        && margin.evaluate(share -> 0) >= 0
        && margin.evaluate(share -> 1) >= 0;
  }

  /** A limit of 0 holds step by step, so that no row over the horizon ties its months together. */
  private boolean forbidsShedding(Requirement requirement) {
    if (requirement.comparison() != Requirement.Comparison.AT_MOST
        || requirement.right().constant().orElse(1) != 0
        || !(requirement.left() instanceof Formula.Variable metric)
        || Stream.of(Metrics.LPSP, Metrics.LOEE)
            .noneMatch(each -> DottedName.of(metric.name()).member().equals(each.name()))) {
      return false;
    }
    serveInFull(metric.name());
    return true;
  }

  private boolean enter(Requirement requirement) {
    boolean equation = requirement.comparison() == Requirement.Comparison.EQUAL;
    Optional<Ratio> margin =
        ratio(margin(requirement)).filter(each -> !each.low() && !(equation && each.high()));
    margin.ifPresent(
        each -> {
          plan.require(each.amount());
          if (equation) {
            plan.require(each.amount().times(-1));
          }
        });
    return margin.isPresent();
  }

  /** A schedule that sheds nothing meets any limit on shedding. */
  private void serveInFull(String metric) {
    String prefix = DottedName.of(metric).prefix();
    if (Shortage.metricsOf(prefix).anyMatch(metric::equals)) {
      plan.forbid(plan.metrics().total(prefix + Metrics.LOEE.name()));
    }
  }

  private Optional<Ratio> ratio(Formula formula) {
    if (!formula.uses(Formula.Source.METRIC)) {
      return Optional.of(new Ratio(Linear.of(signals.apply(formula)).once(), one, false, false));
    }
    if (formula instanceof Formula.Operation operation) {
      return ratio(operation.left())
          .flatMap(
              left -> ratio(operation.right()).flatMap(right -> apply(operation, left, right)));
    }
    String name = ((Formula.Variable) formula).name();
    LinearMetrics metrics = plan.metrics();
    return Optional.of(name)
        .filter(metrics::has)
        .map(
            known ->
                new Ratio(
                    metrics.total(name),
                    metrics.divisor(name).orElse(one),
                    metrics.isUnderstated(name),
                    false));
  }

  private Optional<Ratio> apply(Formula.Operation operation, Ratio left, Ratio right) {
    OptionalDouble leftFactor = operation.left().constant();
    OptionalDouble rightFactor = operation.right().constant();
    return switch (operation.operator()) {
      case ADD -> left.plus(right);
      case SUBTRACT -> left.plus(right.times(-1));
      case MULTIPLY -> {
        if (leftFactor.isPresent()) {
          yield Optional.of(right.times(leftFactor.getAsDouble()));
        }
        yield rightFactor.isPresent()
            ? Optional.of(left.times(rightFactor.getAsDouble()))
            : left.times(right);
      }
      case DIVIDE -> {
        if (rightFactor.orElse(0) != 0) {
          yield Optional.of(left.times(1 / rightFactor.getAsDouble()));
        }
        yield isNeverNegative(operation.right())
            ? left.times(right.reciprocal())
            : Optional.empty();
      }
      // Each year is planned by itself. To hold the limit in each is safe, but proves nothing.
      case AVERAGE, IN_YEAR -> plan.isBound() ? Optional.empty() : Optional.of(left);
      case POWER, MIN, MAX -> Optional.empty();
    };
  }

  private static boolean isNeverNegative(Formula formula) {
    if (formula instanceof Formula.Operation operation) {
      return operation.operator() != Formula.Operator.SUBTRACT
          && isNeverNegative(operation.left())
          && isNeverNegative(operation.right());
    }
    return formula instanceof Formula.Variable variable
        ? variable.source() == Formula.Source.METRIC
        : formula.constant().orElseThrow() >= 0;
  }
}
