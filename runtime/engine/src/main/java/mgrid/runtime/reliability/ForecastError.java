package mgrid.runtime.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.time.LaneSeries;

/**
 * White noise on a forecast power P in kW, with a deviation of a coefficient times the root of P.
 * Each sample has its own; the other methods meet the first sample's.
 */
public final class ForecastError {
  private ForecastError() {}

  /**
   * The power that really comes. It is clipped at 0.
   *
   * @param islanded whether the graph is that of an outage, each of which has its own noise
   */
  public static Signal on(
      Signal forecast, Signal coefficient, Part part, Case model, Graph graph, boolean islanded) {
    if (coefficient.is(0)) {
      return forecast;
    }
    RandomStreams streams = RandomStreams.of(model).branch("noise of " + part.name());
    Function<List<Lane>, LaneSeries> draws = lanes -> new Draws(lanes, streams);
    Signal standard =
        islanded || Reliability.methodOf(model) == Reliability.Method.SAMPLED
            ? graph.process(draws)
            : graph.sharedProcess(draws);
    return forecast.plus(coefficient.times(forecast.sqrt()).times(standard)).positivePart();
  }

  /** Standard normal numbers, one a step for each run of lanes that share a sample. */
  private static final class Draws implements LaneSeries {
    private final int[] samples;
    private final int[] starts;
    private final RandomStreams streams;
    private SplittableRandom[] generators = {};

    Draws(List<Lane> lanes, RandomStreams streams) {
      this.streams = streams;
      samples = lanes.stream().mapToInt(Lane::sample).toArray();
      starts =
          IntStream.rangeClosed(0, samples.length)
              .filter(at -> at == 0 || at == samples.length || samples[at] != samples[at - 1])
              .toArray();
    }

    @Override
    public void fill(int step, double[] values) {
      if (generators.length == 0) {
        generators = new SplittableRandom[starts.length - 1];
        Arrays.setAll(
            generators, run -> streams.branch(step).branch(samples[starts[run]]).generator());
      }
      for (int run = 0; run < generators.length; run++) {
        Arrays.fill(values, starts[run], starts[run + 1], generators[run].nextGaussian());
      }
    }
  }
}
