package mgrid.runtime.result;

/**
 * A design under optimal dispatch, run again under the dispatch rule that suits it best.
 *
 * @param feasible whether it then meets the requirements, and serves as much of any unpriced load
 */
public record BestRule(String strategy, double npc, boolean feasible) {}
