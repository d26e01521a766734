package mgrid.runtime.kernel;

/** The generated code of one step. */
interface Stepper {
  void step(double[] rows, double[] cells, int lanes);
}
