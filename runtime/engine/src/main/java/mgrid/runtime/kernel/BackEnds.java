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
  /** In lanes times steps: about 45,000 hourly years, or half a second of a small model. */
  private static final long WORTH_FUSING = 400_000_000;

  private final Program program;
  private final String forced = System.getProperty("mgrid.kernel", "");
  private @Nullable Code single;
  private @Nullable Code plain;
  private @Nullable Code fused;

  /** The fixed signals that have been negative in any batch. The fused code trusts the others. */
  private final Set<Signal> negative = new HashSet<>();

  BackEnds(Program program) {
    this.program = program;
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
    long work = plain.stepClass().work.addAndGet((long) lanes * steps);
    if (work < WORTH_FUSING || forced.equals("plain")) {
      return plain;
    }
    Code challenger = fused(values);
    return Race.isWonBy(challenger, plain) ? challenger : plain;
  }

  private Code fused(FixedValues values) {
    if (negative.addAll(values.negative()) || fused == null) {
      fused = Code.fused(program, new Signs(program, negative));
    }
    return fused;
  }
}
