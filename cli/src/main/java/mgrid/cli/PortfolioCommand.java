package mgrid.cli;

import java.nio.file.Path;
import java.util.Optional;
import mgrid.api.CompiledModel;
import mgrid.api.Diagnostics;
import mgrid.api.Run;
import mgrid.catalogue.problem.BadInputException;
import mgrid.portfolio.Cluster;
import mgrid.portfolio.Portfolio;
import mgrid.portfolio.ProgressLog;
import mgrid.portfolio.SiteRunner;
import mgrid.report.portfolio.PortfolioTables;
import mgrid.report.portfolio.SiteResult;
import mgrid.runtime.study.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "portfolio",
    description = {
      "Find the best design for each row of a table of sites.",
      "Sites that have not changed since the last run are kept."
    })
final class PortfolioCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "The model of every site.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "SITES",
      description =
          "A CSV or .xlsx file. Its column site names each row, and each other column sets a param or a property.")
  private Path sites;

  @Mixin private ModelOptions model;
  @Mixin private ThreadsOption threads;
  @Mixin private SearchOptions search;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook that holds the sites.")
  private @Nullable String sheet;

  @Option(
      names = "--site",
      paramLabel = "NAME",
      description = "Run only this site, and write its own report.")
  private @Nullable String site;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Run the sites on Apache Spark, as in spark://host:7077.")
  private @Nullable String master;

  @Override
  public ExitStatus run(Terminal terminal) {
    if (site != null && master != null) {
      throw new BadInputException("bad-option", "--site runs on this machine", "remove --master");
    }
    Path folder = model.folderFor(file);
    RunOptions options = search.applyTo(threads.runOptions(), folder);
    try (Portfolio portfolio =
        new Portfolio(file, sites, Optional.ofNullable(sheet), model.overrides())) {
      return site == null
          ? runAll(portfolio, options, folder, terminal)
          : runOne(portfolio.site(site), options, Portfolio.folderOf(site, folder), terminal);
    }
  }

  private ExitStatus runAll(
      Portfolio portfolio, RunOptions options, Path folder, Terminal terminal) {
    PortfolioTables tables;
    ProgressLog log = new ProgressLog(terminal.err()::println);
    try (SiteRunner runner = runner(options);
        StatusLine line = new StatusLine(terminal.err())) {
      tables =
          portfolio.run(
              options,
              runner,
              folder,
              progress -> {
                if (!terminal.interactive() || progress.ran() == 0) {
                  log.accept(progress);
                }
                if (terminal.interactive()) {
                  line.show(progress.fraction(), progress.words());
                }
              });
    }

    tables
        .warnings()
        .forEach(each -> terminal.err().println(Diagnostics.oneLine(file.toString(), each)));
    tables.troubles().forEach(terminal.err()::println);
    terminal.out().print(tables.asText());
    terminal.err().println("\nReport: " + folder.resolve(Portfolio.REPORT_FILE));
    terminal.err().println("Each site: " + folder.resolve(Portfolio.TABLE_FILE));
    return ExitStatus.ofRun(
        tables.summary().count(SiteResult.Status.FAILED) > 0,
        tables.summary().troubled().isEmpty());
  }

  private static ExitStatus runOne(
      CompiledModel compiled, RunOptions options, Path folder, Terminal terminal) {
    terminal.report(compiled.problems());
    Run run;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      run = compiled.optimize(options, bar);
    }
    terminal.report(run.problems());
    terminal.out().print(run.summary());
    run.writeTo(folder);
    terminal.err().println("\nReport: " + folder.resolve(Run.REPORT_FILE));
    return ExitStatus.ofRun(run.hasFailedCase(), run.result().feasible());
  }

  private SiteRunner runner(RunOptions options) {
    Optional<Cluster> cluster = Cluster.find();
    if (cluster.isEmpty() && master != null) {
      throw new BadInputException(
          "no-spark",
          "--master needs Apache Spark 4, and none was found",
          "set SPARK_HOME to where it is installed, or run lib/mgrid-spark.jar with spark-submit");
    }
    if (cluster.isPresent() && threads.isGiven()) {
      throw new BadInputException(
          "bad-option", "Spark decides how many sites run at a time", "remove --threads");
    }
    return cluster
        .map(spark -> spark.runner(Optional.ofNullable(master)))
        .orElseGet(() -> SiteRunner.onThreads(options.threads()));
  }
}
