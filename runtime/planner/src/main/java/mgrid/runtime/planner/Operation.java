package mgrid.runtime.planner;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mgrid.runtime.linear.LinearProgram;
import mgrid.runtime.linear.SizingProgram;

/** The least cost of running some sizes, and how that cost moves with each. */
final class Operation implements AutoCloseable {
  /** Years take turns at a solver once the solvers together would hold more columns than this. */
  private static final int MOST_COLUMNS = 600_000;

  /**
   * What some sizes cost to run in one year or month.
   *
   * @param cut a plane that touches that cost at these sizes, and is nowhere above it
   * @param breach the sum of what is forbidden, which the cut puts a price on
   */
  record Cost(SizingProgram.Affine cut, double breach) {}

  private final List<SizingProgram.Year> years;
  private final List<WarmSolver> solvers;

  Operation(SizingProgram problem) {
    years = problem.years();
    long columns = years.stream().mapToLong(year -> year.base().costs().length).sum();
    long most = Math.max(1, (long) MOST_COLUMNS * years.size() / Math.max(1, columns));
    solvers = Stream.generate(WarmSolver::new).limit(Math.min(years.size(), most)).toList();
  }

  /** {@code change} prices what is forbidden, and may tighten the requirements. */
  Cost of(int place, double[] sizes, UnaryOperator<LinearProgram> change) {
    SizingProgram.Year year = years.get(place);
    WarmSolver solver = solvers.get(place * solvers.size() / years.size());
    LinearProgram program = change.apply(year.at(sizes));
    double cost = solver.optimize(program);
    double[] slopes = slopes(year, program, solver);
    return new Cost(
        new SizingProgram.Affine(cost - new SizingProgram.Affine(0, slopes).at(sizes), slopes),
        program.forbidden().stream().mapToDouble(solver::value).sum());
  }

  @Override
  public void close() {
    solvers.forEach(WarmSolver::close);
  }

  /** Of a column's limits, the first that binds gets its worth. */
  private static double[] slopes(
      SizingProgram.Year year, LinearProgram program, WarmSolver solver) {
    double[] slopes = new double[year.limitSlopes().length];
    LinearProgram.Limits limits = program.limits();
    BitSet counted = new BitSet(program.costs().length);
    for (int limit = 0; limit < limits.columns().length; limit++) {
      int column = limits.columns()[limit];
      if (limits.values()[limit] <= solver.upperBound(column) && !counted.get(column)) {
        counted.set(column);
        add(solver.worthOfBound(column), year.limitSlopes(), limit, slopes);
      }
    }
    for (int row = 0; row < program.rows().constants().length; row++) {
      add(solver.worthOfConstant(row), year.constantSlopes(), row, slopes);
    }
    return slopes;
  }

  private static void add(double worth, double[][] bySize, int place, double[] slopes) {
    for (int size = 0; worth != 0 && size < slopes.length; size++) {
      slopes[size] += worth * bySize[size][place];
    }
  }
}
