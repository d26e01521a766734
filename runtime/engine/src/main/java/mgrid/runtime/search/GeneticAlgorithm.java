package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A real-coded genetic algorithm: tournaments, blend crossover, mutation and elitism. Each member
 * has one child, which takes its place, so one good design cannot crowd out the rest. A member of
 * the elite yields only to a child that is as good.
 */
final class GeneticAlgorithm implements Population {
  /** How often a child lies on the line through its parents, which follows a binding limit. */
  private static final double LINE_SHARE = 0.6;

  /** How often a child that is not on that line takes each decision whole from one parent. */
  private static final double UNIFORM_SHARE = 0.4;

  private static final int RIVALS_AT_END = 8;

  private final SearchSettings.Genetics settings;
  private final Ranking ranking;
  private final SplittableRandom random;
  private final int size;

  /** The best first. */
  private List<Point> generation;

  GeneticAlgorithm(
      List<Point> first,
      SearchSettings.Genetics settings,
      Ranking ranking,
      SplittableRandom random) {
    this.settings = settings;
    this.ranking = ranking;
    this.random = random;
    size = first.size();
    generation = ranking.sorted(first);
  }

  @Override
  public List<double[]> propose(double progress) {
    List<double[]> children = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      int mate = tournament(progress);
      double[] child = generation.get(Math.min(i, mate)).position().clone();
      boolean crossed = i != mate && random.nextDouble() < settings.crossover();
      if (crossed) {
        cross(child, generation.get(Math.max(i, mate)).position());
      }
      mutate(child, crossed ? -1 : random.nextInt(child.length));
      children.add(child);
    }
    return children;
  }

  /** Tournaments grow, so that a search that began broad ends sharp. */
  private int tournament(double progress) {
    int winner = random.nextInt(size);
    for (int rival = (int) (RIVALS_AT_END * progress); rival >= 0; rival--) {
      winner = Math.min(winner, random.nextInt(size));
    }
    return winner;
  }

  /** Moves a copy of the better parent towards the worse one, or away from it. */
  private void cross(double[] child, double[] worse) {
    boolean line = random.nextDouble() < LINE_SHARE;
    boolean uniform = !line && random.nextDouble() < UNIFORM_SHARE;
    double share = 0;
    for (int i = 0; i < child.length; i++) {
      if (uniform) {
        share = random.nextInt(2);
      } else if (i == 0 || !line) {
        share = 2 * random.nextDouble() - 1;
      }
      child[i] = Space.clamp(child[i] + share * (worse[i] - child[i]));
    }
  }

  /** {@code forced} is an axis that must change, since a plain copy would teach nothing. */
  private void mutate(double[] child, int forced) {
    for (int i = 0; i < child.length; i++) {
      if (i == forced || random.nextDouble() < settings.mutation()) {
        child[i] = Moves.mutated(child[i], random);
      }
    }
  }

  @Override
  public void learn(List<Point> children) {
    int elite = (int) Math.ceil(settings.elite() * size);
    for (int i = 0; i < size; i++) {
      if (i >= elite || !ranking.prefers(generation.get(i), children.get(i))) {
        generation.set(i, children.get(i));
      }
    }
    generation = ranking.sorted(generation);
  }
}
