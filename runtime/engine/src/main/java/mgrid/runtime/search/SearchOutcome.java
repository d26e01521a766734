package mgrid.runtime.search;

import java.util.List;

/**
 * What a search found.
 *
 * @param best the feasible design that is best on the first goal, or else the nearest to feasible
 * @param convergence the best design after each batch that improved it
 * @param front for several goals, feasible designs that nothing evaluated beats on every goal, in
 *     order of the first goal; empty for one goal
 */
public record SearchOutcome(
    Candidate best,
    long evaluations,
    int iterations,
    StopReason stop,
    List<Improvement> convergence,
    List<Candidate> front) {

  /** The best design after so many evaluations. */
  public record Improvement(long evaluations, Candidate best) {}
}
