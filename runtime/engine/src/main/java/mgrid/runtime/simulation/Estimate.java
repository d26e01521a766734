package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.reliability.Trial;

/**
 * A design's mean outcome, and the standard error of any figure of it. Errors come from a jackknife
 * over groups of samples, which also serves figures that are not means, such as {@code npc}.
 */
public final class Estimate {
  private static final int GROUPS = 200;

  /** The trials of one year. A sample meets the same history in each, so they share its group. */
  static final class OfYear {
    private final Supplier<Sums> empty;
    private final Sums all;
    private final List<Sums> groups = new ArrayList<>();
    private int trials;

    OfYear(DesignYear of, Jobs jobs) {
      empty = () -> new Sums(of, jobs);
      all = empty.get();
    }

    void add(Trial trial, double[][][] totals) {
      if (trials < GROUPS) {
        groups.add(empty.get());
      }
      all.add(trial, totals);
      groups.get(trials++ % GROUPS).add(trial, totals);
    }

    Outcome mean() {
      return all.mean();
    }
  }

  private final List<OfYear> years;

  Estimate(List<OfYear> years) {
    this.years = years;
  }

  public Outcome mean() {
    return Outcome.ofYears(years.stream().map(OfYear::mean).toList());
  }

  /** Of each year. */
  public int trials() {
    return years.get(0).trials;
  }

  /** Where trials are outage states: the probability of all that were simulated. */
  public double totalWeight() {
    return years.get(0).all.weight();
  }

  /** Where trials are samples. An error that is not finite is left out. */
  public Map<String, Double> standardErrors(Map<String, Figure> figures) {
    List<Outcome> leavingOneOut =
        IntStream.range(0, years.get(0).groups.size())
            .mapToObj(
                group ->
                    Outcome.ofYears(
                        years.stream()
                            .map(year -> year.all.without(year.groups.get(group)).mean())
                            .toList()))
            .toList();
    Map<String, Double> errors = new LinkedHashMap<>();
    figures.forEach(
        (name, figure) -> {
          double[] values = leavingOneOut.stream().mapToDouble(figure::in).toArray();
          double mean = Arrays.stream(values).average().orElseThrow();
          double squares = Arrays.stream(values).map(each -> (each - mean) * (each - mean)).sum();
          double error = Math.sqrt(squares * (values.length - 1) / values.length);
          if (Double.isFinite(error)) {
            // A figure that no sample moves still differs in its last digits.
            errors.put(name, error > 1e-12 * Math.abs(mean) ? error : 0);
          }
        });
    return errors;
  }
}
