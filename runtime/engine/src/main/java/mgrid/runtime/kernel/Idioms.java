package mgrid.runtime.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Recognises the arithmetic by which a {@link Signal} avoids a branch, where the Vector API has a
 * shorter way to the same number.
 */
final class Idioms {
  private Idioms() {}

  static Stages shorten(Stages stages) {
    Set<Signal> read = new HashSet<>();
    List<Task> rest = shorten(stages.rest(), read);
    return new Stages(shorten(stages.beforeSolver(), read), rest);
  }

  /** From the last task to the first, so that it drops what is no longer read. */
  private static List<Task> shorten(List<Task> tasks, Set<Signal> read) {
    Deque<Task> kept = new ArrayDeque<>();
    for (int i = tasks.size() - 1; i >= 0; i--) {
      Task task = tasks.get(i);
      if (task instanceof Task.Compute compute && task.variesByLane()) {
        if (!read.contains(compute.result())) {
          continue;
        }
        task = new Task.Compute(compute.result(), shortened(compute.apply()));
      }
      read.addAll(task.operands());
      kept.push(task);
    }
    return List.copyOf(kept);
  }

  static Node.Apply shortened(Node.Apply apply) {
    if (apply.op() == Op.MULTIPLY
        && apply.right().is(0.5)
        && apply.left().node instanceof Node.Apply sum
        && isTwicePositivePart(sum)) {
      return new Node.Apply(Op.POSITIVE_PART, sum.left(), sum.left());
    }
    if (apply.op() == Op.CEILING
        && apply.left().node instanceof Node.Apply scaled
        && scaled.op() == Op.MULTIPLY
        && scaled.right().is(Signal.TINY)) {
      return flag(scaled.left());
    }
    return apply;
  }

  private static Node.Apply flag(Signal excess) {
    if (excess.node instanceof Node.Apply difference
        && difference.op() == Op.SUBTRACT
        && difference.right().node instanceof Node.Constant threshold
        && Math.ulp(threshold.value()) > 2 * Op.VANISHING) {
      return new Node.Apply(Op.EXCEEDS, difference.left(), difference.right());
    }
    return new Node.Apply(Op.IS_POSITIVE, excess, excess);
  }

  static boolean isPositivePart(Signal part, Signal whole) {
    return part.node instanceof Node.Apply apply
        && shortened(apply).op() == Op.POSITIVE_PART
        && shortened(apply).left() == whole;
  }

  /** Whether it is x + |x|. */
  static boolean isTwicePositivePart(Node.Apply apply) {
    return apply.op() == Op.ADD
        && apply.right().node instanceof Node.Apply size
        && size.op() == Op.ABS
        && size.left() == apply.left();
  }
}
