package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.reliability.Trial;

/**
 * A design's mean outcome, and the standard error of any figure of it. Errors come from a jackknife
 * over groups of samples, which also serves figures that are not means, such as {@code npc}.
 */
public final class Estimate {
  private static final int GROUPS = 200;

  private final double[] design;
  private final List<Runner.Job> jobs;
  private final Sums all;
  private final List<Sums> groups = new ArrayList<>();
  private int trials;

  Estimate(double[] design, List<Runner.Job> jobs) {
    this.design = design;
    this.jobs = jobs;
    all = new Sums(design, jobs);
  }

  void add(Trial trial, double[][][] totals) {
    if (trials < GROUPS) {
      groups.add(new Sums(design, jobs));
    }
    all.add(trial, totals);
    groups.get(trials++ % GROUPS).add(trial, totals);
  }

  public Outcome mean() {
    return all.mean();
  }

  public int trials() {
    return trials;
  }

  /** Where trials are outage states: the probability of all that were simulated. */
  public double totalWeight() {
    return all.weight();
  }

  /** Where trials are samples. An error that is not finite is left out. */
  public Map<String, Double> standardErrors(Map<String, Figure> figures) {
    List<Outcome> leavingOneOut = groups.stream().map(group -> all.without(group).mean()).toList();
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
