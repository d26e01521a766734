package mgrid.portfolio;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.SourceFiles;
import mgrid.report.Table;
import mgrid.report.TitleBlock;
import mgrid.report.html.PortfolioReport;
import mgrid.report.portfolio.PortfolioCsv;
import mgrid.report.portfolio.PortfolioSummary;
import mgrid.report.portfolio.PortfolioTables;
import mgrid.report.portfolio.SiteResult;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.io.Digests;
import mgrid.runtime.sites.SiteColumn;
import mgrid.runtime.sites.SiteTable;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.table.Origin;
import mgrid.runtime.weather.Location;

/** A model and a table of sites, both checked. Each row sets values as {@code --set} does. */
public final class Portfolio implements AutoCloseable {
  public static final String TABLE_FILE = "portfolio.csv";
  public static final String REPORT_FILE = "portfolio.html";

  /** A fault of the model that none of so many sites mends is taken to be the model's own. */
  private static final int SITES_CHECKED = 20;

  private static final int LONGEST_FOLDER_NAME = 60;

  private final Path model;
  private final List<String> overrides;
  private final Analysis analysis;
  private final TableCopy copy;
  private final SiteTable table;
  private final FileFinder files = new FileFinder();
  private final SiteJobs jobs;

  /** {@code sheet} chooses among those of a workbook. */
  public Portfolio(Path model, Path sites, Optional<String> sheet, List<String> overrides) {
    this.model = model;
    this.overrides = List.copyOf(overrides);
    TemplateChecks checks = new TemplateChecks(SourceFiles.read(model), this.overrides);
    analysis = checks.alone();
    copy = TableCopy.of(sites, sheet);
    table = copy.table();
    jobs = new SiteJobs(table, sites.resolveSibling(""), analysis.structure(), files);
    List<SiteJob> first = new ArrayList<>();
    table.scan(row -> first.add(jobs.of(row)) && first.size() < SITES_CHECKED);
    checks.run(table, first);
  }

  /**
   * Optimizes each site that the folder has no result of, and then writes the table and the report.
   */
  public PortfolioTables run(
      RunOptions search, SiteRunner runner, Path folder, Consumer<PortfolioProgress> listener) {
    Template template = template(search);
    FinishedSites finished = new FinishedSites(folder.resolve("finished-sites"), template);
    new PortfolioRun(table, jobs, finished, listener).run(template, runner);
    PortfolioSummary summary = new PortfolioSummary();
    PortfolioCsv csv = new PortfolioCsv();
    forEachResult(finished, ((Consumer<SiteResult>) summary::add).andThen(csv::makeRoomFor));
    String report =
        PortfolioReport.of(summary, analysis.structure().name(), heading(), sources(template));
    AtomicFiles.writeAll(
        Map.of(
            folder.resolve(TABLE_FILE),
                out -> csv.write(each -> forEachResult(finished, each), out),
            folder.resolve(REPORT_FILE),
                out -> out.write(report.getBytes(StandardCharsets.UTF_8))));
    return new PortfolioTables(summary);
  }

  /** The model of one site, for its own run and report. */
  public CompiledModel site(String name) {
    List<SiteJob> found = new ArrayList<>();
    table.scan(row -> !table.nameOf(row).equals(name) || !found.add(jobs.of(row)));
    if (found.isEmpty()) {
      throw table
          .origin()
          .error(
              "no-such-site",
              "has no site " + Origin.quote(name),
              "give its name as the column site has it");
    }
    Optional<Problem> fault =
        found.get(0).problems().stream()
            .filter(each -> each.severity() == Severity.ERROR)
            .findFirst();
    if (fault.isPresent()) {
      throw new BadInputException(fault.get());
    }
    return Mgrid.load(
        model,
        Stream.concat(overrides.stream(), found.get(0).overrides().stream().map(ModelText::text))
            .toList());
  }

  /** Where a site's own report goes. A name that is not safe in a path gets a hash of its own. */
  public static Path folderOf(String site, Path folder) {
    String safe = site.replaceAll("[^A-Za-z0-9 _-]", "_");
    boolean asItIs = safe.equals(site) && safe.length() <= LONGEST_FOLDER_NAME;
    return folder
        .resolve("sites")
        .resolve(
            asItIs
                ? site
                : safe.substring(0, Math.min(safe.length(), LONGEST_FOLDER_NAME))
                    + "-"
                    + Digests.of(site).substring(0, 8));
  }

  @Override
  public void close() {
    copy.close();
  }

  private Template template(RunOptions search) {
    List<ModelText> sources =
        analysis.structure().files().all().stream()
            .map(Parsed::source)
            .filter(source -> source.file().isPresent())
            .map(
                source ->
                    files.in(source.name().replace('\\', '/'), source.text(), source.folder()))
            .toList();
    return new Template(
        sources,
        overrides.stream().map(each -> files.in("--set", each, Path.of(""))).toList(),
        new RunOptions(search.algorithm(), search.seed(), search.runs(), 1, Optional.empty()));
  }

  /** In the order of the table. Money in two currencies cannot be added up. */
  private void forEachResult(FinishedSites finished, Consumer<SiteResult> action) {
    AtomicReference<String> first = new AtomicReference<>();
    table.forEach(
        row -> {
          SiteResult site = finished.of(table.nameOf(row));
          Optional<String> currency = site.figures().map(SiteResult.Figures::currency);
          currency.ifPresent(code -> first.compareAndSet(null, code));
          action.accept(
              currency
                  .filter(code -> !code.equals(first.get()))
                  .map(
                      code ->
                          SiteResult.failed(
                              site.site(),
                              "its prices are in "
                                  + code
                                  + ", and those of the first site in "
                                  + first.get()
                                  + "; convert them [mixed-currencies]",
                              Optional.empty()))
                  .orElse(site));
        });
  }

  private TitleBlock heading() {
    return analysis.cases().stream()
        .findFirst()
        .map(first -> TitleBlock.of(first.model(), Location.UNKNOWN))
        .orElse(TitleBlock.NONE);
  }

  private Table sources(Template template) {
    List<List<String>> rows = new ArrayList<>();
    template
        .sources()
        .forEach(
            each ->
                rows.add(
                    List.of(
                        rows.isEmpty() ? "Model" : "Library",
                        String.valueOf(Path.of(each.name()).getFileName()))));
    rows.add(
        List.of("Table of sites", String.valueOf(Path.of(table.origin().name()).getFileName())));
    if (!table.columns().isEmpty()) {
      rows.add(
          List.of(
              "Set for each site",
              table.columns().stream().map(SiteColumn::heading).collect(Collectors.joining(", "))));
    }
    overrides.forEach(each -> rows.add(List.of("Set for all sites", each)));
    rows.add(List.of("mgrid", Mgrid.version()));
    return new Table("What the portfolio was made from", List.of(), rows, 2);
  }
}
