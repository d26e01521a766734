package mgrid.runtime.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says where on a network generation does the most good, at the network's nominal load. */
public enum NodeSensitivity {
  /** The import falls most, which is where the losses do. */
  LOSSES,

  /** The voltages come nearest to 1 pu, by the sum of their squared deviations. */
  VOLTAGES;

  private static final int LANES = 128;

  /**
   * Places equal generators one after another, each at its best free node. Together they give most
   * of the demand.
   *
   * @param candidates by generator: the numbers of the nodes that it may stand at
   * @return the number of each one's node
   */
  public List<Integer> place(Topology topology, List<List<Integer>> candidates) {
    Draw draw = Draw.nominal(topology);
    double power =
        Arrays.stream(draw.active()).filter(load -> load > 0).sum() / (candidates.size() + 1);
    List<Integer> chosen = new ArrayList<>();
    for (List<Integer> nodes : candidates) {
      List<Integer> free = nodes.stream().filter(node -> !chosen.contains(node)).toList();
      int best = nodes.get(0);
      double least = Double.POSITIVE_INFINITY;
      for (int from = 0; from < free.size(); from += LANES) {
        List<Integer> some = free.subList(from, Math.min(free.size(), from + LANES));
        LaneFlow flow = solved(topology, draw, some, power);
        for (int lane = 0; lane < some.size(); lane++) {
          double harm = harm(flow, lane);
          if (flow.converged[lane] && harm < least) {
            least = harm;
            best = some.get(lane);
          }
        }
      }
      chosen.add(best);
      draw.active()[topology.placeOf(best)] -= power;
    }
    return chosen;
  }

  /** Each lane has the power at one of the nodes. */
  private static LaneFlow solved(Topology topology, Draw draw, List<Integer> nodes, double power) {
    LaneFlow flow = LaneFlow.of(topology, false, nodes.size());
    for (int node = 0; node < topology.size(); node++) {
      Arrays.fill(flow.active[node], draw.active()[node]);
      Arrays.fill(flow.reactive[node], draw.reactive()[node]);
    }
    boolean[] wanted = new boolean[nodes.size()];
    for (int lane = 0; lane < wanted.length; lane++) {
      flow.active[topology.placeOf(nodes.get(lane))][lane] -= power;
      wanted[lane] = true;
    }
    flow.solve(wanted);
    return flow;
  }

  private double harm(LaneFlow flow, int lane) {
    return this == LOSSES
        ? flow.slack[lane]
        : Arrays.stream(flow.squaredVoltage)
            .mapToDouble(node -> (node[lane] - 1) * (node[lane] - 1))
            .sum();
  }
}
