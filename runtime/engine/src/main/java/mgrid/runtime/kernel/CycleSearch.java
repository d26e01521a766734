package mgrid.runtime.kernel;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the start from which one lane's cyclic levels end a run as they began it.
 *
 * <p>Each pass starts where the last ended. That closes a store that fills or empties on the way. A
 * slow store only drifts, so it is moved to the bound that it drifts towards. Where a rule switches
 * on and off, as cycle charging does, no such start may exist. The lane then gets a run that leaves
 * no store lower than it found it: the mean of several passes in a row, where the window allows.
 */
final class CycleSearch {
  private static final int MOST_TRIALS = 10;

  /** A level that moves by this share of its top has moved by rounding. */
  private static final double ROUNDING = 1e-11;

  /** Passes in a row are enough once their mean gain is this share of the largest single move. */
  private static final double CLOSE_ENOUGH = 1e-3;

  /** One run: the carried states before and after it, and its totals. */
  record Pass(double[] start, double[] end, double[] totals) {}

  /** Of each cyclic level. */
  record Bounds(double[] floors, double[] tops) {}

  /** How a level moved in the trials since it was last put on a bound. */
  private static final class Drift {
    double latest;
    boolean hasFallen;
  }

  private final Lane lane;
  private final Bounds bounds;
  private final int repeats;
  private final IntPredicate highest;
  private final Drift[] drifts;
  private int trials;
  private double largestMove;
  private double[] next = {};
  private boolean open = true;

  /** The run that gains least, of those that drain nothing. */
  private @Nullable Pass best;

  private double bestGain = Double.POSITIVE_INFINITY;

  /** The passes in a row from the best start, as one run, and how many they are. */
  private @Nullable Pass chain;

  private int chained;

  /** {@code highest} marks the totals that passes in a row do not average. */
  CycleSearch(Lane lane, Bounds bounds, int repeats, IntPredicate highest) {
    this.lane = lane;
    this.bounds = bounds;
    this.repeats = repeats;
    this.highest = highest;
    drifts = new Drift[bounds.tops().length];
    Arrays.setAll(drifts, level -> new Drift());
  }

  boolean isOpen() {
    return open;
  }

  Lane nextLane() {
    return lane.startingAt(next);
  }

  double[] start() {
    return Objects.requireNonNull(best).start();
  }

  double[] totals() {
    return Objects.requireNonNull(best).totals();
  }

  void learn(Pass pass) {
    largestMove = Math.max(largestMove, distance(pass));
    if (chain == null) {
      learnTrial(pass);
    } else {
      extend(chain, pass);
    }
  }

  private void learnTrial(Pass pass) {
    trials++;
    if (trials > MOST_TRIALS || !drains(pass)) {
      offer(pass, 1);
    }
    if (best != null && (trials >= MOST_TRIALS || isAsCloseAsItGets(pass))) {
      chain = best;
      chained = 1;
      next = best.end();
      open = bestGain > 0 && repeats > 1;
    } else if (trials == MOST_TRIALS) {
      // Nothing can be drained from the floor.
      next = Arrays.copyOf(bounds.floors(), pass.end().length);
    } else {
      next = following(pass);
    }
  }

  /** Whether each level has closed, or now rises after it fell, and so does not settle. */
  private boolean isAsCloseAsItGets(Pass pass) {
    for (int level = 0; level < drifts.length; level++) {
      double move = move(pass, level);
      if (move < 0 || (move > 0 && !drifts[level].hasFallen)) {
        return false;
      }
    }
    return true;
  }

  private double[] following(Pass pass) {
    double[] start = pass.end().clone();
    for (int level = 0; level < drifts.length; level++) {
      double move = move(pass, level);
      Drift drift = drifts[level];
      if (drift.latest != 0 && move / drift.latest > 0.5) {
        start[level] = move > 0 ? bounds.tops()[level] : bounds.floors()[level];
        drifts[level] = new Drift();
      } else {
        drift.latest = move;
        drift.hasFallen |= move < 0;
      }
    }
    return start;
  }

  private void extend(Pass before, Pass pass) {
    chained++;
    double[] totals = before.totals().clone();
    for (int i = 0; i < totals.length; i++) {
      totals[i] =
          highest.test(i)
              ? Math.max(totals[i], pass.totals()[i])
              : totals[i] + (pass.totals()[i] - totals[i]) / chained;
    }
    chain = new Pass(before.start(), pass.end(), totals);
    if (!drains(chain)) {
      offer(chain, chained);
    }
    next = pass.end();
    open = chained < repeats && bestGain > CLOSE_ENOUGH * largestMove;
  }

  private void offer(Pass run, int passes) {
    double gain = distance(run) / passes;
    if (best == null || gain < bestGain) {
      best = run;
      bestGain = gain;
    }
  }

  private boolean drains(Pass run) {
    for (int level = 0; level < drifts.length; level++) {
      if (move(run, level) < 0) {
        return true;
      }
    }
    return false;
  }

  private double distance(Pass run) {
    double sum = 0;
    for (int level = 0; level < drifts.length; level++) {
      sum += Math.abs(move(run, level));
    }
    return sum;
  }

  /** As a share of the level's top; 0 for a level that has closed. */
  private double move(Pass run, int level) {
    double top = bounds.tops()[level];
    double share = top > 0 ? (run.end()[level] - run.start()[level]) / top : 0;
    return Math.abs(share) > ROUNDING ? share : 0;
  }
}
