package mgrid.cli;

import mgrid.api.RunSettings;
import mgrid.runtime.study.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The number of threads. It does not change the result. Default: one per processor.")
  private @Nullable Integer threads;

  boolean isGiven() {
    return threads != null;
  }

  RunOptions runOptions() {
    return threads == null ? RunOptions.defaults() : RunSettings.onThreads(threads);
  }
}
