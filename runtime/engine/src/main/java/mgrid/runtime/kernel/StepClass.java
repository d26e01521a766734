package mgrid.runtime.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A generated class, and what all the programs that share it have learnt about it. */
final class StepClass {
  /** Lanes times steps, over all its runs. */
  final AtomicLong work = new AtomicLong();

  final AtomicBoolean hasEnteredRace = new AtomicBoolean();
  volatile boolean hasWonRace;

  private final byte[] classFile;
  private @Nullable Stepper stepper;

  StepClass(byte[] classFile) {
    this.classFile = classFile;
  }

  /** Defines the class at the first call. */
  synchronized Stepper stepper() {
    if (stepper == null) {
      try {
        stepper = new Loader().define(classFile).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot load the generated step", e);
      }
    }
    return stepper;
  }

  /** Sees the whole JDK, which the loader of an Eclipse or Maven plug-in may not. */
  private static final class Loader extends ClassLoader {
    Loader() {
      super(getPlatformClassLoader());
    }

    Class<? extends Stepper> define(byte[] classFile) {
      return defineClass(null, classFile, 0, classFile.length).asSubclass(Stepper.class);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return name.equals(Stepper.class.getName()) ? Stepper.class : super.findClass(name);
    }
  }
}
