package mgrid.runtime.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.reliability.Trial;

/** The weighted totals of some of a design's trials: by job, window and total. */
final class Sums {
  private final double[] design;
  private final List<Runner.Job> jobs;
  private final double[][][] sums;
  private double weight;

  Sums(double[] design, List<Runner.Job> jobs) {
    this.design = design;
    this.jobs = jobs;
    sums = new double[jobs.size()][][];
    Arrays.setAll(
        sums, j -> new double[jobs.get(j).windows().size()][jobs.get(j).program().totalCount()]);
  }

  void add(Trial trial, double[][][] totals) {
    add(trial.weight(), totals);
    weight += trial.weight();
  }

  double weight() {
    return weight;
  }

  Outcome mean() {
    Map<Graph, double[][]> means = new HashMap<>(2 * jobs.size());
    for (int j = 0; j < sums.length; j++) {
      double[][] mean = new double[sums[j].length][];
      for (int w = 0; w < mean.length; w++) {
        mean[w] = sums[j][w].clone();
        for (int i = 0; i < mean[w].length; i++) {
          mean[w][i] /= weight;
        }
      }
      means.put(jobs.get(j).program().graph(), mean);
    }
    return new Outcome(design, means, 0);
  }

  /** These sums, had some of their trials not been run. */
  Sums without(Sums some) {
    Sums rest = new Sums(design, jobs);
    rest.add(1, sums);
    rest.add(-1, some.sums);
    rest.weight = weight - some.weight;
    return rest;
  }

  private void add(double factor, double[][][] totals) {
    for (int j = 0; j < sums.length; j++) {
      for (int w = 0; w < sums[j].length; w++) {
        for (int i = 0; i < sums[j][w].length; i++) {
          sums[j][w][i] += factor * totals[j][w][i];
        }
      }
    }
  }
}
