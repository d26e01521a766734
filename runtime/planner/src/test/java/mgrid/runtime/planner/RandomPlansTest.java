package mgrid.runtime.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.model.Formula;
import mgrid.runtime.HeatBalance;
import mgrid.runtime.Model;
import mgrid.runtime.RandomSystem;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Planner;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.Trace;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;
import mgrid.runtime.sizing.CaseSizing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of the plan and the bound of any microgrid. */
class RandomPlansTest {
  private static final double KW = 1e-5;
  private static final List<String> RULES = List.of("load_following", "cycle_charging", "frugal");

  private static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("mgrid.seeds", 10));
  }

  private static Model under(String strategy, Model model) {
    return model.edit("dispatch").word(Dispatch.STRATEGY, strategy);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theRunOfAPlanBalancesAndUndoesNothing(long seed) {
    Simulator simulator =
        under("optimal", new RandomSystem(seed, RandomSystem.Scope.PLANNABLE).model()).simulator();
    double[] design = RandomSystem.design(simulator.model(), new SplittableRandom(seed));
    Trace trace = simulator.trace(design);
    HeatBalance.check(simulator.model(), design, trace);
    for (int step = 0; step < trace.time().steps(); step++) {
      assertThat(sum(trace, step, Trace.Role.SUPPLY, Trace.Role.SHED))
          .as("balance of step %d", step)
          .isCloseTo(
              sum(
                  trace,
                  step,
                  Trace.Role.DEMAND,
                  Trace.Role.INTAKE,
                  Trace.Role.LOSS,
                  Trace.Role.SPILLED),
              within(KW));
    }
    for (Trace.Channel channel : trace.channels()) {
      double high = channel.role() == Trace.Role.LEVEL ? 1 : 1e4;
      assertThat(Arrays.stream(channel.values()).filter(each -> !(each >= 0 && each <= high)))
          .as(channel.name())
          .isEmpty();
    }
    neverBoth(trace, "Mains.import", "Mains.export");
    neverBoth(trace, "Bank.charge", "Bank.discharge");
    neverBoth(trace, "Spare.charge", "Spare.discharge");
    simulator.model().all(FuelCell.KIND).stream()
        .filter(cell -> cell.settings().reference(FuelCell.SOURCE).equals(Optional.of("Tank")))
        .forEach(cell -> neverBoth(trace, "Stack.input", cell.name() + ".output"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inALinearModelNoRuleCostsLess(long seed) {
    Model model = new RandomSystem(seed, RandomSystem.Scope.LINEAR).model();
    double[] design = RandomSystem.design(model.build(), new SplittableRandom(seed));
    double optimal = under("optimal", model).run(design).get("npc");
    for (String rule : RULES) {
      assertThat(optimal)
          .as(rule)
          .isLessThanOrEqualTo(under(rule, model).run(design).get("npc") * (1 + 1e-6));
    }
  }

  /** The designs include the one that the bound itself points to, which comes closest. */
  @ParameterizedTest
  @MethodSource("seeds")
  void noDesignUnderAnyStrategyCostsLessThanTheBound(long seed) {
    Model model =
        new RandomSystem(
                seed, seed % 2 == 0 ? RandomSystem.Scope.LINEAR : RandomSystem.Scope.PLANNABLE)
            .model();
    CaseSizing sizing = new CaseSizing(List.of(model.simulator()));
    CaseSizing.Posed posed =
        sizing
            .pose(Formulation.Purpose.BOUND, sizing.centre(), false, Optional.empty())
            .orElseThrow();
    Planner.Sized sized = new OrToolsPlanner().size(posed.problem(), new Unwatched());
    SplittableRandom random = new SplittableRandom(seed);
    double[] best = posed.designWith().apply(sized.sizes());
    List<double[]> designs =
        Stream.concat(
                Stream.of(best),
                Stream.generate(
                        () ->
                            posed
                                .designWith()
                                .apply(
                                    posed.problem().domains().stream()
                                        .mapToDouble(
                                            domain ->
                                                random.nextInt(4) == 0
                                                    ? 0
                                                    : random.nextDouble(domain.high()))
                                        .toArray()))
                    .limit(3))
            .toList();
    double floor = sized.lowerBound() - 1e-7 * Math.abs(sized.lowerBound());
    for (String strategy : List.of("optimal", RULES.get((int) (seed % 3)))) {
      Simulator simulator = under(strategy, model).simulator();
      Figure npc = simulator.figure(Formula.metric("npc"));
      try (Workers workers = new Workers(1)) {
        double[] costs =
            simulator.runner(List.of(npc), workers).run(designs, Effort.FULL).stream()
                .mapToDouble(npc::in)
                .toArray();
        assertThat(Arrays.stream(costs).min().orElseThrow())
            .as(strategy)
            .isGreaterThanOrEqualTo(floor);
        if (strategy.equals("optimal") && seed % 2 == 0) {
          assertThat(costs[0])
              .as("the bound of a linear model is reached")
              .isCloseTo(floor, withinPercentage(0.1));
        }
      }
    }
  }

  private record Unwatched() implements Planner.Watch {
    @Override
    public void tried(double fraction) {}

    @Override
    public boolean isOutOfTime() {
      return false;
    }
  }

  private static void neverBoth(Trace trace, String... names) {
    List<double[]> both =
        trace.channels().stream()
            .filter(each -> List.of(names).contains(each.name()))
            .map(Trace.Channel::values)
            .toList();
    for (int step = 0; both.size() == 2 && step < trace.time().steps(); step++) {
      assertThat(Math.min(both.get(0)[step], both.get(1)[step]))
          .as("%s and %s", names[0], names[1])
          .isLessThan(KW);
    }
  }

  private static double sum(Trace trace, int step, Trace.Role... roles) {
    return trace.channels().stream()
        .filter(each -> Set.of(roles).contains(each.role()))
        .mapToDouble(each -> each.values()[step])
        .sum();
  }
}
