package mgrid.runtime.planner;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.search.Levels;

/**
 * The sizes that cost least if operation cost no more than its cuts say. Stepped sizes and fixed
 * prices make it a small integer programme. It is written around a centre, in units near 1.
 */
final class MasterProblem implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double TOLERANCE = 1e-9;

  /** A smaller factor is what rounding left of 0, and would ruin the solver's scaling. */
  private static final double NOISE = 1e-12;

  /** Its absolute test of precision fails on the steep planes that forbid something. */
  private static final String GLOP_SETTINGS = "change_status_to_imprecise:false";

  /** Plain branching, as the problem is tiny. A limit on nodes is the same on any machine. */
  private static final String SCIP_SETTINGS =
      """
      limits/absgap = 1e-5
      limits/totalnodes = 5000
      separating/maxrounds = 0
      separating/maxroundsroot = 0
      presolving/maxrounds = 0
      conflict/enable = FALSE
      branching/pscost/priority = 100000
      """;

  /** Some sizes, and a cost that none within the box can beat. */
  record Answer(double[] sizes, double cost) {}

  /**
   * Where a master problem is written around.
   *
   * @param units of each size
   * @param money the unit of cost
   */
  record Frame(double[] centre, double[] units, double money) {}

  private final SizingProgram problem;
  private final Frame frame;
  private final MPSolver solver;

  /** Each size's distance from the centre. */
  private final MPVariable[] moves;

  private final Map<SizingProgram.Affine, MPVariable> builtBySize = new LinkedHashMap<>();
  private double offset;

  /** {@code cuts} holds those of each year. */
  MasterProblem(
      SizingProgram problem,
      List<SizingProgram.Affine> conditions,
      List<List<SizingProgram.Affine>> cuts,
      Frame frame) {
    this.problem = problem;
    this.frame = frame;
    boolean whole =
        problem.domains().stream().anyMatch(domain -> !(domain instanceof Domain.Continuous))
            || problem.purchases().stream().anyMatch(purchase -> purchase.size().isPresent());
    solver = MPSolver.createSolver(whole ? "SCIP" : "GLOP");
    solver.setSolverSpecificParametersAsString(whole ? SCIP_SETTINGS : GLOP_SETTINGS);
    moves = solver.makeNumVarArray(frame.centre().length, -INFINITY, INFINITY);
    IntStream.range(0, moves.length).forEach(this::keepToItsValues);
    conditions.forEach(this::require);
    problem.purchases().forEach(this::buy);
    for (List<SizingProgram.Affine> ofYear : cuts) {
      double level = ofYear.stream().mapToDouble(cut -> cut.at(frame.centre())).max().orElseThrow();
      MPVariable cost = payment(level);
      ofYear.forEach(cut -> atLeast(cost, cut, level));
    }
  }

  /** Within so many units of the centre. Empty where no sizes there meet the conditions. */
  Optional<Answer> within(double radius) {
    for (int size = 0; size < moves.length; size++) {
      Domain domain = problem.domains().get(size);
      double reach = problem.isLevel(size) ? INFINITY : radius;
      moves[size].setBounds(
          Math.max(-reach, move(size, domain.low())), Math.min(reach, move(size, domain.high())));
    }
    MPSolverParameters parameters = new MPSolverParameters();

    if (solver.isMip()) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    }
    if (!SolverThread.solve(solver, parameters)) {
      return Optional.empty();
    }
    return Optional.of(
        new Answer(
            sizes(),
            offset
                + frame.money()
                    * (solver.isMip()
                        ? solver.objective().bestBound()
                        : solver.objective().value())));
  }

  @Override
  public void close() {
    SolverThread.delete(solver);
  }

  /** On their steps, on the bounds that they touch, and at 0 for a part that is not built. */
  private double[] sizes() {
    double[] sizes = new double[moves.length];
    for (int size = 0; size < sizes.length; size++) {
      Domain domain = problem.domains().get(size);
      double move = moves[size].solutionValue();
      sizes[size] =
          move - move(size, domain.low()) < TOLERANCE
              ? domain.low()
              : Levels.nearest(domain, frame.centre()[size] + move * frame.units()[size]);
    }
    builtBySize.forEach(
        (whole, built) ->
            IntStream.range(0, sizes.length)
                .filter(size -> built.solutionValue() < 0.5 && whole.slopes()[size] != 0)
                .forEach(
                    size ->
                        sizes[size] =
                            whole.slopes()[size] > 0
                                ? problem.domains().get(size).low()
                                : problem.domains().get(size).high()));
    return sizes;
  }

  private double move(int size, double value) {
    return (value - frame.centre()[size]) / frame.units()[size];
  }

  private void keepToItsValues(int size) {
    Domain domain = problem.domains().get(size);
    if (domain instanceof Domain.Stepped stepped) {
      MPConstraint onAStep =
          solver.makeConstraint(move(size, stepped.low()), move(size, stepped.low()));
      onAStep.setCoefficient(moves[size], 1);
      onAStep.setCoefficient(
          solver.makeIntVar(0, Levels.count(domain) - 1, ""),
          -stepped.step() / frame.units()[size]);
    } else if (domain instanceof Domain.OneOf choice) {
      MPConstraint one = solver.makeConstraint(1, 1);
      MPConstraint listed = solver.makeConstraint(0, 0);
      listed.setCoefficient(moves[size], -1);
      for (double value : choice.values()) {
        MPVariable chosen = solver.makeBoolVar("");
        one.setCoefficient(chosen, 1);
        listed.setCoefficient(chosen, move(size, value));
      }
    }
  }

  private void require(SizingProgram.Affine condition) {
    double largest =
        IntStream.range(0, moves.length)
            .mapToDouble(size -> Math.abs(condition.slopes()[size]) * frame.units()[size])
            .max()
            .orElse(0);
    atLeastZero(condition, 0, largest > 0 ? largest : 1);
  }

  /** A part with a fixed price is built, at its whole cost, or has no size and no cost. */
  private void buy(SizingProgram.Purchase purchase) {
    SizingProgram.Affine cost = purchase.cost();
    if (purchase.size().isEmpty()) {
      double level = cost.at(frame.centre());
      atLeast(payment(level), cost, level);
      return;
    }
    SizingProgram.Affine size = purchase.size().get();
    double largest = size.highest(problem.domains());
    double dearest = Math.max(0, cost.highest(problem.domains()));
    MPVariable built = builtBySize.computeIfAbsent(size, first -> solver.makeBoolVar(""));
    atLeastZero(size, 0, -largest).setCoefficient(built, 1);
    MPVariable paid = payment(0);
    atLeast(paid, cost, dearest).setCoefficient(built, -dearest / frame.money());
    MPConstraint nothingUnbuilt = solver.makeConstraint(0, INFINITY);
    nothingUnbuilt.setCoefficient(paid, 1);
    nothingUnbuilt.setCoefficient(
        built, -Math.min(0, cost.lowest(problem.domains())) / frame.money());
  }

  /** A cost, counted from a level. */
  private MPVariable payment(double level) {
    MPVariable cost = solver.makeNumVar(-INFINITY, INFINITY, "");
    solver.objective().setCoefficient(cost, 1);
    offset += level;
    return cost;
  }

  private MPConstraint atLeast(MPVariable payment, SizingProgram.Affine cost, double level) {
    MPConstraint row = atLeastZero(cost, level, -frame.money());
    row.setCoefficient(payment, 1);
    return row;
  }

  /** A row for a quantity less a level, over a unit. */
  private MPConstraint atLeastZero(SizingProgram.Affine quantity, double level, double unit) {
    MPConstraint row =
        solver.makeConstraint((level - quantity.at(frame.centre())) / unit, INFINITY);
    for (int size = 0; size < moves.length; size++) {
      double factor = quantity.slopes()[size] * frame.units()[size] / unit;
      if (Math.abs(factor) > NOISE) {
        row.setCoefficient(moves[size], factor);
      }
    }
    return row;
  }
}
