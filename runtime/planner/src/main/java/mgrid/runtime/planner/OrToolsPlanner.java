package mgrid.runtime.planner;

import java.util.Arrays;
import mgrid.runtime.linear.Planner;
import mgrid.runtime.linear.SizingProgram;

/** The planner that the engine finds as a service. Its first use loads the native solver. */
public final class OrToolsPlanner implements Planner {
  @Override
  public Solver solver() {
    NativeSolver.load();
    return new WarmSolver();
  }

  @Override
  public Sized size(SizingProgram problem, Watch watch) {
    NativeSolver.load();
    SizingProgram inMonths = Months.cut(problem);
    try (Operation operation = new Operation(inMonths)) {
      Sized sized = new CuttingPlanes(inMonths, operation, watch).run();
      return new Sized(Arrays.copyOf(sized.sizes(), problem.domains().size()), sized.lowerBound());
    }
  }
}
