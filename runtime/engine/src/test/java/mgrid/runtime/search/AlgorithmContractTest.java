package mgrid.runtime.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Part;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every algorithm promises. */
class AlgorithmContractTest {
  private static final Consumer<SearchProgress> UNHEARD = progress -> {};

  private static SearchSettings settings(Algorithm algorithm) {
    return SearchSettings.defaults().withAlgorithm(algorithm);
  }

  private static Optimizer.Task task(List<Domain> domains, Function<double[], Score> score) {
    return new KnownProblem("", domains, score, 1).task();
  }

  @ParameterizedTest
  @EnumSource
  void findsKnownOptima(Algorithm algorithm) {
    for (KnownProblem problem : KnownProblem.all()) {
      double[] gaps =
          IntStream.rangeClosed(1, 30)
              .mapToDouble(seed -> problem.gap(settings(algorithm).withSeed(seed)))
              .sorted()
              .toArray();
      assertThat(gaps[0]).as("%s, best", problem).isGreaterThan(-1e-8);
      assertThat(gaps[15]).as("%s, median", problem).isLessThan(0.002);
      if (algorithm == Algorithm.AUTO) {
        assertThat(gaps[28]).as("%s, 29 of 30", problem).isLessThan(0.0005);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void asksForEachDesignOnceAndOnlyForValuesOfItsDomains(Algorithm algorithm) {
    List<Domain> domains =
        List.of(
            new Domain.Stepped(0.1, 0.75, 0.1),
            new Domain.OneOf(List.of(250.0, 100.0, 7.5)),
            new Domain.Continuous(-1.00001, 2.5),
            new Domain.Continuous(3, 3));
    List<List<Double>> asked = new ArrayList<>();
    Optimizer.Task task =
        task(
            domains,
            x -> {
              asked.add(DoubleStream.of(x).boxed().toList());
              return KnownProblem.scoreOf(Math.abs(x[0] - 0.3) + x[1] + x[2] + x[3]);
            });

    SearchOutcome outcome = Optimizer.search(task, settings(algorithm), UNHEARD);

    assertThat(asked).doesNotHaveDuplicates().hasSize((int) outcome.evaluations());
    assertThat(asked.stream().map(x -> x.get(0)).distinct())
        .containsExactlyInAnyOrder(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    assertThat(asked).allMatch(x -> x.get(2) >= -1.00001 && x.get(2) <= 2.5 && x.get(3) == 3);
    assertThat(outcome.best().design()).containsExactly(0.3, 7.5, -1.00001, 3);
  }

  @ParameterizedTest
  @EnumSource
  void repeatsItselfForOneSeedOnly(Algorithm algorithm) {
    Function<Integer, List<Double>> history =
        seed ->
            Optimizer.search(
                    KnownProblem.mixed().task(), settings(algorithm).withSeed(seed), UNHEARD)
                .convergence()
                .stream()
                .map(step -> step.best().score().goals()[0])
                .toList();
    assertThat(history.apply(7)).isEqualTo(history.apply(7)).isNotEqualTo(history.apply(8));
  }

  @ParameterizedTest
  @EnumSource
  void givesTheNearestDesignWhenNoneIsFeasible(Algorithm algorithm) {
    Optimizer.Task task =
        task(
            List.of(KnownProblem.range(10), KnownProblem.range(10)),
            x ->
                x[1] > 5
                    ? KnownProblem.scoreOf(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                    : KnownProblem.scoreOf(x[0] + x[1], 12 - x[0]));

    Candidate best = Optimizer.search(task, settings(algorithm), UNHEARD).best();

    assertThat(best.design()).containsExactly(10, 0);
    assertThat(best.score().violation()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void stopsOnStallUnlessIterationsAreWritten(Algorithm algorithm) {
    Optimizer.Task flat = task(List.of(KnownProblem.range(1)), x -> KnownProblem.scoreOf(1));

    assertThat(Optimizer.search(flat, settings(algorithm), UNHEARD).stop())
        .isEqualTo(StopReason.STALL);
    SearchOutcome written = Optimizer.search(flat, settings(algorithm).withBudget(4, 500), UNHEARD);
    assertThat(written.stop()).isEqualTo(StopReason.ITERATIONS);
    assertThat(written.iterations()).isEqualTo(500);
  }

  @ParameterizedTest
  @EnumSource
  void obeysAWrittenStallAndTimeLimit(Algorithm algorithm) {
    Optimizer.Task flat = task(List.of(KnownProblem.range(1)), x -> KnownProblem.scoreOf(1));
    Part search = Part.of(Search.KIND, algorithm.word()).with(Search.ITERATIONS, 900);

    SearchOutcome stalled =
        Optimizer.search(flat, SearchSettings.of(search.with(Search.STALL, 5)), UNHEARD);
    SearchOutcome late =
        Optimizer.search(flat, SearchSettings.of(search.with(Search.TIME_LIMIT, 1e-12)), UNHEARD);

    assertThat(stalled.iterations()).isEqualTo(6);
    assertThat(late.stop()).isEqualTo(StopReason.TIME);
    assertThat(late.evaluations()).isEqualTo(SearchSettings.defaults().population());
  }

  @ParameterizedTest
  @EnumSource
  void saysWhenItHasTriedEverything(Algorithm algorithm) {
    SearchOutcome none =
        Optimizer.search(
            task(List.of(), x -> KnownProblem.scoreOf(4)), settings(algorithm), UNHEARD);
    SearchOutcome few =
        Optimizer.search(
            task(List.of(KnownProblem.count(9)), x -> KnownProblem.scoreOf(x[0], 3 - x[0])),
            settings(algorithm),
            UNHEARD);

    assertThat(none.evaluations()).isEqualTo(1);
    assertThat(few.evaluations()).isEqualTo(10);
    assertThat(few.stop()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(few.best().design()).containsExactly(3);
  }

  @ParameterizedTest
  @EnumSource
  void endsAtTheNextBatchWhenInterrupted(Algorithm algorithm) {
    List<SearchProgress> heard = new ArrayList<>();
    Consumer<SearchProgress> interrupter =
        progress -> {
          heard.add(progress);
          Thread.currentThread().interrupt();
        };

    assertThatThrownBy(
            () -> Optimizer.search(KnownProblem.mixed().task(), settings(algorithm), interrupter))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(heard).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void reportsProgressThatNeverFallsBack(Algorithm algorithm) {
    List<SearchProgress> heard = new ArrayList<>();
    SearchOutcome outcome =
        Optimizer.search(KnownProblem.mixed().task(), settings(algorithm), heard::add);

    assertThat(heard.stream().map(SearchProgress::fraction).toList())
        .isSorted()
        .allMatch(fraction -> fraction > 0 && fraction <= 1);
    assertThat(heard.get(heard.size() - 1).evaluations()).isEqualTo(outcome.evaluations());
    assertThat(outcome.convergence().stream().map(step -> step.best().score()).toList())
        .isSortedAccordingTo(Ranking.byGoal(0).reversed());
  }
}
