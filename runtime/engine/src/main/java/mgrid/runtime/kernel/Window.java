package mgrid.runtime.kernel;

/**
 * The steps that a run covers. They wrap round the end of the horizon.
 *
 * @param warmUp how many of the steps before {@code first} give the first guess of cyclic states
 * @param repeats how often the run may follow itself, where no single run ends as it began
 * @param marks rising; how many steps into the run a program's levels are noted
 */
public record Window(int first, int steps, int horizon, int warmUp, int repeats, int[] marks) {
  /** A run with no marks. */
  public Window(int first, int steps, int horizon, int warmUp, int repeats) {
    this(first, steps, horizon, warmUp, repeats, new int[0]);
  }

  public Window marking(int[] offsets) {
    return new Window(first, steps, horizon, warmUp, repeats, offsets);
  }

  /** A run with no warm-up. */
  public static Window of(int first, int steps, int horizon) {
    return new Window(first, steps, horizon, 0, 1);
  }

  /** The step of the horizon that lies so many steps after the first. */
  int step(int offset) {
    int step = first + offset;
    return step >= 0 && step < horizon ? step : Math.floorMod(step, horizon);
  }
}
