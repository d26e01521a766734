package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.reliability.Trial;

/**
 * Runs designs in batches, one lane for each of their outage states or samples. Each design's lanes
 * are added up in a fixed order, so its figures depend neither on its batch nor on the threads.
 * Lanes are made a wave at a time, so memory does not grow with the samples.
 */
public final class Runner {

  private static final int BATCHES_PER_THREAD = 4;

  /** Fewer lanes than this run faster one by one than padded to a vector's width. */
  private static final int SINGLY_BELOW = 4;

  private final Jobs jobs;
  private final Outages outages;
  private final Workers workers;

  private final ProjectYears years;
  private final int widest;

  Runner(Jobs jobs, Outages outages, ProjectYears years, Workers workers) {
    this(jobs, outages, years, workers, Program.WIDEST);
  }

  private Runner(Jobs jobs, Outages outages, ProjectYears years, Workers workers, int widest) {
    this.widest = widest;
    this.jobs = jobs;
    this.outages = outages;
    this.years = years;
    this.workers = workers;
  }

  /** The same runs in batches of at most so many lanes. No figure depends on that. */
  public Runner inBatchesOf(int lanes) {
    return new Runner(jobs, outages, years, workers, Math.min(lanes, Program.WIDEST));
  }

  /** Whether its figures need an outage from every step. */
  public boolean startsInEveryStep() {
    return jobs.startsInEveryStep();
  }

  /**
   * The same runs. At {@link Effort#CLOSE} they meet the outages that tell these designs apart, and
   * those of earlier calls.
   */
  public Runner probedBy(List<double[]> designs) {
    return new Runner(
        jobs.probedBy(run(designs, Effort.COARSE), outages), outages, years, workers, widest);
  }

  /** The mean outcome of each design. */
  public List<Outcome> run(List<double[]> designs, Effort effort) {
    return years.run(
        designs,
        effort,
        runs -> {
          List<Sums> sums = runs.stream().map(run -> new Sums(run, jobs)).toList();
          simulate(runs, effort, (trial, totals) -> sums.get(trial.design()).add(trial, totals));
          return sums.stream().map(Sums::mean).toList();
        });
  }

  /** As {@link #run} for one design at full effort, with what says how sure its figures are. */
  public Estimate estimate(double[] design, Effort effort) {
    SortedMap<Integer, Estimate.OfYear> byYear = new TreeMap<>();
    years.run(
        List.<double[]>of(design),
        effort,
        runs -> {
          List<Estimate.OfYear> sums =
              runs.stream()
                  .map(
                      run ->
                          byYear.computeIfAbsent(
                              run.year().number(), year -> new Estimate.OfYear(run, jobs)))
                  .toList();
          simulate(runs, effort, (trial, totals) -> sums.get(trial.design()).add(trial, totals));
          return sums.stream().map(Estimate.OfYear::mean).toList();
        });
    return new Estimate(List.copyOf(byYear.values()));
  }

  /** The lane operations that one design takes: a measure of time that no clock enters. */
  public double work(double[] design, Effort effort) {
    return sumOverTrials(design, effort, trial -> jobs.work(trial, effort));
  }

  /** Says that about so many designs like this one are to come, so that faster code is ready. */
  public void expect(long designs, double[] like, Effort effort) {
    for (int job = 0; job < jobs.count(); job++) {
      int each = job;
      jobs.program(job)
          .expect(designs * sumOverTrials(like, effort, trial -> jobs.steps(each, trial, effort)));
    }
  }

  private double sumOverTrials(double[] design, Effort effort, ToDoubleFunction<Trial> amount) {
    double sum = 0;
    for (Iterator<Trial> trials = outages.trials(List.of(design), effort); trials.hasNext(); ) {
      sum += amount.applyAsDouble(trials.next());
    }
    return sum * years.simulated(effort);
  }

  private void simulate(
      List<DesignYear> runs, Effort effort, BiConsumer<Trial, double[][][]> sink) {
    Iterator<Trial> trials = outages.trials(runs.stream().map(DesignYear::design).toList(), effort);
    while (trials.hasNext()) {
      List<Trial> wave = new ArrayList<>();
      while (trials.hasNext()
          && wave.size() < Program.WIDEST * BATCHES_PER_THREAD * workers.threads()) {
        Trial trial = trials.next();
        wave.add(
            new Trial(
                trial.design(), trial.lane().in(runs.get(trial.design()).year()), trial.weight()));
      }
      Iterator<Trial> inOrder = wave.iterator();
      Window marked = jobs.marked(wave, effort);
      for (double[][][][] batch :
          workers.map(split(wave, jobs.widest(marked)), each -> jobs.run(each, effort, marked))) {
        for (double[][][] totals : batch) {
          sink.accept(inOrder.next(), totals);
        }
      }
    }
  }

  private List<List<Trial>> split(List<Trial> wave, int mostLanes) {
    int perThread = (wave.size() + workers.threads() - 1) / workers.threads();
    int size = perThread < SINGLY_BELOW ? 1 : Math.min(perThread, Math.min(widest, mostLanes));
    List<List<Trial>> batches = new ArrayList<>();
    for (int from = 0; from < wave.size(); from += size) {
      batches.add(wave.subList(from, Math.min(wave.size(), from + size)));
    }
    return batches;
  }
}
