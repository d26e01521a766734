package mgrid.runtime.linear;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.SignalValues;

/** A quantity in each step that is linear in the programme's variables. Signals are its factors. */
public final class Linear {
  /** One column of the programme for each step, or one for them all. */
  record Variable(int firstColumn, boolean perStep) {}

  /** {@code delay} is the number of steps by which it looks back, round the horizon. */
  record Term(Variable variable, Signal factor, int delay) {
    int column(int step, int steps) {
      return variable.firstColumn() + (variable.perStep() ? Math.floorMod(step - delay, steps) : 0);
    }
  }

  private static final int[] FIRST_STEP = {0};

  final List<Term> terms;
  final Signal constant;

  Linear(List<Term> terms, Signal constant) {
    this.terms = terms.stream().filter(term -> !term.factor().is(0)).toList();
    this.constant = constant;
  }

  /** A quantity that no dispatch can change. */
  public static Linear of(Signal constant) {
    return new Linear(List.of(), constant);
  }

  public Linear plus(Linear other) {
    return new Linear(
        Stream.concat(terms.stream(), other.terms.stream()).toList(),
        constant.plus(other.constant));
  }

  public Linear plus(Signal other) {
    return plus(of(other));
  }

  public Linear minus(Linear other) {
    return plus(other.times(-1));
  }

  public Linear minus(Signal other) {
    return minus(of(other));
  }

  public Linear times(Signal factor) {
    return scaled(signal -> signal.times(factor));
  }

  public Linear times(double factor) {
    return scaled(signal -> signal.times(factor));
  }

  /** Over a divisor that is not negative; 0 where the divisor is 0. */
  public Linear per(Signal divisor) {
    return scaled(signal -> signal.per(divisor));
  }

  /** With each variable as it was a step earlier. The first step looks back to the last. */
  public Linear before() {
    return new Linear(
        terms.stream()
            .map(term -> new Term(term.variable(), term.factor(), term.delay() + 1))
            .toList(),
        constant);
  }

  /** Added up over some steps. */
  public Sum over(int[] steps) {
    return new Sum(List.of(new Sum.Piece(this, steps, values -> 1)));
  }

  /** For a quantity that is the same in every step: that quantity. */
  public Sum once() {
    return over(FIRST_STEP);
  }

  /** Whether this is known to be 0 before any design is. */
  public boolean isZero() {
    return terms.isEmpty() && constant.is(0);
  }

  /** Its value in each step of a solution. */
  double[] in(double[] solution, SignalValues values, int steps) {
    double[] constants = values.of(constant);
    double[] result = new double[steps];
    Arrays.setAll(result, step -> SignalValues.at(constants, step));
    for (Term term : terms) {
      double[] factors = values.of(term.factor());
      for (int step = 0; step < steps; step++) {
        result[step] += SignalValues.at(factors, step) * solution[term.column(step, steps)];
      }
    }
    return result;
  }

  private Linear scaled(UnaryOperator<Signal> scale) {
    return new Linear(
        terms.stream()
            .map(term -> new Term(term.variable(), scale.apply(term.factor()), term.delay()))
            .toList(),
        scale.apply(constant));
  }
}
