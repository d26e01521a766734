package mgrid.report.html;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import mgrid.catalogue.kind.Metrics;
import mgrid.report.Amounts;
import mgrid.report.FinishedRun;
import mgrid.report.Table;
import mgrid.report.TitleBlock;
import mgrid.report.portfolio.PortfolioSummary;
import mgrid.report.portfolio.PortfolioTables;
import mgrid.report.portfolio.SitePlaces;

/** A portfolio as one page. */
public final class PortfolioReport {
  private static final int FEWEST_FOR_A_HISTOGRAM = 10;

  private final PortfolioSummary summary;
  private final PortfolioTables tables;
  private final double[] lcoes;

  private PortfolioReport(PortfolioSummary summary) {
    this.summary = summary;
    tables = new PortfolioTables(summary);
    lcoes = summary.lcoes();
  }

  /** {@code model} is its name, and {@code sources} says what the portfolio was made from. */
  public static String of(
      PortfolioSummary summary, String model, TitleBlock heading, Table sources) {
    return new Page(
            "Microgrid portfolio", model, heading, new PortfolioReport(summary).sections(sources))
        .withoutScripts();
  }

  private List<DomContent> sections(Table sources) {
    boolean allFeasible = summary.troubled().isEmpty();
    return List.of(
        p(tables.verdict()).withClass(allFeasible ? "verdict good" : "verdict bad"),
        div(each(
                summary.totals().metrics().entrySet(),
                total ->
                    Blocks.tile(
                        total.getKey(), tables.unit(total.getKey()).brief(total.getValue()))))
            .withClass("tiles"),
        lcoes.length == 0
            ? Blocks.NOTHING
            : Blocks.note(
                "The cost of energy is the mean of the sites, weighted by the energy that each serves. The others are sums."),
        ProblemList.of(tables.warnings().stream().filter(FinishedRun::bearsOnTheDecision)),
        map(),
        Blocks.columns(
            List.of(
                histogram(),
                div(Blocks.table(tables.spread()), Blocks.table(summary.totals().equipment())))),
        Blocks.chapter(
            "Sites that are infeasible or failed", List.of(Blocks.tableOfNames(tables.troubled()))),
        Blocks.chapter("Ranking", tables.ranking().stream().map(Blocks::tableOfNames).toList()),
        Blocks.chapter(
            "Sources",
            List.of(
                div(Blocks.tableOfNames(sources)).withClass("appendix"),
                ProblemList.of(
                    tables.warnings().stream()
                        .filter(each -> !FinishedRun.bearsOnTheDecision(each))),
                Blocks.note(
                    "portfolio.csv has each site's design and figures. For a site's own report, run the same command with --site and its name."))));
  }

  private DomContent map() {
    List<SitePlaces.Marker> markers = summary.places().markers();
    if (markers.isEmpty()) {
      return Blocks.note("There is no map, as no site has both a latitude and a longitude.");
    }
    int absent = summary.sites() - markers.stream().mapToInt(SitePlaces.Marker::sites).sum();
    return div(
        new SiteMap(markers, lcoes, tables.unit(Metrics.LCOE)).draw(),
        markers.stream().anyMatch(each -> each.sites() > 1)
            ? Blocks.note(
                "Sites that lie close together share a marker, which shows their mean. It has a red rim if any of them is infeasible or failed.")
            : Blocks.NOTHING,
        absent == 0
            ? Blocks.NOTHING
            : Blocks.note(
                "The map lacks "
                    + Amounts.count(absent, "site")
                    + ", with no coordinates or with an error in the model."));
  }

  /** The last bar takes the dearest hundredth too, so that a few sites do not squeeze the rest. */
  private DomContent histogram() {
    if (lcoes.length < FEWEST_FOR_A_HISTOGRAM || lcoes[0] == lcoes[lcoes.length - 1]) {
      return Blocks.NOTHING;
    }
    double highest = lcoes[lcoes.length - 1 - lcoes.length / 100];
    double width = Scale.covering(lcoes[0], highest).step() / 2;
    long first = (long) Math.floor(lcoes[0] / width);
    double[] counts = new double[(int) ((long) Math.floor(highest / width) - first + 1)];
    for (double lcoe : lcoes) {
      counts[(int) Math.min(counts.length - 1, (long) Math.floor(lcoe / width) - first)]++;
    }
    List<String> bars = new ArrayList<>();
    for (long bar = first; bars.size() < counts.length; bar++) {
      boolean open =
          bars.size() == counts.length - 1 && lcoes[lcoes.length - 1] >= (bar + 1) * width;
      bars.add(
          Amounts.number(bar * width)
              + (open ? " or more" : " to " + Amounts.number((bar + 1) * width)));
    }
    String title = "Sites by cost of energy (" + tables.unit(Metrics.LCOE).symbol() + ")";
    return new BarChart(
            title, "sites", bars, List.of(new BarChart.Layer("", Palette.series(0), counts)))
        .draw();
  }
}
