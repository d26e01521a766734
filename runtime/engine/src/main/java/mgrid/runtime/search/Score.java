package mgrid.runtime.search;

/**
 * How good a design is.
 *
 * @param goals lower is better; may be infinite, never NaN
 * @param violation 0 when every requirement is met; infinite when the design cannot be evaluated
 */
public record Score(double[] goals, double violation) {
  public Score {
    if (!(violation >= 0)) {
      throw new IllegalArgumentException("a violation of " + violation);
    }
    for (double goal : goals) {
      if (Double.isNaN(goal)) {
        throw new IllegalArgumentException("a goal is not a number");
      }
    }
  }

  public boolean feasible() {
    return violation == 0;
  }
}
