package mgrid.runtime.search;

/**
 * How far a search has come.
 *
 * @param fraction of the planned work, from 0 to 1; a search may stop before it reaches 1
 * @param best on the first goal
 */
public record SearchProgress(long evaluations, double fraction, Candidate best) {}
