package mgrid.runtime.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Load;
import mgrid.runtime.Model;
import mgrid.runtime.RandomSystem;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.LinearProgram;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.sizing.CaseSizing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Leaving columns out must not change what any design costs. */
class NeedlessColumnsTest {
  private static SizingProgram posed(Model model) {
    CaseSizing sizing = new CaseSizing(List.of(model.simulator()));
    return sizing
        .pose(Formulation.Purpose.BOUND, sizing.centre(), false, Optional.empty())
        .orElseThrow()
        .problem();
  }

  private static BitSet needlessShedding(SizingProgram problem) {
    BitSet needless = NeedlessColumns.of(problem.years().get(0), problem.domains());
    needless.and(problem.years().get(0).base().forbiddenFlows());
    return needless;
  }

  @ParameterizedTest
  @CsvSource({"30, 4", "29, 3", "10, 2", "0, 0"})
  void sheddingIsLeftOutWhereTheSmallestGridCarriesTheLoad(double smallest, int steps) {
    Model model =
        Model.demanding(5, 10, 20, 30)
            .add(Grid.KIND, "Mains")
            .decide(Grid.RATING, smallest, 100)
            .set(Grid.BUY_PRICE, 0.1)
            .set(Grid.DEMAND_CHARGE, 10);
    assertThat(needlessShedding(posed(model)).cardinality()).isEqualTo(steps);
  }

  @Test
  void noRandomDesignCostsMoreWithoutThem() {
    int leftOut = 0;
    for (long seed = 1; seed <= 40; seed++) {
      Model model = new RandomSystem(seed, RandomSystem.Scope.PLANNABLE).model();
      SplittableRandom random = new SplittableRandom(seed);
      model.add(Load.KIND, "Firm").set(Load.DEMAND, random.nextDouble(30));
      model.add(Grid.KIND, "Feeder").decide(Grid.RATING, random.nextDouble(200), 200);
      model.set(Grid.BUY_PRICE, 0.5).set(Grid.DEMAND_CHARGE, 10);
      SizingProgram problem = posed(model);
      leftOut += needlessShedding(problem).cardinality();
      double[] sizes =
          problem.domains().stream()
              .mapToDouble(
                  each ->
                      random.nextBoolean()
                          ? each.low()
                          : random.nextDouble(each.low(), each.high()))
              .toArray();
      LinearProgram whole = problem.years().get(0).at(sizes);
      whole = whole.forbidding(1e4 * whole.highestCost());
      double cost = leastCost(whole);
      assertThat(
              leastCost(
                  without(NeedlessColumns.of(problem.years().get(0), problem.domains()), whole)))
          .as("seed %d", seed)
          .isCloseTo(cost, within(1e-7 * Math.abs(cost)));
    }
    assertThat(leftOut).isPositive();
  }

  private static double leastCost(LinearProgram program) {
    NativeSolver.load();
    try (WarmSolver solver = new WarmSolver()) {
      return solver.optimize(program);
    }
  }

  private static LinearProgram without(BitSet columns, LinearProgram program) {
    int[] limited =
        IntStream.concat(Arrays.stream(program.limits().columns()), columns.stream()).toArray();
    return new LinearProgram(
        program.costs(),
        program.offset(),
        new LinearProgram.Limits(limited, Arrays.copyOf(program.limits().values(), limited.length)),
        program.rows(),
        program.forbidden(),
        program.flows(),
        program.joints());
  }
}
