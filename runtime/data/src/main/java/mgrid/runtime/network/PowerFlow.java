package mgrid.runtime.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import mgrid.catalogue.problem.BadInputException;

/** Solves a network under its own loads. */
public final class PowerFlow {
  /**
   * Per unit: Newton-Raphson's largest mismatch, and the sweep's mean change of voltage squared.
   */
  static final double TOLERANCE = 1e-10;

  /** The two methods. */
  public enum Solver {
    NEWTON,
    SWEEP
  }

  /**
   * A solution. One that did not converge has no figures: its powers are 0 and its lists empty.
   *
   * @param lossKw in the branches, without the shunts
   * @param slackKw what the generators at the slacks give
   */
  public record Solution(
      boolean converged,
      Solver solver,
      int iterations,
      double lossKw,
      double slackKw,
      List<Bus> buses,
      List<Flow> branches) {}

  /** The voltage of a node. */
  public record Bus(int id, double vmPu, double vaDeg) {}

  /**
   * What enters a branch at its {@code from} end.
   *
   * @param loading its apparent power over its rating, where it has one
   */
  public record Flow(
      int from, int to, double kw, double kvar, double lossKw, OptionalDouble loading) {}

  private PowerFlow() {}

  /** The sweep where it can be used, and Newton-Raphson elsewhere. */
  public static Solver solverFor(Topology topology) {
    return topology.isRadial() ? Solver.SWEEP : Solver.NEWTON;
  }

  public static Solution solve(Topology topology, Solver solver, boolean reactiveLimits) {
    Draw draw = Draw.nominal(topology);
    if (solver == Solver.NEWTON) {
      NewtonRaphson newton = new NewtonRaphson(topology, reactiveLimits);
      Voltages voltages = Voltages.start(topology);
      boolean converged = newton.solve(voltages, draw);
      return converged
          ? solution(topology, draw, voltages, solver, newton.iterations())
          : diverged(solver, newton.iterations());
    }
    if (!topology.isRadial()) {
      throw new BadInputException(
          "not-radial",
          "the sweep cannot solve a network with a loop, or with a generator that holds a voltage",
          "use Newton-Raphson");
    }
    RadialSweep sweep = new RadialSweep(topology, 1);
    for (int node = 0; node < topology.size(); node++) {
      sweep.active[node][0] = draw.active()[node];
      sweep.reactive[node][0] = draw.reactive()[node];
    }
    sweep.solve(new boolean[] {true});
    return sweep.converged[0]
        ? solution(topology, draw, sweep.voltages(0), solver, sweep.sweeps())
        : diverged(solver, sweep.sweeps());
  }

  private static Solution diverged(Solver solver, int iterations) {
    return new Solution(false, solver, iterations, 0, 0, List.of(), List.of());
  }

  private static Solution solution(
      Topology topology, Draw draw, Voltages voltages, Solver solver, int iterations) {
    Network network = topology.network();
    double base = network.baseKva();
    List<Flow> flows = new ArrayList<>();
    double lossKw = 0;
    for (Network.Branch branch : network.branches()) {
      BranchFlow flow = BranchFlow.of(topology, flows.size(), voltages);
      OptionalDouble loading =
          branch.ratingKva() > 0
              ? OptionalDouble.of(flow.apparent() * base / branch.ratingKva())
              : OptionalDouble.empty();
      flows.add(
          new Flow(
              branch.from(),
              branch.to(),
              flow.fromActive() * base,
              flow.fromReactive() * base,
              flow.loss() * base,
              loading));
      lossKw += flow.loss() * base;
    }
    List<Bus> buses = new ArrayList<>();
    double slackKw = lossKw;
    for (Network.Node node : network.nodes()) {
      int place = buses.size();
      double magnitude = voltages.magnitude()[place];
      double angle = Math.IEEEremainder(Math.toDegrees(voltages.angle()[place]), 360);
      buses.add(new Bus(node.number(), magnitude, angle + 0.0));
      slackKw += draw.active()[place] * base + node.shuntKw() * magnitude * magnitude;
    }
    return new Solution(true, solver, iterations, lossKw, slackKw, buses, flows);
  }
}
