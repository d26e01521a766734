package mgrid.runtime.result;

import java.util.List;
import java.util.Map;

/**
 * How the design was found.
 *
 * @param stop why the search ended: iterations, stall, time or exhausted
 * @param convergence the best design's first goal, each time it improved
 * @param runs the best of each run, where the search was repeated with other seeds
 */
public record SearchSummary(
    String algorithm,
    long seed,
    long evaluations,
    int iterations,
    String stop,
    List<Improvement> convergence,
    List<Run> runs) {

  /** The best design after so many evaluations. */
  public record Improvement(long evaluations, double goal, boolean feasible) {}

  /** The best design of one run. */
  public record Run(long seed, double goal, boolean feasible, Map<String, Double> design) {}
}
