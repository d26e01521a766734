package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.reliability.Trial;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.Trace;
import mgrid.runtime.result.WorstOutage;
import mgrid.runtime.time.TimeGrid;
import org.jspecify.annotations.Nullable;

/** Takes one design through every outage of an islanding, for its curves and its worst outage. */
final class SurvivalRun {
  /** Two weeks of hours. A longer outage is reported at every few steps. */
  private static final int MOST_POINTS = 336;

  /** Where nothing goes unmet, the outage with the most demand is the worst. */
  private static final Comparator<Outage> HARDSHIP =
      Comparator.<Outage>comparingDouble(each -> each.survived() ? 0 : each.loee())
          .thenComparingDouble(Outage::demanded);

  private final Part islanding;
  private final EveryStart events;
  private final Outages outages;
  private final Case model;
  private final TimeGrid time;
  private final Program ordinary;
  private final Window horizon;
  private final SurvivalCurves curves;
  private final int stepsApart;
  private @Nullable Outage worst;

  SurvivalRun(Part islanding, Simulation year, EveryStart events, Outages outages) {
    this.islanding = islanding;
    this.events = events;
    this.outages = outages;
    model = year.context().model();
    time = year.context().time();
    ordinary = Program.withLevels(year.context().graph(), List.of());
    horizon = year.windows().get(0);
    curves = new SurvivalCurves(time, events.window().steps());
    stepsApart = (events.window().steps() + MOST_POINTS - 1) / MOST_POINTS;
  }

  /** Call it once. */
  Survival of(Outcome outcome) {
    List<double[]> years = outcome.years().stream().map(this::run).toList();
    Map<String, Double> metrics = new LinkedHashMap<>();
    for (Metric metric : OutageTally.METRICS) {
      DoubleStream byYear =
          years.stream().mapToDouble(year -> year[OutageTally.METRICS.indexOf(metric)]);
      metrics.put(
          metric.of(islanding),
          (OutageTally.MEANS.contains(metric) ? byYear.average() : byYear.max()).orElseThrow());
    }
    return new Survival(
        islanding.name(),
        Math.min(time.steps(), events.all().size()),
        events.historiesPerStart(),
        metrics,
        curves.byDuration(stepsApart),
        curves.byMonth(),
        curves.byHour(),
        described(Objects.requireNonNull(worst)));
  }

  /** Gives the values of one year's tally, averaged over its trials. */
  private double[] run(Outcome year) {
    double[] sums = new double[OutageTally.SIZE];
    double weight = 0;
    int width = YearRun.widest(ordinary, horizon.marking(new int[horizon.steps()]));
    for (Iterator<Trial> trials = outages.trials(List.of(year.design()), Effort.FULL);
        trials.hasNext(); ) {
      List<Trial> batch = new ArrayList<>();
      while (trials.hasNext() && batch.size() < width) {
        batch.add(trials.next());
        weight += batch.get(batch.size() - 1).weight();
      }
      run(batch, year, sums);
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= weight;
    }
    return sums;
  }

  private void run(List<Trial> batch, Outcome year, double[] sums) {
    List<Lane> lanes = batch.stream().map(trial -> trial.lane().in(year.year())).toList();
    List<Selection> selections =
        batch.stream().map(trial -> events.metBy(trial, Effort.FULL, Optional.empty())).toList();
    double[] scales =
        IntStream.range(0, batch.size())
            .mapToDouble(i -> batch.get(i).weight() * time.steps() / selections.get(i).weight())
            .toArray();
    List<OutageTally> tallies = Stream.generate(OutageTally::new).limit(batch.size()).toList();
    double[] allInOrder = outages.typical(year.design()).unitsInOrder();
    BitSet starts = new BitSet();
    events.mark(selections, starts);
    events.run(
        lanes,
        selections,
        new YearRun(ordinary, horizon.marking(starts.stream().toArray()), lanes),
        (trial, outage) -> {
          tallies.get(trial).add(outage, events.month(outage));
          curves.add(outage, events.month(outage), scales[trial] * outage.weight());
          // Of enumerated states, the worst would always be one in which everything has failed.
          if (worst == null
              || (Arrays.equals(outage.lane().unitsInOrder(), allInOrder)
                  && (HARDSHIP.compare(outage, worst) > 0
                      || !Arrays.equals(worst.lane().unitsInOrder(), allInOrder)))) {
            worst = outage;
          }
        });
    for (int trial = 0; trial < batch.size(); trial++) {
      double[] values = tallies.get(trial).values();
      for (int i = 0; i < sums.length; i++) {
        sums[i] += batch.get(trial).weight() * values[i];
      }
    }
  }

  private WorstOutage described(Outage outage) {
    int minute = time.minuteOfYear(outage.lane().onset().step());
    List<WorstOutage.Channel> channels =
        events.simulation().trace(outage.lane()).stream()
            .map(
                each ->
                    new WorstOutage.Channel(
                        each.name(), each.part(), each.role(), each.unit(), condensed(each)))
            .toList();
    return new WorstOutage(
        minute,
        Optional.of(outage.lane().year().number()).filter(year -> Years.differ(model)),
        Optional.empty(),
        outage.loee(),
        outage.survivedSteps() * time.stepHours(),
        stepsApart * time.stepHours(),
        channels);
  }

  /** The mean of every few steps; of a level, the last. */
  private List<Double> condensed(Trace.Channel channel) {
    double[] values = channel.values();
    return IntStream.iterate(0, from -> from < values.length, from -> from + stepsApart)
        .mapToObj(
            from -> {
              int to = Math.min(values.length, from + stepsApart);
              return channel.role() == Trace.Role.LEVEL
                  ? values[to - 1]
                  : Arrays.stream(values, from, to).average().orElseThrow();
            })
        .toList();
  }
}
