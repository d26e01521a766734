package mgrid.runtime.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A linear programme in numbers: minimise the cost of columns that are 0 or more.
 *
 * @param offset the cost with every column at 0
 * @param forbidden the columns that should stay at 0. They have no price until {@link #forbidding}.
 * @param flows the columns of what is given, taken or shed
 * @param joints the columns of the levels at which it pays to cut the programme into months
 */
public record LinearProgram(
    double[] costs,
    double offset,
    Limits limits,
    Rows rows,
    BitSet forbidden,
    BitSet flows,
    BitSet joints) {
  /** A requirement is planned this much inside its limit, so that rounding cannot break it. */
  private static final double MARGIN = 1e-7;

  /** Of schedules that cost the same, the one that moves least wins by this share of a price. */
  private static final double TIE_BREAK = 1e-6;

  /** Upper bounds. A column may have several, or none. */
  public record Limits(int[] columns, double[] values) {}

  /**
   * Each row's terms and constant add up to 0 or, unless it is an equation, to more.
   *
   * @param starts where each row's terms begin in {@code columns} and {@code factors}, and then
   *     their end
   * @param requirements the rows that hold a requirement of the model
   */
  public record Rows(
      int[] starts,
      int[] columns,
      double[] factors,
      double[] constants,
      BitSet equations,
      BitSet requirements) {
    public Rows withConstants(double[] others) {
      return new Rows(starts, columns, factors, others, equations, requirements);
    }

    double valueOf(int row, double[] solution) {
      double value = constants[row];
      for (int term = starts[row]; term < starts[row + 1]; term++) {
        value += factors[term] * solution[columns[term]];
      }
      return value;
    }
  }

  public LinearProgram withCosts(double[] others, double otherOffset) {
    return new LinearProgram(others, otherOffset, limits, rows, forbidden, flows, joints);
  }

  public LinearProgram withBounds(double[] limitValues, double[] constants) {
    return new LinearProgram(
        costs,
        offset,
        new Limits(limits.columns(), limitValues),
        rows.withConstants(constants),
        forbidden,
        flows,
        joints);
  }

  /** With a price on each unit of the forbidden columns. */
  public LinearProgram forbidding(double price) {
    return charging(forbidden, price);
  }

  /** The columns of load that must be served, and is not. */
  public BitSet forbiddenFlows() {
    BitSet both = (BitSet) forbidden.clone();
    both.and(flows);
    return both;
  }

  /** Whether a solution could shed load that must be served, or miss a requirement. */
  public boolean mayBreach() {
    return forbidden.intersects(flows) || !rows.requirements().isEmpty();
  }

  /** With each requirement a little tighter. */
  public LinearProgram withMargins() {
    double[] constants = rows.constants().clone();
    rows.requirements().stream()
        .forEach(row -> constants[row] -= MARGIN * Math.abs(constants[row]));
    return withBounds(limits.values(), constants);
  }

  /** With a trifling price on every flow. */
  public LinearProgram breakingTies() {
    return charging(flows, TIE_BREAK * typicalCost());
  }

  /**
   * The mean of the prices that are not 0, leaving out what is forbidden; 1 where there is none.
   */
  public double typicalCost() {
    return prices().average().orElse(1);
  }

  /** The highest of those. */
  public double highestCost() {
    return prices().max().orElse(1);
  }

  /** Each column's lowest limit; infinite where it has none. */
  public double[] upperBounds() {
    double[] bounds = new double[costs.length];
    Arrays.fill(bounds, Double.POSITIVE_INFINITY);
    for (int i = 0; i < limits.columns().length; i++) {
      int column = limits.columns()[i];
      bounds[column] = Math.min(bounds[column], Math.max(0, limits.values()[i]));
    }
    return bounds;
  }

  /** Whether the other differs from this in its numbers alone. */
  public boolean hasShapeOf(LinearProgram other) {
    return costs.length == other.costs.length
        && Arrays.equals(limits.columns(), other.limits.columns())
        && Arrays.equals(rows.starts(), other.rows.starts())
        && Arrays.equals(rows.columns(), other.rows.columns())
        && rows.equations().equals(other.rows.equations());
  }

  /** What some values of the columns cost, with a price on what they miss each row by. */
  double costOf(double[] solution, double priceOfMissing) {
    double cost = offset;
    for (int column = 0; column < costs.length; column++) {
      cost += costs[column] * solution[column];
    }
    for (int row = 0; row < rows.constants().length; row++) {
      cost += priceOfMissing * Math.max(0, -rows.valueOf(row, solution));
    }
    return cost;
  }

  private DoubleStream prices() {
    return IntStream.range(0, costs.length)
        .filter(column -> costs[column] != 0 && !forbidden.get(column))
        .mapToDouble(column -> Math.abs(costs[column]));
  }

  private LinearProgram charging(BitSet columns, double price) {
    double[] raised = costs.clone();
    columns.stream().forEach(column -> raised[column] += price);
    return withCosts(raised, offset);
  }
}
