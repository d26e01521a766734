package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sets of designs of which none beats another on every goal. */
final class Pareto {
  private Pareto() {}

  /** The feasible candidates with finite goals that no other matches or beats on every goal. */
  static List<Candidate> undominated(List<Candidate> candidates) {
    List<Candidate> sorted = new ArrayList<>(candidates);
    sorted.removeIf(candidate -> !comparable(candidate.score()));
    sorted.sort(Comparator.comparing(Candidate::score, Ranking.byGoal(0)));
    List<Candidate> front = new ArrayList<>();
    for (Candidate candidate : sorted) {
      if (!covered(candidate.score().goals(), front)) {
        front.add(candidate);
      }
    }
    return front;
  }

  static boolean comparable(Score score) {
    boolean finite = true;
    for (double goal : score.goals()) {
      finite &= Double.isFinite(goal);
    }
    return finite && score.feasible();
  }

  /** The front is sorted by the first goal, so with two goals its last member settles it. */
  private static boolean covered(double[] goals, List<Candidate> front) {
    int earliest = goals.length <= 2 ? Math.max(0, front.size() - 1) : 0;
    for (int i = front.size() - 1; i >= earliest; i--) {
      double[] other = front.get(i).score().goals();
      boolean noWorse = true;
      for (int goal = 1; goal < goals.length; goal++) {
        noWorse &= other[goal] <= goals[goal];
      }
      if (noWorse) {
        return true;
      }
    }
    return false;
  }

  /** Each goal's span over a front that is not empty; 1 where it has none. */
  static double[] spans(List<Candidate> front) {
    double[] spans = new double[front.get(0).score().goals().length];
    for (int goal = 0; goal < spans.length; goal++) {
      double span =
          valuesOf(front, goal).max().orElseThrow() - valuesOf(front, goal).min().orElseThrow();
      spans[goal] = span > 0 ? span : 1;
    }
    return spans;
  }

  private static DoubleStream valuesOf(List<Candidate> front, int goal) {
    return front.stream().mapToDouble(candidate -> candidate.score().goals()[goal]);
  }

  /** The best of a front on each goal. */
  static List<Candidate> ends(List<Candidate> front) {
    return IntStream.range(0, front.get(0).score().goals().length)
        .mapToObj(goal -> Comparator.comparing(Candidate::score, Ranking.byGoal(goal)))
        .map(order -> Collections.min(front, order))
        .toList();
  }

  /** The ends of a front, then each time the member farthest from those taken; in their order. */
  static List<Candidate> spread(List<Candidate> front, int count) {
    if (front.size() <= count) {
      return front;
    }
    double[] spans = spans(front);
    List<Candidate> ends = ends(front);
    double[] gap = new double[front.size()];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    Set<Candidate> taken = new HashSet<>();
    int farthest = 0;
    for (int turn = 0; taken.size() < count && turn < count + ends.size(); turn++) {
      Candidate next = turn < ends.size() ? ends.get(turn) : front.get(farthest);
      taken.add(next);
      farthest = 0;
      for (int i = 0; i < gap.length; i++) {
        gap[i] = Math.min(gap[i], squaredDistance(front.get(i), next, spans));
        farthest = gap[i] > gap[farthest] ? i : farthest;
      }
    }
    return front.stream().filter(taken::contains).toList();
  }

  static double squaredDistance(Candidate a, Candidate b, double[] spans) {
    double sum = 0;
    for (int goal = 0; goal < spans.length; goal++) {
      double difference = (a.score().goals()[goal] - b.score().goals()[goal]) / spans[goal];
      sum += difference * difference;
    }
    return sum;
  }

  /** Ranks by the gain on an anchor's goals that a score makes on all of them at once. */
  static Ranking beyond(Candidate anchor, double[] spans) {
    double[] goals = anchor.score().goals();
    Ranking tieBreak = Ranking.byGoal(0);
    return (a, b) -> {
      int order = Ranking.compareNumbers(a.violation(), b.violation());
      if (order == 0) {
        order = Ranking.compareNumbers(worstLoss(a, goals, spans), worstLoss(b, goals, spans));
      }
      return order == 0 ? tieBreak.compare(a, b) : order;
    };
  }

  /**
   * The first under {@link #beyond} of feasible candidates. None of them beats it on every goal.
   */
  static Candidate bestBeyond(Candidate anchor, double[] spans, List<Candidate> candidates) {
    Candidate best = anchor;
    double least = 0;
    for (Candidate candidate : candidates) {
      double loss = worstLoss(candidate.score(), anchor.score().goals(), spans);
      if (loss < least) {
        least = loss;
        best = candidate;
      }
    }
    return best;
  }

  /** A little of the sum counts too, so that a goal at its limit does not hold the others back. */
  private static double worstLoss(Score score, double[] anchor, double[] spans) {
    double worst = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int goal = 0; goal < spans.length; goal++) {
      double loss = (score.goals()[goal] - anchor[goal]) / spans[goal];
      worst = Math.max(worst, loss);
      sum += loss;
    }
    return worst + 0.01 * sum;
  }
}
