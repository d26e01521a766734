package mgrid.runtime.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Value;
import mgrid.runtime.result.Sensitivity;

/**
 * How flat an optimum is. Each end of a size's range is a search of its own: for the least or the
 * most of that size, among the designs whose goal is near the best. All other decisions are free.
 */
final class SizeRanges {
  static final double TOLERANCE = 0.01;

  private record End(Decision size, Goal.Direction direction) {
    double bound() {
      return direction == Goal.Direction.MINIMIZE ? size.domain().low() : size.domain().high();
    }

    double in(Assessment assessment) {
      return Objects.requireNonNull(assessment.design().get(size.name()));
    }
  }

  private SizeRanges() {}

  static List<Sensitivity.SizeRange> of(Assessment winner, Explainer.Searches searches) {
    List<Decision> sizes = sizes(winner);
    List<End> open =
        sizes.stream()
            .flatMap(
                size ->
                    Stream.of(Goal.Direction.values()).map(direction -> new End(size, direction)))
            .filter(end -> end.in(winner) != end.bound())
            .toList();
    List<Assessment> found = searches.of(open.stream().map(end -> towards(end, winner)).toList());
    // Any of these designs may reach further in a size than that size's own search did.
    List<Map<String, Double>> near =
        Stream.concat(Stream.of(winner), found.stream())
            .filter(each -> each.score().feasible())
            .map(Assessment::design)
            .toList();
    return sizes.stream().map(size -> range(size.name(), near)).toList();
  }

  private static Sensitivity.SizeRange range(String size, List<Map<String, Double>> designs) {
    List<Map<String, Double>> having =
        designs.stream().filter(design -> design.containsKey(size)).toList();
    ToDoubleFunction<Map<String, Double>> value = design -> design.getOrDefault(size, 0.0);
    Map<String, Double> least = Collections.min(having, Comparator.comparingDouble(value));
    Map<String, Double> most = Collections.max(having, Comparator.comparingDouble(value));
    return new Sensitivity.SizeRange(
        size, value.applyAsDouble(least), value.applyAsDouble(most), least, most);
  }

  private static List<Decision> sizes(Assessment winner) {
    Set<String> names =
        winner
            .model()
            .allParts()
            .filter(Equipment::is)
            .flatMap(
                part ->
                    Stream.of(Equipment.COUNT, Equipment.mainSize(part), Battery.POWER)
                        .flatMap(size -> part.settings().find(size, Value.Quantity.class).stream()))
            .flatMap(size -> size.formula().names(Formula.Source.DECISION))
            .collect(Collectors.toSet());
    return winner.model().decisions().stream()
        .filter(each -> names.contains(each.name()) && winner.design().containsKey(each.name()))
        .toList();
  }

  private static Case towards(End end, Assessment winner) {
    Case model = winner.model();
    Goal goal = model.goals().get(0);
    boolean minimized = goal.direction() == Goal.Direction.MINIMIZE;
    // A goal is on the whole project, where a plain requirement would hold in each year.
    Requirement nearBest =
        new Requirement(
            goal.label(),
            goal.formula().combine(Formula.Operator.AVERAGE, new Formula.Constant(0)),
            minimized ? Requirement.Comparison.AT_MOST : Requirement.Comparison.AT_LEAST,
            new Formula.Constant(
                winner.goal() + (minimized ? TOLERANCE : -TOLERANCE) * Math.abs(winner.goal())),
            goal.unit());
    String size = end.size().name();
    return CaseEdits.aiming(
        CaseEdits.narrowing(
            model,
            size,
            Math.min(end.in(winner), end.bound()),
            Math.max(end.in(winner), end.bound())),
        List.of(new Goal(size, end.direction(), Formula.decision(size), end.size().unit())),
        Stream.concat(model.requirements().stream(), Stream.of(nearBest)).toList());
  }
}
