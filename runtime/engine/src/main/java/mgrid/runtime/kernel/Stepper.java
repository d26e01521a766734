package mgrid.runtime.kernel;

/**
 * The generated code of one step. It is public only because another class loader defines it.
 *
 * <p>The lanes fill whole vectors, and lie just before the column {@code end} of each row. What
 * lies before them has no effect on them.
 */
public interface Stepper {
  /** The part that a solver waits for. It is empty where there is no solver. */
  void beforeSolver(double[] rows, double[] cells, int end);

  void step(double[] rows, double[] cells, int end);
}
