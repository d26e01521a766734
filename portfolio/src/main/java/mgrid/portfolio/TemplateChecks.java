package mgrid.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.api.InvalidModelException;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.ModelFiles;
import mgrid.dsl.study.Draft;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.Scanner;
import mgrid.dsl.value.SeriesUnits;
import mgrid.generator.LocatedProblem;
import mgrid.runtime.sites.SiteColumn;
import mgrid.runtime.sites.SiteTable;

/** Refuses, before any site runs, what would fail them all. It reads no data file. */
final class TemplateChecks {
  private final Source model;
  private final List<String> overrides;
  private final Analysis alone;

  TemplateChecks(Source model, List<String> overrides) {
    this.model = model;
    this.overrides = overrides;
    alone = with(List.of());
    if (alone.structure().isLibrary()) {
      throw new BadInputException(
          "library-not-model",
          model.name() + " is a library, which has nothing to run",
          "name a file that starts with microgrid");
    }
  }

  /** The model with no row of the table. It may lack what each row gives. */
  Analysis alone() {
    return alone;
  }

  /**
   * Refuses a fault that the model has by itself, and that none of the first sites mends. Then
   * refuses a column that sets nothing.
   */
  void run(SiteTable table, List<SiteJob> firstSites) {
    List<Analysis> sites =
        firstSites.stream()
            .map(site -> with(site.overrides().stream().map(ModelText::text).toList()))
            .toList();
    List<LocatedProblem> ofColumns =
        table.columns().stream().flatMap(column -> faultOf(column, table).stream()).toList();
    List<LocatedProblem> lasting = new ArrayList<>(errorsOf(alone));
    sites.forEach(site -> lasting.retainAll(errorsOf(site)));
    if (!lasting.isEmpty() || !ofColumns.isEmpty()) {
      throw new InvalidModelException(Stream.concat(lasting.stream(), ofColumns.stream()).toList());
    }
    Optional<Problem> several =
        sites.stream()
            .filter(site -> !site.hasErrors())
            .findFirst()
            .flatMap(
                site ->
                    SiteOptimizer.severalAnswers(site.cases().stream().map(Draft::model).toList()));
    if (several.isPresent()) {
      throw new InvalidModelException(
          List.of(LocatedProblem.at(several.get(), alone.structure().head())));
    }
  }

  private Optional<LocatedProblem> faultOf(SiteColumn column, SiteTable table) {
    return faultOf(column)
        .map(
            problem ->
                new LocatedProblem(
                    Problem.error(
                        problem.code(), column.title() + ": " + problem.cause(), problem.cure()),
                    table.origin().name() + ", line " + table.headerLine(),
                    0,
                    0,
                    0,
                    ""));
  }

  private Optional<Problem> faultOf(SiteColumn column) {
    if (!Stream.of(column.name().split("\\.", -1)).allMatch(Scanner::isName)) {
      return Optional.of(
          Problem.error(
              "unknown-column",
              "this is not the name of a param or a property",
              "head it as in daily_energy (kWh/day) or Array.capital, or remove the column"));
    }
    if (overrides.stream().anyMatch(each -> each.split("=", 2)[0].strip().equals(column.name()))) {
      return Optional.of(
          Problem.error("repeated-column", "--set gives this value too", "remove one of the two"));
    }
    String probe = column.name() + " = 1 " + column.unit();
    List<Diagnostic> errors =
        with(List.of(probe)).diagnostics().stream()
            .filter(each -> each.isError() && each.span().source().text().equals(probe))
            .toList();
    Optional<Problem> ofName =
        errors.stream()
            .filter(each -> each.span().end() <= column.name().length())
            .findFirst()
            .map(
                each ->
                    Problem.error("unknown-column", each.problem().cause(), each.problem().cure()));
    // The number is made up, so only a fault in the unit's own text counts.
    return ofName.or(
        () ->
            errors.stream()
                .filter(
                    each ->
                        !column.unit().isEmpty()
                            && each.span().start() >= probe.length() - column.unit().length())
                .map(Diagnostic::problem)
                .findFirst());
  }

  private Analysis with(List<String> more) {
    return new Analysis(
        Parsed.file(model),
        ModelFiles.Loader.DISK,
        Stream.concat(overrides.stream(), more.stream()).toList(),
        SeriesUnits.AS_WRITTEN);
  }

  private static List<LocatedProblem> errorsOf(Analysis analysis) {
    return analysis.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(each -> LocatedProblem.at(each.problem(), each.span()))
        .toList();
  }
}
