package mgrid.runtime.kernel;

/** Ordinary code that reads signals in each step: a recorder, or a solver. */
@FunctionalInterface
public interface Observer {

  /**
   * Called after each step of the run, but not of the warm-up. A run may be done again from another
   * start, with a new observer.
   *
   * @param values by signal, then by lane; copies, which it may change
   * @param totals the observer's own, by total, then by lane; they start at 0
   */
  void observe(int step, double[][] values, double[][] totals);
}
