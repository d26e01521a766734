package mgrid.runtime.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Newton's method for a batch. Lanes that hold the same voltages are solved together, on one
 * Jacobian at typical voltages. A lane that this does not solve gets the full method, by itself.
 */
final class NewtonLanes extends LaneFlow {
  private static final int MOST_JACOBIANS = 64;

  /** The voltages of every lane as complex numbers: by node, then by lane. */
  private record Phasors(double[][] real, double[][] imaginary) {
    Phasors(int nodes, int lanes) {
      this(new double[nodes][lanes], new double[nodes][lanes]);
    }

    void set(int lane, Voltages voltages) {
      for (int node = 0; node < real.length; node++) {
        real[node][lane] = voltages.magnitude()[node] * Math.cos(voltages.angle()[node]);
        imaginary[node][lane] = voltages.magnitude()[node] * Math.sin(voltages.angle()[node]);
      }
    }

    void copy(int lane, Phasors from) {
      for (int node = 0; node < real.length; node++) {
        real[node][lane] = from.real[node][lane];
        imaginary[node][lane] = from.imaginary[node][lane];
      }
    }
  }

  /** Some lanes, in rising order. */
  private static final class Group {
    private final int[] lanes;
    private int size;

    Group(int most) {
      lanes = new int[most];
    }

    void add(int lane) {
      lanes[size++] = lane;
    }
  }

  private final Topology topology;
  private final NewtonRaphson newton;
  private final ChordMethod chord;
  private final Voltages typical;
  private final BitSet allHeld;

  /** The nodes whose generators may reach a reactive limit. */
  private final int[] limited;

  private final Map<BitSet, Optional<JacobianFactors>> jacobians = new HashMap<>();

  /** Each lane's last solution before any limit was applied. Without limits, {@link #solution}. */
  private final Phasors unlimited;

  private final Phasors solution;

  /** By lane: the nodes that hold their voltage in {@link #solution}. */
  private final BitSet[] holding;

  /** By node, then by lane: what generators that have stopped regulating give. */
  private final double[][] atLimit;

  NewtonLanes(Topology topology, boolean reactiveLimits, int lanes) {
    super(topology, lanes);
    this.topology = topology;
    newton = new NewtonRaphson(topology, reactiveLimits);
    chord = new ChordMethod(topology, newton.equations(), lanes);
    allHeld = newton.held();
    limited = allHeld.stream().filter(node -> reactiveLimits && !topology.isSlack(node)).toArray();
    Voltages nominal = Voltages.start(topology);
    NewtonRaphson regulating = limited.length == 0 ? newton : new NewtonRaphson(topology, false);
    typical =
        regulating.solve(nominal, Draw.nominal(topology)) ? nominal : Voltages.start(topology);
    solution = new Phasors(topology.size(), lanes);
    unlimited = limited.length == 0 ? solution : new Phasors(topology.size(), lanes);
    holding = new BitSet[lanes];
    atLimit = new double[topology.size()][lanes];
    for (int lane = 0; lane < lanes; lane++) {
      restart(lane);
    }
  }

  @Override
  public void solve(boolean[] wanted) {
    Group all = new Group(wanted.length);
    for (int lane = 0; lane < wanted.length; lane++) {
      if (wanted[lane]) {
        all.add(lane);
      }
    }
    solve(all, allHeld, unlimited);
    for (int node = 0; node < topology.size(); node++) {
      Arrays.fill(squaredVoltage[node], 0);
      LaneMath.addProduct(squaredVoltage[node], solution.real[node], solution.real[node]);
      LaneMath.addProduct(squaredVoltage[node], solution.imaginary[node], solution.imaginary[node]);
    }
  }

  /** Solves some lanes, and again those in which a generator passes a limit. */
  private void solve(Group group, BitSet held, Phasors voltages) {
    Optional<JacobianFactors> factors = jacobian(held);
    gather(group, held, voltages);
    factors.ifPresent(each -> chord.solve(group.size, held, each));
    scatter(chord.real, voltages.real, group);
    scatter(chord.imaginary, voltages.imaginary, group);
    Map<BitSet, Group> again = new LinkedHashMap<>();
    for (int i = 0; i < group.size; i++) {
      int lane = group.lanes[i];
      if (factors.isEmpty() || !chord.converged[i]) {
        solveAlone(lane);
        continue;
      }
      BitSet still = withinLimits(held, i, lane);
      // The last solution is the better start where the same generators were at their limits.
      if (!voltages.equals(solution) && (still.equals(held) || !still.equals(holding[lane]))) {
        solution.copy(lane, voltages);
      }
      holding[lane] = still;
      if (still.equals(held)) {
        finish(i, lane);
      } else {
        again.computeIfAbsent(still, key -> new Group(group.size)).add(lane);
      }
    }
    again.forEach((still, lanes) -> solve(lanes, still, solution));
  }

  /**
   * The nodes that go on holding their voltage. {@code column} is the lane's place in its group.
   */
  private BitSet withinLimits(BitSet held, int column, int lane) {
    BitSet still = held;
    for (int node : limited) {
      double needed = chord.reactive[node][column] + reactive[node][lane];
      double allowed = newton.withinLimits(node, needed);
      if (held.get(node) && Math.abs(needed - allowed) > PowerFlow.TOLERANCE) {
        still = (BitSet) still.clone();
        still.clear(node);
        atLimit[node][lane] = allowed;
      }
    }
    return still;
  }

  private void finish(int column, int lane) {
    converged[lane] = true;
    slack[lane] = 0;
    for (int node = allHeld.nextSetBit(0); node >= 0; node = allHeld.nextSetBit(node + 1)) {
      slack[lane] += topology.isSlack(node) ? chord.active[node][column] + active[node][lane] : 0;
    }
  }

  private void solveAlone(int lane) {
    Draw draw =
        new Draw(
            Arrays.stream(active).mapToDouble(node -> node[lane]).toArray(),
            Arrays.stream(reactive).mapToDouble(node -> node[lane]).toArray());
    Voltages voltages = typical.copy();
    converged[lane] = newton.solve(voltages, draw);
    if (!converged[lane]) {
      voltages = Voltages.start(topology);
      converged[lane] = newton.solve(voltages, draw);
    }
    restart(lane);
    if (converged[lane]) {
      solution.set(lane, voltages);
      slack[lane] =
          allHeld.stream()
              .filter(topology::isSlack)
              .mapToDouble(node -> newton.injected(node) + draw.active()[node])
              .sum();
    }
  }

  private void restart(int lane) {
    unlimited.set(lane, typical);
    solution.copy(lane, unlimited);
    holding[lane] = allHeld;
  }

  private Optional<JacobianFactors> jacobian(BitSet held) {
    if (jacobians.size() > MOST_JACOBIANS) {
      jacobians.clear();
    }
    return jacobians.computeIfAbsent(
        held,
        key -> {
          PowerEquations equations = newton.equations();
          equations.mismatch(typical, Draw.nominal(topology), held, new double[equations.size()]);
          return JacobianFactors.of(equations.jacobian(held));
        });
  }

  private void gather(Group group, BitSet held, Phasors voltages) {
    gather(voltages.real, chord.real, group);
    gather(voltages.imaginary, chord.imaginary, group);
    gather(active, chord.activeDraw, group);
    gather(reactive, chord.reactiveDraw, group);
    for (int node : limited) {
      for (int i = 0; i < group.size && !held.get(node); i++) {
        chord.reactiveDraw[node][i] -= atLimit[node][group.lanes[i]];
      }
    }
  }

  private static void gather(double[][] from, double[][] to, Group group) {
    for (int node = 0; node < from.length; node++) {
      double[] source = from[node];
      double[] target = to[node];
      if (group.size == source.length) {
        System.arraycopy(source, 0, target, 0, group.size);
        continue;
      }
      for (int i = 0; i < group.size; i++) {
        target[i] = source[group.lanes[i]];
      }
    }
  }

  private static void scatter(double[][] from, double[][] to, Group group) {
    for (int node = 0; node < from.length; node++) {
      double[] source = from[node];
      double[] target = to[node];
      if (group.size == target.length) {
        System.arraycopy(source, 0, target, 0, group.size);
        continue;
      }
      for (int i = 0; i < group.size; i++) {
        target[group.lanes[i]] = source[i];
      }
    }
  }

  /** As {@link BranchFlow}, with no angles. */
  @Override
  public void apparentPower(int branch, double[] lanes) {
    Network.Branch line = topology.network().branches().get(branch);
    double impedance = line.resistance() * line.resistance() + line.reactance() * line.reactance();
    double g = line.resistance() / impedance;
    double b = -line.reactance() / impedance;
    double shunt = line.charging() / 2;
    double cos = Math.cos(Math.toRadians(line.shiftDeg())) / line.tap();
    double sin = Math.sin(Math.toRadians(line.shiftDeg())) / line.tap();
    double[] fromReal = solution.real[topology.from(branch)];
    double[] fromImaginary = solution.imaginary[topology.from(branch)];
    double[] toReal = solution.real[topology.to(branch)];
    double[] toImaginary = solution.imaginary[topology.to(branch)];
    for (int i = 0; i < lanes.length; i++) {
      double re = fromReal[i] * cos + fromImaginary[i] * sin;
      double im = fromImaginary[i] * cos - fromReal[i] * sin;
      double seriesRe = g * (re - toReal[i]) - b * (im - toImaginary[i]);
      double seriesIm = g * (im - toImaginary[i]) + b * (re - toReal[i]);
      double sent = squared(re, im) * squared(seriesRe - shunt * im, seriesIm + shunt * re);
      double received =
          squared(toReal[i], toImaginary[i])
              * squared(seriesRe + shunt * toImaginary[i], seriesIm - shunt * toReal[i]);
      lanes[i] = Math.sqrt(sent > received ? sent : received);
    }
  }

  private static double squared(double real, double imaginary) {
    return real * real + imaginary * imaginary;
  }
}
