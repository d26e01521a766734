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
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;

/** The mean and the worst of the outages of an islanding. */
final class IslandingMetrics {
  private IslandingMetrics() {}

  /** A flag: whether all load has been met, from the start of an outage to the end of this step. */
  static Signal unbroken(Ledger.Service service, Graph graph) {
    State before = graph.state(graph.one());
    Signal after = before.value().times(service.shed().exceeds(Ledger.NEGLIGIBLE_KW).complement());
    before.becomes(after);
    return after;
  }

  /** Of the outages from every step, which are summed up as they are run. */
  static void enter(Part islanding, EveryStart events, Ledger ledger) {
    List<Figure> tallied = events.tallied().stream().map(Figure::of).toList();
    for (Metric metric : OutageTally.METRICS) {
      Figure figure = tallied.get(OutageTally.METRICS.indexOf(metric));
      ledger.add(
          islanding, metric, OutageTally.MEANS.contains(metric) ? figure : figure.ofWorstYear());
    }
    List<Figure> months =
        tallied.subList(OutageTally.METRICS.size(), tallied.size()).stream()
            .map(Figure::ofWorstYear)
            .toList();
    ledger.add(
        islanding,
        Islanding.WORST_MONTH,
        Figure.from(months, outcome -> worstMonth(Figure.in(months, outcome))));
  }

  /** Of one outage in each month. */
  static void enter(Part islanding, Simulation events, Ledger ledger) {
    String prefix = Islanding.measured(islanding).map(name -> name + ".").orElse("");
    BiFunction<Metric, ToDoubleFunction<double[]>, Figure> overMonths =
        (index, summary) ->
            overWindows(events, events.context().ledger().metric(prefix + index.name()), summary);
    Graph graph = events.context().graph();
    Signal survives =
        unbroken(events.context().ledger().service(Islanding.measured(islanding)), graph);
    ledger.add(
        islanding,
        Islanding.SURVIVAL,
        overWindows(events, Figure.of(graph.last(survives)), IslandingMetrics::mean));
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
        overMonths.apply(Metrics.LOEE, IslandingMetrics::worstMonth));
  }

  private static Figure overWindows(
      Simulation events, Figure figure, ToDoubleFunction<double[]> summary) {
    return Figure.from(
        List.of(figure),
        outcome ->
            summary.applyAsDouble(
                IntStream.range(0, events.windows().size())
                    .mapToDouble(month -> figure.in(outcome.inWindow(month)))
                    .toArray()));
  }

  private static double worstMonth(double[] loee) {
    return mean(loee) > 0 ? worst(loee) + 1 : Double.NaN;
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
