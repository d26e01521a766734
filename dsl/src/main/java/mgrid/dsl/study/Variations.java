package mgrid.dsl.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.Baseline;
import mgrid.dsl.ast.NamePath;
import mgrid.dsl.ast.Scenario;
import mgrid.dsl.ast.Sweep;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Scope;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.structure.Symbol.Slot;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.Evaluation;
import mgrid.dsl.value.Layer;
import mgrid.dsl.value.Placed;
import mgrid.dsl.value.TermText;

/** The cases of a study: what {@code --set}, each scenario and each sweep lay over the model. */
final class Variations {
  private static final String BASE = "base";

  private final Evaluation.Shared shared;
  private final DiagnosticLog findings;
  private final Map<Slot, Assignment> options = new LinkedHashMap<>();
  private final Variation model;

  /** One case, before its values are worked out. */
  record Variation(String name, Map<Slot, List<Layer>> overrides, List<Slot> swept) {
    Variation with(Slot slot, Layer layer) {
      Map<Slot, List<Layer>> more = new HashMap<>(overrides);
      more.merge(
          slot,
          List.of(layer),
          (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
      return new Variation(name, more, swept);
    }

    Variation named(String other) {
      return new Variation(other, overrides, swept);
    }

    Variation sweeping(Slot slot, Layer layer, String value) {
      String label = slot.fullName() + "=" + value;
      return new Variation(
          name.isEmpty() ? label : name + ", " + label,
          with(slot, layer).overrides(),
          Stream.concat(swept.stream(), Stream.of(slot)).toList());
    }
  }

  Variations(Evaluation.Shared shared, List<Assignment> set) {
    this.shared = shared;
    this.findings = shared.findings();
    set.forEach(option -> target(option).ifPresent(slot -> options.put(slot, option)));
    Variation base = new Variation(BASE, Map.of(), List.of());
    for (Map.Entry<Slot, Assignment> option : options.entrySet()) {
      base = base.with(option.getKey(), Layer.of(option.getValue()));
    }
    model = base;
  }

  /** Never empty. The last sweep varies fastest. */
  List<Variation> all() {
    List<Variation> cases = scenarios();
    Set<Slot> swept = new HashSet<>();
    for (Sweep sweep : shared.structure().files().statements(Sweep.class)) {
      Assignment assignment = sweep.getAssignment();
      Optional<Slot> slot = target(assignment);
      try {
        if (slot.isPresent() && !isPinned(slot.get(), assignment)) {
          requireFree(slot.get(), assignment, swept, cases);
          cases = swept(cases, slot.get(), assignment);
        }
      } catch (Mistake mistake) {
        findings.add(mistake);
      }
    }
    return cases;
  }

  /** The model's baseline, if it has one. */
  Optional<Baseline> baseline() {
    List<Baseline> written = shared.structure().files().statements(Baseline.class);
    if (written.size() > 1) {
      findings.add(
          Code.DUPLICATE_NAME.at(
              Spans.of(written.get(1).getName()),
              "the model already has the baseline " + written.get(0).getName().getText(),
              "remove one of the two"));
    }
    return written.stream().findFirst();
  }

  /** A case with the baseline's lines laid over all else. */
  Variation under(Baseline baseline, Variation compared) {
    Variation variation = compared.named(baseline.getName().getText());
    for (Map.Entry<Slot, Assignment> line : lines(baseline.getAssignments()).entrySet()) {
      variation = variation.with(line.getKey(), Layer.of(line.getValue()));
    }
    return variation;
  }

  private List<Variation> scenarios() {
    List<Variation> cases = new ArrayList<>(List.of(model));
    Set<String> names = new HashSet<>(Set.of(BASE));
    for (Scenario scenario : shared.structure().files().statements(Scenario.class)) {
      Span name = Spans.of(scenario.getName());
      if (cases.size() >= ModelLimits.CASES) {
        findings.add(tooMany(name, "more than " + ModelLimits.CASES));
        break;
      }
      if (!names.add(name.text())) {
        findings.add(
            Code.DUPLICATE_NAME.at(
                name, "there is already a case " + name.text(), "rename this scenario"));
      }
      cases.add(scenario(scenario));
    }
    return cases;
  }

  private Variation scenario(Scenario scenario) {
    Variation variation = model.named(scenario.getName().getText());
    for (Map.Entry<Slot, Assignment> line : lines(scenario.getAssignments()).entrySet()) {
      Slot slot = line.getKey();
      Assignment assignment = line.getValue();
      if (options.containsKey(slot)) {
        Span span = Spans.of(assignment.getTarget());
        String cause =
            "the scenario "
                + variation.name()
                + " changes "
                + slot.fullName()
                + " after --set does";
        findings.add(
            Code.OVERRIDE_REPLACED.at(
                span, cause, "remove this line if the value from --set should apply there too"));
      }
      variation = variation.with(slot, Layer.of(assignment));
    }
    return variation;
  }

  /** The lines of a scenario or a baseline, by what they set. */
  private Map<Slot, Assignment> lines(List<Assignment> assignments) {
    Map<Slot, Assignment> written = new LinkedHashMap<>();
    for (Assignment assignment : assignments) {
      Span span = Spans.of(assignment.getTarget());
      target(assignment)
          .ifPresent(
              slot -> {
                Assignment earlier = written.putIfAbsent(slot, assignment);
                if (earlier != null) {
                  String cause =
                      slot.fullName() + " is already set on " + Spans.of(earlier).seenFrom(span);
                  findings.add(Code.DUPLICATE_PROPERTY.at(span, cause, "remove one of the two"));
                }
              });
    }
    return written;
  }

  private boolean isPinned(Slot slot, Assignment sweep) {
    if (options.containsKey(slot)) {
      findings.add(
          Code.OVERRIDE_REPLACED.at(
              Spans.of(sweep.getTarget()),
              "--set fixes " + slot.fullName() + ", so this sweep is not run",
              "leave that option out to run it"));
    }
    return options.containsKey(slot);
  }

  private static void requireFree(
      Slot slot, Assignment sweep, Set<Slot> swept, List<Variation> cases) {
    Span span = Spans.of(sweep.getTarget());
    if (!swept.add(slot)) {
      throw new Mistake(
          Code.BAD_SWEEP, span, slot.fullName() + " is already swept", "join the two lists");
    }
    if (cases.stream().anyMatch(each -> each.overrides().containsKey(slot))) {
      throw new Mistake(
          Code.BAD_SWEEP,
          span,
          "a scenario sets " + slot.fullName() + " too, and the sweep would undo that",
          "sweep a param, and use it in both");
    }
  }

  private List<Variation> swept(List<Variation> cases, Slot slot, Assignment sweep) {
    Evaluation evaluation = new Evaluation(shared, model.overrides());
    List<Placed> values = evaluation.slots().sweptValues(slot, Layer.of(sweep));
    long count = (long) cases.size() * values.size();
    if (count > ModelLimits.CASES) {
      throw new Mistake(tooMany(Spans.of(sweep), String.valueOf(count)));
    }
    List<String> labels = new ArrayList<>();
    for (Placed value : values) {
      String label = TermText.of(value.term(), evaluation);
      if (labels.contains(label)) {
        throw new Mistake(
            Code.BAD_SWEEP,
            value.span(),
            "this sweep has " + Wording.excerpt(label) + " twice",
            "remove one");
      }
      labels.add(label);
    }
    List<Variation> more = new ArrayList<>();
    for (Variation each : cases) {
      Variation outer = cases.size() == 1 && each.swept().isEmpty() ? each.named("") : each;
      for (int i = 0; i < labels.size(); i++) {
        more.add(
            outer.sweeping(
                slot, new Layer(sweep, sweep.getValue(), OptionalInt.of(i)), labels.get(i)));
      }
    }
    return more;
  }

  private static Diagnostic tooMany(Span span, String count) {
    return Code.TOO_MANY_CASES.at(
        span,
        "the study has " + count + " cases, and the limit is " + ModelLimits.CASES,
        "use fewer values, or split it into several models");
  }

  /** The param or property that an assignment outside any declaration sets. */
  private Optional<Slot> target(Assignment assignment) {
    NamePath path = assignment.getTarget();
    Scope top = shared.structure().top();
    List<String> words = Names.wordsOf(path);
    List<Symbol> symbols = Names.resolve(words, top, false);
    if (symbols.size() < words.size()) {
      boolean hidden =
          findings.wasSkipped(words.get(symbols.size()))
              || !shared.structure().files().isComplete();
      findings.add(hidden ? Mistake.consequence() : new Mistake(Names.unknown(path, symbols, top)));
      return Optional.empty();
    }
    Symbol symbol = symbols.get(symbols.size() - 1);
    if (symbol instanceof Slot slot) {
      return Optional.of(slot);
    }
    findings.add(
        symbol instanceof Element
            ? Code.WRONG_TYPE.at(
                Spans.of(path),
                symbol.fullName() + " is a declaration, not a property",
                "name one of its properties after a dot")
            : Code.MISPLACED_METRIC.at(
                Spans.of(path),
                symbol.fullName() + " is a result of the simulation, so it cannot be set",
                "limit it with require"));
    return Optional.empty();
  }
}
