package mgrid.runtime.search;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import mgrid.catalogue.model.Domain;

/**
 * Improves a design one decision and one trial at a time. It is for scores that cost a solve each,
 * where the batches of the other searches would take hours.
 */
public final class CompassSearch {
  private static final int TRIALS_PER_DECISION = 8;

  /** It may take this many times as long to find any design that is feasible. */
  private static final int WHILE_INFEASIBLE = 3;

  /** A stride is a share of the value, plus that of a small part of the range. */
  private static final double FIRST_STRIDE = 0.1;

  private static final double PART_OF_RANGE = 0.05;

  private final List<Domain> domains;
  private final Function<double[], Candidate> judge;
  private final double[] strides;
  private Candidate best;

  private CompassSearch(
      List<Domain> domains, Function<double[], Candidate> judge, Candidate start) {
    this.domains = domains;
    this.judge = judge;
    best = start;
    strides = new double[domains.size()];
    Arrays.fill(strides, FIRST_STRIDE);
  }

  /** The best design that it meets. {@code judge} may be asked for a design twice. */
  public static Candidate from(
      Candidate start,
      List<Domain> domains,
      Function<double[], Candidate> judge,
      BooleanSupplier mustStop) {
    CompassSearch search = new CompassSearch(domains, judge, start);
    for (int round = 0;
        round < TRIALS_PER_DECISION * (search.best.score().feasible() ? 1 : WHILE_INFEASIBLE);
        round++) {
      for (int decision = 0; decision < domains.size() && !mustStop.getAsBoolean(); decision++) {
        search.tryMoving(decision);
      }
    }
    return search.best;
  }

  /** Whether the first is feasible where the second is not, or else better on the first goal. */
  public static boolean isBetter(Candidate one, Candidate other) {
    return Ranking.byGoal(0).compare(one.score(), other.score()) < 0;
  }

  /** A stride that gains grows. One that loses turns round, and shrinks when it turns upwards. */
  private void tryMoving(int decision) {
    double stride = strides[decision];
    double[] design = best.design().clone();
    design[decision] = moved(domains.get(decision), design[decision], stride);
    Candidate trial = Arrays.equals(design, best.design()) ? best : judge.apply(design);
    if (isBetter(trial, best)) {
      best = trial;
      strides[decision] = 2 * stride;
    } else {
      strides[decision] = stride > 0 ? -stride : -stride / 3;
    }
  }

  private static double moved(Domain domain, double value, double stride) {
    double target =
        Levels.nearest(
            domain,
            value + stride * (Math.abs(value) + PART_OF_RANGE * (domain.high() - domain.low())));
    return target == value && Double.isFinite(Levels.count(domain))
        ? Levels.next(domain, value, stride > 0 ? 1 : -1)
        : Rounding.printed(target, domain, RoundingMode.HALF_UP);
  }
}
