package mgrid.dsl.structure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.ast.Argument;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.Baseline;
import mgrid.dsl.ast.Constraint;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.ast.Invocation;
import mgrid.dsl.ast.NamePath;
import mgrid.dsl.ast.Scenario;
import mgrid.dsl.ast.Statement;
import mgrid.dsl.ast.Sweep;
import mgrid.dsl.syntax.Spans;
import org.eclipse.emf.ecore.EObject;

/** Finds what each name in a model and its libraries stands for. */
public final class Occurrences {
  private final Structure structure;
  private final Set<Occurrence> found = new LinkedHashSet<>();

  private Occurrences(Structure structure) {
    this.structure = structure;
  }

  public static List<Occurrence> in(Structure structure) {
    Occurrences occurrences = new Occurrences(structure);
    occurrences.collect();
    return List.copyOf(occurrences.found);
  }

  private void collect() {
    Scope top = structure.top();
    for (Element template : structure.templates().values()) {
      element(template);
      template.inner().allElements().forEach(this::element);
    }
    top.allElements().forEach(this::element);
    for (Symbol symbol : top.named().values()) {
      if (symbol instanceof Symbol.Parameter param) {
        found.add(new Occurrence(Spans.of(param.declaration().getName()), param, true));
        names(param.declaration().getValue(), top, Optional.empty());
      }
    }
    for (Statement statement : structure.files().statements(Statement.class)) {
      if (statement instanceof Scenario scenario) {
        scenario.getAssignments().forEach(this::override);
      } else if (statement instanceof Baseline baseline) {
        baseline.getAssignments().forEach(this::override);
        baseline.getConstraints().forEach(each -> names(each, top, Optional.empty()));
      } else if (statement instanceof Sweep sweep) {
        override(sweep.getAssignment());
      } else if (statement instanceof Constraint || statement instanceof mgrid.dsl.ast.Objective) {
        names(statement, top, Optional.empty());
      }
    }
  }

  private void element(Element element) {
    element.head().ifPresent(head -> found.add(new Occurrence(head, element, true)));
    for (Declaration layer : element.declarations()) {
      Element base =
          layer.getBase() == null ? null : structure.templates().get(layer.getBase().getText());
      if (base != null) {
        found.add(new Occurrence(Spans.of(layer.getBase()), base, false));
      }
    }
    for (Property property : element.kind().properties()) {
      for (Assignment assignment : element.assignments(property)) {
        found.add(
            new Occurrence(
                Spans.of(assignment.getTarget()), new Symbol.Setting(element, property), true));
        names(assignment.getValue(), element.inner(), Optional.of(property.type()));
      }
    }
  }

  private void override(Assignment assignment) {
    List<Symbol> target = path(assignment.getTarget(), structure.top(), false);
    if (!target.isEmpty() && target.get(target.size() - 1) instanceof Symbol.Setting setting) {
      names(assignment.getValue(), setting.owner().inner(), Optional.of(setting.property().type()));
    } else {
      names(assignment.getValue(), structure.top(), Optional.empty());
    }
  }

  private void names(EObject node, Scope scope, Optional<ValueType> wanted) {
    if (node instanceof NamePath path) {
      if (wanted.filter(type -> isChoice(path, scope, type)).isEmpty()) {
        path(path, scope, scope.owner().isEmpty());
      }
    } else if (node instanceof Invocation call) {
      for (Argument argument : call.getArguments()) {
        Optional<ValueType> type = typeOf(argument, call);
        if (type.filter(ValueType.UnitName.class::isInstance).isEmpty()) {
          names(argument.getValue(), scope, type);
        }
      }
    } else {
      node.eContents().forEach(child -> names(child, scope, wanted));
    }
  }

  private static Optional<ValueType> typeOf(Argument argument, Invocation call) {
    return Catalogue.function(call.getFunction().getText()).stream()
        .flatMap(function -> function.parameters().stream())
        .filter(
            each -> argument.getName() == null || each.name().equals(argument.getName().getText()))
        .map(Property::type)
        .findFirst();
  }

  private static boolean isChoice(NamePath path, Scope scope, ValueType type) {
    String word = path.getWords().get(0).getText();
    return path.getWords().size() == 1
        && Types.words(type).contains(word)
        && Names.declared(word, scope)
            .filter(
                symbol -> !(symbol instanceof Element part) || Types.refersTo(type, part.kind()))
            .isEmpty();
  }

  private List<Symbol> path(NamePath path, Scope scope, boolean metricsFirst) {
    List<Symbol> symbols = Names.resolve(Names.wordsOf(path), scope, metricsFirst);
    for (int i = 0; i < symbols.size(); i++) {
      found.add(new Occurrence(Spans.of(path.getWords().get(i)), symbols.get(i), false));
    }
    return symbols;
  }
}
