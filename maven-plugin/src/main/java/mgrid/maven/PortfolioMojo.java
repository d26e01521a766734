package mgrid.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Diagnostics;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.api.RunSettings;
import mgrid.catalogue.problem.BadInputException;
import mgrid.portfolio.Portfolio;
import mgrid.portfolio.ProgressLog;
import mgrid.portfolio.SiteRunner;
import mgrid.report.portfolio.PortfolioTables;
import mgrid.runtime.study.RunOptions;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best design for each row of a table of sites. Fails if a site is infeasible or fails.
 */
@Mojo(name = "portfolio", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class PortfolioMojo extends OutputMojo {
  /** The table of sites. Default: NAME.csv or NAME.xlsx beside each model NAME.mgrid. */
  @Parameter(property = "mgrid.sites")
  private @Nullable File sites;

  /** The sheet of a workbook that holds the sites. */
  @Parameter(property = "mgrid.sheet")
  private @Nullable String sheet;

  /** Runs only this site, and writes its own report. */
  @Parameter(property = "mgrid.site")
  private @Nullable String site;

  /** Overrides the model's search algorithm: auto, pso, ga or abc. */
  @Parameter(property = "mgrid.algorithm")
  private @Nullable String algorithm;

  /** Overrides the search's random seed. */
  @Parameter(property = "mgrid.seed")
  private @Nullable Long seed;

  /** How often to search each site, with the next seed each time. The best design is kept. */
  @Parameter(property = "mgrid.runs", defaultValue = "1")
  private int runs = 1;

  /** The number of threads. It does not change the result. Default: one per processor. */
  @Parameter(property = "mgrid.threads")
  private int threads = RunOptions.defaults().threads();

  /** Refused: Spark does not run inside Maven. The command mgrid portfolio takes --master. */
  @Parameter(property = "mgrid.master")
  private @Nullable String master;

  @Override
  List<String> process(Path file) {
    if (master != null) {
      throw new BadInputException(
          "no-spark",
          "Spark does not run inside Maven",
          "use the command mgrid portfolio with --master");
    }
    if (Mgrid.isLibrary(file)) {
      return List.of();
    }
    Path folder = folderOf(file);
    RunSettings.requireWritable(folder);
    RunOptions options =
        new RunSettings(Optional.ofNullable(algorithm), Optional.ofNullable(seed), runs)
            .applyTo(RunSettings.onThreads(threads), folder);
    try (Portfolio portfolio =
        new Portfolio(file, tableOf(file), Optional.ofNullable(sheet), overrides())) {
      return site == null
          ? runAll(portfolio, options, folder)
          : runOne(portfolio.site(site), options, Portfolio.folderOf(site, folder));
    }
  }

  private List<String> runAll(Portfolio portfolio, RunOptions options, Path folder) {
    PortfolioTables tables;
    try (SiteRunner runner = SiteRunner.onThreads(options.threads())) {
      tables = portfolio.run(options, runner, folder, new ProgressLog(getLog()::info));
    }
    tables
        .warnings()
        .forEach(each -> getLog().warn(MavenWords.of(Diagnostics.oneLine("mgrid", each))));
    tables.asText().lines().forEach(getLog()::info);
    getLog().info("Report: " + folder.resolve(Portfolio.REPORT_FILE));
    return tables.troubles();
  }

  private List<String> runOne(CompiledModel model, RunOptions options, Path folder) {
    log(model.problems());
    Run run = model.optimize(options, progress -> {});
    write(run, folder);
    return failuresOf(run, model);
  }

  private Path tableOf(Path model) {
    if (sites != null) {
      return project().resolve(sites.toPath());
    }
    String name = String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "");
    return Stream.of(".csv", ".xlsx")
        .map(extension -> model.resolveSibling(name + extension))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "missing-file",
                    "there is no " + name + ".csv or " + name + ".xlsx beside this model",
                    "name the table with -Dmgrid.sites, or the model with -Dmgrid.model"));
  }
}
