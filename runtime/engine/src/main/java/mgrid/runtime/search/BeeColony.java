package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * An artificial bee colony. Half the bees each work one food source; the other half, the onlookers,
 * choose sources by their rank; a source that stays barren is left for a random one. Both halves
 * fly in one batch. A visit may change several decisions and is drawn to the best source, since
 * moves along one axis cannot follow a binding limit.
 */
final class BeeColony implements Population {
  private final SearchSettings.Colony settings;
  private final Ranking ranking;
  private final SplittableRandom random;
  private final Point[] sources;
  private final int[] failures;

  /** The source that each bee visits. */
  private final int[] visited;

  /** The source whose bee is a scout in this iteration, or -1. */
  private int abandoned = -1;

  BeeColony(
      List<Point> first, SearchSettings.Colony settings, Ranking ranking, SplittableRandom random) {
    this.settings = settings;
    this.ranking = ranking;
    this.random = random;
    sources = ranking.sorted(first).subList(0, first.size() / 2).toArray(Point[]::new);
    failures = new int[sources.length];
    visited = new int[first.size()];
  }

  @Override
  public List<double[]> propose(double progress) {
    Integer[] byRank = new Integer[sources.length];
    Arrays.setAll(byRank, i -> i);
    Arrays.sort(byRank, (a, b) -> ranking.compare(sources[a].score(), sources[b].score()));
    abandoned = mostBarren(byRank[0]);
    List<double[]> positions = new ArrayList<>(visited.length);
    for (int bee = 0; bee < visited.length; bee++) {
      // The lower of two draws is a roulette wheel whose slots shrink in step with the rank.
      int rank = Math.min(random.nextInt(sources.length), random.nextInt(sources.length));
      visited[bee] = bee < sources.length ? bee : byRank[rank];
      positions.add(bee == abandoned ? scout() : visit(visited[bee], sources[byRank[0]], progress));
    }
    return positions;
  }

  private int mostBarren(int best) {
    int barren = -1;
    for (int i = 0; i < sources.length; i++) {
      if (i != best && failures[i] > (barren < 0 ? settings.limit() : failures[barren])) {
        barren = i;
      }
    }
    return barren;
  }

  private double[] scout() {
    double[] position = new double[sources[0].position().length];
    Arrays.setAll(position, i -> random.nextDouble());
    return position;
  }

  private double[] visit(int source, Point best, double progress) {
    double[] position = sources[source].position().clone();
    int neighbour = (source + 1 + random.nextInt(sources.length - 1)) % sources.length;
    double[] other = sources[neighbour].position();
    double away = 2 * random.nextDouble() - 1;
    double towardsBest = settings.attraction() * random.nextDouble() * Math.min(1, 2 * progress);
    int forced = random.nextInt(position.length);
    for (int i = 0; i < position.length; i++) {
      if (i == forced || random.nextDouble() < settings.modification()) {
        double step = away * (position[i] - other[i]);
        step += towardsBest * (best.position()[i] - position[i]);
        position[i] = Moves.stepped(position[i], step, random);
      }
    }
    return position;
  }

  @Override
  public void learn(List<Point> points) {
    for (int bee = 0; bee < visited.length; bee++) {
      int source = visited[bee];
      int order = ranking.compare(points.get(bee).score(), sources[source].score());
      failures[source] = order < 0 || bee == abandoned ? 0 : failures[source] + 1;
      if (order <= 0 || bee == abandoned) {
        sources[source] = points.get(bee);
      }
    }
  }
}
