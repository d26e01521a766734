package mgrid.dsl.study;

import java.util.Objects;
import java.util.Optional;
import mgrid.catalogue.model.Case;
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
 */
public record Draft(
    Case model, Evaluation evaluation, Structure structure, Optional<Draft> baseline) {

  Draft against(Draft other) {
    return new Draft(model, evaluation, structure, Optional.of(other));
  }

  public DataUse use(String id) {
    return Objects.requireNonNull(evaluation.data().get(id));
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
