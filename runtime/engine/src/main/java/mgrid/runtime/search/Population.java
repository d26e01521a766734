package mgrid.runtime.search;

import java.util.List;

/** A population-based algorithm. Each iteration, it proposes positions and learns their scores. */
interface Population {
  /**
   * The positions to try next, inside the unit cube. The arrays are never changed afterwards.
   *
   * @param progress from 0 at the first iteration to 1 at the last
   */
  List<double[]> propose(double progress);

  /** The outcome of the last proposal, in its order. */
  void learn(List<Point> points);
}
