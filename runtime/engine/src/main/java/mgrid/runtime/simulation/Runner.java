package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Total;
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

  /**
   * A program, and the windows that each lane is run over.
   *
   * @param starts for each window, the totals of the first job that it begins with; or empty
   */
  record Job(Program program, List<Window> windows, List<List<Total>> starts) {}

  private final List<Job> jobs;
  private final Outages outages;
  private final Workers workers;

  private final ProjectYears years;
  private final int widest;

  Runner(List<Job> jobs, Outages outages, ProjectYears years, Workers workers) {
    this(jobs, outages, years, workers, Program.WIDEST);
  }

  private Runner(List<Job> jobs, Outages outages, ProjectYears years, Workers workers, int widest) {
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
    long lanes = 0;
    for (Iterator<Trial> trials = outages.trials(List.of(design), effort); trials.hasNext(); ) {
      trials.next();
      lanes++;
    }
    double perLane = 0;
    for (Job job : jobs) {
      perLane +=
          (double) job.program().size() * job.windows().stream().mapToInt(Window::steps).sum();
    }
    return lanes * perLane * years.simulated(effort);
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
      for (double[][][][] batch : workers.map(split(wave), this::runBatch)) {
        for (double[][][] totals : batch) {
          sink.accept(inOrder.next(), totals);
        }
      }
    }
  }

  private List<List<Trial>> split(List<Trial> wave) {
    int perThread = (wave.size() + workers.threads() - 1) / workers.threads();
    int size = perThread < SINGLY_BELOW ? 1 : Math.min(perThread, widest);
    List<List<Trial>> batches = new ArrayList<>();
    for (int from = 0; from < wave.size(); from += size) {
      batches.add(wave.subList(from, Math.min(wave.size(), from + size)));
    }
    return batches;
  }

  /** By lane, job, window and total. */
  private double[][][][] runBatch(List<Trial> batch) {
    List<Lane> lanes = batch.stream().map(Trial::lane).toList();
    double[][][][] totals = new double[lanes.size()][jobs.size()][][];
    for (int j = 0; j < jobs.size(); j++) {
      List<Window> windows = jobs.get(j).windows();
      for (double[][][] ofLane : totals) {
        ofLane[j] = new double[windows.size()][];
      }
      for (int w = 0; w < windows.size(); w++) {
        List<List<Total>> starts = jobs.get(j).starts();
        double[][] byLane =
            jobs.get(j)
                .program()
                .run(
                    starts.isEmpty() ? lanes : started(lanes, starts.get(w), totals),
                    windows.get(w));
        for (int lane = 0; lane < byLane.length; lane++) {
          totals[lane][j][w] = byLane[lane];
        }
      }
    }
    return totals;
  }

  private static List<Lane> started(List<Lane> lanes, List<Total> start, double[][][][] totals) {
    List<Lane> started = new ArrayList<>(lanes.size());
    for (Lane lane : lanes) {
      double[] year = totals[started.size()][0][0];
      started.add(
          lane.startingAt(start.stream().mapToDouble(total -> year[total.index()]).toArray()));
    }
    return started;
  }
}
