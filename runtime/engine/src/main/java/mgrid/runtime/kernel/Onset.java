package mgrid.runtime.kernel;

/**
 * Where a lane of a staggered graph enters the horizon, and what it meets there.
 *
 * @param step of the horizon, that the lane's first step is
 * @param history the number of its history of generator failures
 */
public record Onset(int step, int history) {
  static final Onset NONE = new Onset(0, 0);
}
