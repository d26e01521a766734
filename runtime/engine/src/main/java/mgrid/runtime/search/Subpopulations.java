package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Small populations that evolve apart but are evaluated together, to keep the batches large. */
final class Subpopulations {
  /**
   * Where an island begins, and what it seeks.
   *
   * @param pinned the axes that keep the centre's value
   */
  record Start(double[] centre, double radius, int[] pinned, Ranking ranking) {}

  private final Evaluations ledger;
  private final int size;
  private List<DifferentialEvolution> islands = new ArrayList<>();

  Subpopulations(Evaluations ledger, List<Start> starts, int size, SplittableRandom random) {
    this.ledger = ledger;
    this.size = size;
    List<double[]> positions = new ArrayList<>();
    for (Start start : starts) {
      positions.add(start.centre());
      for (double[] position : Moves.scattered(start.centre(), start.radius(), size - 1, random)) {
        for (int axis : start.pinned()) {
          position[axis] = start.centre()[axis];
        }
        positions.add(position);
      }
    }
    List<Point> points = ledger.evaluate(positions);
    for (int i = 0; i < starts.size(); i++) {
      List<Point> first = points.subList(i * size, (i + 1) * size);
      islands.add(new DifferentialEvolution(first, new int[0], starts.get(i).ranking(), random));
    }
  }

  /** Runs so many generations, or until the ledger has counted {@code evaluationLimit}. */
  void evolve(int generations, long evaluationLimit) {
    for (int generation = 0; generation < generations; generation++) {
      if (ledger.evaluations() >= evaluationLimit || ledger.mustStop()) {
        return;
      }
      List<double[]> positions = new ArrayList<>(islands.size() * size);
      for (DifferentialEvolution island : islands) {
        positions.addAll(island.propose(0.5));
      }
      List<Point> points = ledger.evaluate(positions);
      for (int i = 0; i < islands.size(); i++) {
        islands.get(i).learn(points.subList(i * size, (i + 1) * size));
      }
    }
  }

  int count() {
    return islands.size();
  }

  void dropWorseHalf(Ranking ranking) {
    islands.sort((a, b) -> ranking.compare(a.best().score(), b.best().score()));
    islands = new ArrayList<>(islands.subList(0, (islands.size() + 1) / 2));
  }

  List<Point> winners() {
    return islands.stream().map(DifferentialEvolution::best).toList();
  }
}
