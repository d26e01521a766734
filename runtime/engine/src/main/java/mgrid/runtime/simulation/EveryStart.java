package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Onset;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Total;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.reliability.FailureHistories;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.reliability.Trial;
import mgrid.runtime.time.TimeGrid;

/** An islanding from every step of the year. Each outage is a lane. */
final class EveryStart {
  /** The outages that guide the first stage of a search. */
  private static final int FEW = 96;

  /** Those of its second stage, unless it knows which ones matter. */
  private static final int MANY = 1024;

  /** A less likely combination of failed units meets only a few of the outages. */
  private static final double RARE = 1e-3;

  /** Setting up a lane takes about as long as so many of its steps. */
  private static final int STEPS_TO_SET_UP = 48;

  /** Takes the outages of each trial in turn, in the order of its selection. */
  @FunctionalInterface
  interface Sink {
    void accept(int trial, Outage outage);
  }

  private final Simulation simulation;
  private final Program program;
  private final List<Total> gathered;
  private final List<Total> tallied;
  private final int perStart;
  private final int[] months;

  /** How many samples share the outages out among them; 0 where failures are not sampled. */
  private final int samples;

  private final Selection all;
  private final Selection many;
  private final Selection few;

  EveryStart(Simulation year, Part islanding, Outages outages) {
    Case model = year.context().model();
    TimeGrid time = year.context().time();
    simulation = year.fromEveryStep(islanding, outages);
    Graph graph = simulation.context().graph();
    Ledger.Service service = simulation.context().ledger().service(Islanding.measured(islanding));
    gathered =
        Stream.of(
                IslandingMetrics.unbroken(service, graph),
                service.shed(),
                service.shed().exceeds(Ledger.NEGLIGIBLE_KW),
                service.demand())
            .map(graph::total)
            .toList();
    tallied = Stream.generate(graph::derived).limit(OutageTally.SIZE).toList();
    program = Program.withLevels(graph, gathered);
    months = IntStream.range(0, time.steps()).map(time::month).toArray();

    FailureHistories histories = new FailureHistories(model, islanding);
    perStart = histories.perStart();
    int[] possible =
        IntStream.range(0, time.steps() * perStart)
            .filter(each -> histories.probability(each) > 0)
            .toArray();
    // Only a monthly islanding can be past the limit: it is then checked from fewer starts.
    all =
        new Selection(
                possible, Arrays.stream(possible).mapToDouble(histories::probability).toArray())
            .thinnedTo((int) (Islanding.MOST_STEPS / window().steps()));
    many = all.thinnedTo(MANY);
    few = all.thinnedTo(FEW);
    boolean sampled = Reliability.methodOf(model) == Reliability.Method.SAMPLED;
    samples =
        sampled
            ? (int)
                Math.min(
                    all.size(),
                    model.single(Reliability.KIND).settings().number(Reliability.SAMPLES))
            : 0;
  }

  Simulation simulation() {
    return simulation;
  }

  Program program() {
    return program;
  }

  Window window() {
    return simulation.windows().get(0);
  }

  /** Where each value of an {@link OutageTally} stands among the totals. */
  List<Total> tallied() {
    return tallied;
  }

  Selection all() {
    return all;
  }

  int historiesPerStart() {
    return perStart;
  }

  /** 0 for January. */
  int month(Outage outage) {
    return months[outage.lane().onset().step()];
  }

  /**
   * The outages that a trial meets.
   *
   * @param telling those that stand for all near the best design, where they are known
   */
  Selection metBy(Trial trial, Effort effort, Optional<Selection> telling) {
    if (samples > 0) {
      Selection share =
          all.at(
              IntStream.iterate(
                      trial.lane().sample() % samples, i -> i < all.size(), i -> i + samples)
                  .toArray());
      return effort == Effort.COARSE ? share.thinnedTo(Math.max(FEW / samples, 8)) : share;
    }
    if (effort == Effort.COARSE || trial.weight() < RARE) {
      return few;
    }
    return effort == Effort.CLOSE ? telling.orElse(many) : all;
  }

  /** Over all its outages, with what it takes to set each up. */
  double steps(Selection selection) {
    return (double) selection.size() * (window().steps() + STEPS_TO_SET_UP);
  }

  /** Adds the steps in which the outages of some selections start. */
  void mark(List<Selection> selections, BitSet steps) {
    for (Selection selection : new HashSet<>(selections)) {
      for (int outage : selection.outages()) {
        steps.set(outage / perStart);
      }
    }
  }

  /** Runs a selection for each lane of a year's run. The outages of several share a batch. */
  void run(List<Lane> lanes, List<Selection> selections, YearRun year, Sink sink) {
    List<Lane> batch = new ArrayList<>(Program.WIDEST);
    int[] trials = new int[Program.WIDEST];
    double[] weights = new double[Program.WIDEST];
    for (int trial = 0; trial < lanes.size(); trial++) {
      Selection selection = selections.get(trial);
      for (int i = 0; i < selection.size(); i++) {
        Onset onset = new Onset(selection.outages()[i] / perStart, selection.outages()[i]);
        trials[batch.size()] = trial;
        weights[batch.size()] = selection.weights()[i];
        batch.add(
            lanes
                .get(trial)
                .entering(onset, year.levels(trial, onset.step(), program.levelCount())));
        if (batch.size() == Program.WIDEST
            || (trial == lanes.size() - 1 && i == selection.size() - 1)) {
          runBatch(batch, trials, weights, sink);
          batch.clear();
        }
      }
    }
  }

  /** As {@link #run}, with each lane's metrics in their places among its totals. */
  double[][] totals(List<Lane> lanes, List<Selection> selections, YearRun year) {
    List<OutageTally> tallies = Stream.generate(OutageTally::new).limit(lanes.size()).toList();
    run(lanes, selections, year, (trial, outage) -> tallies.get(trial).add(outage, month(outage)));
    double[][] totals = new double[lanes.size()][program.totalCount()];
    for (int lane = 0; lane < totals.length; lane++) {
      System.arraycopy(
          tallies.get(lane).values(), 0, totals[lane], tallied.get(0).index(), OutageTally.SIZE);
    }
    return totals;
  }

  private void runBatch(List<Lane> batch, int[] trials, double[] weights, Sink sink) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was cancelled");
    }
    double hours = simulation.context().time().stepHours();
    double[][] sums = program.gather(gathered, batch, window());
    for (int i = 0; i < batch.size(); i++) {
      sink.accept(
          trials[i],
          new Outage(
              batch.get(i),
              weights[i],
              (int) sums[0][i],
              sums[1][i] * hours,
              sums[2][i] * hours,
              sums[3][i] * hours));
    }
  }
}
