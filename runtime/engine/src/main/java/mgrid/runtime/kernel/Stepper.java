package mgrid.runtime.kernel;

/** The generated code of one step. It is public only because another class loader defines it. */
public interface Stepper {
  /** The part that a solver waits for. It is empty where there is no solver. */
  void beforeSolver(double[] rows, double[] cells, int lanes);

  void step(double[] rows, double[] cells, int lanes);
}
