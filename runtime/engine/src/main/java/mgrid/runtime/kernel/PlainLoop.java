package mgrid.runtime.kernel;

import static mgrid.runtime.kernel.LoopWriter.CELLS;
import static mgrid.runtime.kernel.LoopWriter.END;
import static mgrid.runtime.kernel.LoopWriter.LANE;
import static mgrid.runtime.kernel.LoopWriter.ROWS;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes plain arithmetic. A loop has this shape, whose bounded length and fixed offsets let the
 * JIT compiler turn it into vector instructions:
 *
 * <pre>{@code
 * double efficiency = cells[3];
 * for (int lane = 0; lane < (end & 511); lane++) {
 *   double stored = rows[lane + 264];
 *   double limit = rows[lane + 528];
 *   rows[lane + 792] = Math.min(stored * efficiency, limit);
 * }
 * }</pre>
 */
final class PlainLoop {
  private final MethodVisitor code;
  private final SignalPlaces layout;
  private final Map<Signal, Integer> locals = new HashMap<>();

  PlainLoop(MethodVisitor code, SignalPlaces layout) {
    this.code = code;
    this.layout = layout;
  }

  void write(List<Task> tasks) {
    Set<Signal> inputs = new LinkedHashSet<>();
    tasks.forEach(task -> inputs.addAll(task.operands()));
    tasks.forEach(task -> inputs.remove(task instanceof Task.Compute made ? made.result() : null));
    inputs.stream().filter(input -> !input.variesByLane).forEach(this::load);

    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, LANE);
    Label body = new Label();
    code.visitLabel(body);
    // All loads come before all stores, so a result may take the row of an input.
    inputs.stream().filter(input -> input.variesByLane).forEach(this::load);
    for (Task task : tasks) {
      if (task instanceof Task.Compute compute) {
        compute(compute);
      }
    }
    tasks.forEach(task -> task.stored(layout).ifPresent(this::store));
    if (layout.width() > 1 && tasks.get(0).variesByLane()) {
      code.visitIincInsn(LANE, 1);
      code.visitVarInsn(Opcodes.ILOAD, LANE);
      code.visitVarInsn(Opcodes.ILOAD, END);
      code.visitLdcInsn(2 * layout.width() - 1);
      code.visitInsn(Opcodes.IAND);
      code.visitJumpInsn(Opcodes.IF_ICMPLT, body);
    }
  }

  private void load(Signal signal) {
    address(signal);
    code.visitInsn(Opcodes.DALOAD);
    code.visitVarInsn(Opcodes.DSTORE, local(signal));
  }

  private void store(Task.Keep keep) {
    address(keep.place());
    code.visitVarInsn(Opcodes.DLOAD, local(keep.value()));
    code.visitInsn(Opcodes.DASTORE);
  }

  private void address(Signal signal) {
    if (signal.variesByLane) {
      code.visitVarInsn(Opcodes.ALOAD, ROWS);
      code.visitVarInsn(Opcodes.ILOAD, LANE);
      code.visitLdcInsn(layout.of(signal));
      code.visitInsn(Opcodes.IADD);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, CELLS);
      code.visitLdcInsn(layout.of(signal));
    }
  }

  private void compute(Task.Compute task) {
    Node.Apply apply = task.apply();
    code.visitVarInsn(Opcodes.DLOAD, local(apply.left()));
    if (!apply.op().isUnary()) {
      code.visitVarInsn(Opcodes.DLOAD, local(apply.right()));
    }
    switch (apply.op()) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case MIN -> call("Math", "min", "(DD)D");
      case MAX -> call("Math", "max", "(DD)D");
      case POWER -> call("StrictMath", "pow", "(DD)D");
      case CEILING -> call("Math", "ceil", "(D)D");
      case ABS -> call("Math", "abs", "(D)D");
      case SQRT -> call("Math", "sqrt", "(D)D");
      case POSITIVE_PART, EXCEEDS, IS_POSITIVE ->
          throw new IllegalArgumentException("no plain " + apply.op());
    }
    code.visitVarInsn(Opcodes.DSTORE, local(task.result()));
  }

  private void call(String owner, String method, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/" + owner, method, descriptor, false);
  }

  /** A double takes two of the JVM's local slots. */
  private int local(Signal signal) {
    return locals.computeIfAbsent(signal, key -> LANE + 1 + 2 * locals.size());
  }
}
