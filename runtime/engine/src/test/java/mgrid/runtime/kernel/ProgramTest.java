package mgrid.runtime.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code against plain Java, on random arithmetic. */
class ProgramTest {
  private static final int STEPS = 20;

  /** A signal, and the same arithmetic on a lane's input, a step and a state. */
  private record Pair(Signal signal, ToDoubleFunction<double[]> plain) {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16, 17, 100, 128})
  void randomStepsGiveWhatPlainJavaGives(int laneCount) {
    SplittableRandom random = new SplittableRandom(laneCount);
    for (int trial = 0; trial < 20; trial++) {
      Graph graph = new Graph();
      double[] series = random.doubles(STEPS, -1, 1).toArray();
      State state = graph.state(graph.constant(0.5));
      List<Pair> pairs = new ArrayList<>();
      pairs.add(new Pair(graph.input(lane -> lane.design()[0]), at -> at[0]));
      pairs.add(new Pair(graph.series(series), at -> at[1]));
      pairs.add(new Pair(state.value(), at -> at[2]));
      pairs.add(new Pair(graph.zero(), at -> 0));
      pairs.add(new Pair(graph.one(), at -> 1));
      for (int i = 0; i < 40; i++) {
        pairs.add(combine(pick(pairs, random), pick(pairs, random), random.nextInt(7)));
      }
      Pair next = pick(pairs, random);
      Pair summed = pairs.get(pairs.size() - 1);
      state.becomes(next.signal().min(graph.one()).positivePart());
      Total total = graph.total(summed.signal());
      List<Lane> lanes =
          random.doubles(laneCount, -1, 1).mapToObj(x -> Lane.of(new double[] {x}, 0)).toList();

      double[][] results =
          new Program(graph, List.of(total)).run(lanes, Window.of(0, STEPS, STEPS));

      for (int lane = 0; lane < laneCount; lane++) {
        double[] at = {lanes.get(lane).design()[0], 0, 0.5};
        double expected = 0;
        for (double value : series) {
          at[1] = value;
          expected += summed.plain().applyAsDouble(at);
          at[2] = Math.max(0, Math.min(1, next.plain().applyAsDouble(at)));
        }
        assertThat(results[lane][total.index()]).isCloseTo(expected, within(0.0));
      }
    }
  }

  /** A store of 1000 that gains 5 and then loses some. It is empty or full once in each cycle. */
  @ParameterizedTest
  @CsvSource({"4, 996", "6, 0", "5, 0"})
  void aSlowLevelStartsWhereItEnds(double lost, double start) {
    Graph graph = new Graph();
    Signal flow = graph.series(new double[] {5, -lost});
    State level = graph.cyclicState(graph.zero(), graph.constant(1000), graph.zero());
    Signal next = level.value().plus(flow).positivePart().min(graph.constant(1000));
    level.becomes(next);
    List<Total> totals = List.of(graph.last(next), graph.total(next.minus(level.value())));
    double[] result =
        new Program(graph, totals)
            .run(List.of(Lane.of(new double[0], 0)), new Window(0, 2, 2, 2, 1))[0];
    assertThat(result).containsExactly(start, 0);
  }

  /** Each run takes 1, and one that starts below 1 adds 3 first. So every third run refills. */
  @Test
  void aLevelThatNeverSettlesIsAveragedOverItsLongerCycle() {
    Graph graph = new Graph();
    State level = graph.cyclicState(graph.zero(), graph.constant(10), graph.zero());
    Signal refill = graph.one().exceeds(level.value()).times(3);
    level.becomes(level.value().plus(refill).minus(1));
    List<Total> totals = List.of(graph.total(refill), graph.highest(refill));
    double[] result =
        new Program(graph, totals)
            .run(List.of(Lane.of(new double[0], 0)), new Window(0, 1, 1, 1, 64))[0];
    assertThat(result).containsExactly(new double[] {1, 3}, within(1e-12));
  }

  /** As above, with a solver that doubles the refill. It meets only the three runs that count. */
  @Test
  void aSolverThatNoLevelHangsOnRunsOnlyWhereItCounts() {
    Graph graph = new Graph();
    State level = graph.cyclicState(graph.zero(), graph.constant(10), graph.zero());
    Signal refill = graph.one().exceeds(level.value()).times(3);
    level.becomes(level.value().plus(refill).minus(1));
    AtomicInteger solved = new AtomicInteger();
    Observer doubling =
        (step, values, results) -> {
          solved.addAndGet(values[0].length);
          Arrays.setAll(results[0], lane -> 2 * values[0][lane]);
        };
    Signal doubled = graph.solve(List.of(refill), 1, lanes -> doubling).get(0);
    List<Total> totals = List.of(graph.total(doubled), graph.highest(doubled));

    double[] result =
        new Program(graph, totals)
            .run(List.of(Lane.of(new double[0], 0)), new Window(0, 1, 1, 1, 64))[0];

    assertThat(result).containsExactly(new double[] {2, 6}, within(1e-12));
    assertThat(solved).hasValue(3);
  }

  @Test
  void aSharedProcessReachesEveryLane() {
    Graph graph = new Graph();
    Signal stepNumber = graph.sharedProcess(lanes -> (step, values) -> Arrays.fill(values, step));
    Total total = graph.total(graph.input(lane -> lane.design()[0]).times(stepNumber));
    List<Lane> lanes = List.of(Lane.of(new double[] {1}, 0), Lane.of(new double[] {10}, 0));

    assertThat(new Program(graph, List.of(total)).run(lanes, Window.of(0, 4, 4)))
        .isDeepEqualTo(new double[][] {{6}, {60}});
  }

  @Test
  void thePositivePartLessTheNegativePartIsTheWhole() {
    Graph graph = new Graph();
    Signal whole = graph.input(lane -> 1);
    Signal positive = whole.positivePart();
    Signal other = whole.abs();

    assertThat(positive.minus(positive.minus(whole))).isSameAs(whole);
    // Here rounding could tell the two apart.
    assertThat(other.minus(other.minus(whole))).isNotSameAs(whole);
  }

  @Test
  void onlyWhatIsWantedIsComputed() {
    Graph graph = new Graph();
    Signal power = graph.input(lane -> 1).times(graph.series(new double[] {1}));
    Total energy = graph.total(power);
    Total peak = graph.highest(power.sqrt());
    assertThat(new Program(graph, List.of(energy)).size()).isEqualTo(3);
    assertThat(new Program(graph, List.of(energy, peak)).size()).isEqualTo(6);
  }

  private static Pair pick(List<Pair> pairs, SplittableRandom random) {
    return pairs.get(random.nextInt(pairs.size()));
  }

  private static Pair combine(Pair a, Pair b, int operation) {
    Signal x = a.signal();
    Signal y = b.signal();
    BiFunction<Signal, DoubleBinaryOperator, Pair> pair =
        (signal, plain) ->
            new Pair(
                signal,
                at ->
                    plain.applyAsDouble(a.plain().applyAsDouble(at), b.plain().applyAsDouble(at)));
    return switch (operation) {
      case 0 -> pair.apply(x.plus(y), (p, q) -> p + q);
      case 1 -> pair.apply(x.minus(y), (p, q) -> p - q);
      case 2 -> pair.apply(x.times(y), (p, q) -> p * q);
      case 3 -> pair.apply(x.min(y), Math::min);
      case 4 -> pair.apply(x.max(y), Math::max);
      case 5 -> pair.apply(x.exceeds(y), (p, q) -> p > q ? 1 : 0);
      default -> pair.apply(x.abs().sqrt(), (p, q) -> Math.sqrt(Math.abs(p)));
    };
  }
}
