package mgrid.runtime.kernel;

/**
 * The steps that a run covers. They wrap round the end of the horizon.
 *
 * @param runIn how many of the steps before {@code first} set the cyclic states
 */
public record Window(int first, int steps, int runIn, int horizon) {

  /** The step of the horizon that lies so many steps after the first. */
  int step(int offset) {
    int step = first + offset;
    return step >= 0 && step < horizon ? step : Math.floorMod(step, horizon);
  }
}
