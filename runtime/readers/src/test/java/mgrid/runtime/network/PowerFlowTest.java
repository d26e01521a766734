package mgrid.runtime.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.SharedData;
import mgrid.runtime.matpower.Matpower;
import mgrid.runtime.network.PowerFlow.Solution;
import mgrid.runtime.network.PowerFlow.Solver;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerFlowTest {
  private static final double PER_UNIT = 1e-8;

  @ParameterizedTest
  @CsvSource({
    "case14,NEWTON",
    "case30,NEWTON",
    "case118,NEWTON",
    "case33bw,NEWTON",
    "case69,NEWTON",
    "case33bw,SWEEP",
    "case69,SWEEP"
  })
  void matchesMatpower(String name, Solver solver) throws IOException {
    Solution ours = PowerFlow.solve(read(name), solver, false);
    List<double[]> buses =
        rows("network/expected/" + name + ".csv")
            .map(row -> Stream.of(row).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertThat(ours.buses()).hasSameSizeAs(buses);
    for (int i = 0; i < buses.size(); i++) {
      assertThat(ours.buses().get(i).id()).isEqualTo((int) buses.get(i)[0]);
      assertThat(ours.buses().get(i).vmPu()).isCloseTo(buses.get(i)[1], within(PER_UNIT));
      assertThat(ours.buses().get(i).vaDeg())
          .isCloseTo(buses.get(i)[2], within(Math.toDegrees(PER_UNIT)));
    }
    String[] summary =
        rows("network/expected/summary.csv")
            .filter(row -> row[0].equals(name))
            .findFirst()
            .orElseThrow();
    assertThat(ours.lossKw())
        .isCloseTo(1000 * Double.parseDouble(summary[6]), withinPercentage(1e-4));
    assertThat(ours.slackKw())
        .isCloseTo(1000 * Double.parseDouble(summary[10]), withinPercentage(1e-4));
  }

  @Test
  void theBuiltInFeederHasItsKnownLossAndSag() {
    Solution solution = PowerFlow.solve(new Topology(BaranWu.feeder()), Solver.SWEEP, false);
    assertThat(solution.lossKw()).isCloseTo(202.6771265, within(1e-5));
    assertThat(solution.buses().get(17).vmPu()).isCloseTo(0.9130904794, within(PER_UNIT));
  }

  @Test
  void elZonkolysDieselRatingsAreTwiceTheFeedersLoads() {
    assertThat(
            IntStream.of(2, 14, 29)
                .mapToDouble(node -> 2 * BaranWu.feeder().nodes().get(node - 1).demandKw())
                .toArray())
        .containsExactly(200, 240, 240);
  }

  /** With 0.1 pu of resistance and 0.9 pu of load, v (1 - v) = 0.09, so v = 0.9 and 1 pu flows. */
  @ParameterizedTest
  @EnumSource(Solver.class)
  void solvesTwoNodesAsByHand(Solver solver) {
    Solution solution = PowerFlow.solve(twoNodes(900, List.of()), solver, false);
    assertThat(solution.buses().get(1).vmPu()).isCloseTo(0.9, within(PER_UNIT));
    assertThat(solution.lossKw()).isCloseTo(100, within(1e-5));
    assertThat(solution.branches().get(0).loading().orElseThrow()).isCloseTo(0.5, within(PER_UNIT));
  }

  /** That line can deliver 1 / (4 x 0.1) = 2.5 pu at most. */
  @ParameterizedTest
  @EnumSource(Solver.class)
  void divergenceIsAStatus(Solver solver) {
    assertThat(PowerFlow.solve(twoNodes(2400, List.of()), solver, false).converged()).isTrue();
    assertThat(PowerFlow.solve(twoNodes(2600, List.of()), solver, false).converged()).isFalse();
  }

  /** Over 0.1 pu of reactance, 1.05 pu takes 0.525 pu; held to 0.204 pu, v (v - 1) = 0.0204. */
  @Test
  void aGeneratorAtItsReactiveLimitLetsItsVoltageGo() {
    Topology topology =
        new Topology(
            new Network(
                1000,
                List.of(node(1, true, 0), node(2, false, 0)),
                List.of(new Network.Branch(1, 2, 0, 0.1, 0, 1, 0, 0)),
                List.of(new Network.Machine(2, 0, 0, 1.05, -204, 204))));
    assertThat(PowerFlow.solve(topology, Solver.NEWTON, false).buses().get(1).vmPu())
        .isEqualTo(1.05);
    assertThat(PowerFlow.solve(topology, Solver.NEWTON, true).buses().get(1).vmPu())
        .isCloseTo(1.02, within(PER_UNIT));
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void anUnloadedTransformerShowsItsTapAndShift(Solver solver) {
    Network network =
        new Network(
            1000,
            List.of(node(1, true, 0), node(2, false, 0)),
            List.of(new Network.Branch(1, 2, 0.01, 0.1, 0, 1.25, 30, 0)),
            List.of());
    PowerFlow.Bus far = PowerFlow.solve(new Topology(network), solver, false).buses().get(1);
    assertThat(far.vmPu()).isCloseTo(0.8, within(PER_UNIT));
    assertThat(far.vaDeg()).isCloseTo(-30, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-7, 1e-8})
  void aSwitchOfAlmostNoImpedanceChangesNothing(double reactance) {
    Network feeder = BaranWu.feeder();
    List<Network.Node> nodes =
        Stream.concat(feeder.nodes().stream(), Stream.of(node(34, false, 0))).toList();
    List<Network.Branch> branches =
        Stream.concat(
                feeder.branches().stream(),
                Stream.of(new Network.Branch(18, 34, 0, reactance, 0, 1, 0, 0)))
            .toList();
    Solution solution =
        PowerFlow.solve(
            new Topology(new Network(feeder.baseKva(), nodes, branches, List.of())),
            Solver.NEWTON,
            false);
    assertThat(solution.buses().get(33).vmPu()).isCloseTo(0.9130904794, within(PER_UNIT));
  }

  @Test
  void theSolversAgreeOnRandomTrees() {
    for (int seed = 0; seed < 100; seed++) {
      Topology topology = randomNetwork(new Random(seed), 0);
      Solution newton = PowerFlow.solve(topology, Solver.NEWTON, false);
      Solution sweep = PowerFlow.solve(topology, Solver.SWEEP, false);
      assertThat(sweep.buses()).hasSize(topology.size());
      for (int i = 0; i < topology.size(); i++) {
        assertThat(sweep.buses().get(i).vmPu())
            .isCloseTo(newton.buses().get(i).vmPu(), within(PER_UNIT));
        assertThat(sweep.buses().get(i).vaDeg())
            .isCloseTo(newton.buses().get(i).vaDeg(), within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void lanesGiveWhatOneSolveDoes(int loops) {
    for (int seed = 0; seed < 30; seed++) {
      Topology topology = randomNetwork(new Random(seed), loops);
      Solution one = PowerFlow.solve(topology, Solver.NEWTON, false);
      LaneFlow flow = LaneFlow.of(topology, false, 2);
      Draw draw = Draw.nominal(topology);
      for (int node = 0; node < topology.size(); node++) {
        flow.active[node] = new double[] {1e4, draw.active()[node]};
        flow.reactive[node] = new double[] {0, draw.reactive()[node]};
      }
      flow.solve(new boolean[] {true, true});
      assertThat(flow.converged).containsExactly(false, true);
      assertThat(1000 * flow.slack[1]).isCloseTo(one.slackKw(), within(1e-5));
      double[] power = new double[2];
      for (int branch = 0; branch < one.branches().size(); branch++) {
        flow.apparentPower(branch, power);
        assertThat(power[1])
            .isCloseTo(one.branches().get(branch).loading().orElseThrow(), within(1e-7));
      }
    }
  }

  /** The loads move each generator on and off its limits, in other steps in each lane. */
  @Test
  void lanesKeepReactiveLimitsAsOneSolveDoes() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Network plain = randomNetwork(random, 3).network();
      List<Network.Machine> machines =
          List.of(
              new Network.Machine(2, 50, 0, 1.01, -150, 150),
              new Network.Machine(4, 20, 0, 1.0, -200, 100));
      Topology topology =
          new Topology(new Network(1000, plain.nodes(), plain.branches(), machines));
      LaneFlow flow = LaneFlow.of(topology, true, 5);
      for (int step = 0; step < 4; step++) {
        for (int node = 0; node < topology.size(); node++) {
          flow.active[node] = random.doubles(5, -0.05, 0.1).toArray();
          flow.reactive[node] = random.doubles(5, -0.1, 0.1).toArray();
        }
        flow.solve(new boolean[] {true, true, true, true, true});
        IntStream.range(0, 5).forEach(lane -> assertSolvedAsAlone(topology, flow, lane));
      }
    }
  }

  private static void assertSolvedAsAlone(Topology topology, LaneFlow flow, int lane) {
    Voltages alone = Voltages.start(topology);
    Draw draw =
        new Draw(
            Stream.of(flow.active).mapToDouble(node -> node[lane]).toArray(),
            Stream.of(flow.reactive).mapToDouble(node -> node[lane]).toArray());
    assertThat(new NewtonRaphson(topology, true).solve(alone, draw)).isTrue();
    assertThat(Stream.of(flow.squaredVoltage).mapToDouble(node -> Math.sqrt(node[lane])).toArray())
        .containsExactly(alone.magnitude(), within(PER_UNIT));
  }

  @Test
  void theJacobianMatchesFiniteDifferences() {
    Random random = new Random(1);
    Topology topology = randomNetwork(random, 4);
    PowerEquations equations = new PowerEquations(topology);
    Voltages at =
        new Voltages(
            random.doubles(topology.size(), 0.9, 1.1).toArray(),
            random.doubles(topology.size(), -0.3, 0.3).toArray());
    BitSet held = BitSet.valueOf(new long[] {0b101});
    residuals(equations, topology, at, held, 0, 0);
    DMatrixSparseCSC jacobian = equations.jacobian(held);
    int compared = 0;
    for (int column = 0; column < equations.size(); column++) {
      boolean isHeld =
          jacobian.col_idx[column + 1] - jacobian.col_idx[column] == 1
              && jacobian.get(column, column) == 1;
      double[] above = residuals(equations, topology, at, held, column, 1e-6);
      double[] below = residuals(equations, topology, at, held, column, -1e-6);
      for (int row = 0; row < above.length && !isHeld; row++) {
        assertThat(jacobian.get(row, column))
            .isCloseTo((above[row] - below[row]) / 2e-6, within(1e-5));
      }
      compared += isHeld ? 0 : 1;
    }
    assertThat(compared).isEqualTo(equations.size() - 3);
  }

  @Test
  void refusesWhatDoesNotHangTogether() {
    assertThatThrownBy(() -> twoNodes(1, List.of(node(7, false, 0))))
        .hasMessageContaining("joins node 7 to a slack");
    assertThatThrownBy(
            () -> new Topology(new Network(1, List.of(node(1, false, 0)), List.of(), List.of())))
        .hasMessageContaining("no slack");
    assertThatThrownBy(() -> PowerFlow.solve(randomNetwork(new Random(1), 1), Solver.SWEEP, false))
        .hasMessageContaining("loop");
  }

  private static double[] residuals(
      PowerEquations equations,
      Topology topology,
      Voltages at,
      BitSet held,
      int unknown,
      double by) {
    double[] changes = new double[equations.size()];
    changes[unknown] = -by;
    Voltages moved = at.copy();
    equations.subtract(changes, moved);
    double[] residuals = new double[equations.size()];
    equations.mismatch(moved, Draw.nominal(topology), held, residuals);
    return residuals;
  }

  /** With taps, shifts, charging and shunts, and branches written in either direction. */
  private static Topology randomNetwork(Random random, int loops) {
    int size = random.nextInt(5, 25);
    List<Network.Node> nodes = new ArrayList<>();
    List<Network.Branch> branches = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      nodes.add(
          new Network.Node(
              i,
              i == 0,
              1,
              random.nextDouble(-20, 60),
              random.nextDouble(-10, 30),
              random.nextDouble(5),
              random.nextDouble(-10, 10),
              1.02,
              0));
    }
    for (int i = 1; i < size + loops; i++) {
      int far = i < size ? i : random.nextInt(1, size);
      int near = random.nextInt(far);
      boolean outwards = random.nextBoolean();
      branches.add(
          new Network.Branch(
              outwards ? near : far,
              outwards ? far : near,
              random.nextDouble(0.03),
              random.nextDouble(0.02, 0.06),
              random.nextDouble(0.02),
              random.nextDouble(0.98, 1.02),
              random.nextDouble(-2, 2),
              1000));
    }
    return new Topology(new Network(1000, nodes, branches, List.of()));
  }

  private static Topology twoNodes(double kw, List<Network.Node> more) {
    List<Network.Node> nodes =
        Stream.concat(Stream.of(node(1, true, 0), node(2, false, kw)), more.stream()).toList();
    return new Topology(
        new Network(
            1000, nodes, List.of(new Network.Branch(1, 2, 0.1, 0, 0, 1, 0, 2000)), List.of()));
  }

  private static Network.Node node(int number, boolean slack, double kw) {
    return new Network.Node(number, slack, 1, kw, 0, 0, 0, 1, 0);
  }

  private static Topology read(String name) {
    return new Topology(
        Matpower.read(SharedData.file("network/" + name + ".m"), name, problem -> {}));
  }

  private static Stream<String[]> rows(String file) throws IOException {
    return Files.readAllLines(SharedData.file(file)).stream().skip(1).map(line -> line.split(","));
  }
}
