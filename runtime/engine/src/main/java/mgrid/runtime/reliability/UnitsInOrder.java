package mgrid.runtime.reliability;

import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/**
 * How many of a part's units count in a step.
 *
 * @param inOrder those that are not out
 * @param derating what each one's rating is multiplied by
 * @param holding those whose stores are part of the system: a unit that is out for the whole run
 *     takes its store with it, while one under repair keeps what it holds
 */
public record UnitsInOrder(Signal inOrder, Signal derating, Signal holding) {

  /** What one unit's rating is multiplied by to give the part's. */
  public Signal effective() {
    return inOrder.times(derating);
  }

  /** The share of what the part's stores hold that is within reach. */
  public Signal reach(Graph graph) {
    return inOrder == holding ? graph.one() : inOrder.dividedBy(holding.max(graph.one()));
  }
}
