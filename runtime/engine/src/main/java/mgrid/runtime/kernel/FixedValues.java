package mgrid.runtime.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Each lane's value of the signals that do not vary in time. None is -0. */
final class FixedValues {
  private final Map<Signal, double[]> bySignal = new HashMap<>();

  FixedValues(List<Signal> signals, List<Lane> lanes) {
    for (Signal signal : signals) {
      if (!signal.variesByStep) {
        bySignal.put(signal, valuesOf(signal.node, lanes));
      }
    }
  }

  double[] of(Signal signal) {
    return Objects.requireNonNull(bySignal.get(signal));
  }

  void forEach(BiConsumer<Signal, double[]> action) {
    bySignal.forEach(action);
  }

  /** Those that are below 0 in some lane. */
  Set<Signal> negative() {
    return bySignal.keySet().stream()
        .filter(signal -> Signs.hasNegative(of(signal)))
        .collect(Collectors.toSet());
  }

  private double[] valuesOf(Node node, List<Lane> lanes) {
    double[] values = new double[lanes.size()];
    if (node instanceof Node.Apply apply) {
      double[] left = of(apply.left());
      double[] right = of(apply.right());
      for (int lane = 0; lane < values.length; lane++) {
        values[lane] = apply.op().apply(left[lane], right[lane]) + 0.0;
      }
    } else if (node instanceof Node.Input input) {
      Arrays.setAll(values, lane -> input.value().applyAsDouble(lanes.get(lane)) + 0.0);
    } else {
      Arrays.fill(values, ((Node.Constant) node).value());
    }
    return values;
  }
}
