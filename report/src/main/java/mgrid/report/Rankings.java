package mgrid.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.result.Alternative;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.SearchSummary;

/** The cases of a study and the alternatives of each case, the best first, with their designs. */
public record Rankings(StudyTables study) {
  /** One case alone is not ranked, and alternatives are there only if they were asked for. */
  public List<Table> all() {
    return Stream.of(cases(), alternatives()).filter(table -> !table.isEmpty()).toList();
  }

  private Table cases() {
    Table figures = study.sideBySide().get(0);
    List<CaseTables> cases = study.cases();
    List<String> decisions = study.decisions();
    Comparator<CaseTables> bestFirst =
        Comparator.comparing((CaseTables each) -> each.result().failed())
            .thenComparing(each -> !each.result().feasible())
            .thenComparing(each -> score(each).orElse(Double.POSITIVE_INFINITY));
    List<Integer> order =
        IntStream.range(0, cases.size())
            .boxed()
            .sorted(Comparator.comparing(cases::get, bestFirst))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (int index : order) {
      CaseTables each = cases.get(index);
      String rank =
          each.result().feasible() && score(each).isPresent() ? "" + (rows.size() + 1) : "-";
      rows.add(
          joined(
              List.of(rank),
              figures.rows().get(index),
              decisions.stream().map(each::decision).toList()));
    }
    return new Table(
        "Cases",
        joined(List.of("Rank"), figures.header(), labels(decisions)),
        rows.size() > 1 ? rows : List.of(),
        1 + figures.textColumns());
  }

  /** The first goal, signed so that less is better. A goal that is a formula is no metric. */
  private static Optional<Double> score(CaseTables tables) {
    CaseResult result = tables.result();
    return Optional.ofNullable(result.metrics().get(tables.firstGoal()))
        .or(
            () ->
                result.search().stream()
                    .flatMap(search -> search.convergence().stream())
                    .reduce((earlier, later) -> later)
                    .map(SearchSummary.Improvement::goal))
        .map(goal -> tables.maximizes() ? -goal : goal);
  }

  private Table alternatives() {
    List<CaseTables> cases = study.cases();
    List<String> decisions =
        study.result().cases().stream()
            .flatMap(each -> each.reasons().alternatives().stream())
            .flatMap(each -> each.design().keySet().stream())
            .distinct()
            .toList();
    List<String> header = List.of();
    List<List<String>> rows = new ArrayList<>();
    for (CaseTables each : cases) {
      ReasonTables reasons = new ReasonTables(each);
      Table ranked = reasons.alternatives();
      for (int i = 0; i < ranked.rows().size(); i++) {
        Alternative one = each.result().reasons().alternatives().get(i);
        header =
            joined(
                List.of("Case"),
                ranked.header(),
                Table.row(labels(decisions), Stream.of("Remark")));
        List<String> design =
            decisions.stream().map(name -> each.decision(name, one.design())).toList();
        rows.add(
            joined(
                List.of(cases.size() > 1 ? each.result().name() : ""),
                ranked.rows().get(i),
                Table.row(design, Stream.of(reasons.remark(one)))));
      }
    }
    Table all = new Table("Alternatives", header, rows, 3);
    return all.isEmpty() ? all : all.withoutEmpty(0);
  }

  private List<String> labels(List<String> names) {
    return names.stream().map(study.vocabulary()::label).toList();
  }

  private static List<String> joined(List<String> first, List<String> second, List<String> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}
