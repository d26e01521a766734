package mgrid.runtime.kernel;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the code for each batch of a program. Every choice gives the same results. A run starts
 * on plain loops, and changes to fused ones if it lasts long enough to repay their compilation.
 *
 * <p>The system property {@code mgrid.kernel} fixes the choice, as {@code plain} or {@code fused}.
 */
final class BackEnds {
  /** What the JIT compiler takes over the Vector API itself, and over each fused operation. */
  private static final double START_SECONDS = 0.15;

  private static final double COMPILE_SECONDS = 0.0025;

  /** What fusing saves on one operation, in one lane and one step. */
  private static final double SAVED_SECONDS = 25e-12;

  /** What a step may use of the processor's first cache, which has 32 to 48 KB. */
  private static final int CACHE_BYTES = 40_000;

  /** With fewer lanes, the calls of a step cost more than the cache saves. */
  private static final int NARROWEST = 3 * Batch.VECTOR;

  private final Program program;
  private final int operations;
  private final String forced = System.getProperty("mgrid.kernel", "");
  private double expected;
  private @Nullable Code single;
  private @Nullable Code plain;
  private @Nullable Code fused;

  /** The fixed signals that have been negative in any batch. The fused code trusts the others. */
  private final Set<Signal> negative = new HashSet<>();

  BackEnds(Program program) {
    this.program = program;
    operations = program.stages.operations();
  }

  synchronized void expect(double laneSteps) {
    expected = laneSteps;
  }

  synchronized Code choose(int lanes, int steps, FixedValues values) {
    if (lanes == 1) {
      single = single == null ? Code.single(program) : single;
      return single;
    }
    if (forced.equals("fused") && VectorModule.isUsable()) {
      return fused(values);
    }
    plain = plain == null ? Code.plain(program) : plain;
    // Programs that share the class, such as the cases of a sweep, have added to its work. That
    // stands for the work to come, where more has been done than a search has announced.
    long done = plain.stepClass().work.addAndGet((long) lanes * steps);
    if (!pays(Math.max((double) done, expected)) || forced.equals("plain")) {
      return plain;
    }
    Code challenger = fused(values);
    return Race.isWonBy(challenger, plain) ? challenger : plain;
  }

  /**
   * How many of these lanes to run together, so that the rows of a large model stay in the cache.
   * Plain loops take too long to start for that to pay.
   */
  synchronized int bestWidth(int lanes) {
    if (fused == null || !(forced.equals("fused") || fused.stepClass().hasWonRace)) {
      return lanes;
    }
    int fitting = CACHE_BYTES / Double.BYTES / Math.max(1, fused.layout().rows());
    int parts = ceiling(lanes, Math.max(NARROWEST, fitting));
    return ceiling(ceiling(lanes, parts), Batch.VECTOR) * Batch.VECTOR;
  }

  private static int ceiling(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  private boolean pays(double laneSteps) {
    return SAVED_SECONDS * operations * laneSteps > START_SECONDS + COMPILE_SECONDS * operations;
  }

  private Code fused(FixedValues values) {
    if (negative.addAll(values.negative()) || fused == null) {
      fused = Code.fused(program, new Signs(program, negative));
    }
    return fused;
  }
}
