package mgrid.runtime.kernel;

import java.util.List;
import org.objectweb.asm.MethodVisitor;

/** Writes the body of a method that does some tasks for every lane. */
@FunctionalInterface
interface LoopWriter {
  /** The local slots of the method's parameters, and of its counter. */
  int ROWS = 0;

  int CELLS = 1;
  int END = 2;
  int LANE = 3;

  void write(MethodVisitor code, List<Task> tasks, SignalPlaces layout);

  static LoopWriter plain() {
    return (code, tasks, layout) -> new PlainLoop(code, layout).write(tasks);
  }

  /** What the Vector API cannot do, or need not, is left to plain code. */
  static LoopWriter fused(Signs signs) {
    return (code, tasks, layout) -> {
      if (tasks.stream().allMatch(FusedLoop::takes)) {
        new FusedLoop(code, layout, signs).write(tasks);
      } else {
        new PlainLoop(code, layout).write(tasks);
      }
    };
  }
}
