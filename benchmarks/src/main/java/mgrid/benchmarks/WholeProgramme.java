package mgrid.benchmarks;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.stream.Stream;
import mgrid.runtime.linear.LinearProgram;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.planner.NativeSolver;

/** A sizing as REopt solves it: one programme with the sizes in it, given to HiGHS. */
final class WholeProgramme {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final MPSolver solver = MPSolver.createSolver("HIGHS_LP");
  private final MPVariable[] sizes;

  private WholeProgramme(SizingProgram problem) {
    sizes =
        problem.domains().stream()
            .map(domain -> solver.makeNumVar(domain.low(), domain.high(), ""))
            .toArray(MPVariable[]::new);
    for (int size = 0; size < sizes.length; size++) {
      int same = size;
      solver
          .objective()
          .setCoefficient(
              sizes[size],
              problem.purchases().stream().mapToDouble(each -> each.cost().slopes()[same]).sum());
    }
    problem.years().forEach(this::add);
  }

  /** For continuous sizes with no fixed prices and no conditions. */
  static double leastCost(SizingProgram problem) {
    NativeSolver.load();
    MPSolver solver = new WholeProgramme(problem).solver;
    solver.setSolverSpecificParametersAsString("output_flag=false\nthreads=1");
    if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException("HiGHS found no optimum");
    }
    double cost =
        solver.objective().value()
            + problem.purchases().stream().mapToDouble(each -> each.cost().constant()).sum()
            + problem.years().stream().mapToDouble(each -> each.base().offset()).sum();
    solver.delete();
    return cost;
  }

  /** What is forbidden is fixed at 0, and a limit that no size moves stays a bound. */
  private void add(SizingProgram.Year year) {
    LinearProgram program = year.base();
    MPVariable[] columns = new MPVariable[program.costs().length];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = solver.makeNumVar(0, program.forbidden().get(column) ? 0 : INFINITY, "");
      solver.objective().setCoefficient(columns[column], program.costs()[column]);
    }
    LinearProgram.Limits limits = program.limits();
    for (int limit = 0; limit < limits.columns().length; limit++) {
      int same = limit;
      MPVariable column = columns[limits.columns()[limit]];
      if (Stream.of(year.limitSlopes()).allMatch(slopes -> slopes[same] == 0)) {
        column.setUb(Math.min(column.ub(), limits.values()[limit]));
      } else {
        row(limits.values()[limit], false, year.limitSlopes(), limit).setCoefficient(column, -1);
      }
    }
    LinearProgram.Rows rows = program.rows();
    for (int row = 0; row < rows.constants().length; row++) {
      MPConstraint written =
          row(rows.constants()[row], rows.equations().get(row), year.constantSlopes(), row);
      for (int term = rows.starts()[row]; term < rows.starts()[row + 1]; term++) {
        written.setCoefficient(columns[rows.columns()[term]], rows.factors()[term]);
      }
    }
  }

  private MPConstraint row(double constant, boolean equation, double[][] slopes, int place) {
    MPConstraint row = solver.makeConstraint(-constant, equation ? -constant : INFINITY);
    for (int size = 0; size < sizes.length; size++) {
      row.setCoefficient(sizes[size], slopes[size][place]);
    }
    return row;
  }
}
