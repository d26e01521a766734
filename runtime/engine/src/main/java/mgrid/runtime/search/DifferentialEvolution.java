package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Differential evolution, current-to-best with a random one of the leaders. Its steps are the
 * differences between members, so they line up with a valley or a binding limit by themselves. An
 * axis on which all members agree never changes.
 */
final class DifferentialEvolution implements Population {
  private final Ranking ranking;
  private final SplittableRandom random;

  /** The axes whose values may have no order, so that a jump to any of them is worth a try. */
  private final int[] unordered;

  /** The best first. */
  private List<Point> members;

  DifferentialEvolution(
      List<Point> first, int[] unordered, Ranking ranking, SplittableRandom random) {
    this.unordered = unordered;
    this.ranking = ranking;
    this.random = random;
    members = ranking.sorted(first);
  }

  Point best() {
    return members.get(0);
  }

  @Override
  public List<double[]> propose(double progress) {
    int leaders = Math.max(2, (int) (members.size() * (0.4 - 0.35 * progress)));
    List<double[]> trials = new ArrayList<>(members.size());
    for (Point member : members) {
      boolean jumps = unordered.length > 0 && random.nextInt(4) == 0;
      trials.add(jumps ? jump(member) : trial(member, members.get(random.nextInt(leaders))));
    }
    return trials;
  }

  private double[] jump(Point member) {
    double[] position = member.position().clone();
    position[unordered[random.nextInt(unordered.length)]] = random.nextDouble();
    return position;
  }

  private double[] trial(Point member, Point leader) {
    int size = members.size();
    int one = random.nextInt(size);
    int other = (one + 1 + random.nextInt(size - 1)) % size;
    double[] better = members.get(Math.min(one, other)).position();
    double[] worse = members.get(Math.max(one, other)).position();
    double weight = 0.4 + 0.6 * random.nextDouble();
    double crossover = random.nextInt(4) == 0 ? random.nextDouble() : 1;
    double[] position = member.position().clone();
    int forced = random.nextInt(position.length);
    for (int i = 0; i < position.length; i++) {
      if (i == forced || crossover == 1 || random.nextDouble() < crossover) {
        double step = weight * (leader.position()[i] - position[i] + better[i] - worse[i]);
        position[i] = Moves.stepped(position[i], step, random);
      }
    }
    return position;
  }

  @Override
  public void learn(List<Point> trials) {
    for (int i = 0; i < trials.size(); i++) {
      if (!ranking.prefers(members.get(i), trials.get(i))) {
        members.set(i, trials.get(i));
      }
    }
    members = ranking.sorted(members);
  }
}
