package mgrid.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import mgrid.api.CompiledModel;
import mgrid.api.ResumeNotice;
import mgrid.api.Run;
import mgrid.api.RunSettings;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.StudyProgress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code simulate} and {@code optimize} share: load, run, write, and sum up. */
abstract class RunCommand implements Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A model, or a runtime configuration." + OnlyModel.DEFAULT)
  private @Nullable Path named;

  @Mixin private ModelOptions model;
  @Mixin private FormatOption format;
  @Mixin private ThreadsOption threads;

  @Option(
      names = "--detail",
      paramLabel = "N",
      description = "Write the time series of the first N cases. Default: up to 6.")
  private @Nullable Integer detailedCases;

  @Option(names = "--lock", description = "Write the design to FILE.lock, for verify and diff.")
  private boolean lock;

  /** Adds the command's own options. */
  abstract RunOptions options(RunOptions shared, Path folder);

  abstract Run run(CompiledModel compiled, RunOptions options, Consumer<StudyProgress> progress);

  @Override
  public final ExitStatus run(Terminal terminal) {
    Optional<Integer> detail = Optional.ofNullable(detailedCases);
    detail.ifPresent(cases -> RunSettings.requireBetween("detail", cases, 0, 10_000));
    Path file = OnlyModel.unless(named);
    Path folder = model.folderFor(file);
    RunOptions options = options(threads.runOptions(), folder);
    CompiledModel compiled = model.load(file, terminal);
    Run run = runShowingProgress(compiled, options, terminal);
    terminal.report(run.problems());
    // The answer comes first, so that it is not lost if the files cannot be written.
    terminal.out().print(format.isJson() ? run.json() : run.summary());
    run.keepOptimizationIn(folder)
        .ifPresent(
            kept ->
                terminal
                    .err()
                    .println("\nThe results of the last optimization are kept in " + kept));
    detail.ifPresentOrElse(cases -> run.writeTo(folder, cases), () -> run.writeTo(folder));
    terminal.err().println("\nReport: " + folder.resolve(Run.REPORT_FILE));
    if (lock) {
      terminal.err().println("Locked: " + run.writeLock());
    }
    return ExitStatus.ofRun(run.hasFailedCase(), run.result().feasible());
  }

  private Run runShowingProgress(CompiledModel compiled, RunOptions options, Terminal terminal) {
    try (ProgressBar bar = new ProgressBar(terminal)) {
      return run(compiled, options, new ResumeNotice(terminal.err()::println).andThen(bar));
    }
  }
}
