package mgrid.runtime.economics;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Total;

/**
 * What the runs of one design gathered in one year.
 *
 * @param values by graph, then by window, then by the total's index
 */
public record Totals(Graph[] graphs, double[][][] values) {
  /** Of a design that never runs: every total is 0. */
  static final Totals IDLE = new Totals(new Graph[0], new double[0][][]);

  double get(Total total, int window) {
    if (graphs.length == 0) {
      return 0;
    }
    int graph = 0;
    while (graphs[graph] != total.graph()) {
      graph++;
    }
    return values[graph][window][total.index()];
  }

  /** These totals, moved a share of the way to others. */
  public Totals towards(Totals other, double share) {
    return combined(other, (own, theirs) -> own + share * (theirs - own), false);
  }

  /** The mean of several years; but of each highest value, the highest. */
  static Totals overYears(List<Totals> years) {
    Totals mean = years.get(0);
    for (int count = 2; count <= years.size(); count++) {
      double share = 1.0 / count;
      mean = mean.combined(years.get(count - 1), (own, next) -> own + share * (next - own), true);
    }
    return mean;
  }

  private Totals combined(Totals other, DoubleBinaryOperator mix, boolean keepsHighest) {
    double[][][] mixed = new double[graphs.length][][];
    for (int graph = 0; graph < graphs.length; graph++) {
      mixed[graph] = new double[values[graph].length][];
      for (int window = 0; window < mixed[graph].length; window++) {
        double[] own = values[graph][window].clone();
        double[] theirs = other.values[graph][window];
        for (int i = 0; i < own.length; i++) {
          if (own[i] != theirs[i]) {
            own[i] =
                keepsHighest && graphs[graph].isHighest(i)
                    ? Math.max(own[i], theirs[i])
                    : mix.applyAsDouble(own[i], theirs[i]);
          }
        }
        mixed[graph][window] = own;
      }
    }
    return new Totals(graphs, mixed);
  }
}
