package mgrid.runtime.kernel;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Loads generated classes. The cases of a sweep differ in their constants, not in their code, so
 * they share a class, and the JIT compiler's work on it.
 */
final class Steppers {
  private static final int KEPT = 64;
  private static final Map<ByteBuffer, Stepper> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  private Steppers() {}

  static synchronized Stepper load(byte[] classFile) {
    Stepper stepper = RECENT.computeIfAbsent(ByteBuffer.wrap(classFile), key -> define(classFile));
    if (RECENT.size() > KEPT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return stepper;
  }

  private static Stepper define(byte[] classFile) {
    try {
      Class<?> type = MethodHandles.lookup().defineHiddenClass(classFile, true).lookupClass();
      return type.asSubclass(Stepper.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load the generated step", e);
    }
  }
}
