package mgrid.runtime.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import mgrid.runtime.search.Algorithm;

/**
 * How to run a study. Neither the threads nor the folder changes a result.
 *
 * @param algorithm in place of the model's
 * @param seed of the search, in place of the model's
 * @param runs how often each search is repeated, with the next seed each time; the best is kept
 * @param finishedCases a folder in which a study of several cases keeps each as it finishes, so
 *     that it can resume if it is interrupted; emptied once all are done
 * @param bound whether a search under rules also proves a lower bound on the cost
 */
public record RunOptions(
    Optional<Algorithm> algorithm,
    OptionalLong seed,
    int runs,
    int threads,
    Optional<Path> finishedCases,
    Explanations explanations,
    boolean bound) {

  /** For the best designs alone. */
  public RunOptions(
      Optional<Algorithm> algorithm,
      OptionalLong seed,
      int runs,
      int threads,
      Optional<Path> finishedCases) {
    this(algorithm, seed, runs, threads, finishedCases, Explanations.NONE, false);
  }

  /** The model's own search, once, on every processor. */
  public static RunOptions defaults() {
    int processors = Runtime.getRuntime().availableProcessors();
    return new RunOptions(Optional.empty(), OptionalLong.empty(), 1, processors, Optional.empty());
  }

  public RunOptions withAlgorithm(Algorithm other) {
    return new RunOptions(
        Optional.of(other), seed, runs, threads, finishedCases, explanations, bound);
  }

  public RunOptions withSeed(long other) {
    return new RunOptions(
        algorithm, OptionalLong.of(other), runs, threads, finishedCases, explanations, bound);
  }

  public RunOptions withRuns(int count) {
    return new RunOptions(algorithm, seed, count, threads, finishedCases, explanations, bound);
  }

  public RunOptions withThreads(int count) {
    return new RunOptions(algorithm, seed, runs, count, finishedCases, explanations, bound);
  }

  public RunOptions resumingFrom(Path folder) {
    return new RunOptions(algorithm, seed, runs, threads, Optional.of(folder), explanations, bound);
  }

  public RunOptions withExplanations(Explanations wanted) {
    return new RunOptions(algorithm, seed, runs, threads, finishedCases, wanted, bound);
  }

  public RunOptions withBound(boolean proven) {
    return new RunOptions(algorithm, seed, runs, threads, finishedCases, explanations, proven);
  }

  /** The same search, with nothing worked out besides. */
  RunOptions searchAlone() {
    return new RunOptions(algorithm, seed, runs, threads, Optional.empty());
  }
}
