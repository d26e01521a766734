package mgrid.runtime.planner;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import mgrid.runtime.linear.LinearProgram;
import mgrid.runtime.linear.Planner;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method with no presolve, so that each solve starts from the last one's basis. That
 * suits the dual method. The first solve starts from doing nothing, which suits the primal one.
 */
final class WarmSolver implements Planner.Solver {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final MPSolver solver = MPSolver.createSolver("CLP");
  private MPVariable[] columns = {};
  private MPConstraint[] rows = {};
  private double[] upperBounds = {};
  private @Nullable LinearProgram held;

  /** The solver sees costs in this unit, whatever the currency. */
  private double money = 1;

  @Override
  public double[] solve(LinearProgram program) {
    optimize(program);
    return Arrays.stream(columns).mapToDouble(MPVariable::solutionValue).toArray();
  }

  /** Gives the least cost. The other methods then read that solution. */
  double optimize(LinearProgram program) {
    MPSolverParameters.LpAlgorithmValues method = MPSolverParameters.LpAlgorithmValues.DUAL;
    if (held == null || !held.hasShapeOf(program)) {
      build(program);
      method = MPSolverParameters.LpAlgorithmValues.PRIMAL;
    } else {
      update(held, program);
    }
    held = program;
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    parameters.setIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, method.swigValue());
    if (!SolverThread.solve(solver, parameters)) {
      throw SolverThread.failure(MPSolver.ResultStatus.INFEASIBLE);
    }
    return program.offset() + money * solver.objective().value();
  }

  double value(int column) {
    return columns[column].solutionValue();
  }

  double upperBound(int column) {
    return upperBounds[column];
  }

  /** What the cost would change by for one more unit of a column's upper bound. */
  double worthOfBound(int column) {
    return money * Math.min(0, columns[column].reducedCost());
  }

  /** The same for one more unit of a row's constant. */
  double worthOfConstant(int row) {
    return -money * rows[row].dualValue();
  }

  @Override
  public void close() {
    SolverThread.delete(solver);
  }

  private void build(LinearProgram program) {
    solver.clear();
    money = program.typicalCost();
    upperBounds = program.upperBounds();
    columns = new MPVariable[upperBounds.length];
    MPObjective objective = solver.objective();
    for (int column = 0; column < columns.length; column++) {
      columns[column] = solver.makeNumVar(0, upperBounds[column], "");
      if (program.costs()[column] != 0) {
        objective.setCoefficient(columns[column], program.costs()[column] / money);
      }
    }
    LinearProgram.Rows all = program.rows();
    rows = new MPConstraint[all.constants().length];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = solver.makeConstraint(-all.constants()[row], upperOf(all, row));
      for (int term = all.starts()[row]; term < all.starts()[row + 1]; term++) {
        rows[row].setCoefficient(columns[all.columns()[term]], all.factors()[term]);
      }
    }
  }

  private void update(LinearProgram before, LinearProgram program) {
    double[] bounds = program.upperBounds();
    MPObjective objective = solver.objective();
    for (int column = 0; column < columns.length; column++) {
      if (bounds[column] != upperBounds[column]) {
        columns[column].setBounds(0, bounds[column]);
      }
      if (program.costs()[column] != before.costs()[column]) {
        objective.setCoefficient(columns[column], program.costs()[column] / money);
      }
    }
    upperBounds = bounds;
    LinearProgram.Rows all = program.rows();
    for (int row = 0; row < rows.length; row++) {
      if (all.constants()[row] != before.rows().constants()[row]) {
        rows[row].setBounds(-all.constants()[row], upperOf(all, row));
      }
      for (int term = all.starts()[row]; term < all.starts()[row + 1]; term++) {
        if (all.factors()[term] != before.rows().factors()[term]) {
          rows[row].setCoefficient(columns[all.columns()[term]], all.factors()[term]);
        }
      }
    }
  }

  private static double upperOf(LinearProgram.Rows all, int row) {
    return all.equations().get(row) ? -all.constants()[row] : INFINITY;
  }
}
