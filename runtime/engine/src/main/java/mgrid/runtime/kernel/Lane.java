package mgrid.runtime.kernel;

/**
 * All that can differ between the simulations of a batch.
 *
 * @param design the value of each decision
 * @param unitsInOrder for each part that can fail, where outage states are enumerated
 * @param sample which random history it meets, where outages are sampled
 * @param start the values that {@link Graph#carried}, or all of {@link Graph#levels}, begin with;
 *     empty to find them
 */
public record Lane(
    double[] design,
    double[] unitsInOrder,
    int sample,
    double[] start,
    ProjectYear year,
    Onset onset) {
  private static final double[] NONE = {};

  public static Lane of(double[] design, int sample) {
    return new Lane(design, NONE, sample, NONE, ProjectYear.FIRST, Onset.NONE);
  }

  public static Lane inState(double[] design, double[] unitsInOrder) {
    return new Lane(design, unitsInOrder, 0, NONE, ProjectYear.FIRST, Onset.NONE);
  }

  public Lane startingAt(double[] values) {
    return new Lane(design, unitsInOrder, sample, values, year, onset);
  }

  /** The same design in an event, which has random numbers of its own. */
  public Lane entering(Onset event, double[] levels) {
    return new Lane(
        design, unitsInOrder, sample * 1_000_003 + event.history(), levels, year, event);
  }

  public Lane in(ProjectYear other) {
    return other.equals(year) ? this : new Lane(design, unitsInOrder, sample, start, other, onset);
  }
}
