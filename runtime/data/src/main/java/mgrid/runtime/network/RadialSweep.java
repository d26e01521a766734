package mgrid.runtime.network;

import java.util.Arrays;

/**
 * The backward and forward sweep for radial networks, on the exact branch equations of Baran and
 * Wu. They need only real numbers: powers, squared voltages and squared currents. Powers are added
 * up towards the slack, then voltages are dropped away from it.
 */
final class RadialSweep extends LaneFlow {
  private static final int MOST_SWEEPS = 300;

  /** A mean change of the squared voltages that no network on its way to a solution shows. */
  private static final double RUNAWAY = 10;

  /**
   * A branch, seen from the slack.
   *
   * @param nearScale turns the near node's squared voltage into that at the series impedance
   */
  private record Section(
      Network.Branch branch, int near, int far, double nearScale, double farScale) {}

  private final Topology topology;
  private final Section[] outwards;
  private final Section[] ofBranch;
  private final int[] slacks;

  /** Of each node, with the charging of its branches. */
  private final double[] conductance;

  private final double[] susceptance;

  /** What arrives at each node through the series impedance that feeds it. */
  private final double[][] arriving;

  private final double[][] arrivingReactive;
  private final double[][] squaredCurrent;

  /** 1 for a lane that is being solved, and 0 for one that is left as it is. */
  private final double[] moving;

  private final double[] error;
  private final double[] change;
  private int sweeps;

  RadialSweep(Topology topology, int lanes) {
    super(topology, lanes);
    this.topology = topology;
    Network network = topology.network();
    slacks = Arrays.stream(topology.outwards()).filter(topology::isSlack).toArray();
    outwards =
        Arrays.stream(topology.outwards())
            .skip(slacks.length)
            .mapToObj(this::sectionTo)
            .toArray(Section[]::new);
    conductance =
        network.nodes().stream().mapToDouble(node -> node.shuntKw() / network.baseKva()).toArray();
    susceptance =
        network.nodes().stream()
            .mapToDouble(node -> node.shuntKvar() / network.baseKva())
            .toArray();
    ofBranch = new Section[outwards.length];
    for (Section section : outwards) {
      ofBranch[topology.feeder(section.far())] = section;
      susceptance[section.near()] += section.nearScale() * section.branch().charging() / 2;
      susceptance[section.far()] += section.farScale() * section.branch().charging() / 2;
    }
    arriving = new double[topology.size()][lanes];
    arrivingReactive = new double[topology.size()][lanes];
    squaredCurrent = new double[topology.size()][lanes];
    moving = new double[lanes];
    error = new double[lanes];
    change = new double[lanes];
  }

  @Override
  public void solve(boolean[] wanted) {
    for (int lane = 0; lane < wanted.length; lane++) {
      moving[lane] = wanted[lane] ? 1 : 0;
      if (wanted[lane] && !converged[lane]) {
        flatten(lane);
      }
    }
    sweeps = 0;
    addUpPowers();
    do {
      dropVoltages();
      addUpPowers();
      sweeps++;
    } while (anyStillMoves());
    Arrays.fill(slack, 0);
    for (int node : slacks) {
      LaneMath.add(slack, 1, arriving[node]);
    }
  }

  @Override
  public void apparentPower(int branch, double[] lanes) {
    Section section = ofBranch[branch];
    Network.Branch line = section.branch();
    for (int lane = 0; lane < lanes.length; lane++) {
      double farP = arriving[section.far()][lane];
      double seriesQ = arrivingReactive[section.far()][lane];
      double current = squaredCurrent[section.far()][lane];
      double farQ =
          seriesQ + line.charging() / 2 * section.farScale() * squaredVoltage[section.far()][lane];
      double nearP = farP + line.resistance() * current;
      double nearQ =
          seriesQ
              + line.reactance() * current
              - line.charging() / 2 * section.nearScale() * squaredVoltage[section.near()][lane];
      lanes[lane] = Math.sqrt(Math.max(farP * farP + farQ * farQ, nearP * nearP + nearQ * nearQ));
    }
  }

  /** Those of the last solve, for its slowest lane. */
  int sweeps() {
    return sweeps;
  }

  /** The solution of a lane with its angles, which the sweep itself has no need of. */
  Voltages voltages(int lane) {
    Voltages voltages = Voltages.start(topology);
    for (Section section : outwards) {
      Network.Branch branch = section.branch();
      double p = arriving[section.far()][lane];
      double q = arrivingReactive[section.far()][lane];
      double squared = squaredVoltage[section.far()][lane];
      double lag =
          Math.atan2(
              branch.reactance() * p - branch.resistance() * q,
              squared * section.farScale() + branch.resistance() * p + branch.reactance() * q);
      boolean runsOutwards = topology.placeOf(branch.from()) == section.near();
      double shift = Math.toRadians(runsOutwards ? branch.shiftDeg() : -branch.shiftDeg());
      voltages.magnitude()[section.far()] = Math.sqrt(squared);
      voltages.angle()[section.far()] = voltages.angle()[section.near()] - lag - shift;
    }
    return voltages;
  }

  private Section sectionTo(int far) {
    int index = topology.feeder(far);
    Network.Branch branch = topology.network().branches().get(index);
    double scale = 1 / (branch.tap() * branch.tap());
    int near = topology.otherEnd(index, far);
    return topology.from(index) == near
        ? new Section(branch, near, far, scale, 1)
        : new Section(branch, near, far, 1, scale);
  }

  /** Sets a lane's voltages to those with no load. */
  private void flatten(int lane) {
    for (int node : slacks) {
      double voltage = topology.network().nodes().get(node).voltage();
      squaredVoltage[node][lane] = voltage * voltage;
    }
    for (Section each : outwards) {
      squaredVoltage[each.far()][lane] =
          squaredVoltage[each.near()][lane] * (each.nearScale() / each.farScale());
    }
  }

  private void addUpPowers() {
    for (int node = 0; node < arriving.length; node++) {
      draw(node);
    }
    for (int i = outwards.length - 1; i >= 0; i--) {
      Section section = outwards[i];
      double[] p = arriving[section.far()];
      double[] q = arrivingReactive[section.far()];
      double[] current = squaredCurrent[section.far()];
      squareCurrent(current, p, q, squaredVoltage[section.far()], section.farScale());
      send(section, p, q, current);
    }
  }

  private void dropVoltages() {
    Arrays.fill(change, 0);
    for (Section section : outwards) {
      int far = section.far();
      drop(error, section.branch(), arriving[far], arrivingReactive[far], squaredCurrent[far]);
      compare(error, section, squaredVoltage[section.near()], squaredVoltage[far], moving);
      correct(squaredVoltage[far], change, error);
    }
  }

  private boolean anyStillMoves() {
    boolean any = false;
    for (int lane = 0; lane < moving.length; lane++) {
      if (moving[lane] > 0) {
        double mean = change[lane] / squaredVoltage.length;
        converged[lane] = mean < PowerFlow.TOLERANCE;
        moving[lane] = !converged[lane] && mean < RUNAWAY && sweeps < MOST_SWEEPS ? 1 : 0;
        any |= moving[lane] > 0;
      }
    }
    return any;
  }

  /** Starts a node's powers with its own load and shunt. */
  private void draw(int node) {
    double[] p = arriving[node];
    double[] q = arrivingReactive[node];
    double[] loadP = active[node];
    double[] loadQ = reactive[node];
    double[] voltage = squaredVoltage[node];
    double g = conductance[node];
    double b = susceptance[node];
    for (int i = 0; i < p.length; i++) {
      double v = voltage[i];
      double drawnP = loadP[i] + g * v;
      double drawnQ = loadQ[i] - b * v;
      p[i] = drawnP;
      q[i] = drawnQ;
    }
  }

  private static void squareCurrent(
      double[] current, double[] p, double[] q, double[] voltage, double scale) {
    for (int i = 0; i < current.length; i++) {
      current[i] = (p[i] * p[i] + q[i] * q[i]) / (voltage[i] * scale);
    }
  }

  /** Adds a section's powers and losses to those of its near node. */
  private void send(Section section, double[] p, double[] q, double[] current) {
    double[] nearP = arriving[section.near()];
    double[] nearQ = arrivingReactive[section.near()];
    double r = section.branch().resistance();
    double x = section.branch().reactance();
    for (int i = 0; i < p.length; i++) {
      double sumP = nearP[i] + (p[i] + r * current[i]);
      double sumQ = nearQ[i] + (q[i] + x * current[i]);
      nearP[i] = sumP;
      nearQ[i] = sumQ;
    }
  }

  private static void drop(
      double[] drop, Network.Branch branch, double[] p, double[] q, double[] current) {
    double r = 2 * branch.resistance();
    double x = 2 * branch.reactance();
    double z = (r * r + x * x) / 4;
    for (int i = 0; i < drop.length; i++) {
      drop[i] = r * p[i] + x * q[i] + z * current[i];
    }
  }

  /** Turns the drop into the error of the far voltage, in the lanes that move. */
  private static void compare(
      double[] drop, Section section, double[] near, double[] far, double[] moving) {
    double nearScale = section.nearScale();
    double toFar = 1 / section.farScale();
    for (int i = 0; i < drop.length; i++) {
      drop[i] = (far[i] - (near[i] * nearScale - drop[i]) * toFar) * moving[i];
    }
  }

  private static void correct(double[] voltage, double[] change, double[] error) {
    for (int i = 0; i < voltage.length; i++) {
      double by = error[i];
      voltage[i] -= by;
      change[i] += Math.abs(by);
    }
  }
}
