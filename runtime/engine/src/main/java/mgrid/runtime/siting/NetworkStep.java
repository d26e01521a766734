package mgrid.runtime.siting;

import java.util.Arrays;
import java.util.List;
import mgrid.runtime.kernel.Observer;
import mgrid.runtime.network.LaneFlow;
import mgrid.runtime.network.LaneMath;
import mgrid.runtime.network.Network;

/** The network in one step of a batch: its power flow, with load shed to hold the import limit. */
final class NetworkStep implements Observer {
  /** Shedding aims this far under the limit, per unit, and stops within as much of its aim. */
  private static final double MARGIN = 1e-8;

  private static final int MOST_ROUNDS = 30;

  private final Network network;
  private final LaneFlow flow;
  private final int[] sheddingOrder;
  private final int[][] sites;
  private final double margin;
  private final boolean[] unsettled;
  private final double[] generation;
  private final double[] scratch;
  private final double[] lastShed;
  private final double[] lastImport;

  /**
   * Prepares a batch.
   *
   * @param sheddingOrder the places of the nodes, the first to be shed first
   * @param sites by plant, then by lane: the place of its node
   */
  NetworkStep(Network network, LaneFlow flow, int[] sheddingOrder, int[][] sites) {
    this.network = network;
    this.flow = flow;
    this.sheddingOrder = sheddingOrder;
    this.sites = sites;
    margin = MARGIN * network.baseKva();
    int lanes = flow.slack.length;
    unsettled = new boolean[lanes];
    generation = new double[lanes];
    scratch = new double[lanes];
    lastShed = new double[lanes];
    lastImport = new double[lanes];
  }

  @Override
  public void observe(int step, double[][] values, double[][] results) {
    Nodal<double[]> given = Nodal.of(List.of(values), network.nodes().size());
    Solved<double[]> solved = Solved.of(List.of(results));
    placePlants(given);
    addUp(solved.demand(), given.demand());
    addUp(generation, given.generation());
    double[] shed = solved.shed();
    for (int lane = 0; lane < shed.length; lane++) {
      double over = solved.demand()[lane] - generation[lane] - given.importLimit()[lane];
      shed[lane] = within(over, solved.demand()[lane]);
    }
    Arrays.fill(unsettled, true);
    int round = 0;
    do {
      load(given, shed);
      flow.solve(unsettled);
    } while (++round < MOST_ROUNDS && shedAnew(given.importLimit(), solved, round));
    measure(solved);
  }

  /** A plant takes its node's load off the network, and puts its export there. */
  private void placePlants(Nodal<double[]> given) {
    for (int plant = 0; plant < sites.length; plant++) {
      for (int lane = 0; lane < unsettled.length; lane++) {
        int node = sites[plant][lane];
        given.demand().get(node)[lane] = 0;
        given.reactiveDemand().get(node)[lane] = 0;
        given.generation().get(node)[lane] += given.exports().get(plant)[lane];
      }
    }
  }

  /** A node that is shed in part keeps its power factor. */
  private void load(Nodal<double[]> given, double[] shed) {
    double perUnit = 1 / network.baseKva();
    System.arraycopy(shed, 0, scratch, 0, shed.length);
    boolean anyLeft = true;
    for (int node : sheddingOrder) {
      double[] demand = given.demand().get(node);
      double[] reactive = given.reactiveDemand().get(node);
      LaneMath.difference(flow.active[node], demand, given.generation().get(node), perUnit);
      LaneMath.difference(
          flow.reactive[node], reactive, given.reactiveGeneration().get(node), perUnit);
      anyLeft = anyLeft && cut(node, demand, reactive, scratch);
    }
  }

  /** Sheds what it can at one node, and says whether any lane has more to shed. */
  private boolean cut(int node, double[] demand, double[] reactive, double[] left) {
    boolean anyLeft = false;
    for (int lane = 0; lane < left.length; lane++) {
      if (left[lane] > 0 && demand[lane] > 0) {
        double cut = Math.min(left[lane], demand[lane]);
        left[lane] -= cut;
        flow.active[node][lane] -= cut / network.baseKva();
        flow.reactive[node][lane] -= cut * reactive[lane] / (demand[lane] * network.baseKva());
      }
      anyLeft |= left[lane] > 0;
    }
    return anyLeft;
  }

  /** A secant step towards the limit, as shedding also changes the losses. False once all hold. */
  private boolean shedAnew(double[] limit, Solved<double[]> solved, int round) {
    boolean any = false;
    double[] shed = solved.shed();
    for (int lane = 0; lane < shed.length; lane++) {
      double imported = flow.slack[lane] * network.baseKva();
      double over = imported - (limit[lane] - margin);
      boolean holds = over <= margin && (shed[lane] == 0 || over >= -margin);
      boolean exhausted = over > 0 && shed[lane] == solved.demand()[lane];
      unsettled[lane] &= flow.converged[lane] && !holds && !exhausted;
      if (unsettled[lane]) {
        double relief =
            round == 1 ? 1 : (lastImport[lane] - imported) / (shed[lane] - lastShed[lane]);
        lastShed[lane] = shed[lane];
        lastImport[lane] = imported;
        double trusted = relief > 0.25 && relief < 10 ? relief : 1;
        shed[lane] = within(shed[lane] + over / trusted, solved.demand()[lane]);
        any = true;
      }
    }
    return any;
  }

  private void measure(Solved<double[]> solved) {
    Arrays.fill(solved.lowestVoltage(), Double.MAX_VALUE);
    Arrays.fill(solved.highestVoltage(), 0);
    Arrays.fill(solved.shunts(), 0);
    Arrays.fill(solved.loading(), 0);
    for (int node = 0; node < flow.squaredVoltage.length; node++) {
      LaneMath.keepLower(solved.lowestVoltage(), flow.squaredVoltage[node]);
      LaneMath.keepHigher(solved.highestVoltage(), 1, flow.squaredVoltage[node]);
      LaneMath.add(solved.shunts(), network.nodes().get(node).shuntKw(), flow.squaredVoltage[node]);
    }
    for (int branch = 0; branch < network.branches().size(); branch++) {
      double rating = network.branches().get(branch).ratingKva();
      if (rating > 0) {
        flow.apparentPower(branch, scratch);
        LaneMath.keepHigher(solved.loading(), network.baseKva() / rating, scratch);
      }
    }
    for (int lane = 0; lane < unsettled.length; lane++) {
      finish(solved, lane, flow.converged[lane]);
    }
  }

  private void finish(Solved<double[]> solved, int lane, boolean converged) {
    double lossless = solved.demand()[lane] - solved.shed()[lane] - generation[lane];
    solved.diverged()[lane] = converged ? 0 : 1;
    solved.slack()[lane] = converged ? flow.slack[lane] * network.baseKva() : lossless;
    solved.shunts()[lane] = converged ? solved.shunts()[lane] : 0;
    solved.loss()[lane] = solved.slack()[lane] - lossless - solved.shunts()[lane];
    solved.lowestVoltage()[lane] = converged ? Math.sqrt(solved.lowestVoltage()[lane]) : 0;
    solved.highestVoltage()[lane] = converged ? Math.sqrt(solved.highestVoltage()[lane]) : 0;
    solved.loading()[lane] = converged ? solved.loading()[lane] : 0;
  }

  private static void addUp(double[] sum, List<double[]> terms) {
    Arrays.fill(sum, 0);
    terms.forEach(term -> LaneMath.add(sum, 1, term));
  }

  private static double within(double value, double highest) {
    return Math.max(0, Math.min(highest, value));
  }
}
