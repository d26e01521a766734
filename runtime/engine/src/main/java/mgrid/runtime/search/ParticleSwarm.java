package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Particle swarm optimisation with a constriction factor, mutation, and inertia and acceleration
 * coefficients that vary over time. A particle follows the best of its neighbours on a ring, and
 * the neighbourhood widens to the whole swarm, so that several valleys are explored at first.
 */
final class ParticleSwarm implements Population {
  /** How often one random pull serves every axis, which lets a particle slide along a limit. */
  private static final double STRAIGHT_SHARE = 0.5;

  private final SearchSettings.Swarm settings;
  private final Ranking ranking;
  private final SplittableRandom random;
  private final List<Point> ownBest;
  private final double[][] velocities;
  private List<Point> particles;

  ParticleSwarm(
      List<Point> first, SearchSettings.Swarm settings, Ranking ranking, SplittableRandom random) {
    this.settings = settings;
    this.ranking = ranking;
    this.random = random;
    particles = first;
    ownBest = new ArrayList<>(first);
    velocities = new double[first.size()][first.get(0).position().length];
  }

  @Override
  public List<double[]> propose(double progress) {
    int size = particles.size();
    int reach = 1 + (int) (progress * progress * size / 2);
    List<double[]> positions = new ArrayList<>(size);
    int leader = -1;
    for (int i = 0; i < size; i++) {
      leader = bestWithin(i - reach + size, i + reach + size, leader);
      positions.add(fly(i, ownBest.get(leader % size).position(), progress));
    }
    return positions;
  }

  /** The best of a stretch of the ring, given that of the stretch one place earlier. */
  private int bestWithin(int from, int to, int previous) {
    int size = ownBest.size();
    boolean stillIn = previous >= Math.max(0, from);
    int best = stillIn ? previous : to;
    for (int i = stillIn ? to : Math.max(0, from); i <= to; i++) {
      best = ranking.prefers(ownBest.get(i % size), ownBest.get(best % size)) ? i : best;
    }
    return best;
  }

  private double[] fly(int particle, double[] leader, double progress) {
    double[] position = particles.get(particle).position().clone();
    double[] own = ownBest.get(particle).position();
    double[] velocity = velocities[particle];
    boolean straight = random.nextDouble() < STRAIGHT_SHARE;
    double cognitive = 0;
    double social = 0;
    for (int i = 0; i < position.length; i++) {
      if (i == 0 || !straight) {
        cognitive = settings.cognitive().at(progress) * random.nextDouble();
        social = settings.social().at(progress) * random.nextDouble();
      }
      double pull = cognitive * (own[i] - position[i]) + social * (leader[i] - position[i]);
      double step = settings.inertia().at(progress) * velocity[i] + pull;
      double next = Space.clamp(position[i] + settings.constriction() * step);
      velocity[i] = next - position[i];
      // Mutation fades, since a particle that is thrown far takes many iterations to return.
      boolean mutates = random.nextDouble() < settings.mutation() * (1 - progress);
      position[i] = mutates ? random.nextDouble() : next;
    }
    return position;
  }

  @Override
  public void learn(List<Point> points) {
    particles = points;
    for (int i = 0; i < points.size(); i++) {
      if (!ranking.prefers(ownBest.get(i), points.get(i))) {
        ownBest.set(i, points.get(i));
      }
    }
  }
}
