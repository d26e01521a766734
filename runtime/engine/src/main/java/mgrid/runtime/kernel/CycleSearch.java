package mgrid.runtime.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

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

  /** The passes in a row that gain least, of those that drain nothing. */
  private List<Pass> best = List.of();

  private double bestGain = Double.POSITIVE_INFINITY;

  /** The passes in a row from the best start. Empty while starts are tried. */
  private final List<Pass> chain = new ArrayList<>();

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
    return best.get(0).start();
  }

  /** The lane at the start of each pass that counts. */
  List<Lane> passes() {
    return best.stream().map(pass -> lane.startingAt(pass.start())).toList();
  }

  double[] totals() {
    return best.size() == 1 ? best.get(0).totals() : mean(best.stream().map(Pass::totals).toList());
  }

  /** The totals of passes in a row, as those of one. */
  double[] mean(List<double[]> byPass) {
    double[] totals = byPass.get(0).clone();
    for (int count = 2; count <= byPass.size(); count++) {
      double[] added = byPass.get(count - 1);
      for (int i = 0; i < totals.length; i++) {
        totals[i] =
            highest.test(i)
                ? Math.max(totals[i], added[i])
                : totals[i] + (added[i] - totals[i]) / count;
      }
    }
    return totals;
  }

  void learn(Pass pass) {
    largestMove = Math.max(largestMove, distance(pass));
    if (chain.isEmpty()) {
      learnTrial(pass);
    } else {
      extend(pass);
    }
  }

  private void learnTrial(Pass pass) {
    trials++;
    if (trials > MOST_TRIALS || !drains(pass)) {
      offer(List.of(pass), distance(pass));
    }
    if (!best.isEmpty() && (trials >= MOST_TRIALS || isAsCloseAsItGets(pass))) {
      chain.addAll(best);
      next = best.get(0).end();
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

  private void extend(Pass pass) {
    chain.add(pass);
    Pass whole = new Pass(chain.get(0).start(), pass.end(), pass.totals());
    if (!drains(whole)) {
      offer(chain, distance(whole) / chain.size());
    }
    next = pass.end();
    open = chain.size() < repeats && bestGain > CLOSE_ENOUGH * largestMove;
  }

  private void offer(List<Pass> passes, double gain) {
    if (best.isEmpty() || gain < bestGain) {
      best = List.copyOf(passes);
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
