package mgrid.ide.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.dsl.ast.Scenario;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.study.Draft;
import mgrid.dsl.syntax.Spans;
import mgrid.ide.text.Snapshot;

/**
 * A place where a model leaves a value to the search. In a template, there is one for each part
 * that takes the range from it.
 *
 * @param statement the whole property or param
 * @param name as a result has it
 * @param caseName the first case that the statement applies to
 */
public record WrittenDecision(Span statement, String name, String caseName) {
  /** Those of the main file, in the order of the text. A model with an error has none. */
  public static List<WrittenDecision> in(Snapshot snapshot) {
    List<Case> cases = snapshot.analysis().cases().stream().map(Draft::model).toList();
    if (cases.isEmpty() || snapshot.analysis().hasErrors()) {
      return List.of();
    }
    Structure structure = snapshot.structure();
    return Stream.concat(
            declared(structure, cases.get(0)),
            structure.files().statements(Scenario.class).stream()
                .flatMap(each -> overridden(each, structure, cases)))
        .filter(each -> each.statement().source().equals(snapshot.source()))
        .sorted(Comparator.comparingInt(each -> each.statement().start()))
        .toList();
  }

  private static Stream<WrittenDecision> declared(Structure structure, Case first) {
    Stream<WrittenDecision> params =
        structure.top().named().values().stream()
            .filter(Symbol.Parameter.class::isInstance)
            .map(Symbol.Parameter.class::cast)
            .flatMap(param -> ifDecided(Spans.of(param.declaration()), param, first));
    Stream<WrittenDecision> properties =
        structure
            .top()
            .allElements()
            .flatMap(
                part ->
                    part.kind().properties().stream()
                        .map(property -> new Symbol.Setting(part, property)))
            .flatMap(
                setting ->
                    setting.owner().assignments(setting.property()).stream()
                        .reduce((replaced, inForce) -> inForce)
                        .stream()
                        .flatMap(line -> ifDecided(Spans.of(line), setting, first)));
    return Stream.concat(params, properties);
  }

  /** With a sweep, the name of a scenario's case goes on after a comma. */
  private static Stream<WrittenDecision> overridden(
      Scenario scenario, Structure structure, List<Case> cases) {
    String start = scenario.getName().getText() + ",";
    Optional<Case> first =
        cases.stream().filter(each -> (each.name() + ",").startsWith(start)).findFirst();
    return scenario.getAssignments().stream()
        .flatMap(
            line -> {
              List<Symbol> path =
                  Names.resolve(Names.wordsOf(line.getTarget()), structure.top(), false);
              return first.stream()
                  .flatMap(model -> ifDecided(Spans.of(line), path.get(path.size() - 1), model));
            });
  }

  private static Stream<WrittenDecision> ifDecided(Span statement, Symbol slot, Case model) {
    return model.decisions().stream()
        .filter(decision -> decision.name().equals(slot.fullName()))
        .map(decision -> new WrittenDecision(statement, decision.name(), model.name()));
  }
}
