package mgrid.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import mgrid.api.CompiledModel;
import mgrid.api.Run;
import mgrid.api.RunSettings;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.StudyProgress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "optimize",
    description = {
      "Find the best design of every case.",
      "A study that was interrupted resumes from its finished cases."
    })
final class OptimizeCommand extends RunCommand {
  @Option(
      names = "--algorithm",
      paramLabel = "auto|pso|ga|abc",
      description = "Override the model's search algorithm.")
  private @Nullable String algorithm;

  @Option(names = "--seed", paramLabel = "N", description = "Override the search's random seed.")
  private @Nullable Long seed;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "Search N times with consecutive seeds. Keep the best design, and show the spread.")
  private int runs = 1;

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
    return new RunSettings(Optional.ofNullable(algorithm), Optional.ofNullable(seed), runs)
        .applyTo(shared, folder)
        .withBound(bound)
        .withExplanations(new Explanations(alternatives, sensitivity));
  }

  @Override
  Run run(CompiledModel compiled, RunOptions options, Consumer<StudyProgress> progress) {
    return compiled.optimize(options, progress);
  }
}
