package mgrid.runtime.simulation;

import java.util.List;
import java.util.stream.IntStream;
import mgrid.runtime.result.Survival;
import mgrid.runtime.time.TimeGrid;

/**
 * Adds outages up to the share that is survived: by duration, and by the month and hour of the
 * start.
 */
final class SurvivalCurves {
  private final TimeGrid time;

  /** The weight of the outages that were survived for exactly so many steps. */
  private final double[] bySteps;

  private final Shares months = new Shares(12);
  private final Shares hours = new Shares(24);

  SurvivalCurves(TimeGrid time, int steps) {
    this.time = time;
    bySteps = new double[steps + 1];
  }

  void add(Outage outage, int month, double weight) {
    bySteps[outage.survivedSteps()] += weight;
    months.add(month, weight, outage.survived());
    hours.add(time.minuteOfYear(outage.lane().onset().step()) / 60 % 24, weight, outage.survived());
  }

  /** A point for every so many steps, and one for the whole duration. */
  List<Survival.Point> byDuration(int stepsApart) {
    double[] atLeast = bySteps.clone();
    for (int steps = atLeast.length - 2; steps >= 0; steps--) {
      atLeast[steps] += atLeast[steps + 1];
    }
    return IntStream.range(1, atLeast.length)
        .filter(steps -> steps % stepsApart == 0 || steps == atLeast.length - 1)
        .mapToObj(
            steps -> new Survival.Point(steps * time.stepHours(), atLeast[steps] / atLeast[0]))
        .toList();
  }

  List<Survival.Point> byMonth() {
    return months.points(1);
  }

  List<Survival.Point> byHour() {
    return hours.points(0);
  }

  private record Shares(double[] survived, double[] all) {
    Shares(int count) {
      this(new double[count], new double[count]);
    }

    void add(int place, double weight, boolean survives) {
      all[place] += weight;
      survived[place] += survives ? weight : 0;
    }

    /** An hour in which no step begins has none. */
    List<Survival.Point> points(int first) {
      return IntStream.range(0, all.length)
          .filter(i -> all[i] > 0)
          .mapToObj(i -> new Survival.Point(first + i, survived[i] / all[i]))
          .toList();
    }
  }
}
