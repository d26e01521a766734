package mgrid.runtime.simulation;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Islanding;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.ProjectYear;
import mgrid.runtime.kernel.Total;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.reliability.Trial;

/** An islanding as a runner sees it: outages that begin from the levels of the year's run. */
sealed interface Event {
  Program program();

  List<Window> windows();

  /** The steps that one trial takes, over all its outages. */
  double steps(Trial trial, Effort effort);

  /** Adds the steps in which the outages of some trials start. */
  void mark(List<Trial> trials, Effort effort, BitSet steps);

  /** By window, trial and total. */
  List<double[][]> run(List<Trial> trials, Effort effort, YearRun year);

  /** One window for each month. Only cyclic stores take their levels over. */
  record Monthly(Program program, List<Window> windows) implements Event {
    @Override
    public double steps(Trial trial, Effort effort) {
      return windows.stream().mapToInt(Window::steps).sum();
    }

    @Override
    public void mark(List<Trial> trials, Effort effort, BitSet steps) {
      windows.forEach(window -> steps.set(window.first()));
    }

    @Override
    public List<double[][]> run(List<Trial> trials, Effort effort, YearRun year) {
      return windows.stream()
          .map(
              window ->
                  program.run(
                      IntStream.range(0, trials.size())
                          .mapToObj(
                              i ->
                                  trials
                                      .get(i)
                                      .lane()
                                      .startingAt(
                                          year.levels(i, window.first(), program.levelCount())))
                          .toList(),
                      window))
          .toList();
    }
  }

  /**
   * One window, whose totals sum up the outages from every step.
   *
   * @param telling those that the strata select, once a design has been probed
   */
  record InEveryStep(EveryStart outages, Strata strata, Optional<Selection> telling)
      implements Event {
    static InEveryStep of(EveryStart outages) {
      return new InEveryStep(outages, Strata.of(outages.all()), Optional.empty());
    }

    @Override
    public Program program() {
      return outages.program();
    }

    @Override
    public List<Window> windows() {
      return List.of(outages.window());
    }

    @Override
    public double steps(Trial trial, Effort effort) {
      return outages.steps(outages.metBy(trial, effort, telling));
    }

    @Override
    public void mark(List<Trial> trials, Effort effort, BitSet steps) {
      outages.mark(selections(trials, effort), steps);
    }

    @Override
    public List<double[][]> run(List<Trial> trials, Effort effort, YearRun year) {
      return List.<double[][]>of(
          outages.totals(
              trials.stream().map(Trial::lane).toList(), selections(trials, effort), year));
    }

    /** The year of the project in which a design survives least; the last of equals. */
    ProjectYear hardestYear(Outcome outcome) {
      Total survival = outages.tallied().get(OutageTally.METRICS.indexOf(Islanding.SURVIVAL));
      return outcome.years().stream()
          .reduce((worst, next) -> next.total(survival) <= worst.total(survival) ? next : worst)
          .orElseThrow()
          .year();
    }

    /** Learns from every outage of some lanes, whose year has a mark in every step. */
    InEveryStep probedBy(List<Lane> probes, YearRun year) {
      double[][] unmet = new double[probes.size()][outages.all().size()];
      int[] done = new int[probes.size()];
      outages.run(
          probes,
          Collections.nCopies(probes.size(), outages.all()),
          year,
          (probe, outage) -> unmet[probe][done[probe]++] = outage.survived() ? 0 : outage.loee());
      Strata split = strata;
      for (double[] each : unmet) {
        split = split.splitBy(each);
      }
      return new InEveryStep(outages, split, Optional.of(split.selection()));
    }

    private List<Selection> selections(List<Trial> trials, Effort effort) {
      return trials.stream().map(trial -> outages.metBy(trial, effort, telling)).toList();
    }
  }
}
