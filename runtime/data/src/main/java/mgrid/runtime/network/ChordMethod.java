package mgrid.runtime.network;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.complex.Complex;

/**
 * Newton's method with a Jacobian that never changes, so that many lanes can take each step
 * together. Voltages are complex numbers here, which spares the sines and cosines. Arrays are by
 * node, then by lane, and only their first so many lanes are used.
 */
final class ChordMethod {
  private static final int MOST_ITERATIONS = 40;

  /** The first guess, and then the solution. */
  final double[][] real;

  final double[][] imaginary;

  /** What each node draws. The caller fills these. */
  final double[][] activeDraw;

  final double[][] reactiveDraw;

  /** What each node puts into the network in the solution. */
  final double[][] active;

  final double[][] reactive;
  final boolean[] converged;

  private final Topology topology;
  private final Admittances admittances;
  private final int[] slot;
  private final double[][] residuals;
  private final double[] currentReal;
  private final double[] currentImaginary;
  private final double[] mismatch;
  private final double[] lastMismatch;

  /** 1 for a lane that is being solved, and 0 for one that is left as it is. */
  private final double[] moving;

  private int lanes;

  ChordMethod(Topology topology, PowerEquations equations, int width) {
    this.topology = topology;
    admittances = equations.admittances;
    slot = equations.slot;
    real = new double[slot.length][width];
    imaginary = new double[slot.length][width];
    activeDraw = new double[slot.length][width];
    reactiveDraw = new double[slot.length][width];
    active = new double[slot.length][width];
    reactive = new double[slot.length][width];
    residuals = new double[equations.size()][width];
    converged = new boolean[width];
    currentReal = new double[width];
    currentImaginary = new double[width];
    mismatch = new double[width];
    lastMismatch = new double[width];
    moving = new double[width];
  }

  /** A lane goes on for as long as each step halves its mismatch. */
  void solve(int count, BitSet held, JacobianFactors factors) {
    lanes = count;
    Arrays.fill(moving, 0, lanes, 1);
    Arrays.fill(lastMismatch, 0, lanes, Double.POSITIVE_INFINITY);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      Arrays.fill(mismatch, 0, lanes, 0);
      for (int node = 0; node < slot.length; node++) {
        inject(node);
        residual(
            residuals[factors.rowOf(slot[node])],
            active[node],
            activeDraw[node],
            topology.isSlack(node));
        residual(
            residuals[factors.rowOf(slot[node] + 1)],
            reactive[node],
            reactiveDraw[node],
            held.get(node));
      }
      if (!anyStillMoves()) {
        return;
      }
      factors.solve(residuals, lanes);
      for (int node = 0; node < slot.length; node++) {
        if (!topology.isSlack(node)) {
          correct(real[node], imaginary[node], residuals[slot[node]], residuals[slot[node] + 1]);
        }
      }
    }
  }

  private boolean anyStillMoves() {
    boolean any = false;
    for (int lane = 0; lane < lanes; lane++) {
      if (moving[lane] > 0) {
        converged[lane] = mismatch[lane] < PowerFlow.TOLERANCE;
        moving[lane] = !converged[lane] && mismatch[lane] < lastMismatch[lane] / 2 ? 1 : 0;
        lastMismatch[lane] = mismatch[lane];
        any |= moving[lane] > 0;
      }
    }
    return any;
  }

  /** From differences of voltages, as in {@link PowerEquations#mismatch}. */
  private void inject(int node) {
    Complex ground = admittances.toGround[node];
    combine(currentReal, ground.getReal(), real[node], -ground.getImaginary(), imaginary[node]);
    combine(currentImaginary, ground.getReal(), imaginary[node], ground.getImaginary(), real[node]);
    for (int k = 0; k < admittances.columns[node].length; k++) {
      int other = admittances.columns[node][k];
      if (other != node) {
        double g = admittances.conductance[node][k];
        double b = admittances.susceptance[node][k];
        addRise(real[other], real[node], g, b);
        addRise(imaginary[other], imaginary[node], -b, g);
      }
    }
    products(active[node], real[node], currentReal, 1, imaginary[node], currentImaginary);
    products(reactive[node], imaginary[node], currentReal, -1, real[node], currentImaginary);
  }

  private void combine(double[] sum, double a, double[] x, double b, double[] y) {
    for (int i = 0, end = lanes; i < end; i++) {
      sum[i] = a * x[i] + b * y[i];
    }
  }

  private void addRise(double[] there, double[] here, double toReal, double toImaginary) {
    double[] inPhase = currentReal;
    double[] leading = currentImaginary;
    for (int i = 0, end = lanes; i < end; i++) {
      double rise = there[i] - here[i];
      double sumInPhase = inPhase[i] + toReal * rise;
      double sumLeading = leading[i] + toImaginary * rise;
      inPhase[i] = sumInPhase;
      leading[i] = sumLeading;
    }
  }

  private void products(double[] sum, double[] a, double[] x, double sign, double[] b, double[] y) {
    for (int i = 0, end = lanes; i < end; i++) {
      sum[i] = a[i] * x[i] + sign * b[i] * y[i];
    }
  }

  private void residual(double[] residual, double[] injected, double[] drawn, boolean isFree) {
    if (isFree) {
      Arrays.fill(residual, 0, lanes, 0);
      return;
    }
    double[] largest = mismatch;
    for (int i = 0, end = lanes; i < end; i++) {
      double excess = injected[i] + drawn[i];
      double larger = Math.max(largest[i], Math.abs(excess));
      residual[i] = excess;
      largest[i] = larger;
    }
  }

  /**
   * Turns a voltage back by an angle, and shrinks it by a share. The turn is Cayley's, (1 - jt) /
   * (1 + jt) for half the angle, which keeps a held magnitude as it is.
   */
  private void correct(double[] re, double[] im, double[] angle, double[] share) {
    double[] moves = moving;
    for (int i = 0, end = lanes; i < end; i++) {
      angle[i] *= 0.5 * moves[i];
    }
    for (int i = 0, end = lanes; i < end; i++) {
      share[i] = (1 - share[i] * moves[i]) / (1 + angle[i] * angle[i]);
    }
    double[] cosine = currentReal;
    double[] sine = currentImaginary;
    for (int i = 0, end = lanes; i < end; i++) {
      double half = angle[i];
      double scale = share[i];
      cosine[i] = (1 - half * half) * scale;
      sine[i] = 2 * half * scale;
    }
    products(angle, re, cosine, 1, im, sine);
    products(im, im, cosine, -1, re, sine);
    System.arraycopy(angle, 0, re, 0, lanes);
  }
}
