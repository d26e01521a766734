package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Designs near the best one that might beat it once their other decisions are fitted anew. */
final class Rivals {
  /** An axis with more levels than this behaves like a continuous one. */
  private static final int COARSE_LEVELS = 100;

  /** In up to so many dimensions, the global search sees even narrow valleys. */
  private static final int DENSELY_SAMPLED = 3;

  private static final double MUCH_SMALLER = 0.1;
  private static final int SITES_TRIED = 2;
  private static final double[] SIZES_TRIED = {0.1, 0.3, 0.5, 0.7, 0.9};
  private static final double NEAR_BOUND = 0.02;
  private static final double RADIUS = 0.3;

  private final Evaluations ledger;
  private final Space space;
  private final Ranking ranking;
  private final Neighbours neighbours;
  private final int[] sites;
  private final Set<List<Double>> seen = new HashSet<>();
  private final List<Subpopulations.Start> starts = new ArrayList<>();

  private Rivals(Evaluations ledger, Candidate best, Ranking ranking) {
    this.ledger = ledger;
    this.ranking = ranking;
    space = ledger.space();
    neighbours = new Neighbours(space, best);
    sites = IntStream.range(0, space.dimensions()).filter(this::isSite).toArray();
  }

  /** It spends about {@code evaluations} at most on finding them. */
  static List<Subpopulations.Start> of(
      Evaluations ledger, Candidate best, Ranking ranking, long evaluations) {
    Rivals rivals = new Rivals(ledger, best, ranking);
    for (int axis = 0; axis < ledger.space().dimensions(); axis++) {
      rivals.addNextLevels(axis);
      if (rivals.isSite(axis)) {
        rivals.addOtherSites(axis, evaluations / rivals.sites.length);
      }
    }
    return rivals.starts;
  }

  /** A design that nearly does without a part often lies in a narrow valley of its own. */
  static List<Subpopulations.Start> withOneMuchSmaller(
      Evaluations ledger, Candidate best, Ranking ranking) {
    Rivals rivals = new Rivals(ledger, best, ranking);
    Space space = ledger.space();
    for (int axis = 0; axis < space.dimensions() && space.dimensions() > DENSELY_SAMPLED; axis++) {
      double here = rivals.neighbours.centre()[axis];
      if (space.axis(axis).levels() > COARSE_LEVELS && !space.isSite(axis) && here >= NEAR_BOUND) {
        rivals.add(axis, rivals.neighbours.with(axis, here * MUCH_SMALLER));
      }
    }
    return rivals.starts;
  }

  private boolean isSite(int index) {
    return space.isSite(index);
  }

  /** The next level each way, or else a bound that is all but reached. */
  private void addNextLevels(int index) {
    double here = neighbours.centre()[index];
    if (space.axis(index).levels() <= COARSE_LEVELS) {
      add(index, neighbours.with(index, neighbours.shifted(index, -1)));
      add(index, neighbours.with(index, neighbours.shifted(index, 1)));
    } else if (Math.min(here, 1 - here) < NEAR_BOUND) {
      add(index, neighbours.with(index, Math.rint(here)));
    }
  }

  /** Each site is judged with a few values of each size, since a plant must suit its site. */
  private void addOtherSites(int index, long evaluations) {
    List<double[]> moved = neighbours.along(index);
    List<double[]> positions = new ArrayList<>(moved);
    for (int size = 0; size < space.dimensions(); size++) {
      if (!isSite(size) && positions.size() + moved.size() * SIZES_TRIED.length <= evaluations) {
        for (double[] site : moved) {
          for (double share : SIZES_TRIED) {
            double[] position = site.clone();
            position[size] = share;
            positions.add(position);
          }
        }
      }
    }
    int wanted = starts.size() + SITES_TRIED;
    for (Point point : ranking.sorted(ledger.evaluate(positions))) {
      if (starts.size() < wanted) {
        add(index, point.position());
      }
    }
  }

  private void add(int index, double[] position) {
    Axis axis = space.axis(index);
    double value = axis.value(position[index]);
    if (value != axis.value(neighbours.centre()[index]) && seen.add(List.of(1.0 * index, value))) {
      int[] pinned = IntStream.concat(IntStream.of(index), IntStream.of(sites)).toArray();
      starts.add(new Subpopulations.Start(position, RADIUS, pinned, ranking));
    }
  }
}
