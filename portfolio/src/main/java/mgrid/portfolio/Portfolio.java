package mgrid.portfolio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.SourceFiles;
import mgrid.report.portfolio.PortfolioTables;
import mgrid.runtime.io.Digests;
import mgrid.runtime.sites.SiteTable;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.table.Origin;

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
    return new PortfolioOutput(analysis, template, table, finished)
        .write(folder.resolve(TABLE_FILE), folder.resolve(REPORT_FILE));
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
    List<Problem> errors = found.get(0).errors();
    if (!errors.isEmpty()) {
      throw new BadInputException(errors.get(0));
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
}
