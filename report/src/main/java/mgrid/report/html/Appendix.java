package mgrid.report.html;

import static j2html.TagCreator.div;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.section;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Labels;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.report.CaseTables;
import mgrid.report.ChosenValues;
import mgrid.report.FinishedRun;
import mgrid.report.Label;
import mgrid.report.Table;
import mgrid.report.UnusedOptions;
import mgrid.report.Vocabulary;
import mgrid.runtime.result.SearchSummary;

/** What a reader needs to check the result or to get it again. */
record Appendix(FinishedRun run, List<CaseTables> tables) {
  /** The kinds that act through their defaults where a model does not declare them. */
  private static final List<Kind> IMPLIED = List.of(Dispatch.KIND, Reliability.KIND, Search.KIND);

  DomContent draw(DomContent notes) {
    List<DomContent> parts =
        partsOf(first()).stream().map(this::inputs).map(Blocks::table).toList();
    return section(
            Blocks.chapter("Notes on the model and its data", List.of(notes)),
            h2("Inputs and defaults"),
            Blocks.note(
                (tables.size() > 1 ? "These are of the case " + first().name() + ". " : "")
                    + "A price or a size is that of one unit. Options that are not used are left out."),
            div().withClass("inputs").with(parts),
            Blocks.table(differences()),
            h2("Definitions"),
            Blocks.table(definitions()),
            h2("Provenance"),
            Blocks.table(provenance()),
            div(Blocks.table(files())).withClass("hashes"))
        .withClass("appendix");
  }

  private Case first() {
    return run.configuration().cases().get(0);
  }

  private static List<Part> partsOf(Case model) {
    Stream<Part> implied =
        IMPLIED.stream()
            .filter(kind -> !kind.equals(Search.KIND) || !model.decisions().isEmpty())
            .map(model::single);
    return Stream.concat(model.allParts(), implied).distinct().toList();
  }

  private ChosenValues values(int caseIndex) {
    return new ChosenValues(run.configuration(), tables.get(caseIndex));
  }

  private Table inputs(Part part) {
    String algorithm =
        run.result().cases().get(0).search().map(SearchSummary::algorithm).orElse("auto");
    UnusedOptions unused = new UnusedOptions(first(), part);
    List<List<String>> rows =
        part.kind().properties().stream()
            .filter(property -> !unused.contains(property))
            .filter(property -> !part.is(Search.KIND) || Search.reads(algorithm, property))
            .filter(property -> !part.is(Project.KIND) || !Project.TEXTS.contains(property))
            .map(
                each ->
                    List.of(
                        new Label(each.label(), each.name()).cell(),
                        value(part, each),
                        origin(part, each)))
            .toList();
    return new Table(title(part), List.of(), rows, 3);
  }

  /** Data is named by the calls that made it, and a series by its range too. */
  private String value(Part part, Property property) {
    ChosenValues values = values(0);
    String words = values.words(part, property);
    return values
        .source(part, property)
        .filter(calls -> part.settings().isWritten(property))
        .map(
            calls ->
                part.settings().find(property, Value.Quantity.class).isPresent()
                    ? words + ". From " + calls
                    : calls)
        .orElse(words);
  }

  private String origin(Part part, Property property) {
    if (!part.settings().isWritten(property)) {
      return values(0).isImplied(part, property) ? "implied" : "default";
    }
    return ChosenValues.isChosen(part, property) ? "chosen" : "";
  }

  private static String title(Part part) {
    String kind = part.kind().word();
    if (part.kind().naming() == Kind.Naming.NAMED) {
      return part.name() + ": " + Vocabulary.words(part.kind());
    }
    return Labels.of(kind) + (part.name().equals(kind) ? "" : ": " + part.name());
  }

  /** The properties in which each other case differs from the first. */
  private Table differences() {
    Map<String, Part> base = new HashMap<>();
    partsOf(first()).forEach(part -> base.put(title(part), part));
    List<Case> cases = run.configuration().cases();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 1; i < cases.size(); i++) {
      String heading = cases.get(i).name();
      for (Part part : partsOf(cases.get(i))) {
        Map<String, Value> was =
            base.getOrDefault(title(part), Part.of(part.kind(), "")).settings().values();
        for (Property property : part.kind().properties()) {
          String name = property.name();
          if (!Objects.equals(was.get(name), part.settings().values().get(name))) {
            rows.add(
                List.of(
                    heading,
                    tables.get(i).vocabulary().label(part.name() + "." + name),
                    values(i).words(part, property)));
            heading = "";
          }
        }
      }
    }
    return new Table("Where the other cases differ", List.of("Case", "Input", "Value"), rows, 3);
  }

  private Table definitions() {
    Map<String, String> meanings = new LinkedHashMap<>();
    BiConsumer<Metric, String> define =
        (metric, name) -> {
          if (tables.stream().anyMatch(each -> each.value(name).isPresent())) {
            meanings.putIfAbsent(new Label(metric.label(), metric.name()).cell(), metric.meaning());
          }
        };
    Metrics.OF_SYSTEM.forEach(metric -> define.accept(metric, metric.name()));
    first()
        .allParts()
        .forEach(
            part ->
                part.kind().metrics().forEach(metric -> define.accept(metric, metric.of(part))));
    meanings.put(
        "Capacity factor",
        "The energy delivered, as a share of its rating all year, in the years that it stands.");
    if (!first().all(Battery.KIND).isEmpty()) {
      meanings.put(
          "Autonomy",
          "The energy that a new, full battery can deliver, divided by the mean demand.");
    }
    meanings.put("Binding", "A requirement that is met with a margin of 1 % of its limit or less.");
    List<List<String>> rows =
        meanings.entrySet().stream().map(each -> List.of(each.getKey(), each.getValue())).toList();
    return new Table("What the figures mean", List.of(), rows, 2);
  }

  private Table provenance() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Version", "mgrid " + run.release()));
    run.result().cases().stream()
        .flatMap(each -> each.search().stream())
        .map(search -> List.of("Search", search.algorithm() + " with seed " + search.seed()))
        .distinct()
        .forEach(rows::add);
    run.overrides().forEach(override -> rows.add(List.of("--set", override)));
    return new Table("This run", List.of(), rows, 2);
  }

  private Table files() {
    List<List<String>> rows =
        run.result().inputs().stream().map(each -> List.of(each.path(), each.sha256())).toList();
    return new Table("Files, with their SHA-256", List.of(), rows, 2);
  }
}
