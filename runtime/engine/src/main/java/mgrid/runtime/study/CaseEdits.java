package mgrid.runtime.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;

/** Makes variants of a case. Each keeps its baseline, and holds in every weather year. */
final class CaseEdits {
  private CaseEdits() {}

  /** With some decisions replaced by numbers, so that what is not built folds away. */
  static Case pinning(Case model, Map<String, Double> values) {
    UnaryOperator<Formula> pin = formula -> pinned(formula, values);
    Case pinned = withEachPart(model, part -> withFormulas(part, property -> true, pin));
    return aiming(
        withDecisions(
            pinned,
            model.decisions().stream().filter(each -> !values.containsKey(each.name())).toList()),
        model.goals().stream()
            .map(
                each ->
                    new Goal(
                        each.label(), each.direction(), pin.apply(each.formula()), each.unit()))
            .toList(),
        model.requirements().stream()
            .map(
                each ->
                    new Requirement(
                        each.label(),
                        pin.apply(each.left()),
                        each.comparison(),
                        pin.apply(each.right()),
                        each.unit()))
            .toList());
  }

  /** With only those values of a decision that lie between two of them. */
  static Case narrowing(Case model, String decision, double low, double high) {
    return withDecisions(
        model,
        model.decisions().stream()
            .map(
                each ->
                    each.name().equals(decision)
                        ? new Decision(decision, between(each.domain(), low, high), each.unit())
                        : each)
            .toList());
  }

  static Case aiming(Case model, List<Goal> goals, List<Requirement> requirements) {
    return new Case(
        model.name(),
        model.swept(),
        model.parts(),
        model.decisions(),
        goals,
        requirements,
        model.baseline(),
        model.weatherYears());
  }

  /** Nested parts too. */
  static Case withEachPart(Case model, UnaryOperator<Part> edit) {
    return model.with(
        edited(model.parts(), edit),
        model.weatherYears().stream()
            .map(each -> new Case.WeatherYear(each.year(), edited(each.parts(), edit)))
            .toList());
  }

  /** Changes the numbers of some properties, by their names. No default is worked out again. */
  static Part withFormulas(Part part, Predicate<String> properties, UnaryOperator<Formula> edit) {
    Map<String, Value> values = new LinkedHashMap<>(part.settings().values());
    values.replaceAll(
        (name, value) ->
            properties.test(name) && value instanceof Value.Quantity quantity
                ? new Value.Quantity(edit.apply(quantity.formula()), quantity.unit())
                : value);
    return new Part(
        part.kind(), part.name(), new Settings(values, part.settings().written()), part.children());
  }

  private static Case withDecisions(Case model, List<Decision> decisions) {
    return new Case(
        model.name(),
        model.swept(),
        model.parts(),
        decisions,
        model.goals(),
        model.requirements(),
        model.baseline(),
        model.weatherYears());
  }

  private static List<Part> edited(List<Part> parts, UnaryOperator<Part> edit) {
    return parts.stream()
        .map(part -> edit.apply(part).containing(edited(part.children(), edit)))
        .toList();
  }

  private static Formula pinned(Formula formula, Map<String, Double> values) {
    return formula.replacing(
        variable -> {
          Double value =
              variable.source() == Formula.Source.DECISION ? values.get(variable.name()) : null;
          return value == null ? variable : new Formula.Constant(value);
        });
  }

  private static Domain between(Domain domain, double low, double high) {
    if (domain instanceof Domain.OneOf listed) {
      return new Domain.OneOf(
          listed.values().stream().filter(value -> value >= low && value <= high).toList());
    }
    return domain instanceof Domain.Stepped stepped
        ? new Domain.Stepped(low, high, stepped.step())
        : new Domain.Continuous(low, high);
  }
}
