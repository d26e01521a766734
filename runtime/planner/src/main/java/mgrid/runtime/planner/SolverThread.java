package mgrid.runtime.planner;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import mgrid.catalogue.problem.BadInputException;

/**
 * The one thread that every solve runs on. CLP cannot be interrupted, so a cancelled caller leaves
 * its solve behind there. CLP also swaps the process's Ctrl-C handler while it works, which two
 * solves at once would never put back.
 */
final class SolverThread {
  private static final ThreadPoolExecutor THREAD =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          task -> {
            Thread thread = new Thread(task, "mgrid-solver");
            thread.setDaemon(true);
            return thread;
          });

  private SolverThread() {}

  /** Whether there is a solution, which is optimal unless an integer programme met its limit. */
  static boolean solve(MPSolver solver, MPSolverParameters parameters) {
    MPSolver.ResultStatus status = await(THREAD.submit(() -> solver.solve(parameters)));
    return switch (status) {
      case OPTIMAL -> true;
      case INFEASIBLE -> false;
      case FEASIBLE -> {
        if (!solver.isMip()) {
          throw new CancellationException("the solver was stopped by Ctrl-C");
        }
        yield true;
      }
      default -> throw failure(status);
    };
  }

  /** Frees a solver once any solve that was left behind has ended. */
  static void delete(MPSolver solver) {
    THREAD.execute(solver::delete);
  }

  static BadInputException failure(MPSolver.ResultStatus status) {
    return new BadInputException(
        "solver-failed",
        "the solver ended a linear programme as " + status.name().toLowerCase(Locale.ROOT),
        "look for a size, a price or a series that is wrong by many orders of magnitude");
  }

  private static <T> T await(Future<T> solve) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return solve.get();
    } catch (InterruptedException e) {
      solve.cancel(false);
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was cancelled");
    } catch (ExecutionException e) {
      throw new IllegalStateException("the solver failed", e);
    }
  }
}
