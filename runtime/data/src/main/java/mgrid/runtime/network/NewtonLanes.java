package mgrid.runtime.network;

import java.util.Arrays;

/**
 * Newton-Raphson, lane by lane. All share the factors of one Jacobian for as long as they serve.
 */
final class NewtonLanes extends LaneFlow {
  private final Topology topology;
  private final NewtonRaphson newton;
  private final Voltages typical;
  private final Voltages[] voltages;
  private final Draw draw;

  NewtonLanes(Topology topology, boolean reactiveLimits, int lanes) {
    super(topology, lanes);
    this.topology = topology;
    newton = new NewtonRaphson(topology, reactiveLimits);
    draw = Draw.nominal(topology);
    Voltages nominal = Voltages.start(topology);
    typical = newton.solve(nominal, draw) ? nominal : Voltages.start(topology);
    newton.keepJacobian(typical, draw);
    voltages = new Voltages[lanes];
    Arrays.setAll(voltages, lane -> typical.copy());
  }

  @Override
  public void solve(boolean[] wanted) {
    for (int lane = 0; lane < wanted.length; lane++) {
      if (wanted[lane]) {
        solve(lane);
      }
    }
  }

  @Override
  public void apparentPower(int branch, double[] lanes) {
    Arrays.setAll(lanes, lane -> BranchFlow.of(topology, branch, voltages[lane]).apparent());
  }

  private void solve(int lane) {
    for (int node = 0; node < topology.size(); node++) {
      draw.active()[node] = active[node][lane];
      draw.reactive()[node] = reactive[node][lane];
    }
    converged[lane] = newton.solve(voltages[lane], draw);
    if (!converged[lane]) {
      voltages[lane] = Voltages.start(topology);
      converged[lane] = newton.solve(voltages[lane], draw);
    }
    if (!converged[lane]) {
      voltages[lane] = typical.copy();
    }
    slack[lane] = 0;
    for (int node = 0; node < topology.size(); node++) {
      double magnitude = voltages[lane].magnitude()[node];
      squaredVoltage[node][lane] = magnitude * magnitude;
      slack[lane] += topology.isSlack(node) ? newton.injected(node) + active[node][lane] : 0;
    }
  }
}
