package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.FuelTank;
import mgrid.catalogue.kind.HydrogenTank;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.PlantNodes;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.search.SearchOutcome;
import mgrid.runtime.search.StopReason;

/** What a user should know of a result before trusting it. */
final class Advice {
  /** The fall in a store's level, as a share of its capacity, that is worth a warning. */
  private static final double MUCH_LOWER = 0.2;

  /** A value this near a bound, as a share of its range, is on it. */
  private static final double ON_BOUND = 1e-6;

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
    for (int i = 0; i < model.decisions().size(); i++) {
      if (!PlantNodes.isChosenBy(model.decisions().get(i), model)) {
        onBound(model.decisions().get(i), outcome.best().design()[i], currency)
            .ifPresent(problems::add);
      }
    }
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

  static List<Problem> onDesign(
      Case model, double[] design, Map<String, Double> metrics, double leftOut) {
    List<Problem> problems = new ArrayList<>();
    DesignValues values = new DesignValues(model);
    for (Part store : model.allParts().filter(part -> !part.is(FuelTank.KIND)).toList()) {
      for (Property initial : List.of(Battery.INITIAL_CHARGE, HydrogenTank.INITIAL_LEVEL)) {
        if (store.settings().find(initial, Value.Quantity.class).isPresent()) {
          double end = Objects.requireNonNull(metrics.get(Battery.FINAL_LEVEL.of(store)));
          drained(store, initial, values.of(store, initial, design), end).ifPresent(problems::add);
        }
      }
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
    String name = decision.name();
    int dot = name.lastIndexOf('.');
    return dot < 0 ? problem.at(name) : problem.at(name.substring(0, dot), name.substring(dot + 1));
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

  private static Optional<Problem> drained(Part store, Property initial, double start, double end) {
    if (start - end <= MUCH_LOWER) {
      return Optional.empty();
    }
    String finalLevel = Battery.FINAL_LEVEL.of(store);
    return Optional.of(
        Problem.warning(
                "store-drained",
                store.name()
                    + " begins at "
                    + Words.percent(start)
                    + " and ends at "
                    + Words.percent(end)
                    + ", and nothing pays for the difference",
                "start it lower, or add: require "
                    + finalLevel
                    + " >= "
                    + store.name()
                    + "."
                    + initial.name())
            .at(store.name(), initial.name()));
  }

  private static Optional<Problem> onBound(Decision decision, double value, String currency) {
    Domain domain = decision.domain();
    if (domain instanceof Domain.OneOf || domain.low() == domain.high()) {
      return Optional.empty();
    }
    double near = ON_BOUND * (domain.high() - domain.low());
    boolean atTop =
        domain instanceof Domain.Stepped stepped
            ? value + stepped.step() > domain.high() + near
            : value >= domain.high() - near;
    if (!atTop && value > domain.low() + near) {
      return Optional.empty();
    }
    String cause =
        decision.name()
            + " lies on the "
            + (atTop ? "upper" : "lower")
            + " bound of its range, "
            + Words.amount(value, decision.unit().symbolIn(currency));
    return Optional.of(
        at(
            decision,
            atTop || domain.low() != 0
                ? Problem.warning("on-bound", cause, "a wider range may hold a better design")
                : Problem.note("on-bound", cause)));
  }
}
