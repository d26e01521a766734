package mgrid.runtime.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** The bus admittance matrix, by rows: for each node, its own entry and its neighbours'. */
final class Admittances {
  final int[][] columns;
  final double[][] conductance;
  final double[][] susceptance;

  /** The sum of each row, added up branch by branch, so that a plain line adds exactly nothing. */
  final Complex[] toGround;

  Admittances(Topology topology) {
    Network network = topology.network();
    List<Map<Integer, Complex>> rows = new ArrayList<>();
    toGround = new Complex[topology.size()];
    for (Network.Node node : network.nodes()) {
      Complex shunt = new Complex(node.shuntKw(), node.shuntKvar()).divide(network.baseKva());
      toGround[rows.size()] = shunt;
      rows.add(new TreeMap<>(Map.of(rows.size(), shunt)));
    }
    for (int i = 0; i < network.branches().size(); i++) {
      Network.Branch branch = network.branches().get(i);
      Complex series = new Complex(branch.resistance(), branch.reactance()).reciprocal();
      Complex own = series.add(new Complex(0, branch.charging() / 2));
      Complex ratio =
          new Complex(0, Math.toRadians(branch.shiftDeg())).exp().multiply(branch.tap());
      int from = topology.from(i);
      int to = topology.to(i);
      enter(
          rows,
          from,
          to,
          own.divide(branch.tap() * branch.tap()),
          series.negate().multiply(ratio.conjugate().reciprocal()));
      enter(rows, to, from, own, series.negate().multiply(ratio.reciprocal()));
    }
    columns =
        rows.stream()
            .map(row -> row.keySet().stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    conductance = parts(rows, Complex::getReal);
    susceptance = parts(rows, Complex::getImaginary);
  }

  private void enter(
      List<Map<Integer, Complex>> rows, int node, int other, Complex own, Complex mutual) {
    rows.get(node).merge(node, own, Complex::add);
    rows.get(node).merge(other, mutual, Complex::add);
    toGround[node] = toGround[node].add(own.add(mutual));
  }

  private static double[][] parts(
      List<Map<Integer, Complex>> rows, ToDoubleFunction<Complex> part) {
    return rows.stream()
        .map(row -> row.values().stream().mapToDouble(part).toArray())
        .toArray(double[][]::new);
  }
}
