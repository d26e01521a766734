package mgrid.runtime.study;

import java.util.List;
import java.util.stream.Stream;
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

  /** A goal with no finite value, such as lcoe when nothing is served, is as bad as can be. */
  Score score(Outcome outcome) {
    double[] scores = new double[goals.size()];
    for (int i = 0; i < scores.length; i++) {
      double value = goalFigures.get(i).in(outcome);
      scores[i] = Double.isFinite(value) ? sign(i) * value + 0.0 : Double.POSITIVE_INFINITY;
    }
    double violation = 0;
    for (Limit limit : limits) {
      violation += limit.violation(outcome);
    }
    return new Score(scores, violation);
  }

  /** A goal's own value, from a score. */
  double goal(Score score, int index) {
    return sign(index) * score.goals()[index] + 0.0;
  }

  List<RequirementResult> requirements(Outcome outcome, String currency) {
    return limits.stream().map(limit -> limit.result(outcome, currency)).toList();
  }

  private double sign(int goal) {
    return goals.get(goal).direction() == Goal.Direction.MINIMIZE ? 1 : -1;
  }
}
