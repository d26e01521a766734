package mgrid.runtime.linear;

import java.util.ServiceLoader;
import mgrid.catalogue.problem.BadInputException;

/**
 * Solves linear programmes. The module {@code planner} provides it, so that the engine needs no
 * solver. The same calls give the same numbers. On an interrupted thread they throw {@link
 * java.util.concurrent.CancellationException}.
 */
public interface Planner {
  /** Solves one programme after another, each from where the last one ended. */
  interface Solver extends AutoCloseable {
    /** The value of each column at the least cost. */
    double[] solve(LinearProgram program);

    @Override
    void close();
  }

  /** Follows a sizing, and may end it. */
  interface Watch {
    /** Called for each design that is tried, with a guess at the share of the work that is done. */
    void tried(double fraction);

    boolean isOutOfTime();
  }

  /**
   * What a sizing found.
   *
   * @param sizes the best that were tried, to the digits that a summary prints where that is safe
   * @param lowerBound no sizes cost less; infinite where none meet the problem's conditions
   */
  record Sized(double[] sizes, double lowerBound) {}

  Solver solver();

  /** Finds the sizes and the dispatch that cost least together. */
  Sized size(SizingProgram problem, Watch watch);

  /** Throws {@link BadInputException} where there is none for this machine. */
  static Planner load() {
    return ServiceLoader.load(Planner.class, Planner.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "no-solver",
                    "optimal dispatch and the lower bound need a solver, and none is installed",
                    "put mgrid-planner on the class path"));
  }
}
