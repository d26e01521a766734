package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Planner;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.search.Candidate;
import mgrid.runtime.search.CompassSearch;
import mgrid.runtime.search.SearchOutcome;
import mgrid.runtime.search.SearchSettings;
import mgrid.runtime.search.StopReason;
import mgrid.runtime.simulation.Runner;
import mgrid.runtime.simulation.Workers;
import mgrid.runtime.sizing.CaseSizing;

/**
 * Searches a case under optimal dispatch. The planner proposes sizes, and a simulated run judges
 * them. Where that leaves a gap to the lower bound, the neighbourhood is searched design by design.
 */
final class PlannedSearch {
  /** A design this close to the bound ends the search. */
  private static final double CLOSE_ENOUGH = 1e-3;

  /** How often the sizes are solved for, where the prices or the wear depend on them. */
  private static final int MOST_ROUNDS = 3;

  /** What was found, and how far from the best it can be. */
  record Found(CaseSearch.Run run, LowerBound bound) {}

  private final PreparedCase prepared;
  private final Case model;
  private final Workers workers;
  private final RunOptions options;
  private final CaseSizing sizing;
  private final Stopwatch watch;
  private final List<SearchOutcome.Improvement> convergence = new ArrayList<>();

  /** For the first combinations, the bounds that their sizings have proven on the way. */
  private final List<Double> proven = new ArrayList<>();

  private final Judge inFull;
  private int sizings;

  PlannedSearch(
      PreparedCase prepared, RunOptions options, Workers workers, CaseSearch.Listener listener) {
    this.prepared = prepared;
    this.model = prepared.model();
    this.workers = workers;
    this.options = options;
    watch = new Stopwatch(model, listener);
    sizing = new CaseSizing(prepared.simulators());
    inFull = new Judge(Effort.FULL);
  }

  Found run() {
    List<double[]> starts = sizing.combinations(sizing.centre());
    boolean triesAll = !starts.isEmpty();
    Supplier<double[]> underRules = this::bestUnderRules;
    if (!triesAll) {
      double[] start = bestUnderRules();
      underRules = () -> start;
      starts = List.of(start);
    }
    for (int i = 0; i < starts.size() && (i == 0 || !watch.isOutOfTime()); i++) {
      watch.between(0.5 * i / starts.size(), 0.5 * (i + 1) / starts.size());
      inFull.apply(sized(starts.get(i), !triesAll, i == proven.size() && triesAll));
    }
    LowerBound bound =
        LowerBound.of(model, sizing, best().design(), proven, watch.between(0.5, 0.6));
    if (!isClose(bound) && !model.decisions().isEmpty() && !watch.isOutOfTime()) {
      watch.between(0.6, 1);
      inFull.apply(underRules.get());
      searchAround(!triesAll);
    }
    StopReason stop =
        watch.ranOut() ? StopReason.TIME : isClose(bound) ? StopReason.GAP : StopReason.ITERATIONS;
    SearchSettings settings =
        SearchSettings.of(model).overridden(options.algorithm(), options.seed());
    return new Found(
        new CaseSearch.Run(
            settings,
            new SearchOutcome(best(), watch.trials(), sizings, stop, convergence, List.of())),
        bound);
  }

  private Candidate best() {
    return convergence.get(convergence.size() - 1).best();
  }

  private boolean isClose(LowerBound bound) {
    double goal = best().score().goals()[0];
    // Where there is a bound, the goal is npc, or npv with its sign turned.
    double ofBaseline =
        model.goals().get(0).direction() == Goal.Direction.MINIMIZE
            ? 0
            : prepared.baseline().map(each -> each.metrics().get(Metrics.NPC.name())).orElse(0.0);
    return best().score().feasible() && bound.isWithin(goal + ofBaseline, CLOSE_ENOUGH);
  }

  /** A design with the sizes that cost least for its other decisions. */
  private double[] sized(double[] start, boolean isGoodGuess, boolean keepsItsProof) {
    if (sizing.steps(Formulation.Purpose.DISPATCH) > CaseSizing.MOST_STEPS) {
      throw new BadInputException(
          Problem.error(
                  "cannot-plan",
                  "optimal dispatch cannot size on more than "
                      + CaseSizing.MOST_STEPS
                      + " steps, in all years together",
                  "lengthen time_step, or use fewer weather years")
              .at(Project.KIND.word()));
    }
    double[] design = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<Outcome> firstYear =
          round > 0 && Years.differ(model) ? Optional.of(firstYearOf(design)) : Optional.empty();
      Optional<CaseSizing.Posed> posed =
          sizing.pose(Formulation.Purpose.DISPATCH, design, isGoodGuess || round > 0, firstYear);
      if (posed.isEmpty()) {
        break;
      }
      Planner.Sized sized = Planner.load().size(posed.get().problem(), watch);
      sizings++;
      if (keepsItsProof && posed.get().proves() && round == 0) {
        proven.add(sized.lowerBound());
      }
      double[] before = design;
      design = posed.get().designWith().apply(sized.sizes());
      if (!posed.get().followsDesign() || Arrays.equals(before, design) || watch.isOutOfTime()) {
        break;
      }
    }
    return design;
  }

  private Outcome firstYearOf(double[] design) {
    return prepared
        .simulators()
        .get(0)
        .runner(List.of(), workers)
        .run(List.of(design), Effort.COARSE)
        .get(0)
        .years()
        .get(0);
  }

  /** A quick search under load following shows where the decisions lie that are not linear. */
  private double[] bestUnderRules() {
    PreparedCase rule = RuleComparison.under(Dispatch.Strategy.LOAD_FOLLOWING, prepared, load -> 0);
    return CaseSearch.quietly(rule, options, workers);
  }

  /** Where the years differ, it is guided by a few of them. */
  private void searchAround(boolean sizeAgain) {
    List<Domain> domains = model.decisions().stream().map(Decision::domain).toList();
    Judge guide =
        Years.differ(model) || !model.weatherYears().isEmpty() ? new Judge(Effort.COARSE) : inFull;
    inFull.apply(
        CompassSearch.from(guide.apply(best().design()), domains, guide, watch::isOutOfTime)
            .design());
    if (sizeAgain && !watch.isOutOfTime()) {
      inFull.apply(sized(best().design(), true, false));
    }
    if (!best().score().feasible() && guide.effort != Effort.FULL) {
      CompassSearch.from(best(), domains, inFull, watch::isOutOfTime);
    }
  }

  /** Plans and simulates each design once. At full effort it keeps the best. */
  private final class Judge implements Function<double[], Candidate> {
    private final Effort effort;
    private final Map<List<Double>, Candidate> known = new HashMap<>();
    private final List<Runner> runners =
        prepared.weathers().stream()
            .map(each -> each.simulator().runner(each.objective().figures(), workers))
            .toList();

    Judge(Effort effort) {
      this.effort = effort;
    }

    @Override
    public Candidate apply(double[] proposed) {
      // As the result will have it: what describes a part that is not built is at its lower bound.
      double[] design = Designs.vector(model, new DesignValues(model).byName(proposed));
      return known.computeIfAbsent(Arrays.stream(design).boxed().toList(), key -> judge(design));
    }

    private Candidate judge(double[] design) {
      List<Objective.Standing> standings =
          workers.map(
              IntStream.range(0, runners.size()).boxed().toList(),
              weather ->
                  prepared
                      .weathers()
                      .get(weather)
                      .objective()
                      .standing(runners.get(weather).run(List.of(design), effort).get(0)));
      Candidate candidate =
          new Candidate(design, prepared.objective().score(prepared.objective().across(standings)));
      watch.tried(known.size() / (known.size() + 4.0 * design.length + 1));
      if (effort == Effort.FULL
          && (convergence.isEmpty() || CompassSearch.isBetter(candidate, best()))) {
        convergence.add(new SearchOutcome.Improvement(watch.trials(), candidate));
      }
      return candidate;
    }
  }
}
