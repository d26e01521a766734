package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.model.Case;
import mgrid.runtime.config.IdleDecisions;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.result.SearchSummary;
import mgrid.runtime.search.Candidate;
import mgrid.runtime.search.Score;
import mgrid.runtime.search.SearchOutcome;

/** What a result says of the runs of a search. The best run is the one that is reported. */
final class SearchRuns {
  private final Case model;
  private final Objective objective;
  private final List<CaseSearch.Run> runs;
  private final CaseSearch.Run best;
  private final DesignValues values;

  SearchRuns(Case model, Objective objective, List<CaseSearch.Run> runs) {
    this.model = model;
    this.objective = objective;
    this.runs = runs;
    values = new DesignValues(model);
    Comparator<Score> better =
        Comparator.comparingDouble(Score::violation).thenComparingDouble(score -> score.goals()[0]);
    best = Collections.min(runs, Comparator.comparing(run -> run.outcome().best().score(), better));
  }

  SearchOutcome best() {
    return best.outcome();
  }

  /** These runs, where the best one ends on a design that was found elsewhere. */
  SearchRuns endingOn(Candidate better) {
    SearchOutcome was = best.outcome();
    long evaluations = was.evaluations() + 1;
    List<SearchOutcome.Improvement> convergence = new ArrayList<>(was.convergence());
    convergence.add(new SearchOutcome.Improvement(evaluations, better));
    List<CaseSearch.Run> all = new ArrayList<>(runs);
    all.set(
        runs.indexOf(best),
        new CaseSearch.Run(
            best.settings(),
            new SearchOutcome(
                better, evaluations, was.iterations(), was.stop(), convergence, was.front())));
    return new SearchRuns(model, objective, all);
  }

  /** The winner, simulated again in full, must give the very figures that it won with. */
  void confirm(Score again) {
    Score won = best.outcome().best().score();
    if (!Arrays.equals(won.goals(), again.goals()) || won.violation() != again.violation()) {
      throw new IllegalStateException(
          "the best design scored "
              + Arrays.toString(won.goals())
              + " in the search, and "
              + Arrays.toString(again.goals())
              + " when simulated again");
    }
  }

  SearchSummary summary() {
    SearchOutcome outcome = best.outcome();
    List<SearchSummary.Improvement> convergence =
        outcome.convergence().stream()
            .filter(each -> isFinite(each.best()))
            .map(
                each ->
                    new SearchSummary.Improvement(
                        each.evaluations(), firstGoal(each.best()), each.best().score().feasible()))
            .toList();
    return new SearchSummary(
        best.settings().algorithm().word(),
        best.settings().seed(),
        runs.stream().mapToLong(run -> run.outcome().evaluations()).sum(),
        outcome.iterations(),
        outcome.stop().word(),
        convergence,
        runs.size() == 1
            ? List.of()
            : runs.stream()
                .filter(run -> isFinite(run.outcome().best()))
                .map(this::summary)
                .toList());
  }

  List<FrontPoint> front() {
    return best.outcome().front().stream().filter(SearchRuns::isFinite).map(this::point).toList();
  }

  private SearchSummary.Run summary(CaseSearch.Run run) {
    Candidate winner = run.outcome().best();
    return new SearchSummary.Run(
        run.settings().seed(), firstGoal(winner), winner.score().feasible(), chosen(winner));
  }

  private FrontPoint point(Candidate candidate) {
    Map<String, Double> goals = new LinkedHashMap<>();
    for (int i = 0; i < model.goals().size(); i++) {
      goals.put(model.goals().get(i).label(), objective.goal(candidate.score(), i));
    }
    return new FrontPoint(chosen(candidate), goals);
  }

  Map<String, Double> chosen(Candidate candidate) {
    return IdleDecisions.removedFrom(values.byName(candidate.design()), model);
  }

  private double firstGoal(Candidate candidate) {
    return objective.goal(candidate.score(), 0);
  }

  private static boolean isFinite(Candidate candidate) {
    return Arrays.stream(candidate.score().goals()).allMatch(Double::isFinite);
  }
}
