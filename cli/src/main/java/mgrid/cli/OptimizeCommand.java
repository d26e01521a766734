package mgrid.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import mgrid.api.CompiledModel;
import mgrid.api.Run;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.StudyProgress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "optimize",
    description = {
      "Find the best design of every case.",
      "A study that was interrupted resumes from its finished cases."
    })
final class OptimizeCommand extends RunCommand {
  @Mixin private SearchOptions search;

  @Option(
      names = "--alternatives",
      description =
          "Also rank the best design of each combination of the parts that may have size 0.")
  private boolean alternatives;

  @Option(
      names = "--sensitivity",
      description =
          "Also vary each price and main assumption, price each binding requirement, and show how flat the optimum is.")
  private boolean sensitivity;

  @Option(
      names = "--bound",
      description =
          "Also prove a lower bound on the cost of any design under any dispatch, and show the gap.")
  private boolean bound;

  @Override
  RunOptions options(RunOptions shared, Path folder) {
    return search
        .applyTo(shared, folder)
        .withBound(bound)
        .withExplanations(new Explanations(alternatives, sensitivity));
  }

  @Override
  Run run(CompiledModel compiled, RunOptions options, Consumer<StudyProgress> progress) {
    return compiled.optimize(options, progress);
  }
}
