package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.config.RuntimeConfiguration;

/** A result as a page of plain text. */
public final class TextSummary {
  /** A larger study is summed up by its table of cases and the requirements it misses. */
  private static final int MOST_CASES_IN_FULL = 4;

  private static final int YEARS_APART = 5;

  /** Of a paragraph, in characters. */
  private static final Pattern LINE = Pattern.compile("(.{1,100})(?: |$)");

  private final List<String> blocks = new ArrayList<>();
  private final RuntimeConfiguration configuration;

  private TextSummary(RuntimeConfiguration configuration) {
    this.configuration = configuration;
  }

  public static String of(FinishedRun run) {
    TextSummary summary = new TextSummary(run.configuration());
    StudyTables study = run.study();
    List<CaseTables> cases = study.cases();
    String model = run.result().model();
    summary.addTitle(TitleBlock.of(new ChosenValues(run.configuration(), cases.get(0))));
    summary.addWarnings(
        "Warnings", run.problems().stream().filter(FinishedRun::bearsOnTheDecision));
    if (cases.size() == 1) {
      summary.addCase(model, cases.get(0));
    } else {
      summary.addStudy(model, study);
    }
    summary.addWarnings(
        "Other warnings",
        run.problems().stream().filter(each -> !FinishedRun.bearsOnTheDecision(each)));
    return String.join("\n", summary.blocks);
  }

  /** A model's texts could otherwise send commands to the terminal. */
  private void addTitle(TitleBlock head) {
    if (head.title().isPresent() || !head.facts().isEmpty()) {
      blocks.add(head.facts().asText().replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
    }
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
    ArchitectureMap.of(study.result()).forEach(map -> add(map.asTable(study)));
  }

  private void addCase(String title, CaseTables tables) {
    addHeading(title + ": " + tables.verdict());
    if (tables.result().failed()) {
      return;
    }
    ChosenValues values = new ChosenValues(configuration, tables);
    for (String paragraph : new Recommendation(values).paragraphs()) {
      addParagraph(paragraph);
    }
    add(tables.design());
    add(values.fixedEquipment());
    add(tables.figures());
    BusinessTables business = new BusinessTables(tables);
    add(business.returns());
    add(business.baselineDesign());
    add(tables.costs());
    add(new BillTables(tables).byCharge());
    add(business.years(YEARS_APART));
    add(business.weatherYears());
    add(HeatTable.of(tables, values.model()));
    add(tables.reliability());
    add(SurvivalTable.of(tables.result()));
    NetworkTables.of(tables).ifPresent(network -> add(network.overview()));
    add(tables.requirements());
    new ReasonTables(tables).all().forEach(this::add);
    SearchTables search = new SearchTables(tables);
    add(search.front());
    add(search.runs());
    add(OptimalityTable.of(tables));
    search.effort().ifPresent(this::addParagraph);
  }

  private void addParagraph(String paragraph) {
    blocks.add(LINE.matcher(paragraph).replaceAll("$1\n"));
  }

  private void addWarnings(String title, Stream<Problem> problems) {
    List<List<String>> rows =
        problems
            .filter(problem -> problem.severity() != Severity.NOTE)
            .map(problem -> List.of(problem.cause()))
            .toList();
    add(new Table(title, List.of(), rows, 1));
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
