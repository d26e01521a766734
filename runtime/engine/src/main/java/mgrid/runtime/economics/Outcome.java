package mgrid.runtime.economics;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Total;

/**
 * What the simulations of one design gathered, averaged over outage states or samples.
 *
 * @param totals of each graph: by window, then by the total's index
 * @param window the one that totals are read from; only islanding has more than one
 */
public record Outcome(double[] design, Map<Graph, double[][]> totals, int window) {

  /** The years of the project from {@code first} to {@code last}, which all run alike. */
  record Stretch(int first, int last, Outcome eachYear) {}

  /** The years from 1 to the project's last. */
  List<Stretch> stretches(int years) {
    return List.of(new Stretch(1, years, this));
  }

  public double total(Total total) {
    return Objects.requireNonNull(totals.get(total.graph()))[window][total.index()];
  }

  public Outcome inWindow(int other) {
    return new Outcome(design, totals, other);
  }
}
