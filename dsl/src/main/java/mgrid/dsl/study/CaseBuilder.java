package mgrid.dsl.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import mgrid.catalogue.Default;
import mgrid.catalogue.Property;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.dsl.ast.Baseline;
import mgrid.dsl.ast.Constraint;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Examples;
import mgrid.dsl.structure.Scope;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.Evaluation;
import mgrid.dsl.value.Slots;
import mgrid.dsl.value.Term;
import mgrid.dsl.value.UnitAlgebra;

/** Builds one case, and runs the catalogue's rules on it if its values are sound. */
final class CaseBuilder {
  private final Structure structure;
  private final DiagnosticLog findings;
  private final Evaluation evaluation;
  private final Slots slots;

  CaseBuilder(Evaluation.Shared shared, Evaluation evaluation) {
    this.structure = shared.structure();
    this.findings = shared.findings();
    this.evaluation = evaluation;
    this.slots = evaluation.slots();
  }

  /**
   * Works out every value, even where no case can come of it.
   *
   * @param wholeModel false for a library, or where an error may have hidden some of the model
   * @return empty unless the model is whole and the case has no error
   */
  Optional<Draft> build(Variations.Variation variation, boolean wholeModel) {
    return build(variation, Optional.empty(), wholeModel);
  }

  /** The same for a baseline. It has its own requirements, and repeats no warning of the case. */
  Optional<Draft> buildBaseline(
      Baseline baseline, Variations.Variation variation, boolean wholeModel) {
    return build(variation, Optional.of(baseline), wholeModel);
  }

  private Optional<Draft> build(
      Variations.Variation variation, Optional<Baseline> baseline, boolean wholeModel) {
    int errors = findings.errorCount();
    List<Part> parts = partsOf(structure.top());
    evaluation.measure(parts);
    for (Symbol symbol : structure.top().named().values()) {
      if (symbol instanceof Symbol.Parameter param && isChecked(param)) {
        slots.written(param);
      }
    }
    Aims aims = new Aims(structure.files(), evaluation, findings);
    List<Goal> goals = baseline.isPresent() ? Aims.ofBaseline(parts) : aims.goals();
    List<Requirement> requirements =
        aims.requirements(
            baseline
                .<List<Constraint>>map(Baseline::getConstraints)
                .orElseGet(() -> structure.files().statements(Constraint.class)));
    if (!wholeModel || findings.errorCount() > errors) {
      return Optional.empty();
    }
    Case model =
        new Case(
            variation.name(),
            variation.swept().stream()
                .filter(slot -> baseline.isEmpty())
                .flatMap(slot -> sweptValue(slot).stream())
                .toList(),
            parts,
            decisionsIn(parts, goals, requirements),
            goals,
            requirements);
    Draft draft = new Draft(model, evaluation, structure, Optional.empty(), OptionalInt.empty());
    for (Problem problem : Catalogue.check(model)) {
      boolean guessed = evaluation.hasGuessedUnit() && problem.code().equals("fuel-unit-mismatch");
      if (!guessed && (baseline.isEmpty() || problem.severity() == Severity.ERROR)) {
        findings.add(Diagnostic.of(problem, draft.spanOf(problem)));
      }
    }
    return findings.errorCount() > errors ? Optional.empty() : Optional.of(draft);
  }

  /** Empty for a sweep over words, files or ranges, which shows only in the case's name. */
  private Optional<Case.Swept> sweptValue(Symbol.Slot slot) {
    if (slots.written(slot).orElseThrow() instanceof Term.Amount amount
        && amount.formula().constant().isPresent()) {
      Term.Amount reported =
          slot instanceof Symbol.Setting ? amount : amount.in(UnitAlgebra.reported(amount.unit()));
      return Optional.of(
          new Case.Swept(
              slot.fullName(), reported.formula().constant().orElseThrow(), reported.unit()));
    }
    return Optional.empty();
  }

  /** A library's params count only where they are used: it may hold prices in many currencies. */
  private boolean isChecked(Symbol.Parameter param) {
    return Spans.sourceOf(param.declaration()).equals(structure.files().main().source())
        || slots.layers(param).size() > 1;
  }

  private List<Part> partsOf(Scope scope) {
    List<Part> parts = new ArrayList<>();
    for (Element element : scope.elements()) {
      if (element.declaration().isPresent()
          || settingsOf(element).stream().anyMatch(this::isWritten)) {
        parts.add(partOf(element));
      }
    }
    return List.copyOf(parts);
  }

  private Part partOf(Element element) {
    Map<String, Value> written = new HashMap<>();
    List<Property> missing = new ArrayList<>();
    for (Symbol.Setting setting : settingsOf(element)) {
      if (isWritten(setting)) {
        slots.value(setting).ifPresent(value -> written.put(setting.property().name(), value));
      } else if (slots.defaultOf(setting) instanceof Default.Required) {
        missing.add(setting.property());
      }
    }
    missing.forEach(property -> findings.add(missing(element, property)));
    Settings settings = Settings.withDefaults(element.kind().properties(), written);
    return new Part(element.kind(), element.partName(), settings, partsOf(element.inner()));
  }

  private boolean isWritten(Symbol.Setting setting) {
    return !slots.layers(setting).isEmpty();
  }

  static List<Symbol.Setting> settingsOf(Element element) {
    return element.kind().properties().stream()
        .map(property -> new Symbol.Setting(element, property))
        .toList();
  }

  private Mistake missing(Element element, Property property) {
    if (!element.isComplete() || findings.wasSkipped(property.name())) {
      return Mistake.consequence();
    }
    String currency = evaluation.currency();
    Diagnostic error =
        Code.MISSING_PROPERTY.at(
            element.head().orElseGet(structure::head),
            element.title() + " has no " + property.name(),
            "add it, as " + Types.describe(property.type(), currency));
    String line =
        property.name() + " = " + Examples.valueOf(property.type(), element.inner(), currency);
    return new Mistake(
        element
            .declaration()
            .map(declaration -> withLine(error, declaration, property, line))
            .orElse(error));
  }

  /** Offers to add a line at the end of a declaration. */
  private static Diagnostic withLine(
      Diagnostic error, Declaration declaration, Property property, String line) {
    Span whole = Spans.of(declaration);
    Source source = whole.source();
    String text = whole.text();
    if (!text.endsWith("}")) {
      return error;
    }
    int end = whole.start() + text.substring(0, text.length() - 1).stripTrailing().length();
    String indent = source.line(whole.line() - 1).replaceFirst("\\S.*", "");
    boolean oneLine = source.lineOf(whole.start()) == source.lineOf(whole.end());
    String added =
        oneLine
            ? " " + line + (end == whole.end() - 1 ? " " : "")
            : source.newline() + indent + "  " + line;
    return error.fixedBy("Add " + property.name(), source.span(end, end), added);
  }

  /** A param's range that nothing reads is no decision. */
  private List<Decision> decisionsIn(
      List<Part> parts, List<Goal> goals, List<Requirement> requirements) {
    Stream<Formula> ofParts =
        parts.stream()
            .flatMap(Part::flatten)
            .flatMap(part -> part.settings().values().values().stream())
            .flatMap(
                value ->
                    value instanceof Value.Quantity quantity
                        ? Stream.of(quantity.formula())
                        : Stream.empty());
    Stream<Formula> ofAims =
        Stream.concat(
            goals.stream().map(Goal::formula),
            requirements.stream().flatMap(each -> Stream.of(each.left(), each.right())));
    return Stream.concat(ofParts, ofAims)
        .flatMap(formula -> formula.names(Formula.Source.DECISION))
        .distinct()
        .map(evaluation.decisions()::get)
        .toList();
  }
}
