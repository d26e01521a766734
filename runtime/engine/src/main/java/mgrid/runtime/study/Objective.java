package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Goal;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.search.Score;
import mgrid.runtime.simulation.Simulator;

/** A case's goals and requirements, as figures of an outcome. */
final class Objective {
  private final List<Goal> goals;
  private final List<Figure> goalFigures;
  private final List<Limit> limits;

  /** One design's goals, and the sides of each limit. */
  record Standing(double[] goals, List<Limit.Sides> sides) {}

  Objective(Simulator simulator) {
    goals = simulator.model().goals();
    goalFigures = goals.stream().map(goal -> simulator.figure(goal.formula())).toList();
    Stream<Limit> written =
        simulator.model().requirements().stream()
            .map(
                each ->
                    new Limit(
                        each,
                        simulator.figure(each.left()),
                        simulator.figure(each.right()),
                        false));
    limits = Stream.concat(written, simulator.conditions().stream().map(Limit::of)).toList();
  }

  /** All that a score reads. */
  List<Figure> figures() {
    return Stream.concat(
            goalFigures.stream(),
            limits.stream().flatMap(each -> Stream.of(each.left(), each.right())))
        .toList();
  }

  Standing standing(Outcome outcome) {
    List<Limit.Sides> sides = new ArrayList<>(limits.size());
    limits.forEach(limit -> sides.add(limit.sides(outcome)));
    return new Standing(Figure.in(goalFigures, outcome), sides);
  }

  /** Over equally likely weather years. */
  Standing across(List<Standing> byWeather) {
    if (byWeather.size() == 1) {
      return byWeather.get(0);
    }
    double[] means = new double[goals.size()];
    Arrays.setAll(
        means,
        goal -> byWeather.stream().mapToDouble(each -> each.goals()[goal]).average().orElseThrow());
    return new Standing(
        means,
        IntStream.range(0, limits.size())
            .mapToObj(
                i ->
                    limits
                        .get(i)
                        .across(byWeather.stream().map(each -> each.sides().get(i)).toList()))
            .toList());
  }

  /** A goal with no finite value, such as lcoe when nothing is served, is as bad as can be. */
  Score score(Standing standing) {
    double[] scores = new double[goals.size()];
    for (int i = 0; i < scores.length; i++) {
      double value = standing.goals()[i];
      scores[i] = Double.isFinite(value) ? sign(i) * value + 0.0 : Double.POSITIVE_INFINITY;
    }
    double violation = 0;
    for (int i = 0; i < limits.size(); i++) {
      violation += limits.get(i).violation(standing.sides().get(i));
    }
    return new Score(scores, violation);
  }

  /** A goal's own value, from a score. */
  double goal(Score score, int index) {
    return sign(index) * score.goals()[index] + 0.0;
  }

  List<RequirementResult> requirements(Standing standing, Case model, String currency) {
    return IntStream.range(0, limits.size())
        .mapToObj(i -> limits.get(i).result(standing.sides().get(i), model, currency))
        .toList();
  }

  private double sign(int goal) {
    return goals.get(goal).direction() == Goal.Direction.MINIMIZE ? 1 : -1;
  }
}
