package mgrid.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.SearchSummary;

/** The cases of a study and the alternatives of each case, the best first, with their designs. */
public record Rankings(StudyTables study) {
  /** One case alone is not ranked, and alternatives are there only if they were asked for. */
  public List<Table> all() {
    return Stream.of(cases(), alternatives()).filter(table -> !table.isEmpty()).toList();
  }

  private Table cases() {
    List<String> metrics = study.comparedMetrics();
    List<String> decisions = study.decisions();
    List<CaseTables> ranked =
        study.cases().stream()
            .sorted(
                Comparator.comparing((CaseTables each) -> each.result().failed())
                    .thenComparing(each -> !each.result().feasible())
                    .thenComparing(each -> score(each).orElse(Double.POSITIVE_INFINITY)))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (CaseTables each : ranked.size() > 1 ? ranked : List.<CaseTables>of()) {
      String rank =
          each.result().feasible() && score(each).isPresent() ? "" + (rows.size() + 1) : "-";
      rows.add(
          joined(
              List.of(rank, each.result().name(), StudyTables.feasibility(each.result())),
              metrics.stream().map(each::metric).toList(),
              decisions.stream().map(each::decision).toList()));
    }
    return new Table(
        "Cases", joined(List.of("rank", "case", "feasible"), metrics, decisions), rows, 3);
  }

  /** The first goal, signed so that less is better. A goal that is a formula is no metric. */
  private static Optional<Double> score(CaseTables tables) {
    CaseResult result = tables.result();
    boolean maximized =
        result.goals().stream().limit(1).anyMatch(goal -> goal.startsWith("maximize"));
    return Optional.ofNullable(result.metrics().get(tables.firstGoal()))
        .or(
            () ->
                result.search().stream()
                    .flatMap(search -> search.convergence().stream())
                    .reduce((earlier, later) -> later)
                    .map(SearchSummary.Improvement::goal))
        .map(goal -> maximized ? -goal : goal);
  }

  private Table alternatives() {
    List<CaseTables> cases = study.cases();
    List<String> decisions =
        study.result().cases().stream()
            .flatMap(each -> each.reasons().alternatives().stream())
            .flatMap(each -> each.design().keySet().stream())
            .distinct()
            .toList();
    List<String> caseColumn = cases.size() > 1 ? List.of("case") : List.of();
    List<String> header = List.of();
    List<List<String>> rows = new ArrayList<>();
    for (CaseTables each : cases) {
      Table ranked = new ReasonTables(each).alternatives();
      for (int i = 0; i < ranked.rows().size(); i++) {
        Map<String, Double> design = each.result().reasons().alternatives().get(i).design();
        header = joined(caseColumn, ranked.header(), decisions);
        rows.add(
            joined(
                caseColumn.isEmpty() ? List.of() : List.of(each.result().name()),
                ranked.rows().get(i),
                decisions.stream().map(name -> each.decision(name, design)).toList()));
      }
    }
    return new Table("Alternatives", header, rows, caseColumn.size() + 3);
  }

  private static List<String> joined(List<String> first, List<String> second, List<String> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}
