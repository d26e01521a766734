package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.Alternative;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Sensitivity;
import mgrid.runtime.simulation.Workers;

/**
 * Finds the best design of a case, and then searches variants of the case to say why it is best.
 */
final class Explainer {
  /** The one way in which a study finds the best design of a case. */
  @FunctionalInterface
  interface Search {
    CaseEvaluation best(Case model, RunOptions options, CaseSearch.Listener listener);
  }

  /** Searches some variants of a case, and gives the best design of each, in their order. */
  @FunctionalInterface
  interface Searches {
    List<Assessment> of(List<Case> variants);
  }

  private final RuntimeConfiguration configuration;
  private final Search search;
  private final Workers workers;
  private final CaseSearch.Listener listener;
  private final List<Problem> remarks = new ArrayList<>();
  private int stages = 1;
  private int stagesBegun;

  Explainer(
      RuntimeConfiguration configuration,
      Search search,
      Workers workers,
      CaseSearch.Listener listener) {
    this.configuration = configuration;
    this.search = search;
    this.workers = workers;
    this.listener = listener;
  }

  CaseResult result(Case model, RunOptions options) {
    Explanations wanted = options.explanations();
    refuseFront(model, wanted);
    Optional<Architectures> architectures =
        wanted.alternatives() ? Optional.of(new Architectures(model)) : Optional.empty();
    stages += (wanted.alternatives() ? 2 : 0) + (wanted.sensitivity() ? 2 : 0);
    Searches searches = variants -> searchEach(variants, options.searchAlone());

    CaseEvaluation winner = search.best(model, options, nextStage());
    List<Alternative> ranked = List.of();
    if (architectures.isPresent()) {
      Alternatives alternatives =
          new Alternatives(architectures.get(), winner.assessment(), searches);
      winner = alternatives.challenger().map(winner::orIfBetter).orElse(winner);
      ranked = alternatives.rankedBehind(winner.assessment());
      if (!architectures.get().hasChoice()) {
        remarks.add(
            Problem.warning(
                "one-architecture",
                "no size may be 0, so --alternatives finds only one architecture",
                "start the range of each part that may be left out at 0"));
      }
    }
    Optional<Sensitivity> sensitivity =
        wanted.sensitivity() ? sensitivity(winner.assessment(), searches) : Optional.empty();
    return winner.result(ranked, sensitivity, remarks);
  }

  private static void refuseFront(Case model, Explanations wanted) {
    if (model.goals().size() > 1 && !wanted.equals(Explanations.NONE)) {
      throw new BadInputException(
          "needs-one-goal",
          (wanted.alternatives() ? "--alternatives" : "--sensitivity")
              + " compares designs on one goal, and this model has "
              + model.goals().size(),
          "keep one goal, and turn each other into a requirement");
    }
  }

  private Optional<Sensitivity> sensitivity(Assessment winner, Searches searches) {
    if (!winner.score().feasible() || winner.finiteGoal().isEmpty()) {
      remarks.add(
          Problem.warning(
              "no-sensitivity",
              "--sensitivity is left out, as no design meets every requirement with a finite goal",
              "widen the ranges, or relax what the design misses"));
      return Optional.empty();
    }
    return Optional.of(
        new Sensitivity(
            winner.goal(),
            new Tornado(configuration, winner, workers).swings(),
            RequirementCosts.of(winner, searches, remarks::add),
            SizeRanges.TOLERANCE,
            SizeRanges.of(winner, searches)));
  }

  private List<Assessment> searchEach(List<Case> variants, RunOptions options) {
    CaseSearch.Listener stage = nextStage();
    AtomicInteger done = new AtomicInteger();
    return workers.map(
        variants,
        variant -> {
          Assessment best =
              search
                  .best(
                      variant,
                      options,
                      (fraction, evaluations) ->
                          stage.advanced((done.get() + fraction) / variants.size(), evaluations))
                  .assessment();
          done.incrementAndGet();
          return best;
        });
  }

  private CaseSearch.Listener nextStage() {
    int stage = stagesBegun++;
    return (fraction, evaluations) -> listener.advanced((stage + fraction) / stages, evaluations);
  }
}
