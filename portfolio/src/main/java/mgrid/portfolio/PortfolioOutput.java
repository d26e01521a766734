package mgrid.portfolio;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import mgrid.api.Mgrid;
import mgrid.dsl.analysis.Analysis;
import mgrid.report.Table;
import mgrid.report.TitleBlock;
import mgrid.report.html.PortfolioReport;
import mgrid.report.portfolio.PortfolioCsv;
import mgrid.report.portfolio.PortfolioSummary;
import mgrid.report.portfolio.PortfolioTables;
import mgrid.report.portfolio.SiteResult;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.sites.SiteColumn;
import mgrid.runtime.sites.SiteTable;
import mgrid.runtime.weather.Location;

/** Writes the table and the report from the results that are kept. It reads them one at a time. */
final class PortfolioOutput {
  private final Analysis model;
  private final Template template;
  private final SiteTable table;
  private final FinishedSites finished;

  PortfolioOutput(Analysis model, Template template, SiteTable table, FinishedSites finished) {
    this.model = model;
    this.template = template;
    this.table = table;
    this.finished = finished;
  }

  PortfolioTables write(Path tableFile, Path reportFile) {
    PortfolioSummary summary = new PortfolioSummary();
    PortfolioCsv csv = new PortfolioCsv();
    forEachResult(
        site -> {
          summary.add(site);
          csv.makeRoomFor(site);
        });
    TitleBlock heading =
        model.cases().stream()
            .findFirst()
            .map(first -> TitleBlock.of(first.model(), Location.UNKNOWN))
            .orElse(TitleBlock.NONE);
    byte[] report =
        PortfolioReport.of(summary, model.structure().name(), heading, sources())
            .getBytes(StandardCharsets.UTF_8);
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    files.put(tableFile, out -> csv.write(this::forEachResult, out));
    files.put(reportFile, out -> out.write(report));
    AtomicFiles.writeAll(files);
    return new PortfolioTables(summary);
  }

  /** In the order of the table. */
  private void forEachResult(Consumer<SiteResult> action) {
    AtomicReference<String> currency = new AtomicReference<>();
    table.forEach(
        row -> {
          SiteResult site = finished.of(table.nameOf(row));
          site.figures().ifPresent(figures -> currency.compareAndSet(null, figures.currency()));
          action.accept(
              site.figures().isEmpty()
                  ? site
                  : pricedIn(Objects.requireNonNull(currency.get()), site));
        });
  }

  /** Money in two currencies cannot be added up. */
  private static SiteResult pricedIn(String currency, SiteResult site) {
    String own = site.figures().orElseThrow().currency();
    String reason =
        "its prices are in %s, and those of the first site in %s; convert them [mixed-currencies]";
    return own.equals(currency)
        ? site
        : SiteResult.failed(site.site(), reason.formatted(own, currency), Optional.empty());
  }

  private Table sources() {
    List<List<String>> rows = new ArrayList<>();
    for (ModelText source : template.sources()) {
      rows.add(List.of(rows.isEmpty() ? "Model" : "Library", fileName(source.name())));
    }
    rows.add(List.of("Table of sites", fileName(table.origin().name())));
    List<String> headings = table.columns().stream().map(SiteColumn::heading).toList();
    if (!headings.isEmpty()) {
      rows.add(List.of("Set for each site", String.join(", ", headings)));
    }
    template.overrides().forEach(each -> rows.add(List.of("Set for all sites", each.text())));
    rows.add(List.of("mgrid", Mgrid.version()));
    return new Table("What the portfolio was made from", List.of(), rows, 2);
  }

  private static String fileName(String path) {
    return String.valueOf(Path.of(path).getFileName());
  }
}
