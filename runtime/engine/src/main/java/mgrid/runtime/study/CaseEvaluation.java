package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.IdleDecisions;
import mgrid.runtime.economics.Account;
import mgrid.runtime.economics.CashFlow;
import mgrid.runtime.economics.Caution;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Finance;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.ReliabilitySummary;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.search.Score;
import mgrid.runtime.simulation.Estimate;
import mgrid.runtime.simulation.Runner;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;

/** Simulates one design of a case in full, and gathers all that a result says of it. */
final class CaseEvaluation {
  private final Simulator simulator;
  private final Case model;
  private final String currency;
  private final Workers workers;
  private final Objective objective;
  private final DesignValues values;
  private final Reliability.Method method;

  CaseEvaluation(Simulator simulator, String currency, Workers workers) {
    this.simulator = simulator;
    this.model = simulator.model();
    this.currency = currency;
    this.workers = workers;
    this.objective = new Objective(simulator);
    this.values = new DesignValues(model);
    this.method = Reliability.methodOf(model);
  }

  static CaseResult failed(Case model, Problem problem) {
    String method = model.single(Reliability.KIND).settings().word(Reliability.METHOD);
    return new CaseResult(
        model.name(),
        false,
        swept(model),
        Map.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        new ReliabilitySummary(method, 0, 0, Optional.empty()),
        Optional.empty(),
        List.of(problem));
  }

  Simulator simulator() {
    return simulator;
  }

  Objective objective() {
    return objective;
  }

  CaseResult ofDesign(double[] design) {
    return report(design, Optional.empty(), List.of());
  }

  CaseResult ofSearch(List<CaseSearch.Run> runs, List<Problem> advice) {
    SearchRuns search = new SearchRuns(model, objective, runs);
    List<Problem> problems = new ArrayList<>(advice);
    problems.addAll(Advice.onSearch(model, search.best(), currency));
    return report(
        Designs.vector(model, search.chosen(search.best().best())), Optional.of(search), problems);
  }

  private CaseResult report(double[] design, Optional<SearchRuns> search, List<Problem> advice) {
    Map<String, Figure> figures = simulator.metrics();
    Runner runner =
        simulator.runner(
            Stream.concat(
                    figures.values().stream(), simulator.cautions().stream().map(Caution::figure))
                .toList(),
            workers);
    Estimate estimate = runner.estimate(design, Effort.FULL);
    Outcome outcome = estimate.mean();
    Score score = objective.score(outcome);
    search.ifPresent(found -> found.confirm(score));
    Map<String, Double> metrics = metrics(figures, outcome);
    boolean sampled = method == Reliability.Method.SAMPLED;

    List<Problem> problems = new ArrayList<>(advice);
    Optional<ReliabilitySummary.FreshCheck> fresh = Optional.empty();
    if (sampled && search.isPresent()) {
      Estimate again = runner.estimate(design, Effort.FRESH);
      List<RequirementResult> checked = objective.requirements(again.mean(), currency);
      problems.addAll(Advice.onFreshSamples(checked));
      fresh =
          Optional.of(
              new ReliabilitySummary.FreshCheck(
                  checked.stream().allMatch(RequirementResult::met),
                  metrics(figures, again.mean()),
                  again.standardErrors(figures)));
    }
    double leftOut = sampled ? 0 : Math.max(0, 1 - estimate.totalWeight());
    problems.addAll(Advice.onDesign(model, metrics, leftOut));
    simulator
        .cautions()
        .forEach(
            each -> each.judge().of(each.figure().in(outcome), metrics).ifPresent(problems::add));
    List<RequirementResult> requirements = objective.requirements(outcome, currency);
    problems.addAll(
        Shortfalls.explain(model, requirements, metrics, () -> simulator.trace(design)));
    String methodWord = model.single(Reliability.KIND).settings().word(Reliability.METHOD);
    return new CaseResult(
        model.name(),
        score.feasible(),
        swept(model),
        IdleDecisions.removedFrom(values.byName(design), model),
        metrics,
        units(metrics.keySet()),
        sampled ? estimate.standardErrors(figures) : Map.of(),
        model.goals().stream().map(CaseEvaluation::sentence).toList(),
        requirements,
        costs(outcome),
        cashFlow(simulator.accounts(), outcome).years(),
        search.map(SearchRuns::front).orElse(List.of()),
        search.map(SearchRuns::summary),
        new ReliabilitySummary(methodWord, estimate.trials(), leftOut, fresh),
        simulator.network(design),
        problems);
  }

  private static String sentence(Goal goal) {
    return goal.direction().name().toLowerCase(Locale.ROOT) + " " + goal.label();
  }

  /** A metric that does not exist for the design is NaN, and is left out. */
  private static Map<String, Double> metrics(Map<String, Figure> figures, Outcome outcome) {
    Map<String, Double> metrics = new LinkedHashMap<>();
    figures.forEach(
        (name, figure) -> {
          double value = figure.in(outcome) + 0.0; // Turns -0 into 0.
          if (Double.isFinite(value)) {
            metrics.put(name, value);
          } else if (Double.isInfinite(value)) {
            throw new BadInputException(
                "figure-overflow",
                name + " is too large to be computed",
                "look for a size, a price or a series that is wrong by many orders of magnitude");
          }
        });
    return metrics;
  }

  private Map<String, String> units(Set<String> metrics) {
    Map<String, String> units = new LinkedHashMap<>();
    model.swept().forEach(each -> units.put(each.name(), each.unit().symbolIn(currency)));
    model.decisions().forEach(each -> units.put(each.name(), each.unit().symbolIn(currency)));
    metrics.forEach(
        name -> units.put(name, Catalogue.unitOfMetric(name, model).symbolIn(currency)));
    model.goals().forEach(each -> units.putIfAbsent(each.label(), each.unit().symbolIn(currency)));
    return units;
  }

  private List<PartCost> costs(Outcome outcome) {
    return simulator.accounts().stream()
        .map(
            account ->
                new PartCost(
                    account.part().name(),
                    account.part().kind().word(),
                    cashFlow(List.of(account), outcome).presentValue()))
        .toList();
  }

  private CashFlow cashFlow(List<Account> accounts, Outcome outcome) {
    CashFlow flow = CashFlow.byYear(Finance.of(model));
    accounts.forEach(account -> account.enter(flow, outcome));
    return flow;
  }

  private static Map<String, Double> swept(Case model) {
    Map<String, Double> swept = new LinkedHashMap<>();
    model.swept().forEach(each -> swept.put(each.name(), each.value()));
    return swept;
  }
}
