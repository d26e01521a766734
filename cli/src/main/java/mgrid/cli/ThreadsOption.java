package mgrid.cli;

import mgrid.api.RunSettings;
import mgrid.runtime.study.RunOptions;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The number of threads. It does not change the result. Default: one per processor.")
  private int threads = RunOptions.defaults().threads();

  RunOptions runOptions() {
    return RunSettings.onThreads(threads);
  }
}
