package mgrid.runtime.kernel;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the class that runs one step. Each group of tasks becomes a method. */
final class StepWriter {

  private static final String PARAMETERS = "([D[DI)V";

  /**
   * HotSpot inlines no method of more bytes. Loops that are inlined together lose their vectors.
   */
  private static final int INLINING_LIMIT = 325;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final String className;
  private final SignalPlaces layout;
  private final LoopWriter loops;

  private StepWriter(String className, SignalPlaces layout, LoopWriter loops) {
    this.className = className;
    this.layout = layout;
    this.loops = loops;
  }

  /** The class file of a {@link Stepper} that runs these groups of tasks in order. */
  static byte[] write(
      String className,
      List<List<Task>> beforeSolver,
      List<List<Task>> rest,
      SignalPlaces layout,
      LoopWriter loops) {
    StepWriter step = new StepWriter(className, layout, loops);
    step.begin();
    step.stage("beforeSolver", beforeSolver);
    step.stage("step", rest);
    return step.writer.toByteArray();
  }

  private void begin() {
    String[] interfaces = {Type.getInternalName(Stepper.class)};
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL;
    writer.visit(Opcodes.V17, access, className, null, "java/lang/Object", interfaces);
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    finish(constructor);
  }

  private void stage(String name, List<List<Task>> groups) {
    MethodVisitor stage = writer.visitMethod(Opcodes.ACC_PUBLIC, name, PARAMETERS, null, null);
    for (int i = 0; i < groups.size(); i++) {
      group(name + i, groups.get(i));
      stage.visitVarInsn(Opcodes.ALOAD, 1);
      stage.visitVarInsn(Opcodes.ALOAD, 2);
      stage.visitVarInsn(Opcodes.ILOAD, 3);
      stage.visitMethodInsn(Opcodes.INVOKESTATIC, className, name + i, PARAMETERS, false);
    }
    finish(stage);
  }

  private void group(String name, List<Task> tasks) {
    MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, name, PARAMETERS, null, null);
    loops.write(method, tasks, layout);
    if (layout.width() > 1 && tasks.get(0).variesByLane()) {
      method.visitInsn(Opcodes.RETURN);
      for (int i = 0; i < INLINING_LIMIT; i++) {
        method.visitInsn(Opcodes.NOP);
      }
    }
    finish(method);
  }

  private static void finish(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
    method.visitEnd();
  }
}
