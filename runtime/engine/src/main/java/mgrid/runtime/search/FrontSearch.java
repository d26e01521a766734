package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Fills in a Pareto front whose ends are known. Neighbours on the front first breed to close its
 * gaps; then evenly spread members are each pushed outwards by an island of their own.
 */
final class FrontSearch {
  private static final int PARENTS = 100;
  private static final int BROOD = 256;
  private static final int FEWEST_GENERATIONS = 8;
  private static final int ISLAND_SIZE = 10;

  private final Evaluations ledger;
  private final int frontSize;
  private final SplittableRandom random;

  FrontSearch(Evaluations ledger, int frontSize, SplittableRandom random) {
    this.ledger = ledger;
    this.frontSize = frontSize;
    this.random = random;
  }

  /** The front, after about so many more evaluations. */
  List<Candidate> fill(long evaluations) {
    List<Candidate> front = Pareto.undominated(ledger.candidates());
    if (front.isEmpty() || ledger.mustStop()) {
      return Pareto.spread(front, frontSize);
    }
    // A small budget goes to breeding, since islands need some generations to pay.
    long forIslands =
        evaluations / 2 < (long) FEWEST_GENERATIONS * ISLAND_SIZE * frontSize ? 0 : evaluations / 2;
    List<Candidate> anchors =
        Pareto.spread(breed(front, evaluations * 8 / 10 - forIslands), frontSize);
    double[] spans = Pareto.spans(anchors);
    pushOutwards(anchors, spans, forIslands);
    // An island that lags is caught up by designs between its neighbours' winners.
    for (int round = 0; round < 2 && !ledger.mustStop(); round++) {
      ledger.evaluate(children(bestBeyond(anchors, spans), (int) Math.min(4096, evaluations / 10)));
    }
    return bestBeyond(anchors, spans);
  }

  private List<Candidate> breed(List<Candidate> first, long evaluations) {
    List<Candidate> front = first;
    for (long left = evaluations; left > 0 && !ledger.mustStop(); left -= BROOD) {
      List<Candidate> parents = Pareto.spread(front, Math.max(PARENTS, 2 * frontSize));
      List<Candidate> pool = new ArrayList<>(parents);
      for (Point child : ledger.evaluate(children(parents, (int) Math.min(BROOD, left)))) {
        pool.add(child.candidate());
      }
      front = Pareto.undominated(pool);
    }
    return front;
  }

  private void pushOutwards(List<Candidate> anchors, double[] spans, long evaluations) {
    long generations = evaluations / anchors.size() / ISLAND_SIZE - 1;
    if (generations > 0 && !ledger.mustStop()) {
      List<Subpopulations.Start> starts = new ArrayList<>();
      for (Candidate anchor : anchors) {
        double[] centre = ledger.space().position(anchor.design());
        starts.add(new Subpopulations.Start(centre, 0.1, new int[0], Pareto.beyond(anchor, spans)));
      }
      new Subpopulations(ledger, starts, ISLAND_SIZE, random)
          .evolve((int) Math.min(generations, 1000), Long.MAX_VALUE);
    }
  }

  private List<double[]> children(List<Candidate> parents, int count) {
    double[] spans = Pareto.spans(parents);
    List<double[]> children = new ArrayList<>(count);
    for (int child = 0; child < count; child++) {
      Candidate parent = parents.get(random.nextInt(parents.size()));
      double[] position = ledger.space().position(parent.design());
      double[] one = ledger.space().position(near(parent, parents, spans).design());
      boolean between = random.nextBoolean();
      Candidate from = between ? parent : near(parent, parents, spans);
      double[] other = ledger.space().position(from.design());
      double weight = random.nextDouble();
      for (int i = 0; i < position.length; i++) {
        position[i] = Space.clamp(position[i] + weight * (one[i] - other[i]));
      }
      if (!between && random.nextBoolean()) {
        int axis = random.nextInt(position.length);
        position[axis] = Moves.mutated(position[axis], random);
      }
      children.add(position);
    }
    return children;
  }

  /** The nearest of a few drawn at random. */
  private Candidate near(Candidate parent, List<Candidate> parents, double[] spans) {
    Candidate nearest = parent;
    double least = Double.POSITIVE_INFINITY;
    for (int draw = Math.min(8, 1 + parents.size() / 8); draw > 0; draw--) {
      Candidate other = parents.get(random.nextInt(parents.size()));
      double distance = Pareto.squaredDistance(parent, other, spans);
      if (distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  /** Of all that was evaluated, the ends and the best in the direction of each other anchor. */
  private List<Candidate> bestBeyond(List<Candidate> anchors, double[] spans) {
    if (anchors.size() < frontSize) {
      return Pareto.spread(Pareto.undominated(ledger.candidates()), frontSize);
    }
    List<Candidate> all =
        ledger.candidates().stream().filter(each -> Pareto.comparable(each.score())).toList();
    List<Candidate> chosen = new ArrayList<>(Pareto.ends(all));
    List<Candidate> oldEnds = Pareto.ends(anchors);
    for (Candidate anchor : anchors) {
      if (!oldEnds.contains(anchor)) {
        chosen.add(Pareto.bestBeyond(anchor, spans, all));
      }
    }
    return Pareto.spread(Pareto.undominated(chosen), frontSize);
  }
}
