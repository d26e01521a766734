package mgrid.runtime.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import org.junit.jupiter.api.Test;

class OptimizerTest {
  @Test
  void aSmallSpaceIsEnumerated() {
    // A needle that no gradient leads to.
    KnownProblem needle =
        new KnownProblem(
            "needle",
            List.of(KnownProblem.count(99), KnownProblem.count(99)),
            x -> KnownProblem.scoreOf(x[0] == 71 && x[1] == 13 ? 1 : 2 + x[1]),
            1);

    SearchOutcome outcome = Optimizer.search(needle.task(), SearchSettings.defaults(), p -> {});

    assertThat(outcome.best().design()).containsExactly(71, 13);
    assertThat(outcome.evaluations()).isEqualTo(10_000);
    assertThat(outcome.stop()).isEqualTo(StopReason.EXHAUSTED);
  }

  @Test
  void refiningMendsADesignThatMissesItsLimit() {
    // The optimum is 2400, 400, 3600, 96, 0; this is 8 % short of it.
    List<double[]> start = List.of(new double[] {2208, 368, 3312, 88.3, 0});
    for (int seed = 1; seed <= 10; seed++) {
      SearchSettings settings = SearchSettings.defaults().withSeed(seed);
      KnownProblem problem = KnownProblem.bindingLimit();

      SearchOutcome outcome = Optimizer.refine(problem.task(), settings, start, 1500, p -> {});

      assertThat(outcome.best().score().feasible()).isTrue();
      assertThat(outcome.best().score().goals()[0])
          .isCloseTo(problem.optimum(), withinPercentage(0.2));
      assertThat(outcome.evaluations()).isLessThan(1650);
    }
  }

  @Test
  void aVeryLongSearchKeepsItsBestAfterItForgets() {
    Optimizer.Task rough =
        new KnownProblem(
                "rough",
                Collections.nCopies(8, KnownProblem.range(1)),
                x -> KnownProblem.scoreOf(new SplittableRandom(Arrays.hashCode(x)).nextDouble()),
                1)
            .task();
    SearchSettings settings =
        SearchSettings.defaults().withAlgorithm(Algorithm.PSO).withBudget(1000, 300);

    SearchOutcome outcome = Optimizer.search(rough, settings, progress -> {});

    assertThat(outcome.evaluations()).isGreaterThan(250_000);
    assertThat(outcome.best().score().goals()[0]).isLessThan(1e-4);
  }

  @Test
  void stepsAreExactAfterAChangeOfUnit() {
    Axis axis = Axis.of(new Domain.Stepped(0, 700 * 0.001, 100 * 0.001 * 3 / 3));

    assertThat(IntStream.range(0, 8).mapToDouble(i -> axis.value(axis.positionOfLevel(i))))
        .containsExactly(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
  }

  @Test
  void aSettingOfAnotherAlgorithmGetsAWarning() {
    Part search = Part.of(Search.KIND, "ga").with(Search.MUTATION, 0.1).with(Search.LIMIT, 9);
    Case model = new Case("base", List.of(), List.of(search), List.of(), List.of(), List.of());

    assertThat(Catalogue.check(model))
        .extracting(Problem::cause)
        .containsExactly("search ga does not use limit");
  }
}
