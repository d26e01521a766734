package mgrid.api.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.report.Amounts;
import mgrid.runtime.result.FrontPoint;

/**
 * The Pareto front of one case, and how it compares with another.
 *
 * @param goals each with its direction, as in "minimize npc"
 * @param points empty where there is one goal
 */
record Front(List<String> goals, List<FrontPoint> points, Map<String, String> units) {
  /** At so many values of the second goal, two fronts are compared on the first. */
  private static final int LEVELS = 5;

  private static final double ROUNDING = 1e-9;

  /** The rows of what, before, after and change. None where the two are the same. */
  List<List<String>> changesTo(Front after) {
    if (points.equals(after.points)) {
      return List.of();
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("designs", "" + points.size(), "" + after.points.size(), ""));
    if (!goals.equals(after.goals)
        || !goals.stream().allMatch(goal -> unit(goal).equals(after.unit(goal)))) {
      rows.add(List.of("goals", inWords(), after.inWords(), "not comparable"));
    } else if (!points.isEmpty() && !after.points.isEmpty()) {
      rows.add(
          List.of(
              "designs that the other front beats",
              "" + beatenBy(after),
              "" + after.beatenBy(this),
              ""));
      goals.forEach(goal -> rows.add(row("best " + label(goal), goal, after, point -> true)));
      if (goals.size() == 2) {
        rows.addAll(atEqualLevels(after));
      }
    }
    return rows;
  }

  /** The best first goal at each of some limits on the second, over the span of both fronts. */
  private List<List<String>> atEqualLevels(Front after) {
    String second = goals.get(1);
    DoubleSummaryStatistics span =
        Stream.concat(points.stream(), after.points.stream())
            .mapToDouble(point -> loss(point, second))
            .summaryStatistics();
    return IntStream.range(0, LEVELS)
        .mapToDouble(i -> (span.getMin() * (LEVELS - 1 - i) + span.getMax() * i) / (LEVELS - 1))
        .distinct()
        .mapToObj(
            level ->
                row(
                    label(goals.get(0))
                        + " at "
                        + label(second)
                        + (sign(second) > 0 ? " <= " : " >= ")
                        + text(second, level),
                    goals.get(0),
                    after,
                    point -> !isWorse(loss(point, second), level)))
        .toList();
  }

  private List<String> row(String what, String goal, Front after, Predicate<FrontPoint> among) {
    Optional<Double> was = best(goal, among);
    Optional<Double> now = after.best(goal, among);
    String change =
        was.flatMap(
                old ->
                    now.filter(fresh -> old != 0 && (isWorse(old, fresh) || isWorse(fresh, old)))
                        .map(fresh -> Amounts.change(sign(goal) * (fresh - old) / Math.abs(old))))
            .orElse("");
    String absent = Fact.ABSENT.text();
    return List.of(
        what,
        was.map(loss -> text(goal, loss)).orElse(absent),
        now.map(loss -> text(goal, loss)).orElse(absent),
        change);
  }

  private Optional<Double> best(String goal, Predicate<FrontPoint> among) {
    return points.stream()
        .filter(among)
        .map(point -> loss(point, goal))
        .min(Comparator.naturalOrder());
  }

  private long beatenBy(Front other) {
    return points.stream()
        .filter(
            own ->
                other.points.stream()
                    .anyMatch(rival -> isWorseOnAny(own, rival) && !isWorseOnAny(rival, own)))
        .count();
  }

  private boolean isWorseOnAny(FrontPoint point, FrontPoint other) {
    return goals.stream().anyMatch(goal -> isWorse(loss(point, goal), loss(other, goal)));
  }

  private static boolean isWorse(double loss, double other) {
    return loss > other + ROUNDING * Math.abs(other);
  }

  /** A goal's value, with the sign under which less is better. */
  private static double loss(FrontPoint point, String goal) {
    return sign(goal) * point.goals().getOrDefault(label(goal), Double.NaN);
  }

  private String text(String goal, double loss) {
    return Amounts.metric(label(goal), sign(goal) * loss, unit(goal));
  }

  private String inWords() {
    return goals.stream()
        .map(goal -> unit(goal).isEmpty() ? goal : goal + " (" + unit(goal) + ")")
        .collect(Collectors.joining(", "));
  }

  private String unit(String goal) {
    return units.getOrDefault(label(goal), "");
  }

  private static String label(String goal) {
    return goal.substring(goal.indexOf(' ') + 1);
  }

  private static int sign(String goal) {
    return goal.startsWith("maximize") ? -1 : 1;
  }
}
