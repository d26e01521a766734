package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;

/**
 * Finds the best design. A feasible design beats one that is not, and among those that are not the
 * smaller violation wins. The same settings and scores give the same outcome, unless it stops on
 * time. A search on an interrupted thread throws {@link java.util.concurrent.CancellationException}
 * before its next batch, and leaves the thread interrupted.
 */
public final class Optimizer {
  private static final int EXHAUSTIVE_BATCH = 1024;

  /** Where plants are sited, the global search gets one part in so many of its iterations. */
  private static final int BEFORE_SITING = 6;

  private final SearchSettings settings;
  private final Space space;
  private final int goals;
  private final Budget budget;
  private final SplittableRandom random;
  private final Evaluations ledger;
  private int iterations;
  private StopReason stop = StopReason.ITERATIONS;

  /** The decisions of a search, how many goals each score has, and what gives the scores. */
  public record Task(List<Domain> domains, int goals, BatchEvaluator evaluator, Siting siting) {
    /** A task that places no plants. */
    public Task(List<Domain> domains, int goals, BatchEvaluator evaluator) {
      this(domains, goals, evaluator, Siting.NONE);
    }
  }

  private Optimizer(
      Task task, SearchSettings settings, OptionalLong planned, Consumer<SearchProgress> listener) {
    this.settings = settings;
    space =
        new Space(
            task.domains(), settings.algorithm() == Algorithm.AUTO ? task.siting() : Siting.NONE);
    goals = task.goals();
    budget = Budget.of(settings, space);
    random = new SplittableRandom(settings.seed());
    long stages = 2L * goals - 1;
    long designs = stages * budget.designs() * (settings.algorithm() == Algorithm.AUTO ? 3 : 2) / 2;
    long work = planned.orElse(fitsBudget() ? (long) space.size() : designs);
    task.evaluator().expect(work);
    ledger = new Evaluations(space, task.evaluator(), listener, work, budget.nanoseconds());
  }

  /** Searches the whole space. With several goals, each end of the front gets a search. */
  public static SearchOutcome search(
      Task task, SearchSettings settings, Consumer<SearchProgress> listener) {
    return new Optimizer(task, settings, OptionalLong.empty(), listener).searchAll();
  }

  /**
   * Searches near some designs, such as the best or the front of a search on cheaper scores. It
   * uses the settings' seed, time limit and front size, whatever their algorithm.
   *
   * @param starts at least one; all are evaluated
   * @param evaluations the further ones to spend; the last batch may go past it
   */
  public static SearchOutcome refine(
      Task task,
      SearchSettings settings,
      List<double[]> starts,
      int evaluations,
      Consumer<SearchProgress> listener) {
    OptionalLong planned = OptionalLong.of((long) starts.size() + evaluations);
    return new Optimizer(task, settings, planned, listener)
        .refineAll(starts, evaluations, Polish::resume);
  }

  /** As {@link #refine}, for designs that were found on scores within a small fraction of these. */
  public static SearchOutcome adjust(
      Task task,
      SearchSettings settings,
      List<double[]> starts,
      int evaluations,
      Consumer<SearchProgress> listener) {
    OptionalLong planned = OptionalLong.of((long) starts.size() + evaluations);
    return new Optimizer(task, settings, planned, listener)
        .refineAll(starts, evaluations, Polish::adjust);
  }

  /** Some designs from all over a space. They are the same each time. */
  public static List<double[]> spreadOver(List<Domain> domains, int count) {
    Space space = new Space(domains);
    return space.sample(count, new SplittableRandom(0)).stream().map(space::design).toList();
  }

  private boolean fitsBudget() {
    boolean auto = settings.algorithm() == Algorithm.AUTO;
    return space.size() <= (auto ? 2 * budget.designs() : 1);
  }

  private SearchOutcome searchAll() {
    if (fitsBudget()) {
      return exhaust();
    }
    for (int goal = 0; goal < goals && (goal == 0 || !ledger.mustStop()); goal++) {
      Ranking ranking = Ranking.byGoal(goal);
      if (!space.siting().plants().isEmpty()) {
        site(ranking);
        continue;
      }
      Point best = explore(ranking, budget.iterations());
      if (settings.algorithm() == Algorithm.AUTO) {
        new Polish(ledger, best, ranking, budget.designs(), random).finish(budget.population());
      }
    }
    return outcome(budget.designs() * (goals - 1) * 3 / 2);
  }

  private SearchOutcome refineAll(List<double[]> starts, int evaluations, Consumer<Polish> method) {
    if (space.size() <= Math.max(1, evaluations)) {
      return exhaust();
    }
    List<Point> points = ledger.evaluate(starts.stream().map(space::position).toList());
    int share = goals == 1 ? evaluations : evaluations / 2 / goals;
    for (int goal = 0; goal < goals; goal++) {
      Ranking ranking = Ranking.byGoal(goal);
      method.accept(new Polish(ledger, ranking.best(points), ranking, share, random));
    }
    return outcome(evaluations / 2);
  }

  private SearchOutcome outcome(long evaluationsForFront) {
    List<Candidate> front =
        goals == 1
            ? List.of()
            : new FrontSearch(ledger, settings.frontSize(), random).fill(evaluationsForFront);
    return ledger.outcome(iterations, stop, front);
  }

  private SearchOutcome exhaust() {
    long size = (long) space.size();
    long next = 0;
    do {
      List<double[]> positions = new ArrayList<>();
      while (next < size && positions.size() < EXHAUSTIVE_BATCH) {
        positions.add(space.numbered(next++));
      }
      ledger.evaluate(positions);
      iterations++;
    } while (next < size && !ledger.mustStop());
    List<Candidate> front = goals == 1 ? List.of() : Pareto.undominated(ledger.candidates());
    return ledger.outcome(
        iterations, StopReason.EXHAUSTED, Pareto.spread(front, settings.frontSize()));
  }

  /** A short global search, then one over sets of nodes. They take up to three budgets in all. */
  private void site(Ranking ranking) {
    long forPolish = budget.designs() / 4;
    long limit = ledger.evaluations() + 3 * budget.designs() - forPolish;
    Point explored = explore(ranking, Math.max(1, budget.iterations() / BEFORE_SITING));
    SiteSearch sites = new SiteSearch(ledger, ranking, limit, random);
    iterations += sites.run(explored);
    stop = ledger.evaluations() < limit ? StopReason.STALL : StopReason.ITERATIONS;
    List<Point> leaders = sites.leaders();
    new Polish(ledger, leaders.get(0), ranking, forPolish, random).finishAmong(leaders);
  }

  /** Runs the algorithm for one goal. The first population is the first iteration. */
  private Point explore(Ranking ranking, int most) {
    List<Point> points = ledger.evaluate(space.sample(budget.population(), random));
    Population population = populationOf(points, ranking);
    Point best = ranking.best(points);
    Score lastGain = best.score();
    int done = 1;
    int stalled = 0;
    while (done < most && stalled < budget.stall() && !ledger.mustStop()) {
      points = ledger.evaluate(population.propose(done / (most - 1.0)));
      population.learn(points);
      Point winner = ranking.best(points);
      best = ranking.prefers(winner, best) ? winner : best;
      stalled = ranking.gains(best.score(), lastGain) ? 0 : stalled + 1;
      lastGain = stalled == 0 ? best.score() : lastGain;
      done++;
    }
    iterations += done;
    stop = done < most ? StopReason.STALL : StopReason.ITERATIONS;
    return best;
  }

  private Population populationOf(List<Point> first, Ranking ranking) {
    SearchSettings.Tuning tuning = settings.tuning();
    return switch (settings.algorithm()) {
      case AUTO -> new DifferentialEvolution(first, choices(), ranking, random);
      case PSO -> new ParticleSwarm(first, tuning.swarm(), ranking, random);
      case GA -> new GeneticAlgorithm(first, tuning.genetics(), ranking, random);
      case ABC -> new BeeColony(first, tuning.colony(), ranking, random);
    };
  }

  private int[] choices() {
    return IntStream.range(0, space.dimensions())
        .filter(i -> space.axis(i) instanceof Axis.Choice choice && choice.levels() > 1)
        .toArray();
  }
}
