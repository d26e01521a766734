package mgrid.runtime.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;

/** The mean and the worst of the 12 runs of an islanding. */
final class IslandingMetrics {
  private IslandingMetrics() {}

  static void enter(Part islanding, Simulation events, Ledger ledger) {
    String prefix = Islanding.measured(islanding).map(name -> name + ".").orElse("");
    BiFunction<Metric, ToDoubleFunction<double[]>, Figure> overMonths =
        (index, summary) -> {
          Figure figure = events.context().ledger().metric(prefix + index.name());
          return Figure.from(
              List.of(figure),
              outcome ->
                  summary.applyAsDouble(
                      IntStream.range(0, events.windows().size())
                          .mapToDouble(month -> figure.in(outcome.inWindow(month)))
                          .toArray()));
        };
    Map.of(Islanding.LOEE, Metrics.LOEE, Islanding.LOLE, Metrics.LOLE, Islanding.LPSP, Metrics.LPSP)
        .forEach(
            (metric, index) ->
                ledger.add(islanding, metric, overMonths.apply(index, IslandingMetrics::mean)));
    Map.of(
            Islanding.WORST_LOEE, Metrics.LOEE,
            Islanding.WORST_LOLE, Metrics.LOLE,
            Islanding.WORST_LPSP, Metrics.LPSP)
        .forEach(
            (metric, index) ->
                ledger.add(
                    islanding,
                    metric,
                    overMonths.apply(index, values -> values[worst(values)]).ofWorstYear()));
    ledger.add(
        islanding,
        Islanding.WORST_MONTH,
        overMonths.apply(Metrics.LOEE, loee -> mean(loee) > 0 ? worst(loee) + 1 : Double.NaN));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static int worst(double[] values) {
    int worst = 0;
    for (int i = 1; i < values.length; i++) {
      worst = values[i] > values[worst] ? i : worst;
    }
    return worst;
  }
}
