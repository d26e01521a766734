package mgrid.runtime.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How the design was found.
 *
 * @param stop why the search ended: iterations, stall, time, exhausted or gap
 * @param convergence the best design's first goal, each time it improved
 * @param runs the best of each run, where the search was repeated with other seeds
 * @param lowerBound the net present cost that no design can beat under any control
 * @param gap how far that lies below the design's, as a share of the design's
 */
public record SearchSummary(
    String algorithm,
    long seed,
    long evaluations,
    int iterations,
    String stop,
    List<Improvement> convergence,
    List<Run> runs,
    Optional<Double> lowerBound,
    Optional<Double> gap) {

  /** A search with no bound. */
  public SearchSummary(
      String algorithm,
      long seed,
      long evaluations,
      int iterations,
      String stop,
      List<Improvement> convergence,
      List<Run> runs) {
    this(
        algorithm,
        seed,
        evaluations,
        iterations,
        stop,
        convergence,
        runs,
        Optional.empty(),
        Optional.empty());
  }

  public SearchSummary withBound(double bound, double share) {
    return new SearchSummary(
        algorithm,
        seed,
        evaluations,
        iterations,
        stop,
        convergence,
        runs,
        Optional.of(bound),
        Optional.of(share));
  }

  /** The best design after so many evaluations. */
  public record Improvement(long evaluations, double goal, boolean feasible) {}

  /** The best design of one run. */
  public record Run(long seed, double goal, boolean feasible, Map<String, Double> design) {}
}
