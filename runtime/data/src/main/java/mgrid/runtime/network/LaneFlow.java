package mgrid.runtime.network;

/**
 * The power flows of a batch: one network, under a different load in each lane. Each lane starts
 * from its own last solution, and its results do not depend on the other lanes. Arrays are by node,
 * then by lane. Not for use by several threads.
 */
public abstract sealed class LaneFlow permits RadialSweep, NewtonLanes {
  /** What each node draws: its load less its generation. The caller fills these. */
  public final double[][] active;

  public final double[][] reactive;

  public final boolean[] converged;
  public final double[][] squaredVoltage;

  /** What the slacks give. */
  public final double[] slack;

  LaneFlow(Topology topology, int lanes) {
    active = new double[topology.size()][lanes];
    reactive = new double[topology.size()][lanes];
    squaredVoltage = new double[topology.size()][lanes];
    converged = new boolean[lanes];
    slack = new double[lanes];
  }

  /** By the sweep where the network is radial, and by Newton-Raphson where it is not. */
  public static LaneFlow of(Topology topology, boolean reactiveLimits, int lanes) {
    return topology.isRadial()
        ? new RadialSweep(topology, lanes)
        : new NewtonLanes(topology, reactiveLimits, lanes);
  }

  /** Solves the wanted lanes. The others must draw what they did when they were last solved. */
  public abstract void solve(boolean[] wanted);

  /** Writes the apparent power of a branch, at the end that carries more. */
  public abstract void apparentPower(int branch, double[] lanes);
}
