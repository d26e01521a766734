package mgrid.runtime.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;

/** Two plants that trade their names and their decisions. */
final class PlantExchange {
  private final Part one;
  private final Part other;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> decisions = new HashMap<>();

  /** Each plant's own decisions are listed in the same order. */
  PlantExchange(Part one, Part other, List<String> ofOne, List<String> ofOther) {
    this.one = one;
    this.other = other;
    pair(one.flatten().map(Part::name).toList(), other.flatten().map(Part::name).toList(), names);
    pair(ofOne, ofOther, decisions);
  }

  /** Whether the plants are alike, and no other part, goal or requirement tells them apart. */
  boolean changesNothingIn(Case model) {
    return becomes(one, other)
        && model.parts().stream()
            .filter(part -> !part.equals(one) && !part.equals(other))
            .allMatch(part -> becomes(part, part))
        && model.goals().stream()
            .allMatch(goal -> text(exchanged(goal.formula())).equals(text(goal.formula())))
        && requirements(model, this::exchanged)
            .equals(requirements(model, UnaryOperator.identity()));
  }

  private static void pair(List<String> these, List<String> those, Map<String, String> pairs) {
    for (int i = 0; i < Math.min(these.size(), those.size()); i++) {
      pairs.put(these.get(i), those.get(i));
      pairs.put(those.get(i), these.get(i));
    }
  }

  private boolean becomes(Part from, Part to) {
    Map<String, Value> values = new HashMap<>(from.settings().values());
    values.replaceAll((property, value) -> exchanged(value));
    return from.is(to.kind())
        && values.equals(to.settings().values())
        && from.settings().written().equals(to.settings().written())
        && from.children().size() == to.children().size()
        && IntStream.range(0, from.children().size())
            .allMatch(i -> becomes(from.children().get(i), to.children().get(i)));
  }

  private Value exchanged(Value value) {
    if (value instanceof Value.Quantity quantity) {
      return new Value.Quantity(exchanged(quantity.formula()), quantity.unit());
    }
    if (value instanceof Value.Reference reference) {
      return new Value.Reference(names.getOrDefault(reference.name(), reference.name()));
    }
    return value instanceof Value.Items list
        ? new Value.Items(list.items().stream().map(this::exchanged).toList())
        : value;
  }

  private Formula exchanged(Formula formula) {
    return formula.replacing(
        variable ->
            switch (variable.source()) {
              case DECISION ->
                  Formula.decision(decisions.getOrDefault(variable.name(), variable.name()));
              case METRIC -> {
                DottedName name = DottedName.of(variable.name());
                yield name.owner()
                    .map(names::get)
                    .map(other -> Formula.metric(other + "." + name.member()))
                    .orElse(variable);
              }
              case SERIES -> variable;
            });
  }

  private static List<String> requirements(Case model, UnaryOperator<Formula> change) {
    return model.requirements().stream()
        .map(
            each ->
                text(change.apply(each.left()))
                    + each.comparison().symbol()
                    + text(change.apply(each.right())))
        .sorted()
        .toList();
  }

  /** The same for formulas that differ only in the order of their terms or factors. */
  private static String text(Formula formula) {
    if (!(formula instanceof Formula.Operation operation)) {
      return formula.toString();
    }
    Stream<String> operands =
        switch (operation.operator()) {
          case ADD, MULTIPLY, MIN, MAX ->
              operands(operation, operation.operator()).map(PlantExchange::text).sorted();
          default -> Stream.of(text(operation.left()), text(operation.right()));
        };
    return operands.collect(Collectors.joining(", ", operation.operator() + "(", ")"));
  }

  private static Stream<Formula> operands(Formula formula, Formula.Operator operator) {
    return formula instanceof Formula.Operation operation && operation.operator() == operator
        ? Stream.concat(operands(operation.left(), operator), operands(operation.right(), operator))
        : Stream.of(formula);
  }
}
