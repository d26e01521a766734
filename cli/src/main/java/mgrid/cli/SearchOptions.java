package mgrid.cli;

import java.nio.file.Path;
import java.util.Optional;
import mgrid.api.RunSettings;
import mgrid.runtime.study.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override a model's search. */
final class SearchOptions {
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

  RunOptions applyTo(RunOptions shared, Path folder) {
    return new RunSettings(Optional.ofNullable(algorithm), Optional.ofNullable(seed), runs)
        .applyTo(shared, folder);
  }
}
