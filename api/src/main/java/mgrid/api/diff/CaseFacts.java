package mgrid.api.diff;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;
import mgrid.report.Amounts;
import mgrid.runtime.config.RuntimeConfiguration;

/** All that one case says, by what each fact is about. */
final class CaseFacts {
  private final Case model;
  private final ValueFacts values;
  private final Map<String, Fact> facts = new LinkedHashMap<>();

  /** The part that each default belongs to. A part that is added is shown without its defaults. */
  private final Map<String, String> defaults = new HashMap<>();

  CaseFacts(RuntimeConfiguration configuration, Case model) {
    this.model = model;
    this.values = new ValueFacts(configuration, model);
    addParts(model.parts(), Catalogue.KINDS, "");
    model.decisions().stream()
        .filter(decision -> !decision.name().contains("."))
        .forEach(
            decision ->
                facts.put(
                    "param " + decision.name(), Fact.of(values.domain(decision, decision.unit()))));
    for (Goal goal : model.goals()) {
      String direction = goal.direction().name().toLowerCase(Locale.ROOT);
      facts.put(
          direction + " " + NormalForm.of(goal.formula(), Formula.Variable::name).text(),
          Fact.of("a goal"));
    }
    addRequirements();
    model.baseline().ifPresent(baseline -> addBaseline(new CaseFacts(configuration, baseline)));
    if (!model.weatherYears().isEmpty()) {
      facts.put(
          "weather years",
          Fact.of(
              model.weatherYears().stream()
                  .map(each -> Integer.toString(each.year()))
                  .collect(Collectors.joining(", "))));
    }
  }

  Map<String, Fact> all() {
    return facts;
  }

  Fact get(String subject) {
    return facts.getOrDefault(subject, Fact.ABSENT);
  }

  /** Whether a fact is only the default of a part that the other case lacks. */
  boolean goesWithoutSaying(String subject, CaseFacts other) {
    String part = defaults.get(subject);
    return part != null && !other.facts.containsKey(part);
  }

  /** Only what the baseline changes, or every change to the model would be listed twice. */
  private void addBaseline(CaseFacts baseline) {
    Map<String, Fact> own = new LinkedHashMap<>();
    baseline.facts.forEach(
        (subject, fact) -> {
          if (!fact.meansTheSameAs(get(subject)) && !subject.matches("(min|max)imize .*")) {
            own.put("baseline: " + subject, fact);
          }
        });
    facts.put("baseline", Fact.of("declared"));
    facts.putAll(own);
  }

  private void addParts(List<Part> parts, List<Kind> kinds, String prefix) {
    parts.forEach(part -> addPart(part, prefix));
    for (Kind kind : kinds) {
      List<String> names = parts.stream().filter(part -> part.is(kind)).map(Part::name).toList();
      if (names.isEmpty() && kind.naming() != Kind.Naming.NAMED) {
        addPart(
            Part.of(kind, kind.variants().isEmpty() ? kind.word() : kind.variants().get(0)),
            prefix);
      }
      // Parts of one kind are dispatched in the order they are declared, but for a fleet.
      if (names.size() > 1
          && !kind.equals(Generator.KIND)
          && (Dispatch.SUPPLIERS.contains(kind.word()) || Dispatch.TAKERS.contains(kind.word()))) {
        facts.put("order of " + prefix + kind.word() + " parts", Fact.of(String.join(", ", names)));
      }
    }
  }

  private void addPart(Part part, String prefix) {
    Kind kind = part.kind();
    String name = kind.naming() == Kind.Naming.NAMED ? part.name() : prefix + kind.word();
    String title = kind.naming() == Kind.Naming.NAMED ? kind.word() + " " + name : name;
    boolean varies = kind.naming() == Kind.Naming.VARIANT;
    facts.put(title, Fact.of(varies ? DottedName.of(part.name()).member() : "declared"));
    for (Property property : kind.properties()) {
      Value value = part.settings().values().get(property.name());
      String subject = name + "." + property.name();
      if (value != null) {
        facts.put(subject, values.of(value, property, subject));
      }
      if (!part.settings().isWritten(property)) {
        defaults.put(subject, title);
      }
    }
    addParts(part.children(), kind.children(), name + ".");
  }

  /** What is limited stands on the left, so that {@code 1 % >= lpsp} meets {@code lpsp <= 0.01}. */
  private void addRequirements() {
    Map<String, Set<String>> limits = new LinkedHashMap<>();
    for (Requirement each : model.requirements()) {
      boolean swap =
          each.left().constant().isPresent()
              || (each.right().constant().isEmpty()
                  && textOf(each.left()).compareTo(textOf(each.right())) > 0);
      Formula limit = swap ? each.left() : each.right();
      String subject = textOf(swap ? each.right() : each.left());
      String comparison = swap ? mirrored(each.comparison()).symbol() : each.comparison().symbol();
      Unit unit =
          Amounts.isShare(subject) && limit.constant().isPresent() && each.unit().equals(Unit.NONE)
              ? Unit.of("%")
              : each.unit();
      limits
          .computeIfAbsent("require " + subject, key -> new TreeSet<>())
          .add(comparison + " " + values.formula(limit, each.unit(), unit));
    }
    limits.forEach((subject, all) -> facts.put(subject, Fact.of(String.join(" and ", all))));
  }

  private static String textOf(Formula formula) {
    return NormalForm.of(formula, Formula.Variable::name).text();
  }

  private static Requirement.Comparison mirrored(Requirement.Comparison comparison) {
    return switch (comparison) {
      case LESS -> Requirement.Comparison.GREATER;
      case AT_MOST -> Requirement.Comparison.AT_LEAST;
      case EQUAL -> Requirement.Comparison.EQUAL;
      case AT_LEAST -> Requirement.Comparison.AT_MOST;
      case GREATER -> Requirement.Comparison.LESS;
    };
  }
}
