package mgrid.runtime.kernel;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the class that runs one step. Each loop becomes a method of this shape, whose bounded
 * length and fixed offsets let the JIT compiler turn it into vector instructions:
 *
 * <pre>{@code
 * double efficiency = cells[3];
 * for (int lane = 0; lane < (lanes & 511); lane++) {
 *   double stored = rows[lane + 256];
 *   double limit = rows[lane + 512];
 *   rows[lane + 768] = Math.min(stored * efficiency, limit);
 * }
 * }</pre>
 */
final class StepWriter {
  private static final String NAME = Type.getInternalName(Stepper.class) + "Code";
  private static final String PARAMETERS = "([D[DI)V";
  private static final int ROWS = 0;
  private static final int CELLS = 1;
  private static final int LANES = 2;
  private static final int LANE = 3;

  /**
   * HotSpot inlines no method of more bytes. Loops that are inlined together lose their vectors.
   */
  private static final int INLINING_LIMIT = 325;

  private final MethodVisitor code;
  private final SignalPlaces layout;
  private final int width;
  private final Map<Signal, Integer> locals = new HashMap<>();

  private StepWriter(MethodVisitor code, SignalPlaces layout, int width) {
    this.code = code;
    this.layout = layout;
    this.width = width;
  }

  /** The class file of a {@link Stepper} that runs these groups of tasks in order. */
  static byte[] write(List<List<Task>> groups, SignalPlaces layout, int width) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    String[] interfaces = {Type.getInternalName(Stepper.class)};
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", interfaces);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    finish(constructor);

    MethodVisitor step = writer.visitMethod(Opcodes.ACC_PUBLIC, "step", PARAMETERS, null, null);
    for (int i = 0; i < groups.size(); i++) {
      String name = "loop" + i;
      MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, name, PARAMETERS, null, null);
      new StepWriter(method, layout, width).group(groups.get(i));
      step.visitVarInsn(Opcodes.ALOAD, 1);
      step.visitVarInsn(Opcodes.ALOAD, 2);
      step.visitVarInsn(Opcodes.ILOAD, 3);
      step.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, PARAMETERS, false);
    }
    finish(step);
    return writer.toByteArray();
  }

  private static void finish(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
    method.visitEnd();
  }

  private void group(List<Task> tasks) {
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
    tasks.forEach(this::store);
    if (width > 1 && tasks.get(0).variesByLane()) {
      code.visitIincInsn(LANE, 1);
      code.visitVarInsn(Opcodes.ILOAD, LANE);
      code.visitVarInsn(Opcodes.ILOAD, LANES);
      code.visitLdcInsn(2 * width - 1);
      code.visitInsn(Opcodes.IAND);
      code.visitJumpInsn(Opcodes.IF_ICMPLT, body);
      code.visitInsn(Opcodes.RETURN);
      for (int i = 0; i < INLINING_LIMIT; i++) {
        code.visitInsn(Opcodes.NOP);
      }
    }
    finish(code);
  }

  private void load(Signal signal) {
    address(signal);
    code.visitInsn(Opcodes.DALOAD);
    code.visitVarInsn(Opcodes.DSTORE, local(signal));
  }

  private void store(Task task) {
    if (task instanceof Task.Keep keep) {
      store(keep.value(), keep.place());
    } else if (task instanceof Task.Compute compute && layout.holds(compute.result())) {
      store(compute.result(), compute.result());
    }
  }

  private void store(Signal value, Signal place) {
    address(place);
    code.visitVarInsn(Opcodes.DLOAD, local(value));
    code.visitInsn(Opcodes.DASTORE);
  }

  private void address(Signal signal) {
    if (signal.variesByLane) {
      code.visitVarInsn(Opcodes.ALOAD, ROWS);
      code.visitVarInsn(Opcodes.ILOAD, LANE);
      code.visitLdcInsn(layout.of(signal) * width);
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
