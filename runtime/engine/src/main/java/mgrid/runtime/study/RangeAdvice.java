package mgrid.runtime.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.IdleDecisions;
import mgrid.runtime.config.PlantNodes;
import mgrid.runtime.economics.Words;
import mgrid.runtime.kernel.DesignValues;

/** Tells of decisions that lie on a bound, where a wider range could do better. */
final class RangeAdvice {
  /** A value this near a bound, as a share of its range, is on it. */
  private static final double ON_BOUND = 1e-6;

  private final Case model;
  private final Map<String, Double> design;
  private final String currency;

  RangeAdvice(Case model, double[] design, String currency) {
    this.model = model;
    this.design = new DesignValues(model).byName(design);
    this.currency = currency;
  }

  List<Problem> problems() {
    Map<String, Double> chosen = IdleDecisions.removedFrom(design, model);
    return model.decisions().stream()
        .filter(each -> !PlantNodes.isChosenBy(each, model) && chosen.containsKey(each.name()))
        .flatMap(each -> onBound(each, Objects.requireNonNull(chosen.get(each.name()))).stream())
        .toList();
  }

  private Optional<Problem> onBound(Decision decision, double value) {
    Domain domain = decision.domain();
    if (domain instanceof Domain.OneOf || domain.low() == domain.high()) {
      return Optional.empty();
    }
    double near = ON_BOUND * (domain.high() - domain.low());
    double stride = domain instanceof Domain.Stepped stepped ? stepped.step() : 2 * near;
    boolean atTop = value + stride > domain.high() + near;
    if ((!atTop && value > domain.low() + near)
        || !isAllowed(decision, atTop ? value + stride : value - stride)) {
      return Optional.empty();
    }
    String cause =
        decision.name()
            + " lies on the "
            + (atTop ? "upper" : "lower")
            + " bound of its range, "
            + Words.amount(value, decision.unit().symbolIn(currency));
    return Optional.of(
        Advice.at(
            decision,
            Problem.warning("on-bound", cause, "a wider range may hold a better design")));
  }

  /** Whether every property would stay within its own limits, were a decision at this value. */
  private boolean isAllowed(Decision decision, double value) {
    ToDoubleFunction<Formula.Variable> moved =
        variable ->
            variable.name().equals(decision.name())
                ? value
                : Objects.requireNonNull(design.get(variable.name()));
    return model
            .allParts()
            .allMatch(
                part ->
                    part.kind().properties().stream()
                        .allMatch(property -> keepsItsLimits(part, property, moved)))
        && (value >= 0 || decision.domain().low() < 0 || isAProperty(decision));
  }

  /** A param that starts at 0 is nearly always an amount, which cannot be less. */
  private static boolean isAProperty(Decision decision) {
    return decision.name().contains(".");
  }

  private static boolean keepsItsLimits(
      Part part, Property property, ToDoubleFunction<Formula.Variable> values) {
    return part.settings()
        .find(property, Value.Quantity.class)
        .filter(
            value ->
                value.formula().uses(Formula.Source.DECISION)
                    && !value.formula().uses(Formula.Source.SERIES))
        .flatMap(
            value ->
                property
                    .quantity()
                    .map(type -> type.range().contains(inFirstUnit(value, property, values))))
        .orElse(true);
  }

  /** A price per size has units of several dimensions, and the same limits in each. */
  private static double inFirstUnit(
      Value.Quantity value, Property property, ToDoubleFunction<Formula.Variable> values) {
    double number = value.formula().evaluate(values);
    return value.unit().dimension().equals(property.firstUnit().dimension())
        ? value.unit().convert(number, property.firstUnit())
        : number;
  }
}
