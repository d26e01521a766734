package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.IdleDecisions;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.Alternative;
import mgrid.runtime.result.BestRule;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.Reasons;
import mgrid.runtime.result.ReliabilitySummary;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.result.SearchSummary;
import mgrid.runtime.result.Sensitivity;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.YearOfCash;
import mgrid.runtime.search.Candidate;
import mgrid.runtime.search.Score;
import mgrid.runtime.simulation.Estimate;
import mgrid.runtime.simulation.Workers;

/** Simulates one design of a case in full, and gathers all that a result says of it. */
final class CaseEvaluation {
  private final PreparedCase prepared;
  private final Case model;
  private final String currency;
  private final Workers workers;
  private final double[] design;
  private final Optional<SearchRuns> search;
  private final WeatherMean runs;
  private final boolean sampled;
  private Optional<LowerBound> bound = Optional.empty();

  private CaseEvaluation(
      PreparedCase prepared,
      double[] design,
      Optional<SearchRuns> search,
      String currency,
      Workers workers) {
    this.prepared = prepared;
    this.model = prepared.model();
    this.currency = currency;
    this.workers = workers;
    this.design = design;
    this.search = search;
    this.runs = WeatherMean.of(prepared, design, Effort.FULL, workers);
    this.sampled = Reliability.methodOf(model) == Reliability.Method.SAMPLED;
  }

  static CaseEvaluation ofDesign(
      PreparedCase prepared, double[] design, String currency, Workers workers) {
    return new CaseEvaluation(prepared, design, Optional.empty(), currency, workers);
  }

  static CaseEvaluation ofSearch(
      PreparedCase prepared, List<CaseSearch.Run> runs, String currency, Workers workers) {
    SearchRuns search = new SearchRuns(prepared.model(), prepared.objective(), runs);
    double[] design = Designs.vector(prepared.model(), search.chosen(search.best().best()));
    return new CaseEvaluation(prepared, design, Optional.of(search), currency, workers);
  }

  static CaseResult failed(Case model, Problem problem) {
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
        new ReliabilitySummary(method(model), 0, 0, Optional.empty()),
        Optional.empty(),
        List.of(problem));
  }

  /** Adds a bound to its search, which may start from its design. */
  CaseEvaluation bounded(Function<double[], LowerBound> proof) {
    bound = Optional.of(proof.apply(design));
    return this;
  }

  /** This design as what another case is compared with. */
  PreparedCase.Baseline asBaseline() {
    return new PreparedCase.Baseline(
        model, result(), runs.runs().stream().map(DetailedRun::asBaseline).toList());
  }

  /** How the design stands, without the checks that only a reported one gets. */
  Assessment assessment() {
    Objective objective = prepared.objective();
    Objective.Standing standing = runs.standing(objective);
    return new Assessment(
        model,
        IdleDecisions.removedFrom(new DesignValues(model).byName(design), model),
        objective.score(standing),
        standing.goals()[0],
        runs.metrics(),
        objective.requirements(standing, model, currency),
        prepared.baseline());
  }

  /** This, or a design from another search if that is better. */
  CaseEvaluation orIfBetter(Map<String, Double> other) {
    double[] rival = Designs.vector(model, other);
    Assessment assessed = ofDesign(prepared, rival, currency, workers).assessment();
    Candidate found = new Candidate(rival, assessed.score());
    if (!assessed.beats(assessment())) {
      return this;
    }
    CaseEvaluation better =
        new CaseEvaluation(
            prepared, rival, search.map(own -> own.endingOn(found)), currency, workers);
    better.bound = bound;
    return better;
  }

  CaseResult result() {
    return result(List.of(), Optional.empty(), List.of());
  }

  CaseResult result(
      List<Alternative> alternatives, Optional<Sensitivity> sensitivity, List<Problem> remarks) {
    Objective objective = prepared.objective();
    Objective.Standing standing = runs.standing(objective);
    Score score = objective.score(standing);
    search.ifPresent(found -> found.confirm(score));
    Map<String, Double> metrics = runs.metrics();
    List<RequirementResult> requirements = objective.requirements(standing, model, currency);
    List<YearOfCash> cashFlow = runs.cashFlow();
    List<PartCost> costs = runs.costs();

    List<Problem> problems = new ArrayList<>();
    search.ifPresent(found -> problems.addAll(FreeShedding.check(model)));
    search.ifPresent(found -> problems.addAll(Advice.onSearch(model, found.best(), currency)));
    ReliabilitySummary reliability = reliability(problems);
    problems.addAll(Advice.onDesign(model, metrics, reliability.probabilityLeftOut()));
    problems.addAll(runs.cautions());
    List<Survival> survival = SurvivalCheck.of(model, runs.runs());
    problems.addAll(SurvivalCheck.warnings(model, survival, metrics));
    problems.addAll(Shortfalls.explain(model, standing.sides(), requirements, runs.runs()));
    problems.addAll(MoneyAdvice.of(model, metrics, costs, cashFlow, prepared.baseline()));
    Optional<BestRule> bestRule = RuleComparison.bestRule(prepared, design, metrics, workers);
    problems.addAll(RuleComparison.advice(model, metrics, bestRule, score.feasible()));
    Optional<SearchSummary> summary = search.map(found -> summary(found, metrics, score, problems));

    problems.addAll(remarks);
    return new CaseResult(
        model.name(),
        score.feasible(),
        swept(model),
        IdleDecisions.removedFrom(new DesignValues(model).byName(design), model),
        metrics,
        units(
            Stream.concat(
                    runs.runs().stream().map(DetailedRun::metrics),
                    alternatives.stream().map(Alternative::metrics))
                .flatMap(each -> each.keySet().stream())),
        sampled ? runs.standardErrors() : Map.of(),
        model.goals().stream().map(CaseEvaluation::sentence).toList(),
        requirements,
        costs,
        cashFlow,
        search.map(SearchRuns::front).orElse(List.of()),
        summary,
        reliability,
        runs.runs().get(0).network(),
        problems,
        prepared.baseline(),
        runs.years(),
        runs.spread(),
        runs.bills(),
        survival,
        bestRule,
        new Reasons(
            Architectures.builtParts(model, new DesignValues(model).byName(design)),
            alternatives,
            sensitivity));
  }

  private SearchSummary summary(
      SearchRuns found, Map<String, Double> metrics, Score score, List<Problem> problems) {
    double npc = metrics.getOrDefault(Metrics.NPC.name(), 0.0);
    return bound
        .map(each -> each.addTo(found.summary(), model, npc, score.feasible(), problems::add))
        .orElseGet(found::summary);
  }

  /** A winner that was found on samples is tried on fresh ones, which may add to the problems. */
  private ReliabilitySummary reliability(List<Problem> problems) {
    Optional<ReliabilitySummary.FreshCheck> fresh = Optional.empty();
    if (sampled && search.isPresent()) {
      WeatherMean again = WeatherMean.of(prepared, design, Effort.FRESH, workers);
      List<RequirementResult> checked =
          prepared.objective().requirements(again.standing(prepared.objective()), model, currency);
      problems.addAll(Advice.onFreshSamples(checked));
      fresh =
          Optional.of(
              new ReliabilitySummary.FreshCheck(
                  checked.stream().allMatch(RequirementResult::met),
                  again.metrics(),
                  again.standardErrors()));
    }
    Estimate estimate = runs.runs().get(0).estimate();
    return new ReliabilitySummary(
        method(model),
        estimate.trials(),
        sampled ? 0 : Math.max(0, 1 - estimate.totalWeight()),
        fresh);
  }

  private static String method(Case model) {
    return model.single(Reliability.KIND).settings().word(Reliability.METHOD);
  }

  private static String sentence(Goal goal) {
    return goal.direction().name().toLowerCase(Locale.ROOT) + " " + goal.label();
  }

  private Map<String, String> units(Stream<String> metrics) {
    Map<String, String> units = new LinkedHashMap<>();
    model.swept().forEach(each -> units.put(each.name(), each.unit().symbolIn(currency)));
    model.decisions().forEach(each -> units.put(each.name(), each.unit().symbolIn(currency)));
    metrics
        .distinct()
        .forEach(name -> units.put(name, Catalogue.unitOfMetric(name, model).symbolIn(currency)));
    model.goals().forEach(each -> units.putIfAbsent(each.label(), each.unit().symbolIn(currency)));
    return units;
  }

  private static Map<String, Double> swept(Case model) {
    Map<String, Double> swept = new LinkedHashMap<>();
    model.swept().forEach(each -> swept.put(each.name(), each.value()));
    return swept;
  }
}
