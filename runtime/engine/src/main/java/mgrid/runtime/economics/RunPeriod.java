package mgrid.runtime.economics;

import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.time.TimeGrid;

/**
 * The time that one run covers, and how its totals are scaled.
 *
 * @param scale turns a run's total into a year's; 1 where the run is a single event
 */
public record RunPeriod(int steps, double stepHours, double scale) {

  public static RunPeriod yearOf(TimeGrid time) {
    return new RunPeriod(time.steps(), time.stepHours(), time.horizonsPerYear());
  }

  /** A rate per hour, added up over the period: kW gives kWh. */
  public Figure integral(Graph graph, Signal rate) {
    if (rate.is(0)) {
      return Figure.ZERO;
    }
    Signal.Factored factored = rate.factored();
    return Figure.of(graph.total(factored.rest())).times(factored.factor() * stepHours * scale);
  }

  public Figure mean(Graph graph, Signal signal) {
    return Figure.of(graph.total(signal)).per(Figure.constant(steps), 0);
  }
}
