package mgrid.runtime.simulation;

import mgrid.runtime.economics.Outcome;
import mgrid.runtime.economics.Totals;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.reliability.Trial;

/** The weighted totals of some of a design's trials: by job, window and total. */
final class Sums {
  private final DesignYear of;
  private final Jobs jobs;

  private final double[][][] sums;
  private double weight;

  Sums(DesignYear of, Jobs jobs) {
    this.of = of;
    this.jobs = jobs;
    sums = new double[jobs.count()][][];
    for (int job = 0; job < sums.length; job++) {
      sums[job] = new double[jobs.windows(job)][];
      for (int window = 0; window < sums[job].length; window++) {
        sums[job][window] = new double[jobs.program(job).totalCount()];
      }
    }
  }

  void add(Trial trial, double[][][] totals) {
    add(trial.weight(), totals);
    weight += trial.weight();
  }

  double weight() {
    return weight;
  }

  Outcome mean() {
    Totals means = new Totals(new Graph[sums.length], new double[sums.length][][]);
    for (int j = 0; j < sums.length; j++) {
      double[][] mean = new double[sums[j].length][];
      for (int w = 0; w < mean.length; w++) {
        mean[w] = sums[j][w].clone();
        for (int i = 0; i < mean[w].length; i++) {
          mean[w][i] /= weight;
        }
      }
      means.graphs()[j] = jobs.program(j).graph();
      means.values()[j] = mean;
    }
    return Outcome.of(of.design(), means, of.year());
  }

  /** These sums, had some of their trials not been run. */
  Sums without(Sums some) {
    Sums rest = new Sums(of, jobs);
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
