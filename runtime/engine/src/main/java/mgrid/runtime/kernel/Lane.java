package mgrid.runtime.kernel;

/**
 * All that can differ between the simulations of a batch.
 *
 * @param design the value of each decision
 * @param unitsInOrder for each part that can fail, where outage states are enumerated
 * @param sample which random history it meets, where outages are sampled
 * @param start the value of each of {@link Graph#carried} as the run begins; empty to find them
 */
public record Lane(
    double[] design, double[] unitsInOrder, int sample, double[] start, ProjectYear year) {
  private static final double[] NONE = {};

  public static Lane of(double[] design, int sample) {
    return new Lane(design, NONE, sample, NONE, ProjectYear.FIRST);
  }

  public static Lane inState(double[] design, double[] unitsInOrder) {
    return new Lane(design, unitsInOrder, 0, NONE, ProjectYear.FIRST);
  }

  public Lane startingAt(double[] values) {
    return new Lane(design, unitsInOrder, sample, values, year);
  }

  public Lane in(ProjectYear other) {
    return other.equals(year) ? this : new Lane(design, unitsInOrder, sample, start, other);
  }
}
