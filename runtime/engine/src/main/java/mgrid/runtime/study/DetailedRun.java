package mgrid.runtime.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.billing.MonthlyFigures;
import mgrid.runtime.economics.Appraisal;
import mgrid.runtime.economics.BaselineFlows;
import mgrid.runtime.economics.BusinessCase;
import mgrid.runtime.economics.Caution;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.MonthlyBill;
import mgrid.runtime.result.NetworkSummary;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.Trace;
import mgrid.runtime.result.YearOfCash;
import mgrid.runtime.result.YearResult;
import mgrid.runtime.simulation.Estimate;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;

/** One design under one year of data, simulated for every metric. */
final class DetailedRun {
  private final Simulator simulator;
  private final Map<String, Figure> figures;
  private final Estimate estimate;
  private final Outcome outcome;
  private final Objective.Standing standing;
  private final Appraisal appraisal;
  private final Map<String, Double> metrics;

  DetailedRun(PreparedCase.InWeather prepared, double[] design, Effort effort, Workers workers) {
    simulator = prepared.simulator();
    figures = simulator.metrics();
    List<Figure> wanted =
        Stream.of(
                figures.values().stream(),
                simulator.cautions().stream().map(Caution::figure),
                simulator.bills().stream().flatMap(MonthlyFigures::needs))
            .flatMap(each -> each)
            .toList();
    estimate = simulator.runner(wanted, workers).estimate(design, effort);
    outcome = estimate.mean();
    standing = prepared.objective().standing(outcome);
    metrics = metrics(figure -> true, outcome);
    appraisal = simulator.business().appraise(outcome);
  }

  Objective.Standing standing() {
    return standing;
  }

  Map<String, Double> metrics() {
    return metrics;
  }

  Map<String, Double> standardErrors() {
    return estimate.standardErrors(figures);
  }

  Estimate estimate() {
    return estimate;
  }

  BaselineFlows asBaseline() {
    return appraisal.asBaseline();
  }

  /** Empty where one year stands for all. */
  List<YearResult> years() {
    return Years.differ(simulator.model())
        ? outcome.years().stream()
            .map(year -> new YearResult(year.year().number(), metrics(Figure::yearly, year)))
            .toList()
        : List.of();
  }

  /** The parts add up to the whole: what carrying tax losses costs is the project's own. */
  List<PartCost> costs() {
    BusinessCase business = simulator.business();
    Map<Part, Costs> byPart = new LinkedHashMap<>();
    simulator
        .accounts()
        .forEach(
            each ->
                byPart.put(
                    each.part(), business.presentCosts(List.of(each), outcome).presentValue()));
    if (business.finance().carriesLosses()) {
      byPart.merge(
          simulator.model().single(Project.KIND),
          Costs.of(line -> line == CostLine.TAX ? appraisal.costOfCarriedLosses() : 0),
          Costs::plus);
    }
    return byPart.entrySet().stream()
        .map(
            each ->
                new PartCost(each.getKey().name(), each.getKey().kind().word(), each.getValue()))
        .toList();
  }

  List<YearOfCash> cashFlow() {
    return ReturnMetrics.IRR.existsFor(simulator.model().single(Project.KIND), simulator.model())
        ? appraisal.years()
        : appraisal.costs().years();
  }

  List<MonthlyBill> bills() {
    return simulator.bills().stream().flatMap(grid -> grid.in(outcome).stream()).toList();
  }

  Survival survival(String islanding) {
    return simulator.survival(simulator.model().part(islanding), outcome);
  }

  Optional<NetworkSummary> network() {
    return simulator.network(outcome.design());
  }

  /** Of a year of the project, from 1. */
  Trace trace(int year) {
    return simulator.trace(
        outcome.design(), outcome.years().get(Math.min(year, outcome.years().size()) - 1).year());
  }

  List<Problem> cautions() {
    return simulator.cautions().stream()
        .flatMap(each -> each.judge().of(each.figure().in(outcome), metrics).stream())
        .toList();
  }

  /** A metric that does not exist for the design is NaN, and is left out. */
  private Map<String, Double> metrics(Predicate<Figure> wanted, Outcome of) {
    Map<String, Double> values = new LinkedHashMap<>();
    figures.forEach(
        (name, figure) -> {
          double value = wanted.test(figure) ? figure.in(of) + 0.0 : Double.NaN; // Turns -0 into 0.
          if (Double.isInfinite(value)) {
            throw new BadInputException(
                "figure-overflow",
                name + " is too large to be computed",
                "look for a size, a price or a series that is wrong by many orders of magnitude");
          } else if (!Double.isNaN(value)) {
            values.put(name, value);
          }
        });
    return values;
  }
}
