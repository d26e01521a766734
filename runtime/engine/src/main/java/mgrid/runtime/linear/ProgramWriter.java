package mgrid.runtime.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.kernel.SignalValues;
import mgrid.runtime.time.TimeGrid;

/** Puts one design's numbers into a formulation. Used once. */
final class ProgramWriter {
  private final Formulation plan;
  private final SignalValues values;
  private final int steps;
  private final int columnCount;

  private final IntStream.Builder starts = IntStream.builder().add(0);
  private final IntStream.Builder columns = IntStream.builder();
  private final DoubleStream.Builder factors = DoubleStream.builder();
  private final DoubleStream.Builder constants = DoubleStream.builder();
  private final BitSet equations = new BitSet();
  private final BitSet requirements = new BitSet();
  private int rowCount;
  private int termCount;

  /** The factors of the row that is being written, by column, and the columns that it has met. */
  private final double[] open;

  private int[] met = new int[64];
  private int metCount;

  ProgramWriter(Formulation plan, SignalValues values, int columnCount) {
    this.plan = plan;
    this.values = values;
    this.steps = plan.time().steps();
    this.columnCount = columnCount;
    open = new double[columnCount];
  }

  /** {@code worth} gives what a yearly payment of 1 adds to the net present cost. */
  LinearProgram write(ToDoubleFunction<Formulation.Payment> worth) {
    plan.stepRows.forEach(this::write);
    plan.rows.forEach(this::write);
    double offset = 0;
    for (Formulation.Payment payment : plan.payments) {
      Sum present = payment.yearly().times(worth.applyAsDouble(payment));
      add(present);
      offset += present.constant(values);
    }
    return new LinearProgram(
        open,
        offset,
        limits(),
        new LinearProgram.Rows(
            starts.build().toArray(),
            columns.build().toArray(),
            factors.build().toArray(),
            constants.build().toArray(),
            equations,
            requirements),
        columnsOf(
            plan.forbidden.stream().flatMap(sum -> sum.pieces.stream()).map(Sum.Piece::quantity)),
        columnsOf(
            plan.scheduled.entrySet().stream()
                .filter(each -> each.getKey().role() != Schedules.Role.LEVEL)
                .map(Map.Entry::getValue)),
        joints());
  }

  private BitSet joints() {
    BitSet joints = new BitSet();
    TimeGrid time = plan.time();
    for (int step = time.stepsPerDay() - 1; step < steps; step += time.stepsPerDay()) {
      int last = step;
      if (step == steps - 1 || time.month(step) != time.month(step + 1)) {
        plan.jointLevels.forEach(level -> joints.set(level.terms.get(0).column(last, steps)));
      }
    }
    return joints;
  }

  private void write(Formulation.StepRows rows) {
    Linear.Term[] terms = rows.quantity().terms.toArray(Linear.Term[]::new);
    double[][] byTerm =
        Stream.of(terms).map(term -> values.of(term.factor())).toArray(double[][]::new);
    double[] constant = values.of(rows.quantity().constant);
    for (int step : rows.steps()) {
      for (int i = 0; i < terms.length; i++) {
        add(terms[i].column(step, steps), SignalValues.at(byTerm[i], step));
      }
      endRow(SignalValues.at(constant, step), 1, rows.equation());
    }
  }

  /** Its largest factor becomes 1, so that a requirement is missed by kW in single steps. */
  private void write(Formulation.Row row) {
    add(row.sum());
    double largest =
        Arrays.stream(met, 0, metCount)
            .mapToDouble(column -> Math.abs(open[column]))
            .max()
            .orElse(0);
    double scale = largest > 0 ? largest : 1;
    row.shortfall()
        .ifPresent(
            shortfall -> {
              add(shortfall.column(0, steps), scale);
              requirements.set(rowCount);
            });
    endRow(row.sum().constant(values), scale, false);
  }

  private void add(Sum sum) {
    for (Sum.Piece piece : sum.pieces) {
      double factor = piece.factor().applyAsDouble(values);
      for (Linear.Term term : piece.quantity().terms) {
        double[] own = values.of(term.factor());
        for (int step : piece.steps()) {
          add(term.column(step, steps), factor * SignalValues.at(own, step));
        }
      }
    }
  }

  private void add(int column, double factor) {
    if (factor != 0) {
      if (metCount == met.length) {
        met = Arrays.copyOf(met, 2 * metCount);
      }
      met[metCount++] = column;
      open[column] += factor;
    }
  }

  private void endRow(double constant, double scale, boolean equation) {
    int first = termCount;
    for (int i = 0; i < metCount; i++) {
      int column = met[i];
      if (open[column] != 0) {
        columns.add(column);
        factors.add(open[column] / scale);
        open[column] = 0;
        termCount++;
      }
    }
    metCount = 0;
    if (termCount > first) {
      equations.set(rowCount++, equation);
      starts.add(termCount);
      constants.add(constant / scale);
    }
  }

  private LinearProgram.Limits limits() {
    int[] limited = new int[plan.limits.size() * steps];
    double[] most = new double[limited.length];
    int next = 0;
    for (Formulation.Limit limit : plan.limits) {
      double[] byStep = values.of(limit.most());
      for (int step = 0; step < steps; step++) {
        limited[next] = limit.flow().column(step, steps);
        most[next++] = SignalValues.at(byStep, step);
      }
    }
    return new LinearProgram.Limits(limited, most);
  }

  private BitSet columnsOf(Stream<Linear> quantities) {
    BitSet found = new BitSet(columnCount);
    quantities
        .flatMap(quantity -> quantity.terms.stream())
        .map(Linear.Term::variable)
        .forEach(
            variable ->
                found.set(
                    variable.firstColumn(),
                    variable.firstColumn() + (variable.perStep() ? steps : 1)));
    return found;
  }
}
