package mgrid.runtime.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mgrid.runtime.RandomSystem;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fused loops give the bits that plain ones give. */
class BackEndsTest {
  private static final int STEPS = 6;

  /** Where the shortcuts of fused code could differ: zeros, ties, and values that vanish. */
  private static final double[] EDGES = {
    0, -0.0, 1, -1, 0.5, -2.5, 3, 1e-13, -1e-13, 0x1p-875, Math.nextUp(0x1p-875), -0x1p-900
  };

  @BeforeAll
  static void theModuleLoads() {
    assumeTrue(
        Object.class.getModule().isExported("jdk.internal.module", Program.class.getModule()),
        "the JVM lacks the --add-exports option that the pom gives it");
    assertThat(VectorModule.isUsable()).isTrue();
  }

  static LongStream seeds() {
    return LongStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomSystems(long seed) {
    assertSameBits(
        () -> {
          Simulator simulator = new RandomSystem(seed, "").model().simulator();
          SplittableRandom random = new SplittableRandom(seed);
          List<double[]> designs =
              Stream.generate(() -> RandomSystem.design(simulator.model(), random))
                  .limit(3)
                  .toList();
          Collection<Figure> figures = simulator.metrics().values();
          try (Workers one = new Workers(1)) {
            return simulator.runner(figures, one).run(designs, Effort.FULL).stream()
                .map(outcome -> figures.stream().mapToDouble(each -> each.in(outcome)).toArray())
                .toArray(double[][]::new);
          }
        });
  }

  @Test
  void onRandomArithmetic() {
    for (int seed = 0; seed < 60; seed++) {
      int fixed = seed;
      assertSameBits(() -> randomArithmetic(new SplittableRandom(fixed)));
    }
  }

  @Test
  void whenAnInputTurnsNegativeInALaterBatch() {
    Graph graph = new Graph();
    Signal debt = graph.series(new double[] {-2});
    Total least = graph.total(graph.input(lane -> lane.design()[0]).min(debt));
    Program program = on("fused", () -> new Program(graph, List.of(least)));
    Window window = Window.of(0, 1, 1);
    assertThat(program.run(lanes(1, 0), window)).isDeepEqualTo(new double[][] {{-2}, {-2}});
    assertThat(program.run(lanes(-1, -3), window)).isDeepEqualTo(new double[][] {{-2}, {-3}});
  }

  @Test
  void whenALevelStartsBelowItsInitialValue() {
    Graph graph = new Graph();
    State level = graph.level(graph.zero());
    Total least = graph.total(level.value().min(graph.series(new double[] {-2})));
    Program program = on("fused", () -> Program.withLevels(graph, List.of(least)));
    List<Lane> lanes = lanes(-1, -3).stream().map(lane -> lane.startingAt(lane.design())).toList();
    assertThat(program.run(lanes, Window.of(0, 1, 1))).isDeepEqualTo(new double[][] {{-2}, {-3}});
  }

  /** Its rows outgrow the cache, so the second run is split into narrow batches. */
  @Test
  void whenAModelIsLarge() {
    Graph graph = new Graph();
    Signal power = graph.input(lane -> lane.design()[0]).times(graph.series(new double[] {2}));
    List<Total> totals =
        IntStream.range(0, 250).mapToObj(i -> graph.total(power.minus(i))).toList();
    Program program = on("fused", () -> new Program(graph, totals));
    List<Lane> lanes = lanes(IntStream.range(0, 49).asDoubleStream().toArray());
    for (int run = 0; run < 2; run++) {
      assertThat(Stream.of(program.run(lanes, Window.of(0, 1, 1))).map(lane -> lane[249]))
          .isEqualTo(lanes.stream().map(lane -> 2 * lane.design()[0] - 249).toList());
    }
  }

  private static double[][] randomArithmetic(SplittableRandom random) {
    Graph graph = new Graph();
    State state = graph.state(graph.zero());
    Signal input = graph.input(lane -> lane.design()[0]);
    Signal series = graph.series(edges(STEPS, random));
    List<Signal> signals =
        new ArrayList<>(
            List.of(state.value(), input, input.abs(), series, series.abs(), graph.one()));
    Supplier<Signal> any = () -> signals.get(random.nextInt(signals.size()));
    for (int i = 0; i < 40; i++) {
      signals.add(combine(any.get(), any.get(), random.nextInt(14)));
    }
    state.becomes(any.get().min(graph.one()).max(graph.constant(-1)));
    List<Total> totals =
        signals.stream().flatMap(each -> Stream.of(graph.total(each), graph.last(each))).toList();
    return new Program(graph, totals).run(lanes(edges(11, random)), Window.of(0, STEPS, STEPS));
  }

  private static Signal combine(Signal x, Signal y, int operation) {
    return switch (operation) {
      case 0 -> x.plus(y);
      case 1 -> x.minus(y);
      case 2 -> x.times(y);
      case 3, 4 -> x.min(y);
      case 5 -> x.max(y);
      case 6 -> x.exceeds(y);
      case 7 -> x.exceeds(0);
      case 8 -> x.exceeds(0.5);
      case 9 -> x.positivePart();
      case 10 -> x.minus(x.min(y));
      case 11 -> x.ceiling();
      case 12 -> x.abs().toThe(x.graph.constant(0.7));
      default -> x.dividedBy(y.abs().sqrt().plus(x.graph.one()));
    };
  }

  private static double[] edges(int count, SplittableRandom random) {
    return random.ints(count, 0, EDGES.length).mapToDouble(i -> EDGES[i]).toArray();
  }

  private static List<Lane> lanes(double... inputs) {
    return Arrays.stream(inputs).mapToObj(each -> Lane.of(new double[] {each}, 0)).toList();
  }

  /** Arrays of doubles are equal where their bits are. */
  private static void assertSameBits(Supplier<double[][]> run) {
    assertThat(on("fused", run)).isDeepEqualTo(on("plain", run));
  }

  private static <T> T on(String backEnd, Supplier<T> work) {
    System.setProperty("mgrid.kernel", backEnd);
    try {
      return work.get();
    } finally {
      System.clearProperty("mgrid.kernel");
    }
  }
}
