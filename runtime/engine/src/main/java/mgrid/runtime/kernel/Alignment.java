package mgrid.runtime.kernel;

import java.util.Arrays;

/**
 * Finds the column of the rows at which lanes should begin. Fused loops are up to a quarter faster
 * where each vector lies in one line of the cache. Java does not tell where an array is, so each
 * column is timed. No result depends on the choice.
 */
final class Alignment {
  /** A shorter run would not win the trials back. */
  static final int WORTH_STEPS = 1000;

  private static final int ROUNDS = 2;

  private Alignment() {}

  /** The arrays hold zeros, before and after. */
  static int firstColumn(Stepper stepper, double[] rows, double[] cells, int lanes) {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int trial = 0; trial < ROUNDS * Batch.VECTOR; trial++) {
      int column = trial % Batch.VECTOR;
      long start = System.nanoTime();
      stepper.step(rows, cells, column + lanes);
      stepper.step(rows, cells, column + lanes);
      long nanos = System.nanoTime() - start;
      if (nanos < least) {
        best = column;
        least = nanos;
      }
    }
    Arrays.fill(rows, 0);
    Arrays.fill(cells, 0);
    return best;
  }
}
