package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fits all the other decisions of one design to its plants' nodes, by a pattern search. Besides a
 * step along each decision, it hands a part of one size to another of the same unit. That follows a
 * limit on their sum, where no single step can.
 */
final class SizeFit {
  /** Strides are shares of a decision's range. */
  private static final double FIRST_STRIDE = 0.09;

  private static final double LAST_STRIDE = 1e-3;
  private static final double SHRINKING = 3;
  private static final int MOST_ROUNDS = 24;
  private static final int TRANSFERS_PER_DECISION = 4;

  private final Space space;
  private final Ranking ranking;
  private final SplittableRandom random;
  private final int[] free;
  private Point best;

  /** Where it stood two rounds ago, and one. The way from there leads along a valley. */
  private double[] earlier;

  private double[] last;
  private double stride = FIRST_STRIDE;
  private int rounds;

  SizeFit(Space space, Point start, Ranking ranking, SplittableRandom random) {
    this.space = space;
    this.ranking = ranking;
    this.random = random;
    free =
        IntStream.range(0, space.dimensions())
            .filter(i -> !space.siting().isNode(i) && space.axis(i).levels() > 1)
            .toArray();
    best = start;
    earlier = start.position();
    last = start.position();
  }

  Point best() {
    return best;
  }

  boolean isDone() {
    return free.length == 0 || stride < LAST_STRIDE || rounds >= MOST_ROUNDS;
  }

  List<double[]> propose() {
    List<double[]> positions = transfers();
    while (positions.size() > TRANSFERS_PER_DECISION * free.length) {
      positions.remove(random.nextInt(positions.size()));
    }
    double[] onwards = best.position().clone();
    for (int i : free) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] position = best.position().clone();
        position[i] = Space.clamp(position[i] + sign * strideOf(i));
        positions.add(position);
      }
      onwards[i] = Space.clamp(2 * onwards[i] - earlier[i]);
    }
    positions.add(onwards);
    shrunk().ifPresent(positions::add);
    return positions;
  }

  /** The outcome of the last proposal. */
  void learn(List<Point> points) {
    Point winner = ranking.best(points);
    earlier = last;
    last = best.position();
    if (!ranking.gains(winner.score(), best.score())) {
      stride /= SHRINKING;
    }
    best = ranking.prefers(winner, best) ? winner : best;
    rounds++;
  }

  /**
   * With all plants that share the network's load made smaller together. Where they could give more
   * than that load, a small change of their sizes does nothing.
   */
  private Optional<double[]> shrunk() {
    List<Integer> sizes =
        space.siting().plants().stream()
            .filter(plant -> !plant.carriesLoad())
            .flatMap(plant -> plant.sizes().stream())
            .toList();
    if (sizes.isEmpty()) {
      return Optional.empty();
    }
    double factor = random.nextDouble(0.3, 1);
    double[] position = best.position().clone();
    sizes.forEach(size -> position[size] *= factor);
    return Optional.of(position);
  }

  private List<double[]> transfers() {
    double[] design = best.candidate().design();
    List<double[]> positions = new ArrayList<>();
    for (int from : free) {
      for (int to : free) {
        if (space.siting().shareAUnit(from, to)) {
          double wanted =
              Math.max(stride * Math.min(range(from), range(to)), Math.max(level(from), level(to)));
          double amount =
              Math.min(
                  wanted,
                  Math.min(
                      design[from] - space.axis(from).value(0),
                      space.axis(to).value(1) - design[to]));
          if (amount > 0) {
            double[] position = best.position().clone();
            position[from] = space.axis(from).position(design[from] - amount);
            position[to] = space.axis(to).position(design[to] + amount);
            positions.add(position);
          }
        }
      }
    }
    return positions;
  }

  /** At least one level. */
  private double strideOf(int axis) {
    return Math.max(stride, 1 / space.axis(axis).levels());
  }

  private double range(int axis) {
    return space.axis(axis).value(1) - space.axis(axis).value(0);
  }

  /** The mean distance between its values; 0 where it is continuous. */
  private double level(int axis) {
    return range(axis) / (space.axis(axis).levels() - 1);
  }
}
