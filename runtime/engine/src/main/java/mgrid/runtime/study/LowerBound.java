package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.catalogue.kind.Shortage;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.economics.Finance;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Planner;
import mgrid.runtime.result.SearchSummary;
import mgrid.runtime.sizing.CaseSizing;

/**
 * The net present cost that no design of a case can beat under any control, or why none is known.
 */
sealed interface LowerBound {
  /** A design may undercut the bound by this share of its cost: the solver's tolerance. */
  double TOLERANCE = 1e-6;

  /** The search's summary with the bound and the gap. Where there is none, a note says why. */
  SearchSummary addTo(
      SearchSummary search, Case model, double npc, boolean feasible, Consumer<Problem> notes);

  /** Whether a design of this cost is within a share of the best that is possible. */
  default boolean isWithin(double npc, double gap) {
    return false;
  }

  /** No design that meets the requirements costs less. */
  record Proven(double cost) implements LowerBound {
    @Override
    public SearchSummary addTo(
        SearchSummary search, Case model, double npc, boolean feasible, Consumer<Problem> notes) {
      if (!feasible) {
        return new Unknown("the design misses a requirement, so it has nothing to be compared with")
            .addTo(search, model, npc, false, notes);
      }
      if (cost - npc > TOLERANCE * Math.max(1, Math.abs(npc))) {
        List<Part> unpriced = Shortage.unpriced(model);
        String names = unpriced.stream().map(Part::name).collect(Collectors.joining(" or "));
        String reason =
            unpriced.isEmpty()
                ? "the design costs less than the solver's optimum, which is thus no proof; please report this model"
                : "the design saves money by shedding "
                    + names
                    + ", which nothing prices or limits";
        return new Unknown(reason).addTo(search, model, npc, true, notes);
      }
      double bound = Math.min(cost, npc);
      return search.withBound(
          bound, npc == 0 ? Math.signum(-bound) + 0.0 : (npc - bound) / Math.abs(npc));
    }

    @Override
    public boolean isWithin(double npc, double gap) {
      return npc - cost <= gap * Math.abs(npc);
    }
  }

  /** {@code reason} goes on from "because". */
  record Unknown(String reason) implements LowerBound {
    @Override
    public SearchSummary addTo(
        SearchSummary search, Case model, double npc, boolean feasible, Consumer<Problem> notes) {
      notes.accept(Problem.note("no-bound", "there is no lower bound, because " + reason));
      return search;
    }
  }

  /** For a design that was found under rules. */
  static LowerBound of(PreparedCase prepared, double[] design, Stopwatch watch) {
    return Planning.obstacles(prepared.model()).stream()
        .findFirst()
        .<LowerBound>map(obstacle -> new Unknown(obstacle.cause()))
        .orElseGet(
            () ->
                of(
                    prepared.model(),
                    new CaseSizing(prepared.simulators()),
                    design,
                    List.of(),
                    watch));
  }

  /**
   * Sizes each combination of the other decisions, starting from a good design.
   *
   * @param proven the bounds of the first combinations, where they are known already
   */
  static LowerBound of(
      Case model, CaseSizing sizing, double[] design, List<Double> proven, Stopwatch watch) {
    Optional<String> obstacle = obstacle(model, sizing);
    if (obstacle.isPresent()) {
      return new Unknown(obstacle.get());
    }
    List<double[]> combinations = sizing.combinations(design);
    List<Double> bounds = new ArrayList<>(proven);
    while (bounds.size() < combinations.size()) {
      if (watch.isOutOfTime()) {
        return new Unknown("the search's time_limit ran out");
      }
      Optional<CaseSizing.Posed> posed =
          sizing.pose(
              Formulation.Purpose.BOUND, combinations.get(bounds.size()), true, Optional.empty());
      if (posed.isEmpty()) {
        return new Unknown("the sizes are not linear for every value of " + names(sizing.others()));
      }
      bounds.add(Planner.load().size(posed.get().problem(), watch).lowerBound());
    }
    return new Proven(Collections.min(bounds));
  }

  private static Optional<String> obstacle(Case model, CaseSizing sizing) {
    Finance finance = Finance.of(model);
    List<Part> gaining = sizing.gainingFromWear();
    String reason = "";
    if (!isLeastCost(model)) {
      reason = "it is a bound on npc, and the goal is another";
    } else if (sizing.combinations(sizing.centre()).isEmpty()) {
      reason =
          "the programme is not linear in "
              + names(sizing.others())
              + ", with more than "
              + CaseSizing.MOST_COMBINATIONS
              + " values to try";
    } else if (!gaining.isEmpty()) {
      reason =
          "the salvage_base or the price escalation of "
              + gaining.get(0).name()
              + " lets wear lower its cost";
    } else if (finance.carriesLosses() && finance.discountsUpwards()) {
      reason = "at a negative discount rate, carrying tax losses forward lowers the cost";
    } else if (sizing.steps(Formulation.Purpose.BOUND) > CaseSizing.MOST_STEPS) {
      reason = "its years have more than " + CaseSizing.MOST_STEPS + " steps together";
    }
    return Optional.of(reason).filter(text -> !text.isEmpty());
  }

  /** With no revenue, the highest npv is the lowest npc. */
  private static boolean isLeastCost(Case model) {
    Goal goal = model.goals().get(0);
    return model.goals().size() == 1
        && (goal.direction() == Goal.Direction.MINIMIZE
            ? goal.formula().equals(Formula.metric(Metrics.NPC.name()))
            : goal.formula().equals(Formula.metric(ReturnMetrics.NPV.name()))
                && !Money.hasRevenue(model));
  }

  private static String names(List<Decision> decisions) {
    return decisions.stream().map(Decision::name).collect(Collectors.joining(" and "));
  }
}
