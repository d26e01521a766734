package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An order of scores, the best first. Feasibility always comes before the goals. */
@FunctionalInterface
interface Ranking extends Comparator<Score> {
  /** By one goal. Ties go to the other goals, so the winner is on the Pareto front. */
  static Ranking byGoal(int goal) {
    return (a, b) -> {
      int order = compareNumbers(a.violation(), b.violation());
      int goals = a.goals().length;
      for (int i = 0; order == 0 && i < goals; i++) {
        int next = goal + i < goals ? goal + i : goal + i - goals;
        order = compareNumbers(a.goals()[next], b.goals()[next]);
      }
      return order;
    };
  }

  /** Unlike {@link Double#compare}, takes -0 for 0: a maximised goal of 0 arrives negated. */
  static int compareNumbers(double a, double b) {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  default boolean prefers(Point a, Point b) {
    return compare(a.score(), b.score()) < 0;
  }

  default List<Point> sorted(List<Point> points) {
    List<Point> sorted = new ArrayList<>(points);
    sorted.sort((a, b) -> compare(a.score(), b.score()));
    return sorted;
  }

  default Point best(List<Point> points) {
    Point best = points.get(0);
    for (Point point : points) {
      best = prefers(point, best) ? point : best;
    }
    return best;
  }

  /** Whether a score is better than an earlier one by more than a millionth of some figure. */
  default boolean gains(Score now, Score before) {
    boolean differs = differ(now.violation(), before.violation());
    for (int i = 0; i < now.goals().length; i++) {
      differs |= differ(now.goals()[i], before.goals()[i]);
    }
    return differs && compare(now, before) < 0;
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > 1e-6 * Math.min(Math.abs(a), Math.abs(b));
  }
}
