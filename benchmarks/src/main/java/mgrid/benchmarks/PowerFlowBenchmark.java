package mgrid.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mgrid.runtime.network.BaranWu;
import mgrid.runtime.network.LaneFlow;
import mgrid.runtime.network.Network;
import mgrid.runtime.network.PowerFlow;
import mgrid.runtime.network.Topology;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/** A power flow of the 33-bus feeder, and of one ten times as large, each from a flat start. */
@State(Scope.Thread)
@Warmup(iterations = 2)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, then calls prepare.
public class PowerFlowBenchmark {
  private static final int LANES = 128;

  @Param({"1", "10"})
  private int copies;

  private Topology topology;
  private LaneFlow single;
  private LaneFlow batch;
  private OpenLoadFlow peer;
  private final boolean[] one = {true};
  private final boolean[] all = new boolean[LANES];

  static void report() throws RunnerException {
    Timing.Times times = Timing.byJmh(PowerFlowBenchmark.class);
    Tables.header(
        "A solve", "33 buses, µs", "Times OpenLoadFlow's speed", "321 buses, µs", "Growth");
    for (Way way :
        List.of(
            new Way("PowSyBl OpenLoadFlow", "peer", 1),
            new Way("Sweep, alone", "sweep", 1),
            new Way("Sweep, in a batch of " + LANES, "batch", LANES),
            new Way("Sweep, with set-up and a full report", "reportedSweep", 1),
            new Way("Newton-Raphson, with set-up and a full report", "reportedNewton", 1))) {
      double small = times.of(way.method() + " 1") / way.solves();
      double large = times.of(way.method() + " 10") / way.solves();
      Tables.row(way.name(), small, times.of("peer 1") / small, large, large / small);
    }
  }

  private record Way(String name, String method, int solves) {}

  @Setup
  public void prepare() {
    topology = new Topology(feeders(copies));
    single = loaded(1);
    batch = loaded(LANES);
    peer = new OpenLoadFlow(topology.network());
    Arrays.fill(all, true);
    if (Math.abs(peer() - sweep()) > 1e-4 * sweep()) {
      throw new IllegalStateException("the two solvers were not given the same network");
    }
  }

  @Benchmark
  @Warmup(iterations = 15) // It has far more code for the JIT compiler to get through.
  public double peer() {
    return peer.slackKw();
  }

  @Benchmark
  public double sweep() {
    return solve(single, one);
  }

  @Benchmark
  public double batch() {
    return solve(batch, all);
  }

  @Benchmark
  public PowerFlow.Solution reportedSweep() {
    return PowerFlow.solve(topology, PowerFlow.Solver.SWEEP, false);
  }

  @Benchmark
  public PowerFlow.Solution reportedNewton() {
    return PowerFlow.solve(topology, PowerFlow.Solver.NEWTON, false);
  }

  private double solve(LaneFlow flow, boolean[] lanes) {
    Arrays.fill(flow.converged, false); // A lane with no solution starts flat.
    flow.solve(lanes);
    return flow.slack[0] * topology.network().baseKva();
  }

  private LaneFlow loaded(int lanes) {
    LaneFlow flow = LaneFlow.of(topology, false, lanes);
    Network network = topology.network();
    for (int i = 0; i < topology.size(); i++) {
      Arrays.fill(flow.active[i], network.nodes().get(i).demandKw() / network.baseKva());
      Arrays.fill(flow.reactive[i], network.nodes().get(i).demandKvar() / network.baseKva());
    }
    return flow;
  }

  /** Copies of the feeder that share its substation. */
  private static Network feeders(int count) {
    Network feeder = BaranWu.feeder();
    List<Network.Node> nodes = new ArrayList<>(feeder.nodes().subList(0, 1));
    List<Network.Branch> lines = new ArrayList<>();
    for (int offset = 0; offset < 100 * count; offset += 100) {
      for (Network.Branch line : feeder.branches()) {
        Network.Node end = feeder.nodes().get(line.to() - 1);
        nodes.add(
            new Network.Node(
                end.number() + offset,
                false,
                end.baseKv(),
                end.demandKw(),
                end.demandKvar(),
                0,
                0,
                1,
                0));
        int from = line.from() == 1 ? 1 : line.from() + offset;
        lines.add(
            new Network.Branch(
                from, line.to() + offset, line.resistance(), line.reactance(), 0, 1, 0, 0));
      }
    }
    return new Network(feeder.baseKva(), nodes, lines, List.of());
  }
}
