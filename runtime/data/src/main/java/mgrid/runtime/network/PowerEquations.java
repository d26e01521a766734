package mgrid.runtime.network;

import java.util.BitSet;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/**
 * The power balance of each node in polar form. A node has two unknowns, its change of angle and
 * its relative change of voltage, and two equations, for active and reactive power. Where a value
 * is held, its equation says that it does not change. Not for use by several threads.
 */
final class PowerEquations {
  private final Topology topology;
  final Admittances admittances;

  /** Where each node's two rows and columns begin. */
  final int[] slot;

  private final double[] real;
  private final double[] imaginary;

  /** What each node puts into the network, at the voltages last given to {@link #mismatch}. */
  final double[] active;

  final double[] reactive;

  PowerEquations(Topology topology) {
    this.topology = topology;
    admittances = new Admittances(topology);
    int size = topology.size();
    slot = new int[size];
    int[] order = MinimumDegree.order(admittances.columns);
    for (int i = 0; i < size; i++) {
      slot[order[i]] = 2 * i;
    }
    real = new double[size];
    imaginary = new double[size];
    active = new double[size];
    reactive = new double[size];
  }

  int size() {
    return 2 * slot.length;
  }

  /**
   * Writes how much more each node puts in than it should, and gives the largest.
   *
   * @param held the nodes whose voltage is held
   */
  double mismatch(Voltages voltages, Draw draw, BitSet held, double[] residuals) {
    for (int i = 0; i < slot.length; i++) {
      real[i] = voltages.magnitude()[i] * Math.cos(voltages.angle()[i]);
      imaginary[i] = voltages.magnitude()[i] * Math.sin(voltages.angle()[i]);
    }
    double largest = 0;
    for (int i = 0; i < slot.length; i++) {
      // From differences of voltages, which keeps the digits where a branch has almost no
      // impedance.
      Complex ground = admittances.toGround[i];
      double currentReal = ground.getReal() * real[i] - ground.getImaginary() * imaginary[i];
      double currentImaginary = ground.getReal() * imaginary[i] + ground.getImaginary() * real[i];
      for (int k = 0; k < admittances.columns[i].length; k++) {
        double realRise = real[admittances.columns[i][k]] - real[i];
        double imaginaryRise = imaginary[admittances.columns[i][k]] - imaginary[i];
        currentReal +=
            admittances.conductance[i][k] * realRise
                - admittances.susceptance[i][k] * imaginaryRise;
        currentImaginary +=
            admittances.conductance[i][k] * imaginaryRise
                + admittances.susceptance[i][k] * realRise;
      }
      active[i] = real[i] * currentReal + imaginary[i] * currentImaginary;
      reactive[i] = imaginary[i] * currentReal - real[i] * currentImaginary;
      residuals[slot[i]] = topology.isSlack(i) ? 0 : active[i] + draw.active()[i];
      residuals[slot[i] + 1] = held.get(i) ? 0 : reactive[i] + draw.reactive()[i];
      largest =
          Math.max(
              largest, Math.max(Math.abs(residuals[slot[i]]), Math.abs(residuals[slot[i] + 1])));
    }
    return largest;
  }

  /** The derivatives of the residuals that {@link #mismatch} last wrote. */
  DMatrixSparseCSC jacobian(BitSet held) {
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size(), size(), 8 * size());
    for (int i = 0; i < slot.length; i++) {
      for (int k = 0; k < admittances.columns[i].length; k++) {
        int j = admittances.columns[i][k];
        double p = real[i] * currentReal(i, k) + imaginary[i] * currentImaginary(i, k);
        double q = imaginary[i] * currentReal(i, k) - real[i] * currentImaginary(i, k);
        double ownP = i == j ? active[i] : 0;
        double ownQ = i == j ? reactive[i] : 0;
        if (!topology.isSlack(i)) {
          addRow(entries, slot[i], j, q - ownQ, p + ownP, held);
        }
        if (!held.get(i)) {
          addRow(entries, slot[i] + 1, j, ownP - p, q + ownQ, held);
        }
      }
      if (topology.isSlack(i)) {
        entries.addItem(slot[i], slot[i], 1);
      }
      if (held.get(i)) {
        entries.addItem(slot[i] + 1, slot[i] + 1, 1);
      }
    }
    return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
  }

  /** Takes changes, in the order of the Jacobian's columns, off the voltages. */
  void subtract(double[] changes, Voltages voltages) {
    for (int i = 0; i < slot.length; i++) {
      voltages.angle()[i] -= changes[slot[i]];
      voltages.magnitude()[i] *= 1 - changes[slot[i] + 1];
    }
  }

  private void addRow(
      DMatrixSparseTriplet entries,
      int row,
      int node,
      double byAngle,
      double byVoltage,
      BitSet held) {
    if (!topology.isSlack(node)) {
      entries.addItem(row, slot[node], byAngle);
    }
    if (!held.get(node)) {
      entries.addItem(row, slot[node] + 1, byVoltage);
    }
  }

  private double currentReal(int row, int entry) {
    int j = admittances.columns[row][entry];
    return admittances.conductance[row][entry] * real[j]
        - admittances.susceptance[row][entry] * imaginary[j];
  }

  private double currentImaginary(int row, int entry) {
    int j = admittances.columns[row][entry];
    return admittances.conductance[row][entry] * imaginary[j]
        + admittances.susceptance[row][entry] * real[j];
  }
}
