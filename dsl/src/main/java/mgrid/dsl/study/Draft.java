package mgrid.dsl.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.DataUse;
import mgrid.dsl.value.Evaluation;

/**
 * A case whose data is not read yet: its series and datasets have ids that stand for calls.
 *
 * @param evaluation what worked it out, and knows those calls
 * @param dataYear the year that stands for {@code all} in them
 */
public record Draft(
    Case model,
    Evaluation evaluation,
    Structure structure,
    Optional<Draft> baseline,
    OptionalInt dataYear) {

  Draft against(Draft other) {
    return new Draft(model, evaluation, structure, Optional.of(other), dataYear);
  }

  /** The case on one year of the files that it reads with {@code year = all}. */
  public Draft inYear(int year) {
    return new Draft(model, evaluation, structure, baseline, OptionalInt.of(year));
  }

  /** The calls that its parts need. */
  public List<DataUse> uses() {
    return model
        .allParts()
        .flatMap(part -> part.settings().values().values().stream())
        .flatMap(Draft::ids)
        .distinct()
        .map(this::use)
        .toList();
  }

  public DataUse use(String id) {
    DataUse written = Objects.requireNonNull(evaluation.data().get(id));
    return dataYear.isPresent() && FileFunction.readsEveryYear(written.call())
        ? new DataUse(
            FileFunction.inYear(written.call(), dataYear.getAsInt()),
            written.content(),
            written.span())
        : written;
  }

  /** The calls that each property takes data from, by {@code Part.property}. */
  public Map<String, String> sources() {
    Map<String, String> sources = new TreeMap<>();
    for (Part part : model.allParts().toList()) {
      part.settings()
          .values()
          .forEach(
              (name, value) ->
                  ids(value)
                      .map(id -> CallText.of(use(id), evaluation.currency()))
                      .distinct()
                      .forEach(
                          call ->
                              sources.merge(
                                  part.name() + "." + name, call, (a, b) -> a + " and " + b)));
    }
    return sources;
  }

  private static Stream<String> ids(Value value) {
    if (value instanceof Value.Quantity quantity) {
      return quantity.formula().names(Formula.Source.SERIES);
    }
    if (value instanceof Value.Items list) {
      return list.items().stream().flatMap(Draft::ids);
    }
    return value instanceof Value.Dataset dataset ? Stream.of(dataset.id()) : Stream.empty();
  }

  /** The text that a problem is about: its property, or else its part, or else the model's name. */
  public Span spanOf(Problem problem) {
    Optional<Element> element = problem.place().flatMap(place -> structure.element(place.part()));
    return problem
        .place()
        .flatMap(Problem.Place::property)
        .flatMap(name -> element.flatMap(owner -> owner.setting(name)))
        .map(evaluation.slots()::layers)
        .filter(layers -> !layers.isEmpty())
        .map(layers -> Spans.of(layers.get(layers.size() - 1).statement()))
        .or(() -> element.flatMap(Element::head))
        .orElseGet(structure::head);
  }
}
