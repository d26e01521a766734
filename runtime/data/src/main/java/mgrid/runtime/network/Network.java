package mgrid.runtime.network;

import java.util.List;

/**
 * A balanced AC network, as its single-phase equivalent.
 *
 * @param baseKva the power that impedances are per unit of
 */
public record Network(
    double baseKva, List<Node> nodes, List<Branch> branches, List<Machine> machines) {

  /**
   * A bus.
   *
   * @param baseKv line to line; 0 where a case file does not say
   * @param shuntKw drawn at 1 pu
   * @param shuntKvar given at 1 pu, so a capacitor is positive
   * @param voltage in pu: held at a slack, and a first guess elsewhere, as is the angle
   */
  public record Node(
      int number,
      boolean slack,
      double baseKv,
      double demandKw,
      double demandKvar,
      double shuntKw,
      double shuntKvar,
      double voltage,
      double angleDeg) {}

  /**
   * A line or a transformer: an ideal transformer at its {@code from} end, then a pi section.
   *
   * @param charging the susceptance of both ends together; in pu, as is the impedance
   * @param shiftDeg how far the {@code to} side lags
   * @param ratingKva 0 for no limit
   */
  public record Branch(
      int from,
      int to,
      double resistance,
      double reactance,
      double charging,
      double tap,
      double shiftDeg,
      double ratingKva) {}

  /**
   * A generator whose output is given. A slack needs none.
   *
   * @param outputKvar counts only where it holds no voltage
   * @param heldVoltage in pu; 0 where it holds none
   */
  public record Machine(
      int node,
      double outputKw,
      double outputKvar,
      double heldVoltage,
      double minKvar,
      double maxKvar) {
    /** Stands for no reactive limit, as JSON has no infinity. */
    public static final double UNLIMITED_KVAR = 1e15;
  }
}
