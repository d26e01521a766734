package mgrid.api.diff;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Metrics;
import mgrid.report.Lock;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.MonthlyBill;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.result.Result;

/**
 * What a result and a lock file both say of one case.
 *
 * @param metrics those of the system, and any other that a goal or a requirement names
 * @param partCosts the present cost of each part; a lock file has none
 * @param standardErrors of sampled metrics; a lock file has none
 * @param bills each grid's yearly charges and monthly totals; a lock file has none
 * @param front empty for a lock file, which holds none
 */
record Figures(
    String name,
    Status status,
    Map<String, Double> design,
    Map<String, Double> metrics,
    Map<String, String> units,
    Map<String, Double> partCosts,
    Map<String, Double> standardErrors,
    Map<String, Double> bills,
    Optional<Front> front) {
  private static final List<Metric> CHARGES =
      List.of(Grid.BILL, Grid.ENERGY_CHARGES, Grid.DEMAND_CHARGES, Grid.FIXED_CHARGES);

  /** How a case stands against its requirements. */
  enum Status {
    MET("met"),
    NOT_MET("not met"),
    FAILED("the run failed");

    private final String words;

    Status(String words) {
      this.words = words;
    }

    String words() {
      return words;
    }

    static Status of(boolean feasible) {
      return feasible ? MET : NOT_MET;
    }
  }

  static List<Figures> of(Result result) {
    return result.cases().stream().map(Figures::of).toList();
  }

  static List<Figures> of(Lock lock) {
    return lock.cases().stream()
        .map(
            each ->
                new Figures(
                    each.name(),
                    Status.of(each.feasible()),
                    each.design(),
                    each.metrics(),
                    each.units(),
                    Map.of(),
                    Map.of(),
                    Map.of(),
                    Optional.empty()))
        .toList();
  }

  private static Figures of(CaseResult result) {
    Map<String, Double> costs = new LinkedHashMap<>();
    result.costs().forEach(cost -> costs.put(cost.part(), cost.present().total()));
    Set<String> named =
        Stream.concat(
                result.goals().stream(),
                result.requirements().stream().map(RequirementResult::requirement))
            .flatMap(label -> Pattern.compile("[^\\p{L}\\p{M}\\d_.]+").splitAsStream(label))
            .collect(Collectors.toSet());
    Map<String, Double> metrics = new LinkedHashMap<>(result.metrics());
    metrics.keySet().removeIf(name -> name.contains(".") && !named.contains(name));
    Status status = result.failed() ? Status.FAILED : Status.of(result.feasible());
    Map<String, String> units = new HashMap<>(result.units());
    Map<String, Double> bills = new LinkedHashMap<>();
    for (MonthlyBill bill : result.bills()) {
      CHARGES.stream()
          .map(charge -> bill.grid() + "." + charge.name())
          .forEach(name -> bills.put(name, result.metrics().getOrDefault(name, 0.0)));
      String month =
          bill.grid()
              + " bill of "
              + Month.of(bill.month()).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
      bills.put(month, bill.total());
      units.put(month, result.units().getOrDefault(Metrics.NPC.name(), ""));
    }
    return new Figures(
        result.name(),
        status,
        result.design(),
        metrics,
        units,
        costs,
        result.standardErrors(),
        bills,
        Optional.of(new Front(result.goals(), result.front(), units)));
  }

  String unit(String quantity) {
    return units.getOrDefault(quantity, "");
  }
}
