package mgrid.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.YearResult;

/** What is said of a case's returns and of its years. A table is empty where it has none. */
public record BusinessTables(CaseTables tables) {
  private static final List<Metric> BY_YEAR =
      List.of(
          Metrics.DEMANDED, Metrics.LPSP, Metrics.RENEWABLE_FRACTION, Metrics.SPILLED, Metrics.CO2);
  private static final List<Metric> BY_WEATHER =
      List.of(
          Metrics.NPC, ReturnMetrics.NPV, Metrics.SERVED, Metrics.LPSP, Metrics.RENEWABLE_FRACTION);

  public Table returns() {
    CaseResult result = tables.result();
    boolean compared = result.cashFlow().stream().anyMatch(year -> year.returns().isPresent());
    List<List<String>> rows =
        ReturnMetrics.ALL.stream()
            .filter(metric -> compared || metric.equals(ReturnMetrics.BREAK_EVEN_PRICE))
            .map(Metric::name)
            .filter(result.metrics()::containsKey)
            .map(tables::row)
            .toList();
    String against = result.baseline().map(CaseResult::name).orElse("doing nothing");
    return new Table(compared ? "Returns against " + against : "Returns", List.of(), rows, 2);
  }

  /** The sizes that were searched for the baseline. */
  public Table baselineDesign() {
    List<List<String>> rows =
        tables
            .result()
            .baseline()
            .map(baseline -> new CaseTables(baseline, tables.vocabulary()).design().rows())
            .orElse(List.of());
    return new Table("Design of the baseline", List.of(), rows, 2);
  }

  /** The year with the largest share of its demand unmet, if that differs between the years. */
  public Optional<Integer> worstYear() {
    List<YearResult> years = tables.result().years();
    ToDoubleFunction<YearResult> unmet =
        year -> year.metrics().getOrDefault(Metrics.LPSP.name(), 0.0);
    double least = years.stream().mapToDouble(unmet).min().orElse(0);
    return years.stream()
        .max(Comparator.comparingDouble(unmet))
        .filter(year -> unmet.applyAsDouble(year) > least + Amounts.ROUNDING)
        .map(YearResult::year);
  }

  /** The first year, the last, every so many between, and the worst on each count. */
  public Table years(int every) {
    List<YearResult> years = tables.result().years();
    Set<Integer> worst =
        Stream.concat(
                worstYear().stream(),
                tables.result().requirements().stream().flatMap(each -> each.year().stream()))
            .collect(Collectors.toSet());
    int marked = worstYear().orElse(0);
    List<List<String>> rows =
        years.stream()
            .filter(
                each ->
                    each.year() == 1
                        || each.year() % every == 0
                        || each.year() == years.size()
                        || worst.contains(each.year()))
            .map(
                each ->
                    row(
                        each.year() + (each.year() == marked ? " (worst)" : ""),
                        each.metrics(),
                        BY_YEAR))
            .toList();
    return new Table("Years of the project", header(BY_YEAR), rows, 1);
  }

  public Table weatherYears() {
    List<List<String>> rows = new ArrayList<>();
    tables
        .result()
        .weatherYears()
        .ifPresent(
            weather -> {
              weather
                  .years()
                  .forEach(
                      each ->
                          rows.add(
                              row(
                                  each.year() + (each.year() == weather.worst() ? " (worst)" : ""),
                                  each.metrics(),
                                  BY_WEATHER)));
              rows.add(row("P10", weather.p10(), BY_WEATHER));
              rows.add(row("P50", weather.p50(), BY_WEATHER));
              rows.add(row("P90", weather.p90(), BY_WEATHER));
            });
    return new Table(
        "Weather years (P90 is exceeded in 90 % of them)", header(BY_WEATHER), rows, 1);
  }

  private List<String> header(List<Metric> metrics) {
    return Table.row(List.of("Year"), known(metrics).map(tables.vocabulary()::label));
  }

  private List<String> row(String label, Map<String, Double> values, List<Metric> metrics) {
    return Table.row(List.of(label), known(metrics).map(name -> tables.compared(name, values)));
  }

  private Stream<String> known(List<Metric> metrics) {
    return metrics.stream()
        .map(Metric::name)
        .filter(tables.result().metrics()::containsKey)
        .filter(name -> !name.equals(Metrics.CO2.name()) || tables.value(name).orElse(0.0) != 0);
  }
}
