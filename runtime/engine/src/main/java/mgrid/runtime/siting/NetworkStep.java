package mgrid.runtime.siting;

import java.util.Arrays;
import java.util.List;
import mgrid.runtime.kernel.Observer;
import mgrid.runtime.network.LaneFlow;
import mgrid.runtime.network.LaneMath;
import mgrid.runtime.network.Network;

/** The network in one step of a batch: its power flow, with the relief that its limits call for. */
final class NetworkStep implements Observer {
  private static final int MOST_ROUNDS = 30;

  /** A plant, with the place of its node in each lane. */
  record Placed(boolean parallel, int[] nodes) {}

  private final Network network;
  private final LaneFlow flow;
  private final int[] sheddingOrder;
  private final List<Placed> plants;
  private final ImportRelief relief;
  private final boolean[] unsettled;
  private final double[] generation;
  private final double[] scratch;

  /** {@code sheddingOrder} has the places of the nodes, the first to be shed first. */
  NetworkStep(Network network, LaneFlow flow, int[] sheddingOrder, List<Placed> plants) {
    this.network = network;
    this.flow = flow;
    this.sheddingOrder = sheddingOrder;
    this.plants = plants;
    int lanes = flow.slack.length;
    relief = new ImportRelief(network.baseKva(), lanes, plants.stream().anyMatch(Placed::parallel));
    unsettled = new boolean[lanes];
    generation = new double[lanes];
    scratch = new double[lanes];
  }

  @Override
  public void observe(int step, double[][] values, double[][] results) {
    Nodal<double[]> given = Nodal.of(List.of(values), network.nodes().size());
    Solved<double[]> solved = Solved.of(List.of(results));
    placePlants(given);
    addUp(solved.demand(), given.demand());
    addUp(generation, given.generation());
    relief.begin(given, solved, generation);
    Arrays.fill(unsettled, true);
    int round = 0;
    do {
      load(given, solved.shed());
      callOnPlants(given, solved);
      flow.solve(unsettled);
    } while (++round < MOST_ROUNDS && relieveAnew(given, solved, round));
    measure(solved);
  }

  /** Each plant puts its export at its node. An island also takes that node's load away. */
  private void placePlants(Nodal<double[]> given) {
    for (int plant = 0; plant < plants.size(); plant++) {
      Nodal.PlantPowers<double[]> powers = given.plants().get(plant);
      Placed placed = plants.get(plant);
      for (int lane = 0; lane < unsettled.length; lane++) {
        int node = placed.nodes()[lane];
        if (!placed.parallel()) {
          given.demand().get(node)[lane] = 0;
          given.reactiveDemand().get(node)[lane] = 0;
        }
        given.generation().get(node)[lane] += powers.export()[lane];
        given.reactiveGeneration().get(node)[lane] +=
            powers.export()[lane] * powers.kvarPerKw()[lane];
      }
    }
  }

  /** Adds what the parallel plants export beyond their plans. */
  private void callOnPlants(Nodal<double[]> given, Solved<double[]> solved) {
    for (int plant = 0; plant < plants.size(); plant++) {
      if (!plants.get(plant).parallel()) {
        continue;
      }
      Nodal.PlantPowers<double[]> powers = given.plants().get(plant);
      Arrays.fill(scratch, 0);
      for (int measure = 0; measure < Measure.ALL.size(); measure++) {
        LaneMath.addProduct(scratch, solved.shares().get(measure), powers.margins().get(measure));
      }
      int[] nodes = plants.get(plant).nodes();
      for (int lane = 0; lane < nodes.length; lane++) {
        if (scratch[lane] != 0) {
          double more = scratch[lane] / network.baseKva();
          flow.active[nodes[lane]][lane] -= more;
          flow.reactive[nodes[lane]][lane] -= more * powers.kvarPerKw()[lane];
        }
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

  /** False once every lane is settled. */
  private boolean relieveAnew(Nodal<double[]> given, Solved<double[]> solved, int round) {
    boolean any = false;
    for (int lane = 0; lane < unsettled.length; lane++) {
      unsettled[lane] =
          unsettled[lane]
              && flow.converged[lane]
              && relief.revise(
                  lane, flow.slack[lane] * network.baseKva(), given, solved, round == 1);
      any |= unsettled[lane];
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
    double lossless =
        solved.demand()[lane]
            - solved.shed()[lane]
            - generation[lane]
            - relief.fromPlants(lane, solved);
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
}
