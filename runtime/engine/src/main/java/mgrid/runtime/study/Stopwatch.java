package mgrid.runtime.study;

import mgrid.catalogue.model.Case;
import mgrid.runtime.linear.Planner;
import mgrid.runtime.search.SearchSettings;

/** Holds the sizings of a case to the search's time limit, and reports their progress. */
final class Stopwatch implements Planner.Watch {
  private final long started = System.nanoTime();
  private final long nanoseconds;
  private final CaseSearch.Listener listener;
  private double from;
  private double share = 1;
  private long trials;
  private boolean ranOut;

  Stopwatch(Case model, CaseSearch.Listener listener) {
    this.nanoseconds = SearchSettings.of(model).nanoseconds();
    this.listener = listener;
  }

  /** Says which stretch of the case's progress the next work takes. */
  Stopwatch between(double first, double last) {
    from = first;
    share = last - first;
    return this;
  }

  @Override
  public void tried(double fraction) {
    trials++;
    listener.advanced(from + share * fraction, 1);
  }

  @Override
  public boolean isOutOfTime() {
    ranOut = ranOut || System.nanoTime() - started >= nanoseconds;
    return ranOut;
  }

  /** Whether the limit has cut any work short. */
  boolean ranOut() {
    return ranOut;
  }

  long trials() {
    return trials;
  }
}
