package mgrid.api;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.search.Algorithm;
import mgrid.runtime.study.RunOptions;

/** A search's options as a user types them, checked in one place for every front end. */
public record RunSettings(Optional<String> algorithm, Optional<Long> seed, int runs) {
  private static final int MOST_RUNS = 1000;
  private static final int MOST_THREADS = 1024;

  /** The model's own search, on so many threads. */
  public static RunOptions onThreads(int threads) {
    requireBetween("threads", threads, 1, MOST_THREADS);
    return RunOptions.defaults().withThreads(threads);
  }

  public static void requireBetween(String option, long value, long low, long high) {
    if (value < low || value > high) {
      throw new BadInputException(
          "bad-option",
          option + " cannot be " + value,
          "give a whole number from " + low + " to " + high);
    }
  }

  /** Refuses an output folder that cannot be written to, so that no long run is wasted. */
  public static void requireWritable(Path outputFolder) {
    AtomicFiles.requireWritable(outputFolder);
  }

  /** Adds these options, and keeps finished cases under the output folder until all are done. */
  public RunOptions applyTo(RunOptions shared, Path outputFolder) {
    requireBetween("runs", runs, 1, MOST_RUNS);
    seed.ifPresent(value -> requireBetween("seed", value, 0, Search.MAX_SEED));
    RunOptions options = shared.withRuns(runs).resumingFrom(outputFolder.resolve("finished-cases"));
    options = seed.map(options::withSeed).orElse(options);
    return algorithm.map(RunSettings::named).map(options::withAlgorithm).orElse(options);
  }

  private static Algorithm named(String word) {
    return Algorithm.named(word.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new BadInputException(
                    "bad-option",
                    "there is no algorithm " + word,
                    "choose one of " + String.join(", ", Search.KIND.variants())));
  }
}
