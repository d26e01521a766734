package mgrid.report.portfolio;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.Labels;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.report.Amounts;
import mgrid.report.ShownUnit;
import mgrid.report.Table;

/** The sums over a portfolio's feasible sites. */
public final class PortfolioTotals {
  private static final List<Metric> SUMMED =
      List.of(Metrics.INITIAL_CAPITAL, Metrics.NPC, ReturnMetrics.NPV, Metrics.SERVED, Metrics.CO2);

  /** A kind of equipment, in one unit. */
  private record Stock(String kind, String unit) {}

  private final Map<Metric, Double> sums = new LinkedHashMap<>();
  private final Map<Stock, DoubleSummaryStatistics> equipment = new LinkedHashMap<>();
  private double costOfEnergy;
  private double pricedEnergy;

  void add(SiteResult.Figures site) {
    // With no baseline or revenue, npv is only npc with its sign turned.
    SUMMED.stream()
        .filter(
            metric ->
                !Double.isNaN(site.of(metric))
                    && (site.hasReturns() || !metric.equals(ReturnMetrics.NPV)))
        .forEach(metric -> sums.merge(metric, site.of(metric), Double::sum));
    if (!Double.isNaN(site.of(Metrics.LCOE))) {
      costOfEnergy += site.of(Metrics.LCOE) * site.of(Metrics.SERVED);
      pricedEnergy += site.of(Metrics.SERVED);
    }
    Map<Stock, Double> ofSite = new LinkedHashMap<>();
    site.equipment()
        .forEach(
            each -> ofSite.merge(new Stock(each.kind(), each.unit()), each.amount(), Double::sum));
    ofSite.forEach(
        (stock, amount) ->
            equipment
                .computeIfAbsent(stock, first -> new DoubleSummaryStatistics())
                .accept(amount));
  }

  /** The sum of each metric, and then the mean {@code lcoe}, weighted by the energy served. */
  public Map<Metric, Double> metrics() {
    Map<Metric, Double> all = new LinkedHashMap<>(sums);
    if (pricedEnergy > 0) {
      all.put(Metrics.LCOE, costOfEnergy / pricedEnergy);
    }
    return all;
  }

  public Table equipment() {
    List<List<String>> rows = new ArrayList<>();
    equipment.forEach(
        (stock, amounts) -> {
          ShownUnit unit = ShownUnit.of(stock.unit());
          rows.add(
              List.of(
                  Labels.of(stock.kind()),
                  Amounts.number((double) amounts.getCount()),
                  unit.brief(amounts.getSum()),
                  unit.brief(amounts.getMax())));
        });
    return new Table("Equipment", List.of("Kind", "Sites", "In all", "Largest site"), rows, 1);
  }
}
