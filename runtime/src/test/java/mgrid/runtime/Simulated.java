package mgrid.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.Trace;
import mgrid.runtime.simulation.Estimate;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;
import mgrid.runtime.time.TimeGrid;

/** One simulated design, with the assertions that tests make of it. */
public record Simulated(
    Map<String, Double> metrics, Estimate estimate, Simulator simulator, double[] design) {
  private static final double ROUNDING = 1e-9;

  static Simulated of(Simulator simulator, double[] design) {
    try (Workers workers = new Workers(2)) {
      Map<String, Figure> figures = simulator.metrics();
      Estimate estimate = simulator.runner(figures.values(), workers).estimate(design, Effort.FULL);
      Outcome mean = estimate.mean();
      Map<String, Double> metrics = new LinkedHashMap<>();
      figures.forEach((name, figure) -> metrics.put(name, figure.in(mean)));
      return new Simulated(metrics, estimate, simulator, design);
    }
  }

  public double get(String metric) {
    return Objects.requireNonNull(metrics.get(metric), metric);
  }

  public double standardError(String metric) {
    return estimate.standardErrors(simulator.metrics()).get(metric);
  }

  public Trace trace() {
    return simulator.trace(design);
  }

  public Simulated has(String metric, double expected) {
    assertThat(get(metric))
        .as(metric)
        .isCloseTo(expected, within(ROUNDING * Math.max(1, Math.abs(expected))));
    return this;
  }

  /** For a yearly total, given as its value over the horizon. */
  public Simulated totals(String metric, double overHorizon) {
    return has(metric, overHorizon * TimeGrid.of(simulator.model()).horizonsPerYear());
  }

  public double[] channel(String name) {
    return trace().channels().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no channel " + name))
        .values();
  }

  public Simulated shows(String channel, double... expected) {
    assertThat(channel(channel)).as(channel).containsExactly(expected, within(ROUNDING));
    return this;
  }

  /** The sampled mean is within three standard errors of the truth, and the error is small. */
  public Simulated estimates(String metric, double truth, double greatestRelativeError) {
    double error = standardError(metric);
    assertThat(error).as("error of " + metric).isBetween(1e-12, truth * greatestRelativeError);
    assertThat(get(metric)).as(metric).isCloseTo(truth, within(3 * error));
    return this;
  }
}
