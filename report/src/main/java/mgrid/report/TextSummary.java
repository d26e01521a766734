package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.config.RuntimeConfiguration;

/** A result as a page of plain text. */
public final class TextSummary {
  /** A larger study is summed up by its table of cases and the requirements it misses. */
  private static final int MOST_CASES_IN_FULL = 4;

  private static final int YEARS_APART = 5;

  private final List<String> blocks = new ArrayList<>();

  private final RuntimeConfiguration configuration;

  private TextSummary(RuntimeConfiguration configuration) {
    this.configuration = configuration;
  }

  public static String of(FinishedRun run) {
    TextSummary summary = new TextSummary(run.configuration());
    StudyTables study = new StudyTables(run.result());
    List<CaseTables> cases = study.cases();
    String model = run.result().model();
    if (cases.size() == 1) {
      summary.addCase(model, cases.get(0));
    } else {
      summary.addStudy(model, study);
    }
    summary.addWarnings(run.problems());
    return String.join("\n", summary.blocks);
  }

  private void addStudy(String model, StudyTables study) {
    List<CaseTables> cases = study.cases();
    for (CaseTables each : cases) {
      String title = model + ", case " + each.result().name();
      List<Table> reasons = new ReasonTables(each).all();
      if (cases.size() <= MOST_CASES_IN_FULL) {
        addCase(title, each);
      } else if (!each.result().feasible()
          || reasons.stream().anyMatch(table -> !table.isEmpty())) {
        addHeading(title + ": " + each.verdict());
        add(each.requirements());
        reasons.forEach(this::add);
      }
    }
    long feasible = cases.stream().filter(each -> each.result().feasible()).count();
    addHeading(model + ": " + feasible + " of " + cases.size() + " cases feasible");
    study.sideBySide().forEach(this::add);
    ArchitectureMap.of(study.result()).ifPresent(map -> add(map.asTable(study)));
  }

  private void addCase(String title, CaseTables tables) {
    addHeading(title + ": " + tables.verdict());
    if (tables.result().failed()) {
      return;
    }
    add(tables.design());
    add(new ChosenValues(configuration, tables.result()).fixedEquipment());
    add(tables.figures());
    BusinessTables business = new BusinessTables(tables);
    add(business.returns());
    add(business.baselineDesign());
    add(tables.costs());
    add(business.years(YEARS_APART));
    add(business.weatherYears());
    add(HeatTable.of(tables, new ChosenValues(configuration, tables.result()).model()));
    add(tables.reliability());
    add(SurvivalTable.of(tables.result()));
    NetworkTables.of(tables).ifPresent(network -> add(network.overview()));
    add(tables.requirements());
    new ReasonTables(tables).all().forEach(this::add);
    add(tables.front());
    add(tables.runs());
    add(OptimalityTable.of(tables.result()));
    tables.search().ifPresent(search -> blocks.add("Search: " + search + "\n"));
  }

  private void addWarnings(List<Problem> problems) {
    List<List<String>> rows =
        problems.stream()
            .filter(problem -> problem.severity() != Severity.NOTE)
            .map(problem -> List.of(problem.cause()))
            .toList();
    add(new Table("Warnings", List.of(), rows, 1));
  }

  private void addHeading(String heading) {
    blocks.add(heading + "\n" + "=".repeat(heading.length()) + "\n");
  }

  private void add(Table table) {
    if (!table.isEmpty()) {
      blocks.add(table.asText());
    }
  }
}
