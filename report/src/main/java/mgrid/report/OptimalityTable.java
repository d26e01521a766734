package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mgrid.catalogue.kind.Metrics;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.SearchSummary;

/** How far a design can be from the best, and what optimal dispatch is worth against a rule. */
public final class OptimalityTable {
  private OptimalityTable() {}

  /** It has no rows for a result under rules with no bound. */
  public static Table of(CaseResult result) {
    String money = result.units().getOrDefault(Metrics.NPC.name(), "");
    List<List<String>> rows = new ArrayList<>();
    result
        .search()
        .flatMap(SearchSummary::lowerBound)
        .ifPresent(bound -> rows.add(List.of("Lower bound on npc", Amounts.of(bound, money))));
    result
        .search()
        .flatMap(SearchSummary::gap)
        .ifPresent(
            gap -> rows.add(List.of("Gap", String.format(Locale.ROOT, "%.3f %%", 100 * gap))));
    result
        .bestRule()
        .ifPresent(
            rule -> {
              rows.add(List.of("Dispatch", "optimal, with perfect foresight"));
              rows.add(
                  List.of(
                      "npc under the best rule",
                      Amounts.of(rule.npc(), money)
                          + " ("
                          + rule.strategy()
                          + (rule.feasible() ? ")" : ", which misses a requirement)")));
            });
    return new Table("Optimality", List.of(), rows, 2);
  }
}
