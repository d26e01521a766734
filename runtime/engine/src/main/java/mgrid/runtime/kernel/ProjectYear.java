package mgrid.runtime.kernel;

/**
 * The year of the project that a lane simulates.
 *
 * @param number from 1
 * @param health the share of its output or capacity that is left, for each part that loses some;
 *     empty while all are new
 */
public record ProjectYear(int number, double[] health) {
  public static final ProjectYear FIRST = new ProjectYear(1, new double[0]);

  public double healthOf(int part) {
    return health.length == 0 ? 1 : health[part];
  }
}
