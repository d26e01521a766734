package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.kind.Shortage;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.IdleDecisions;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.BestRule;
import mgrid.runtime.simulation.Workers;

/** What optimal dispatch is worth against the rules, and when a model under rules should try it. */
final class RuleComparison {
  /** Costs that differ by this share are the same. */
  private static final double ROUNDING = 1e-6;

  private RuleComparison() {}

  /** The same design under each rule that differs for it. Empty unless its dispatch is optimal. */
  static Optional<BestRule> bestRule(
      PreparedCase prepared, double[] design, Map<String, Double> metrics, Workers workers) {
    Case model = prepared.model();
    if (!Planning.isOptimal(model)) {
      return Optional.empty();
    }
    Map<String, Double> chosen =
        IdleDecisions.removedFrom(new DesignValues(model).byName(design), model);
    boolean hybrid = !model.all(Battery.KIND).isEmpty() && !model.all(Generator.KIND).isEmpty();
    return Stream.of(
            Dispatch.Strategy.LOAD_FOLLOWING,
            Dispatch.Strategy.CYCLE_CHARGING,
            Dispatch.Strategy.FRUGAL)
        .limit(hybrid ? 3 : 1)
        .map(
            strategy -> {
              PreparedCase rule = under(strategy, prepared, load -> mostUnserved(load, metrics));
              WeatherMean runs =
                  WeatherMean.of(rule, tuned(rule, chosen, workers), Effort.FULL, workers);
              return new BestRule(
                  word(strategy),
                  Objects.requireNonNull(runs.metrics().get(Metrics.NPC.name())),
                  rule.objective().score(runs.standing(rule.objective())).feasible());
            })
        .min(
            Comparator.comparing((BestRule rule) -> !rule.feasible())
                .thenComparingDouble(BestRule::npc));
  }

  /**
   * A design with the best of the settings that only a rule reads, such as a peak limit. The search
   * is the model's own, whatever the options, so that verify meets the same figure.
   */
  private static double[] tuned(PreparedCase rule, Map<String, Double> chosen, Workers workers) {
    Map<String, Double> design = IdleDecisions.filledIn(chosen, rule.model());
    if (design.size() < rule.model().decisions().size()) {
      PreparedCase open = rule.edited(each -> CaseEdits.pinning(each, design));
      design.putAll(
          new DesignValues(open.model())
              .byName(CaseSearch.quietly(open, RunOptions.defaults(), workers)));
    }
    return Designs.vector(rule.model(), design);
  }

  /**
   * A case under a rule, which may not save money by shedding what optimal dispatch must serve.
   *
   * @param mostUnserved in kWh a year, of a load or a tier that nothing else prices or limits
   */
  static PreparedCase under(
      Dispatch.Strategy strategy, PreparedCase prepared, ToDoubleFunction<Part> mostUnserved) {
    Case model = prepared.model();
    Stream<Requirement> served =
        Shortage.unpriced(model).stream()
            .map(
                load ->
                    new Requirement(
                        load.name() + " is served",
                        new Formula.Operation(
                            Formula.Operator.AVERAGE,
                            Formula.metric(Metrics.LOEE.of(load)),
                            new Formula.Constant(0)),
                        Requirement.Comparison.AT_MOST,
                        new Formula.Constant(mostUnserved.applyAsDouble(load)),
                        Metrics.LOEE.unit()));
    List<Requirement> requirements = Stream.concat(model.requirements().stream(), served).toList();
    UnaryOperator<Part> ruled =
        part ->
            part.is(Dispatch.KIND)
                ? part.with(Dispatch.STRATEGY, new Value.Word(word(strategy)))
                : part;
    return prepared.edited(
        each -> CaseEdits.aiming(CaseEdits.withEachPart(each, ruled), each.goals(), requirements));
  }

  static List<Problem> advice(
      Case model, Map<String, Double> metrics, Optional<BestRule> rule, boolean feasible) {
    if (rule.isEmpty()) {
      return onDemandCharges(model, metrics);
    }
    List<Problem> problems = new ArrayList<>();
    problems.add(
        Problem.note(
            "perfect-foresight",
            "optimal dispatch knows the year's load, weather, prices and outages in advance; a real controller saves less"));
    double npc = metrics.getOrDefault(Metrics.NPC.name(), 0.0);
    if (rule.get().feasible() && (!feasible || rule.get().npc() < npc - ROUNDING * Math.abs(npc))) {
      problems.add(
          Problem.warning(
                  "rule-beats-plan",
                  "this design does better under "
                      + rule.get().strategy()
                      + ", as a linear plan only estimates minimum loads, running hours, wear and some prices",
                  "write strategy = " + rule.get().strategy() + ", and run optimize --bound")
              .at(Dispatch.KIND.word(), Dispatch.STRATEGY.name()));
    }
    return problems;
  }

  private static List<Problem> onDemandCharges(Case model, Map<String, Double> metrics) {
    boolean charged =
        model.all(Grid.KIND).stream()
                .anyMatch(grid -> metrics.getOrDefault(Grid.DEMAND_CHARGES.of(grid), 0.0) > 0)
            || model
                .allParts()
                .anyMatch(
                    part ->
                        part.settings().isWritten(Grid.DEMAND_CHARGE)
                            && part.settings().constant(Grid.DEMAND_CHARGE).orElse(1) > 0);
    return charged && !model.all(Battery.KIND).isEmpty()
        ? List.of(
            Problem.note(
                "rules-miss-peaks",
                "dispatch rules cannot foresee a month's peak, so they undervalue a battery against demand charges;"
                    + Planning.firstRefusal(model)
                        .map(refusal -> " strategy = optimal would not, but " + refusal.cause())
                        .orElse(" to see what it can save, write dispatch { strategy = optimal }")))
        : List.of();
  }

  private static double mostUnserved(Part load, Map<String, Double> metrics) {
    return metrics.getOrDefault(Metrics.LOEE.of(load), 0.0) * (1 + ROUNDING);
  }

  private static String word(Dispatch.Strategy strategy) {
    return strategy.name().toLowerCase(Locale.ROOT);
  }
}
