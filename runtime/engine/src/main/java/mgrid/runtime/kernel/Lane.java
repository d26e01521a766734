package mgrid.runtime.kernel;

/**
 * All that can differ between the simulations of a batch.
 *
 * @param design the value of each decision
 * @param unitsInOrder for each part that can fail, where outage states are enumerated
 * @param sample which random history it meets, where outages are sampled
 */
public record Lane(double[] design, double[] unitsInOrder, int sample) {
  private static final double[] NO_STATE = {};

  public static Lane of(double[] design, int sample) {
    return new Lane(design, NO_STATE, sample);
  }
}
