package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * A local search from a good design. It needs no gradient, so jumps in the cost do not upset it.
 *
 * <p>One turbine more is rarely better until the other sizes have been fitted to it. So besides
 * plain steps, each nearby value of a coarse decision gets an island on which the rest are fitted
 * anew, and the islands race.
 */
final class Polish {
  private static final int MOST_ISLANDS = 24;
  private static final int GENERATIONS_A_HEAT = 8;
  private static final int FINAL_GENERATIONS = 30;
  private static final int BROAD_GENERATIONS = 24;
  private static final double FINAL_RADIUS = 0.02;
  private static final double NUDGE = 0.001;
  private static final int MOST_STEPS = 8;

  private final Evaluations ledger;
  private final Space space;
  private final Ranking ranking;
  private final SplittableRandom random;
  private final long evaluationLimit;
  private Point best;

  /** It ends with the batch that brings its own evaluations to {@code evaluations}, or sooner. */
  Polish(
      Evaluations ledger, Point start, Ranking ranking, long evaluations, SplittableRandom random) {
    this.ledger = ledger;
    this.ranking = ranking;
    this.random = random;
    space = ledger.space();
    evaluationLimit = ledger.evaluations() + evaluations;
    best = start;
  }

  /**
   * Improves a design that a global search has converged on. Few generations of a whole population
   * make full batches, and step over the jumps in the cost better than many of a small one.
   */
  Point finish(int population) {
    race(Rivals.withOneMuchSmaller(ledger, best.candidate(), ranking));
    return finish(Math.max(population, 2 * islandSize()), BROAD_GENERATIONS);
  }

  /**
   * Decides between designs at different nodes whose sizes are roughly fitted, and ends the fit.
   */
  void finishAmong(List<Point> rivals) {
    int[] nodes = space.siting().plants().stream().mapToInt(Siting.Plant::node).toArray();
    race(
        rivals.stream()
            .map(each -> new Subpopulations.Start(each.position(), FINAL_RADIUS, nodes, ranking))
            .collect(Collectors.toCollection(ArrayList::new)));
    descend();
    refit(NUDGE, islandSize(), 2 * FINAL_GENERATIONS, evaluationLimit);
    descend();
  }

  private Point finish(int population, int generations) {
    double radius = FINAL_RADIUS;
    descend();
    Score before;
    do {
      before = best.score();
      race();
      refit(radius, population, generations, evaluationLimit);
      radius /= 3;
      descend();
    } while (mayGoOn() && ranking.gains(best.score(), before));
    return best;
  }

  /** Improves a design that was found under other scores, and so may be some way off. */
  Point resume() {
    long twoThirds = evaluationLimit - (evaluationLimit - ledger.evaluations()) / 3;
    refit(0.2, 2 * islandSize(), 2 * FINAL_GENERATIONS, twoThirds);
    return finish(2 * islandSize(), FINAL_GENERATIONS);
  }

  /** Moves a design that was found under almost the same scores, onto a limit that has shifted. */
  void adjust() {
    refit(NUDGE, islandSize(), FINAL_GENERATIONS, evaluationLimit);
  }

  private boolean mayGoOn() {
    return ledger.evaluations() < evaluationLimit && !ledger.mustStop();
  }

  private void offer(List<Point> points) {
    Point winner = ranking.best(points);
    best = ranking.prefers(winner, best) ? winner : best;
  }

  private void descend() {
    for (int step = 0; step < MOST_STEPS && mayGoOn(); step++) {
      Score before = best.score();
      offer(ledger.evaluate(new Neighbours(space, best.candidate()).all()));
      if (!ranking.gains(best.score(), before)) {
        return;
      }
    }
  }

  /** Fits every decision anew, close to the best design. */
  private void refit(double radius, int population, int generations, long limit) {
    if (mayGoOn()) {
      double[] centre = space.position(best.candidate().design());
      Subpopulations.Start start = new Subpopulations.Start(centre, radius, new int[0], ranking);
      Subpopulations island = new Subpopulations(ledger, List.of(start), population, random);
      island.evolve(generations, limit);
      offer(island.winners());
    }
  }

  private void race() {
    if (space.dimensions() < 2 || !mayGoOn()) {
      return;
    }
    race(
        Rivals.of(ledger, best.candidate(), ranking, (evaluationLimit - ledger.evaluations()) / 3));
  }

  private void race(List<Subpopulations.Start> starts) {
    long affordable = (evaluationLimit - ledger.evaluations()) / islandSize() / GENERATIONS_A_HEAT;
    long wanted = Math.min(MOST_ISLANDS, affordable / 2);
    while (!starts.isEmpty() && starts.size() > wanted) {
      starts.remove(random.nextInt(starts.size()));
    }
    if (starts.isEmpty() || !mayGoOn()) {
      return;
    }
    Subpopulations islands = new Subpopulations(ledger, starts, islandSize(), random);
    islands.evolve(GENERATIONS_A_HEAT, evaluationLimit);
    while (islands.count() > 2) {
      islands.evolve(GENERATIONS_A_HEAT, evaluationLimit);
      islands.dropWorseHalf(ranking);
    }
    islands.evolve(FINAL_GENERATIONS, evaluationLimit);
    offer(islands.winners());
  }

  private int islandSize() {
    return Math.min(40, 8 + 2 * space.dimensions());
  }
}
