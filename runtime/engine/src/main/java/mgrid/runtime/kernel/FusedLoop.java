package mgrid.runtime.kernel;

import static mgrid.runtime.kernel.LoopWriter.CELLS;
import static mgrid.runtime.kernel.LoopWriter.END;
import static mgrid.runtime.kernel.LoopWriter.LANE;
import static mgrid.runtime.kernel.LoopWriter.ROWS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes a loop on the Vector API, of this shape:
 *
 * <pre>{@code
 * DoubleVector efficiency = DoubleVector.broadcast(SPECIES, cells[3]);
 * for (int lane = end & 7; lane < end; lane += SPECIES.length()) {
 *   DoubleVector stored = DoubleVector.fromArray(SPECIES, rows, lane + 264);
 *   stored.mul(efficiency).intoArray(rows, lane + 528);
 * }
 * }</pre>
 */
final class FusedLoop {
  private static final String API = "jdk/incubator/vector/";
  private static final String DOUBLES = API + "DoubleVector";
  private static final String LONGS = API + "LongVector";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String VECTOR = "L" + API + "Vector;";
  private static final String OPERATOR = "L" + API + "VectorOperators$Binary;";
  private static final String GIVES_DOUBLES = ")L" + DOUBLES + ";";
  private static final String GIVES_LONGS = ")L" + LONGS + ";";

  private final MethodVisitor code;
  private final SignalPlaces layout;
  private final Signs signs;
  private final Map<Signal, Integer> locals = new HashMap<>();
  private final Map<Double, Integer> literals = new HashMap<>();
  private int nextLocal = LANE + 1;

  FusedLoop(MethodVisitor code, SignalPlaces layout, Signs signs) {
    this.code = code;
    this.layout = layout;
    this.signs = signs;
  }

  /** The Vector API has no ceiling, and its power differs from StrictMath's in the last bit. */
  static boolean takes(Task task) {
    return task.variesByLane()
        && !(task instanceof Task.Compute compute
            && (compute.apply().op() == Op.POWER || compute.apply().op() == Op.CEILING));
  }

  /** The calls of the Vector API that a task takes, besides loading and storing. */
  static int calls(Task task) {
    if (!(task instanceof Task.Compute compute)) {
      return 0;
    }
    return switch (compute.apply().op()) {
      case MIN, MAX, POSITIVE_PART -> 4;
      case EXCEEDS, IS_POSITIVE -> 6;
      default -> 1;
    };
  }

  void write(List<Task> tasks) {
    tasks.forEach(this::broadcastOperands);
    code.visitVarInsn(Opcodes.ILOAD, END);
    code.visitLdcInsn(Batch.VECTOR - 1);
    code.visitInsn(Opcodes.IAND);
    code.visitVarInsn(Opcodes.ISTORE, LANE);
    Label test = new Label();
    Label end = new Label();
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, LANE);
    code.visitVarInsn(Opcodes.ILOAD, END);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    // All loads come before all stores, so a result may take the row of an input.
    for (Task task : tasks) {
      task.operands().forEach(this::load);
      if (task instanceof Task.Compute compute) {
        compute(compute.apply());
        locals.put(compute.result(), keep());
      }
    }
    tasks.forEach(task -> task.stored(layout).ifPresent(this::store));
    code.visitVarInsn(Opcodes.ILOAD, LANE);
    species();
    code.visitMethodInsn(Opcodes.INVOKEINTERFACE, API + "VectorSpecies", "length", "()I", true);
    code.visitInsn(Opcodes.IADD);
    code.visitVarInsn(Opcodes.ISTORE, LANE);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(end);
  }

  private void broadcastOperands(Task task) {
    for (Signal operand : task.operands()) {
      if (!operand.variesByLane && !locals.containsKey(operand)) {
        species();
        code.visitVarInsn(Opcodes.ALOAD, CELLS);
        code.visitLdcInsn(layout.of(operand));
        code.visitInsn(Opcodes.DALOAD);
        // Adding 0 turns -0 into 0, whose bits are not negative.
        code.visitInsn(Opcodes.DCONST_0);
        code.visitInsn(Opcodes.DADD);
        locals.put(operand, broadcast());
      }
    }
    if (task instanceof Task.Compute compute) {
      switch (compute.apply().op()) {
        case POSITIVE_PART -> broadcastLiteral(0);
        case IS_POSITIVE -> List.of(1.0, Op.VANISHING).forEach(this::broadcastLiteral);
        case EXCEEDS -> broadcastLiteral(1);
        default -> {}
      }
    }
  }

  private void broadcastLiteral(double value) {
    if (!literals.containsKey(value)) {
      species();
      code.visitLdcInsn(value);
      literals.put(value, broadcast());
    }
  }

  private int broadcast() {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, DOUBLES, "broadcast", "(" + SPECIES + "D" + GIVES_DOUBLES, false);
    return keep();
  }

  private void load(Signal signal) {
    if (!locals.containsKey(signal)) {
      species();
      address(signal);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, DOUBLES, "fromArray", "(" + SPECIES + "[DI" + GIVES_DOUBLES, false);
      locals.put(signal, keep());
    }
  }

  private void store(Task.Keep keep) {
    push(local(keep.value()));
    address(keep.place());
    call(DOUBLES, "intoArray", "([DI)V");
  }

  private void address(Signal signal) {
    code.visitVarInsn(Opcodes.ALOAD, ROWS);
    code.visitVarInsn(Opcodes.ILOAD, LANE);
    code.visitLdcInsn(layout.of(signal));
    code.visitInsn(Opcodes.IADD);
  }

  private void compute(Node.Apply apply) {
    int left = local(apply.left());
    int right = local(apply.right());
    switch (apply.op()) {
      case ADD -> binary("add", left, right);
      case SUBTRACT -> binary("sub", left, right);
      case MULTIPLY -> binary("mul", left, right);
      case DIVIDE -> binary("div", left, right);
      case MIN -> extreme("min", apply);
      case MAX -> extreme("max", apply);
      case ABS -> unary("abs", left);
      case SQRT -> unary("sqrt", left);
      case POSITIVE_PART -> onBits("max", left, literal(0));
      case IS_POSITIVE -> flag(left, literal(Op.VANISHING));
      case EXCEEDS -> flag(left, right);
      case POWER, CEILING -> throw new IllegalArgumentException("no vector " + apply.op());
    }
  }

  private void extreme(String method, Node.Apply apply) {
    if (signs.isNotNegative(apply.left()) || signs.isNotNegative(apply.right())) {
      onBits(method, local(apply.left()), local(apply.right()));
    } else {
      binary(method, local(apply.left()), local(apply.right()));
    }
  }

  /**
   * Two doubles sort as their bits do, unless both are negative. The lesser of two longs takes one
   * instruction, where that of two doubles takes several.
   */
  private void onBits(String method, int left, int right) {
    pushBits(left);
    pushBits(right);
    combineBits(method);
  }

  /** Spreads the sign of the difference over the bits of 1. A comparison's mask is slower. */
  private void flag(int value, int threshold) {
    binary("sub", threshold, value);
    pushBits(keep());
    code.visitFieldInsn(Opcodes.GETSTATIC, API + "VectorOperators", "ASHR", OPERATOR);
    code.visitLdcInsn(Long.SIZE - 1L);
    call(LONGS, "lanewise", "(" + OPERATOR + "J" + GIVES_LONGS);
    pushBits(literal(1));
    combineBits("and");
  }

  private void pushBits(int local) {
    push(local);
    reinterpretAs(LONGS);
  }

  private void combineBits(String method) {
    call(LONGS, method, "(" + VECTOR + GIVES_LONGS);
    reinterpretAs(DOUBLES);
  }

  /** With the species named, which leaves HotSpot less to inline than reinterpretAsLongs does. */
  private void reinterpretAs(String type) {
    code.visitFieldInsn(Opcodes.GETSTATIC, type, "SPECIES_PREFERRED", SPECIES);
    code.visitInsn(Opcodes.ICONST_0);
    call(API + "Vector", "reinterpretShape", "(" + SPECIES + "I)" + VECTOR);
    code.visitTypeInsn(Opcodes.CHECKCAST, type);
  }

  private void unary(String method, int operand) {
    push(operand);
    call(DOUBLES, method, "(" + GIVES_DOUBLES);
  }

  private void binary(String method, int left, int right) {
    push(left);
    push(right);
    call(DOUBLES, method, "(" + VECTOR + GIVES_DOUBLES);
  }

  private void species() {
    code.visitFieldInsn(Opcodes.GETSTATIC, DOUBLES, "SPECIES_PREFERRED", SPECIES);
  }

  private void call(String owner, String method, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, method, descriptor, false);
  }

  private void push(int local) {
    code.visitVarInsn(Opcodes.ALOAD, local);
  }

  /** Moves the top of the stack to a new local slot. */
  private int keep() {
    code.visitVarInsn(Opcodes.ASTORE, nextLocal);
    return nextLocal++;
  }

  private int local(Signal signal) {
    return Objects.requireNonNull(locals.get(signal));
  }

  private int literal(double value) {
    return Objects.requireNonNull(literals.get(value));
  }
}
