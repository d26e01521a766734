package mgrid.runtime.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fronts whose shape is known by algebra. */
class FrontTest {
  /** A cost of 4 x + 9 y + z against a risk of at least r costs 100^2 / r at best. */
  private static final Optimizer.Task COST_AND_RISK =
      new Optimizer.Task(
          List.of(KnownProblem.range(8000), KnownProblem.range(4000), KnownProblem.range(12_000)),
          2,
          designs -> designs.stream().map(FrontTest::costAndRisk).toList());

  private static Score costAndRisk(double[] x) {
    double risk = 400 / x[0] + 100 / x[1] + 900 / x[2];
    double[] goals = {4 * x[0] + 9 * x[1] + x[2], Math.max(0.4, risk)};
    return new Score(goals, Math.max(0, risk - 2));
  }

  private static List<double[]> frontOf(Optimizer.Task task, Algorithm algorithm) {
    SearchSettings settings = SearchSettings.defaults().withAlgorithm(algorithm);
    return goalsOf(Optimizer.search(task, settings, progress -> {}));
  }

  private static List<double[]> goalsOf(SearchOutcome outcome) {
    return outcome.front().stream().map(member -> member.score().goals()).toList();
  }

  @ParameterizedTest
  @EnumSource
  void twoGoalsGiveAnEvenFrontWithOptimalEnds(Algorithm algorithm) {
    List<double[]> front = frontOf(COST_AND_RISK, algorithm);

    assertThat(front).hasSizeBetween(35, 40);
    assertThat(front.get(0)[0]).isCloseTo(5000, withinPercentage(0.05));
    assertThat(front.get(front.size() - 1)[0]).isCloseTo(25_000, withinPercentage(0.05));
    assertThat(front.get(front.size() - 1)[1]).isEqualTo(0.4);
    for (int i = 1; i < front.size(); i++) {
      double[] here = front.get(i);
      double[] before = front.get(i - 1);
      assertThat(here[0] * here[1]).isCloseTo(10_000, withinPercentage(0.2));
      assertThat(here[1]).isLessThan(before[1]);
      // The curve is about 1.55 long on these scales, so even gaps would be 0.04.
      assertThat(Math.hypot((here[0] - before[0]) / 20_000, (here[1] - before[1]) / 1.6))
          .isLessThan(0.08);
    }
  }

  @ParameterizedTest
  @EnumSource
  void threeGoalsCoverAnEighthOfASphere(Algorithm algorithm) {
    Function<double[], Score> score =
        x -> {
          double radius = 1 + Math.pow(x[2] - 0.3, 2) + Math.pow(x[3] - 0.6, 2);
          double flat = radius * Math.cos(x[0]);
          return new Score(
              new double[] {flat * Math.cos(x[1]), flat * Math.sin(x[1]), radius * Math.sin(x[0])},
              0);
        };
    Domain angle = new Domain.Continuous(0.05, 1.5);
    List<Domain> domains = List.of(angle, angle, KnownProblem.range(1), KnownProblem.range(1));

    List<double[]> front =
        frontOf(new Optimizer.Task(domains, 3, all -> all.stream().map(score).toList()), algorithm);

    assertThat(front)
        .hasSizeBetween(30, 40)
        .allMatch(g -> Math.sqrt(g[0] * g[0] + g[1] * g[1] + g[2] * g[2]) < 1.01)
        .anyMatch(g -> g[0] > 0.95)
        .anyMatch(g -> g[1] > 0.95)
        .anyMatch(g -> g[2] > 0.95)
        .anyMatch(g -> g[0] > 0.4 && g[1] > 0.4 && g[2] > 0.4);
  }

  @ParameterizedTest
  @EnumSource
  void aSmallSpaceGivesItsWholeFrontWithoutInfeasibleOrInfiniteDesigns(Algorithm algorithm) {
    Function<double[], Score> score =
        x -> new Score(new double[] {x[0] + x[1], 12 / x[0]}, x[0] == 3 ? 1 : 0);
    List<Domain> domains = List.of(KnownProblem.count(4), KnownProblem.count(5));

    assertThat(
            frontOf(
                new Optimizer.Task(domains, 2, all -> all.stream().map(score).toList()), algorithm))
        .containsExactly(new double[] {1, 12}, new double[] {2, 6}, new double[] {4, 3});
  }

  @Test
  void aFrontIsRefinedFromRoughDesigns() {
    List<double[]> starts =
        IntStream.rangeClosed(2, 11)
            .mapToObj(i -> new double[] {280.0 * i, 70.0 * i, 700.0 * i})
            .toList();

    SearchOutcome outcome =
        Optimizer.refine(COST_AND_RISK, SearchSettings.defaults(), starts, 4000, progress -> {});

    assertThat(outcome.evaluations()).isLessThan(4600);
    assertThat(goalsOf(outcome)).hasSizeGreaterThan(30).allMatch(g -> g[0] * g[1] < 10_100);
  }
}
