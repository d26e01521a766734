package mgrid.runtime.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.reliability.Trial;

/**
 * What each trial is run through: the year, and then the islandings whose figures are wanted.
 *
 * @param year empty where no figure depends on a simulation
 */
record Jobs(Optional<Program> year, Window horizon, List<Event> events) {
  /** With no year, there is no event either. */
  int count() {
    return year.isEmpty() ? 0 : 1 + events.size();
  }

  /** The year's is the first. */
  Program program(int job) {
    return job == 0 ? year.orElseThrow() : events.get(job - 1).program();
  }

  /** Of the program at this place. */
  int windows(int job) {
    return job == 0 ? 1 : events.get(job - 1).windows().size();
  }

  /** The steps that one trial takes in a job, over all its windows. */
  double steps(int job, Trial trial, Effort effort) {
    return job == 0 ? horizon.steps() : events.get(job - 1).steps(trial, effort);
  }

  /** The lane operations of one trial. */
  double work(Trial trial, Effort effort) {
    return IntStream.range(0, count())
        .mapToDouble(job -> program(job).size() * steps(job, trial, effort))
        .sum();
  }

  /** The horizon, with a mark wherever an outage of these trials starts. */
  Window marked(List<Trial> trials, Effort effort) {
    BitSet steps = new BitSet();
    events.forEach(event -> event.mark(trials, effort, steps));
    return horizon.marking(steps.stream().toArray());
  }

  int widest(Window marked) {
    return year.map(program -> YearRun.widest(program, marked)).orElse(Program.WIDEST);
  }

  /** By trial, job, window and total. */
  double[][][][] run(List<Trial> batch, Effort effort, Window marked) {
    if (year.isEmpty()) {
      return new double[batch.size()][0][][];
    }
    YearRun ordinary = new YearRun(year.get(), marked, batch.stream().map(Trial::lane).toList());
    double[][][][] totals = new double[batch.size()][1 + events.size()][][];
    for (int trial = 0; trial < totals.length; trial++) {
      totals[trial][0] = new double[][] {ordinary.totals(trial)};
    }
    for (int job = 1; job <= events.size(); job++) {
      List<double[][]> byWindow = events.get(job - 1).run(batch, effort, ordinary);
      for (int trial = 0; trial < totals.length; trial++) {
        totals[trial][job] = new double[byWindow.size()][];
        for (int window = 0; window < byWindow.size(); window++) {
          totals[trial][job][window] = byWindow.get(window)[trial];
        }
      }
    }
    return totals;
  }

  boolean startsInEveryStep() {
    return events.stream().anyMatch(Event.InEveryStep.class::isInstance);
  }

  /** The same jobs, having learnt which outages tell some designs apart. */
  Jobs probedBy(List<Outcome> probes, Outages outages) {
    return new Jobs(
        year,
        horizon,
        events.stream()
            .map(
                event ->
                    event instanceof Event.InEveryStep each ? probed(each, probes, outages) : event)
            .toList());
  }

  private Event probed(Event.InEveryStep event, List<Outcome> probes, Outages outages) {
    List<Lane> lanes =
        probes.stream()
            .map(probe -> outages.typical(probe.design()).in(event.hardestYear(probe)))
            .toList();
    Window marked = horizon.marking(IntStream.range(0, horizon.steps()).toArray());
    int width = widest(marked);
    Event.InEveryStep probed = event;
    for (int from = 0; from < lanes.size(); from += width) {
      List<Lane> some = lanes.subList(from, Math.min(lanes.size(), from + width));
      probed = probed.probedBy(some, new YearRun(year.orElseThrow(), marked, some));
    }
    return probed;
  }
}
