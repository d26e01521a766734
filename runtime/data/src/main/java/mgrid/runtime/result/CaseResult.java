package mgrid.runtime.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;

/**
 * The design found for one case, and its figures.
 *
 * @param design the value of each decision
 * @param metrics a metric with no finite value, such as {@code lcoe} when nothing is served, is
 *     left out
 * @param units of each decision and metric, with the model's currency
 * @param standardErrors of the metrics, where outages or noise were sampled
 * @param front the designs that no other beats on every goal, where there are several goals
 * @param problems warnings and notes; a case that failed has an error here, and no figures
 * @param baseline what it is compared with, as a case of its own
 * @param years the yearly metrics of each year of the project, where the years differ
 * @param bills of each grid by month, as the mean of the years
 * @param survival for each islanding, its outages from every step
 * @param bestRule under optimal dispatch, what the same design costs under a rule
 */
public record CaseResult(
    String name,
    boolean feasible,
    Map<String, Double> swept,
    Map<String, Double> design,
    Map<String, Double> metrics,
    Map<String, String> units,
    Map<String, Double> standardErrors,
    List<String> goals,
    List<RequirementResult> requirements,
    List<PartCost> costs,
    List<YearOfCash> cashFlow,
    List<FrontPoint> front,
    Optional<SearchSummary> search,
    ReliabilitySummary reliability,
    Optional<NetworkSummary> network,
    List<Problem> problems,
    Optional<CaseResult> baseline,
    List<YearResult> years,
    Optional<WeatherYears> weatherYears,
    List<MonthlyBill> bills,
    List<Survival> survival,
    Optional<BestRule> bestRule,
    @JsonUnwrapped Reasons reasons) {

  /** A case with no baseline, whose one year stands for all. */
  @SuppressWarnings("checkstyle:ParameterNumber") // Released.
  public CaseResult(
      String name,
      boolean feasible,
      Map<String, Double> swept,
      Map<String, Double> design,
      Map<String, Double> metrics,
      Map<String, String> units,
      Map<String, Double> standardErrors,
      List<String> goals,
      List<RequirementResult> requirements,
      List<PartCost> costs,
      List<YearOfCash> cashFlow,
      List<FrontPoint> front,
      Optional<SearchSummary> search,
      ReliabilitySummary reliability,
      Optional<NetworkSummary> network,
      List<Problem> problems) {
    this(
        name,
        feasible,
        swept,
        design,
        metrics,
        units,
        standardErrors,
        goals,
        requirements,
        costs,
        cashFlow,
        front,
        search,
        reliability,
        network,
        problems,
        Optional.empty(),
        List.of(),
        Optional.empty(),
        List.of(),
        List.of(),
        Optional.empty(),
        Reasons.NONE);
  }

  public boolean failed() {
    return problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
  }
}
