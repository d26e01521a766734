package mgrid.runtime.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.model.Case;
import mgrid.runtime.config.IdleDecisions;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.search.Score;

/**
 * How one design of a case with one goal stands.
 *
 * @param design without its idle decisions
 * @param requirements the model's own in their order, then the engine's conditions
 */
record Assessment(
    Case model,
    Map<String, Double> design,
    Score score,
    double goal,
    Map<String, Double> metrics,
    List<RequirementResult> requirements,
    Optional<CaseResult> baseline) {
  static final Comparator<Assessment> BEST_FIRST =
      Comparator.<Assessment>comparingDouble(each -> each.score.violation())
          .thenComparingDouble(each -> each.score.goals()[0]);

  boolean beats(Assessment other) {
    return BEST_FIRST.compare(this, other) < 0;
  }

  Optional<Double> finiteGoal() {
    return Optional.of(goal + 0.0).filter(Double::isFinite);
  }

  List<String> missed() {
    return requirements.stream()
        .filter(each -> !each.met())
        .map(RequirementResult::requirement)
        .toList();
  }

  /** The same figures, as those of a design of the case that this one is a variant of. */
  Assessment within(Case whole, Map<String, Double> pinned) {
    Map<String, Double> values = new HashMap<>(pinned);
    values.putAll(design);
    Map<String, Double> ordered = new DesignValues(whole).byName(Designs.vector(whole, values));
    return new Assessment(
        whole,
        IdleDecisions.removedFrom(ordered, whole),
        score,
        goal,
        metrics,
        requirements,
        baseline);
  }
}
