package mgrid.runtime.search;

import java.util.Locale;

/** Why a search ended. */
public enum StopReason {
  ITERATIONS,
  STALL,
  /** The only stop that depends on the machine. */
  TIME,
  /** Every design was evaluated, so the best is the optimum. */
  EXHAUSTED,
  /** The design is within 0.1 % of the lower bound. */
  GAP;

  /** Its name in the result. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
