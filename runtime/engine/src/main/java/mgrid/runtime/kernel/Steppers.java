package mgrid.runtime.kernel;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Loads generated classes. The cases of a sweep differ in their constants, not in their code, so
 * they share a class, and the JIT compiler's work on it.
 */
final class Steppers {
  private static final int KEPT = 128;
  private static final Map<ByteBuffer, StepClass> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  private Steppers() {}

  static synchronized StepClass of(byte[] classFile) {
    StepClass known =
        RECENT.computeIfAbsent(ByteBuffer.wrap(classFile), key -> new StepClass(classFile));
    if (RECENT.size() > KEPT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return known;
  }
}
