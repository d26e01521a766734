package mgrid.report.html;

import j2html.tags.DomContent;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.report.BusinessTables;
import mgrid.report.CaseTables;
import mgrid.report.ShownUnit;
import mgrid.runtime.result.WeatherYears;
import mgrid.runtime.result.YearResult;

/** How the years of the project differ, and the years of weather. */
record YearsSection(CaseTables tables) {
  private static final List<Metric> DRAWN =
      List.of(Metrics.LPSP, Metrics.RENEWABLE_FRACTION, Metrics.DEMANDED, Metrics.SPILLED);

  List<DomContent> draw() {
    BusinessTables business = new BusinessTables(tables);
    List<YearResult> weathers =
        tables.result().weatherYears().map(WeatherYears::years).orElse(List.of());
    return List.of(
        charts(tables.result().years(), "year", business.worstYear().orElse(0)),
        Blocks.table(business.years(1)),
        charts(weathers, "weather year", 0),
        Blocks.table(business.weatherYears()));
  }

  /** Its ticks are whole years. */
  static LineChart.Axis yearAxis(int last) {
    Scale scale = Scale.covering(0, last);
    return LineChart.Axis.of("Year", "")
        .on(scale.step() < 1 ? new Scale(0, Math.max(1, last), 1) : scale);
  }

  /** {@code worst} is marked in the chart of unmet demand; 0 for none. */
  private DomContent charts(List<YearResult> years, String noun, int worst) {
    return Blocks.columns(
        DRAWN.stream()
            .map(metric -> chart(metric, years, noun, metric.equals(Metrics.LPSP) ? worst : 0))
            .toList());
  }

  /** Nothing for a metric that is the same in every year. */
  private DomContent chart(Metric metric, List<YearResult> years, String noun, int worst) {
    ShownUnit unit = tables.unit(metric.name());
    double[] values =
        years.stream()
            .mapToDouble(year -> unit.factor() * year.metrics().getOrDefault(metric.name(), 0.0))
            .toArray();
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    if (years.isEmpty()
        || range.getMax() - range.getMin() <= Math.max(1e-4 * range.getMax(), 1e-6)) {
      return Blocks.NOTHING;
    }

    IntFunction<double[]> layer =
        wanted ->
            IntStream.range(0, values.length)
                .mapToDouble(i -> (years.get(i).year() == worst) == (wanted == 1) ? values[i] : 0)
                .toArray();
    return new BarChart(
            metric.label() + ", by " + noun,
            unit.symbol(),
            years.stream().map(year -> Integer.toString(year.year())).toList(),
            List.of(
                new BarChart.Layer("", Palette.series(0), layer.apply(0)),
                new BarChart.Layer("worst year", Palette.ALARM, layer.apply(1))))
        .draw();
  }
}
