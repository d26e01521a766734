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
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.report.ChosenValues;
import mgrid.report.FinishedRun;
import mgrid.report.Table;
import mgrid.runtime.result.SearchSummary;

/** What a reader needs to check the result or to get it again. */
record Appendix(FinishedRun run) {
  /** The kinds that act through their defaults where a model does not declare them. */
  private static final List<Kind> IMPLIED = List.of(Dispatch.KIND, Reliability.KIND, Search.KIND);

  DomContent draw() {
    List<DomContent> parts =
        partsOf(first()).stream().map(this::inputs).map(Blocks::table).toList();
    return section(
            h2("Inputs and defaults"),
            Blocks.note(
                "Those of the case " + first().name() + ". A price or a size is that of one unit."),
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
    return new ChosenValues(run.configuration(), run.result().cases().get(caseIndex));
  }

  private Table inputs(Part part) {
    String algorithm =
        run.result().cases().get(0).search().map(SearchSummary::algorithm).orElse("auto");
    List<List<String>> rows =
        part.kind().properties().stream()
            .filter(property -> !part.is(Search.KIND) || Search.reads(algorithm, property))
            .map(each -> List.of(each.name(), values(0).words(part, each), origin(part, each)))
            .toList();
    return new Table(title(part), List.of(), rows, 3);
  }

  private static String origin(Part part, Property property) {
    if (!part.settings().isWritten(property)) {
      return "default";
    }
    return ChosenValues.isChosen(part, property) ? "chosen" : "";
  }

  private static String title(Part part) {
    String kind = part.kind().word();
    return part.name().equals(kind) ? kind : kind + " " + part.name();
  }

  /** The properties in which each other case differs from the first. */
  private Table differences() {
    Map<String, Part> base = new HashMap<>();
    partsOf(first()).forEach(part -> base.put(title(part), part));
    List<Case> cases = run.configuration().cases();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 1; i < cases.size(); i++) {
      List<String> changes = new ArrayList<>();
      for (Part part : partsOf(cases.get(i))) {
        Map<String, Value> was =
            base.getOrDefault(title(part), Part.of(part.kind(), "")).settings().values();
        for (Property property : part.kind().properties()) {
          String name = property.name();
          if (!Objects.equals(was.get(name), part.settings().values().get(name))) {
            changes.add(part.name() + "." + name + " = " + values(i).words(part, property));
          }
        }
      }
      rows.add(List.of(cases.get(i).name(), String.join("; ", changes)));
    }
    return new Table("Where the other cases differ", List.of(), rows, 2);
  }

  private Table definitions() {
    Map<String, String> meanings = new LinkedHashMap<>();
    Metrics.OF_SYSTEM.forEach(metric -> meanings.put(metric.name(), metric.meaning()));
    for (Part part : first().allParts().toList()) {
      part.kind().metrics().stream()
          .filter(metric -> !meanings.containsKey(metric.name()))
          .forEach(metric -> meanings.putIfAbsent("X." + metric.name(), metric.meaning()));
    }
    meanings.put("binding", "A requirement that is met with a margin of 1 % of its limit or less.");
    List<List<String>> rows =
        meanings.entrySet().stream().map(each -> List.of(each.getKey(), each.getValue())).toList();
    return new Table("Totals are per year. X stands for a part.", List.of(), rows, 2);
  }

  private Table provenance() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("version", "mgrid " + run.release()));
    run.result().cases().stream()
        .flatMap(each -> each.search().stream())
        .map(search -> List.of("search", search.algorithm() + " with seed " + search.seed()))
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
