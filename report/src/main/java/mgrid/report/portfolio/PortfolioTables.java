package mgrid.report.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.problem.Problem;
import mgrid.report.Amounts;
import mgrid.report.Label;
import mgrid.report.ShownUnit;
import mgrid.report.Table;

/** A portfolio's summary in words, for the terminal and for the report. */
public record PortfolioTables(PortfolioSummary summary) {
  private static final int TROUBLED_IN_TEXT = 10;

  private static final List<Metric> OF_A_SITE =
      List.of(
          Metrics.LCOE,
          Metrics.INITIAL_CAPITAL,
          Metrics.NPC,
          Metrics.SERVED,
          Metrics.RENEWABLE_FRACTION);

  /** As in "Of 12 sites, 10 meet every requirement, 1 misses one and 1 failed." */
  public String verdict() {
    int feasible = summary.count(SiteResult.Status.OK);
    if (feasible == summary.sites()) {
      return feasible == 1
          ? "The site meets every requirement."
          : "All " + Amounts.count(feasible, "site") + " meet every requirement.";
    }
    return Amounts.count(summary.sites(), "site")
        + ": "
        + Stream.of(SiteResult.Status.values())
            .filter(status -> summary.count(status) > 0)
            .map(
                status ->
                    Amounts.number(summary.count(status))
                        + " "
                        + (status == SiteResult.Status.OK ? "feasible" : status.word()))
            .collect(Collectors.joining(", "))
        + ". The totals count only the feasible ones.";
  }

  public ShownUnit unit(Metric metric) {
    return metric.share()
        ? ShownUnit.PERCENT
        : ShownUnit.of(metric.unit().symbolIn(summary.currency()));
  }

  public Table totals() {
    List<List<String>> rows = new ArrayList<>();
    summary
        .totals()
        .metrics()
        .forEach((metric, total) -> rows.add(List.of(label(metric), unit(metric).brief(total))));
    return new Table("Totals", List.of(), rows, 1);
  }

  /** Each figure is that of a site: the cheapest that so many sites do not exceed. */
  public Table spread() {
    double[] lcoes = summary.lcoes();
    record Quantile(String words, int percent) {}
    List<List<String>> rows =
        Stream.of(
                new Quantile("Lowest", 0),
                new Quantile("10 % of the sites cost at most", 10),
                new Quantile("Half of them cost at most", 50),
                new Quantile("90 % cost at most", 90),
                new Quantile("Highest", 100))
            .filter(any -> lcoes.length > 0)
            .map(
                each ->
                    List.of(
                        each.words(),
                        unit(Metrics.LCOE)
                            .brief(
                                lcoes[
                                    Math.max(0, (each.percent() * lcoes.length + 99) / 100 - 1)])))
            .toList();
    return new Table("Spread of the cost of energy", List.of(), rows, 1);
  }

  /** All the feasible sites; or, where they are many, the cheapest and the dearest. */
  public List<Table> ranking() {
    List<PortfolioSummary.Ranked> ends = summary.ends();
    int all = summary.lcoes().length;
    if (ends.size() == all) {
      return List.of(ranking("Sites by their cost of energy", ends, 1));
    }
    int each = PortfolioSummary.MOST_RANKED;
    return List.of(
        ranking("The " + each + " sites with the lowest cost of energy", ends.subList(0, each), 1),
        ranking(
            "The " + each + " sites with the highest cost of energy",
            ends.subList(each, 2 * each),
            all - each + 1));
  }

  public Table troubled() {
    List<List<String>> rows =
        summary.troubled().stream()
            .map(site -> List.of(site.site(), site.status().word(), site.reason()))
            .toList();
    return new Table(
        rows.size() < troubledCount()
            ? "The first " + rows.size() + "; portfolio.csv has the others"
            : "Sites left out of the totals",
        List.of("Site", "Status", "Reason"),
        rows,
        3);
  }

  /** Each kind once, with the sites that have it. */
  public List<Problem> warnings() {
    return summary.warnings().stream()
        .map(
            each -> {
              Problem problem = each.problem();
              String where =
                  each.site()
                      + (each.sites() == 1
                          ? ""
                          : " and " + Amounts.count(each.sites() - 1L, "other site"));
              return problem.withCause("at " + where + ": " + problem.cause());
            })
        .toList();
  }

  /** A line for each of the first sites that are not feasible. */
  public List<String> troubles() {
    Stream<String> listed =
        summary.troubled().stream()
            .limit(TROUBLED_IN_TEXT)
            .map(
                site ->
                    (site.site() + ": " + site.status().word() + ": " + site.reason())
                        .replaceAll("\\p{Cc}", "?"));
    int others = troubledCount() - TROUBLED_IN_TEXT;
    return Stream.concat(
            listed,
            others > 0
                ? Stream.of(
                    "The reasons of " + Amounts.number(others) + " more are in portfolio.csv.")
                : Stream.empty())
        .toList();
  }

  public String asText() {
    return Stream.concat(
            Stream.of(verdict() + "\n"),
            Stream.of(totals(), summary.totals().equipment(), spread())
                .filter(table -> !table.isEmpty())
                .map(Table::asText))
        .collect(Collectors.joining("\n"));
  }

  private int troubledCount() {
    return summary.sites() - summary.count(SiteResult.Status.OK);
  }

  private Table ranking(String title, List<PortfolioSummary.Ranked> sites, int firstRank) {
    List<List<String>> rows = new ArrayList<>();
    for (PortfolioSummary.Ranked each : sites) {
      rows.add(
          Table.row(
              List.of(Amounts.number(firstRank + rows.size()), each.site()),
              OF_A_SITE.stream()
                  .map(
                      metric ->
                          Double.isNaN(each.figures().of(metric))
                              ? ""
                              : unit(metric).brief(each.figures().of(metric)))));
    }
    return new Table(
        title,
        Table.row(List.of("Rank", "Site"), OF_A_SITE.stream().map(PortfolioTables::label)),
        rows,
        2);
  }

  private static String label(Metric metric) {
    return new Label(metric.label(), metric.name()).cell();
  }
}
