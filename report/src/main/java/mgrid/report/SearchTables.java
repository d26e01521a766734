package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.result.SearchSummary;

/** What is said of a case's search. A table is empty where it does not apply. */
public record SearchTables(CaseTables tables) {

  public Table front() {
    List<FrontPoint> front = tables.result().front();
    List<String> goals = CaseTables.decisionsOf(front.stream().map(FrontPoint::goals));
    List<String> decisions = CaseTables.decisionsOf(front.stream().map(FrontPoint::design));
    List<List<String>> rows =
        front.stream()
            .map(
                point ->
                    Table.row(
                        goals.stream().map(name -> tables.compared(name, point.goals())).toList(),
                        decisions.stream().map(name -> tables.decision(name, point.design()))))
            .toList();
    List<String> header =
        Stream.concat(goals.stream(), decisions.stream()).map(tables.vocabulary()::label).toList();
    return new Table("Pareto front, to " + tables.goalsInWords(), header, rows, 0);
  }

  /** The best of each run of a repeated search, and how far it is from the best of all. */
  public Table runs() {
    Optional<SearchSummary> search = tables.result().search();
    List<SearchSummary.Run> runs = search.map(SearchSummary::runs).orElse(List.of());
    long bestSeed = search.map(SearchSummary::seed).orElse(0L);
    double best =
        runs.stream().filter(run -> run.seed() == bestSeed).mapToDouble(run -> run.goal()).sum();
    String goal = tables.firstGoal();
    List<String> decisions = CaseTables.decisionsOf(runs.stream().map(SearchSummary.Run::design));
    List<List<String>> rows = new ArrayList<>();
    for (SearchSummary.Run run : runs) {
      List<String> standing =
          List.of(
              Long.toString(run.seed()),
              run.feasible() ? "yes" : "NO",
              tables.compared(goal, Map.of(goal, run.goal())),
              best == 0 ? "" : Amounts.change((run.goal() - best) / Math.abs(best)));
      rows.add(
          Table.row(standing, decisions.stream().map(name -> tables.decision(name, run.design()))));
    }
    List<String> header =
        Table.row(
            List.of("Seed", "Feasible", tables.vocabulary().label(goal), "From best"),
            decisions.stream().map(tables.vocabulary()::label));
    return new Table("Spread of " + Amounts.count(runs.size(), "run"), header, rows, 2);
  }

  /** The algorithm, its effort and why it stopped. */
  public Optional<String> effort() {
    return tables
        .result()
        .search()
        .map(
            search ->
                "The search ("
                    + search.algorithm()
                    + ", seed "
                    + search.seed()
                    + ") tried "
                    + Amounts.count(search.evaluations(), "design")
                    + " to "
                    + tables.goalsInWords()
                    + ". "
                    + ending(search.stop()));
  }

  private static String ending(String stop) {
    return switch (stop) {
      case "iterations" -> "It ran all its iterations.";
      case "stall" -> "It stopped when it no longer found better ones.";
      case "time" -> "It ran out of time.";
      case "exhausted" -> "Those are all that there are.";
      case "gap" -> "It stopped within 0.1 % of the lower bound.";
      default -> "Its reason to stop was: " + stop + ".";
    };
  }
}
