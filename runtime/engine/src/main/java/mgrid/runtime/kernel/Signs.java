package mgrid.runtime.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Proves which signals of a program are never negative. The proof is about doubles as fused code
 * computes them, so it allows for rounding, and a row that it passes never holds -0.
 */
final class Signs {
  /** How far a comparison of two signals looks into their operands. */
  private static final int DEPTH = 4;

  private final Set<Signal> notNegative;

  /** {@code negative} lists the signals that are fixed in time, and below 0 in some lane. */
  Signs(Program program, Set<Signal> negative) {
    notNegative = new HashSet<>(program.signals);
    notNegative.removeAll(negative);
    // A run may start a level anywhere, such as a rounding error below its floor.
    program.levels.forEach(level -> notNegative.remove(level.value()));
    // By induction over the steps: every claim stands until one that it rests on falls.
    List<Signal> varying = program.signals.stream().filter(signal -> signal.variesByStep).toList();
    boolean hasFallen = true;
    while (hasFallen) {
      hasFallen = false;
      for (Signal signal : varying) {
        if (isNotNegative(signal) && !follows(signal.node)) {
          notNegative.remove(signal);
          hasFallen = true;
        }
      }
    }
  }

  boolean isNotNegative(Signal signal) {
    return notNegative.contains(signal);
  }

  static boolean hasNegative(double[] values) {
    for (double value : values) {
      if (!(value >= 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean follows(Node node) {
    if (node instanceof Node.Apply apply) {
      return follows(Idioms.shortened(apply));
    }
    if (node instanceof Node.Memory memory) {
      return isNotNegative(memory.state().initial) && isNotNegative(memory.state().next());
    }
    return node instanceof Node.Series series && !hasNegative(series.values());
  }

  private boolean follows(Node.Apply apply) {
    boolean left = isNotNegative(apply.left());
    boolean right = isNotNegative(apply.right());
    return switch (apply.op()) {
      case ADD -> (left && right) || Idioms.isTwicePositivePart(apply);
      case SUBTRACT -> isAtMost(apply.right(), apply.left(), DEPTH);
      case MULTIPLY, DIVIDE, MIN -> left && right;
      case MAX -> left || right;
      case SQRT -> left;
      case ABS, POSITIVE_PART, EXCEEDS, IS_POSITIVE -> true;
      // These run in plain loops, which read a cell of -0 as it is.
      case POWER, CEILING -> left && apply.left().variesByLane;
    };
  }

  private boolean isAtMost(Signal low, Signal high, int depth) {
    if (low == high || Idioms.isPositivePart(high, low)) {
      return true;
    }
    if (depth == 0 || !(low.node instanceof Node.Apply apply)) {
      return false;
    }
    return switch (apply.op()) {
      case MIN ->
          isAtMost(apply.left(), high, depth - 1) || isAtMost(apply.right(), high, depth - 1);
      case SUBTRACT -> isNotNegative(apply.right()) && isAtMost(apply.left(), high, depth - 1);
      default -> false;
    };
  }
}
