package mgrid.runtime.network;

import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** The sparse Newton-Raphson power flow, for any network. Not for use by several threads. */
final class NewtonRaphson {
  private static final int MOST_ITERATIONS = 30;

  /** With a branch of almost no impedance, rounding keeps the mismatch up; the voltages stop. */
  private static final double SETTLED = 1e-10;

  private final Topology topology;
  private final PowerEquations equations;
  private final BitSet held = new BitSet();
  private final double[] lowestReactive;
  private final double[] highestReactive;
  private final DMatrixRMaj residuals;
  private final DMatrixRMaj changes;
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> fresh =
      LinearSolverFactory_DSCC.lu(FillReducing.NONE);
  private final boolean reactiveLimits;
  private int iterations;

  NewtonRaphson(Topology topology, boolean reactiveLimits) {
    this.topology = topology;
    this.reactiveLimits = reactiveLimits;
    equations = new PowerEquations(topology);
    residuals = new DMatrixRMaj(equations.size(), 1);
    changes = new DMatrixRMaj(equations.size(), 1);
    lowestReactive = new double[topology.size()];
    highestReactive = new double[topology.size()];
    for (int node = 0; node < topology.size(); node++) {
      held.set(node, topology.isSlack(node) || topology.heldVoltage(node) > 0);
    }
    Network network = topology.network();
    for (Network.Machine machine : network.machines()) {
      if (machine.heldVoltage() > 0) {
        lowestReactive[topology.placeOf(machine.node())] += machine.minKvar() / network.baseKva();
        highestReactive[topology.placeOf(machine.node())] += machine.maxKvar() / network.baseKva();
      }
    }
  }

  /** The nodes whose voltage is held while no generator is at a limit. */
  BitSet held() {
    return (BitSet) held.clone();
  }

  /** As much of a reactive power as the generators that hold a node's voltage can give. */
  double withinLimits(int node, double reactive) {
    return Math.max(lowestReactive[node], Math.min(highestReactive[node], reactive));
  }

  PowerEquations equations() {
    return equations;
  }

  /** Moves the voltages to the solution, and says whether it found one. */
  boolean solve(Voltages voltages, Draw draw) {
    iterations = 0;
    for (int node = 0; node < topology.size(); node++) {
      if (topology.heldVoltage(node) > 0) {
        voltages.magnitude()[node] = topology.heldVoltage(node);
      }
    }
    boolean converged = iterate(voltages, draw, held);
    return converged && (!reactiveLimits || keepReactiveLimits(voltages, draw));
  }

  /** Those of the last solve. */
  int iterations() {
    return iterations;
  }

  /** What a node puts into the network in the last solution. */
  double injected(int node) {
    return equations.active[node];
  }

  private boolean iterate(Voltages voltages, Draw draw, BitSet holding) {
    boolean settled = false;
    for (int i = 0; i <= MOST_ITERATIONS; i++) {
      double mismatch = equations.mismatch(voltages, draw, holding, residuals.data);
      if (settled || mismatch < PowerFlow.TOLERANCE) {
        return Arrays.stream(voltages.magnitude()).allMatch(magnitude -> magnitude > 0);
      }
      if (i == MOST_ITERATIONS
          || !Double.isFinite(mismatch)
          || !fresh.setA(equations.jacobian(holding))) {
        break;
      }
      fresh.solve(residuals, changes);
      equations.subtract(changes.data, voltages);
      settled = Arrays.stream(changes.data).allMatch(change -> Math.abs(change) < SETTLED);
      iterations++;
    }
    return false;
  }

  /**
   * Generators past a limit stay at it and let their voltage go, until none is. A slack has none.
   */
  private boolean keepReactiveLimits(Voltages voltages, Draw draw) {
    BitSet holding = (BitSet) held.clone();
    Draw limited = new Draw(draw.active(), draw.reactive().clone());
    while (true) {
      int before = holding.cardinality();
      for (int node : holding.stream().filter(each -> !topology.isSlack(each)).toArray()) {
        double needed = equations.reactive[node] + draw.reactive()[node];
        double allowed = withinLimits(node, needed);
        if (Math.abs(needed - allowed) > PowerFlow.TOLERANCE) {
          holding.clear(node);
          limited.reactive()[node] -= allowed;
        }
      }
      if (holding.cardinality() == before) {
        return true;
      }
      if (!iterate(voltages, limited, holding)) {
        return false;
      }
    }
  }
}
