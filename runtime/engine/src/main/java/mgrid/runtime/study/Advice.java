package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.economics.Words;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.search.SearchOutcome;
import mgrid.runtime.search.StopReason;

/** What a user should know of a result before trusting it. */
final class Advice {

  private Advice() {}

  static List<Problem> onSearch(Case model, SearchOutcome outcome, String currency) {
    List<Problem> problems = new ArrayList<>();
    if (!outcome.best().score().feasible()) {
      problems.add(
          Problem.warning(
              "infeasible",
              "no design that was tried meets every requirement; the nearest is reported",
              "widen the ranges, or relax what it misses"));
    }
    if (outcome.stop() == StopReason.TIME) {
      problems.add(
          Problem.warning(
              "stopped-on-time",
              "the search ran out of time, so another machine may find another design",
              "raise the search's time_limit, or write its iterations"));
    }
    problems.addAll(new RangeAdvice(model, outcome.best().design(), currency).problems());
    return problems;
  }

  static List<Problem> onFreshSamples(List<RequirementResult> requirements) {
    return requirements.stream()
        .filter(each -> !each.met())
        .map(
            each ->
                Problem.warning(
                    "missed-on-fresh-samples",
                    "on fresh samples the design misses "
                        + each.requirement()
                        + " by "
                        + Words.amount(-each.margin(), each.unit()),
                    "use more samples, or tighten the limit by two standard errors"))
        .toList();
  }

  static List<Problem> onDesign(Case model, Map<String, Double> metrics, double leftOut) {
    List<Problem> problems = new ArrayList<>();
    String reserve = Metrics.RESERVE_SHORTFALL.name();
    if (metrics.getOrDefault(reserve, 0.0) > 0 && !model.metricsInUse().contains(reserve)) {
      problems.add(
          Problem.warning(
                  "reserve-not-kept",
                  "the operating reserve falls short by "
                      + Words.amount(metrics.getOrDefault(reserve, 0.0), "kWh/yr")
                      + ", and no requirement makes a design keep it",
                  "add: require " + reserve + " <= 0 kWh/yr")
              .at(Dispatch.KIND.word()));
    }
    if (leftOut > 2 * model.single(Reliability.KIND).settings().number(Reliability.LEFT_OUT)) {
      problems.add(
          Problem.warning(
                  "probability-left-out",
                  "combinations of failed units with a probability of "
                      + Words.amount(leftOut, "")
                      + " were too many to simulate, so shedding is understated",
                  "declare identical units as one part with a count, or use method = sampled")
              .at(Reliability.KIND.word()));
    }
    Networks.of(model).ifPresent(network -> problems.addAll(onNetwork(network, model, metrics)));
    if (!metrics.containsKey(Metrics.LCOE.name())) {
      problems.add(Problem.note("nothing-served", "no energy is served, so there is no lcoe"));
    }
    return problems;
  }

  /** Places a problem at the property or the param that a decision stands for. */
  static Problem at(Decision decision, Problem problem) {
    DottedName name = DottedName.of(decision.name());
    return name.owner()
        .map(owner -> problem.at(owner, name.member()))
        .orElseGet(() -> problem.at(name.member()));
  }

  /** Limits that a design breaks because nothing asked it to keep them. */
  private static List<Problem> onNetwork(Part network, Case model, Map<String, Double> metrics) {
    record Bound(Metric metric, DoublePredicate broken, String example) {}
    return Stream.of(
            new Bound(Networks.HIGHEST_LOADING, loading -> loading > 1, "<= 100 %"),
            new Bound(
                Networks.LOWEST_VOLTAGE, voltage -> voltage > 0 && voltage < 0.9, ">= 0.9 pu"),
            new Bound(Networks.HIGHEST_VOLTAGE, voltage -> voltage > 1.1, "<= 1.1 pu"))
        .filter(bound -> !model.metricsInUse().contains(bound.metric().of(network)))
        .filter(bound -> bound.broken().test(metrics.getOrDefault(bound.metric().of(network), 1.0)))
        .map(
            bound -> {
              String name = bound.metric().of(network);
              String cause =
                  name
                      + " is "
                      + Words.percent(metrics.getOrDefault(name, 1.0))
                      + ", and no requirement limits it";
              return Problem.warning(
                      "network-limit", cause, "add: require " + name + " " + bound.example())
                  .at(network.name());
            })
        .toList();
  }
}
