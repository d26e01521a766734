package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgrid.runtime.result.BestRule;
import mgrid.runtime.result.SearchSummary;

/** How far a design can be from the best, and what optimal dispatch is worth against a rule. */
public final class OptimalityTable {
  private OptimalityTable() {}

  /** It has no rows for a result under rules with no bound. */
  public static Table of(CaseTables tables) {
    Optional<SearchSummary> search = tables.result().search();
    List<List<String>> rows = new ArrayList<>();
    search
        .flatMap(SearchSummary::lowerBound)
        .ifPresent(
            bound ->
                rows.add(
                    List.of(
                        new Label("No design in the ranges costs less than", "lower_bound").cell(),
                        cost(tables, bound))));
    search
        .flatMap(SearchSummary::gap)
        .ifPresent(
            gap ->
                rows.add(
                    List.of(
                        new Label("The most that another design could save", "gap").cell(),
                        ShownUnit.PERCENT.brief(gap))));
    tables
        .result()
        .bestRule()
        .ifPresent(
            rule -> {
              rows.add(List.of("Dispatch", "optimal, with perfect foresight"));
              rows.add(
                  List.of(
                      new Label("Cost under the best rule", "best_rule").cell(),
                      cost(tables, rule.npc())
                          + " ("
                          + strategy(rule)
                          + (rule.feasible() ? ")" : ", which misses a requirement)")));
            });
    return new Table("Optimality", List.of(), rows, 2);
  }

  /** As in "load following". */
  public static String strategy(BestRule rule) {
    return rule.strategy().replace('_', ' ');
  }

  private static String cost(CaseTables tables, double npc) {
    return Amounts.whole(npc) + " " + tables.currency();
  }
}
