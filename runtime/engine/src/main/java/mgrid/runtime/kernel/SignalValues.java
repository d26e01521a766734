package mgrid.runtime.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mgrid.runtime.time.LaneSeries;

/** One lane's values of signals that depend on no state, worked out without a run. */
public final class SignalValues {
  private final Lane lane;
  private final int steps;
  private final Map<Signal, double[]> known;

  /** {@code given} replaces the values of some signals. */
  public SignalValues(Lane lane, int steps, Map<Signal, double[]> given) {
    this.lane = lane;
    this.steps = steps;
    this.known = new HashMap<>(given);
  }

  /** One value for each step, or a single one for them all. Read it with {@link #at}. */
  public double[] of(Signal signal) {
    double[] values = known.get(signal);
    if (values == null) {
      values = compute(signal.node);
      known.put(signal, values);
    }
    return values;
  }

  public static double at(double[] values, int step) {
    return values[values.length == 1 ? 0 : step];
  }

  private double[] compute(Node node) {
    if (node instanceof Node.Apply apply) {
      double[] left = of(apply.left());
      double[] right = of(apply.right());
      double[] values = new double[Math.max(left.length, right.length)];
      for (int step = 0; step < values.length; step++) {
        values[step] = apply.op().apply(at(left, step), at(right, step));
      }
      return values;
    }
    if (node instanceof Node.Constant constant) {
      return new double[] {constant.value()};
    }
    if (node instanceof Node.Input input) {
      return new double[] {input.value().applyAsDouble(lane)};
    }
    if (node instanceof Node.Series series) {
      return series.values();
    }
    if (node instanceof Node.Feed feed) {
      LaneSeries source = feed.source().apply(List.of(lane));
      double[] one = new double[1];
      double[] values = new double[steps];
      for (int step = 0; step < steps; step++) {
        source.fill(step, one);
        values[step] = one[0];
      }
      return values;
    }
    throw new IllegalArgumentException("the signal depends on a state");
  }
}
