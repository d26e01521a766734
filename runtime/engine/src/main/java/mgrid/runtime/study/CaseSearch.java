package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.search.Candidate;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.search.Rounding;
import mgrid.runtime.search.SearchOutcome;
import mgrid.runtime.search.SearchProgress;
import mgrid.runtime.search.SearchSettings;
import mgrid.runtime.search.StopReason;
import mgrid.runtime.simulation.Workers;

/**
 * Searches one case. Where each design takes many outage states, samples or years, the whole space
 * is searched on a few of them, and the neighbourhood of the best on more, ending on all.
 */
final class CaseSearch {
  /** The lane operations of a design above which a search in two stages pays: some 0.3 ms. */
  private static final double COSTLY = 8e6;

  /** The same where the years differ, as a few of them guide a search better than a few outages. */
  private static final double COSTLY_IN_YEARS = 1e6;

  private static final int FINISHING_EVALUATIONS_PER_DECISION = 300;

  /** A space of no more designs is tried whole in the outages from every step. */
  private static final int FEW_DESIGNS = 128;

  private static final double WORTH_A_THIRD_STAGE = 3;
  private static final double SHARE_OF_FIRST_STAGE = 0.5;

  /** Told how far the case has come, and how many more designs were evaluated. */
  @FunctionalInterface
  interface Listener {
    void advanced(double fraction, long evaluations);
  }

  /** The outcome of a search with some settings. */
  record Run(SearchSettings settings, SearchOutcome outcome) {}

  private final Case model;
  private final CaseTask task;
  private final Listener listener;

  CaseSearch(PreparedCase prepared, Workers workers, Listener listener) {
    this.model = prepared.model();
    this.task = new CaseTask(prepared, workers);
    this.listener = listener;
  }

  /** The best design of a search that reports no progress. */
  static double[] quietly(PreparedCase prepared, RunOptions options, Workers workers) {
    List<Run> runs = new CaseSearch(prepared, workers, (fraction, evaluations) -> {}).run(options);
    return new SearchRuns(prepared.model(), prepared.objective(), runs).best().best().design();
  }

  /** One run for each seed, in the seeds' order. */
  List<Run> run(RunOptions options) {
    SearchSettings first = SearchSettings.of(model).overridden(options.algorithm(), options.seed());
    double work = task.work(Effort.FULL);
    boolean manyYears = Years.differ(model) || !model.weatherYears().isEmpty();
    boolean inStages =
        work > (manyYears ? COSTLY_IN_YEARS : COSTLY) && work > 2 * task.work(Effort.COARSE);
    List<Run> runs = new ArrayList<>();
    double share = 1.0 / options.runs();
    for (int i = 0; i < options.runs(); i++) {
      SearchSettings settings = first.withSeed(first.seed() + i);
      SearchOutcome outcome =
          inStages
              ? searchInStages(settings, i * share, share)
              : Optimizer.search(task.at(Effort.FULL), settings, progress(i * share, share));
      runs.add(new Run(settings, Rounding.of(outcome, task.at(Effort.FULL))));
    }
    return runs;
  }

  private SearchOutcome searchInStages(SearchSettings settings, double from, double share) {
    double firstShare = share * SHARE_OF_FIRST_STAGE;
    SearchOutcome coarse =
        Optimizer.search(task.at(Effort.COARSE), settings, progress(from, firstShare));
    int decisions = model.decisions().size() * model.goals().size();
    int budget =
        (int) Math.min((long) FINISHING_EVALUATIONS_PER_DECISION * decisions, coarse.evaluations());
    double rest = share - firstShare;
    if (task.startsInEveryStep()
        && coarse.stop() == StopReason.EXHAUSTED
        && coarse.evaluations() <= FEW_DESIGNS) {
      return joined(
          coarse,
          Optimizer.search(task.at(Effort.FULL), settings, progress(from + firstShare, rest)));
    }
    if (task.startsInEveryStep() && OutageSearch.suits(model)) {
      return new OutageSearch(
              task, settings, budget, done -> progress(from + firstShare + done * rest, 0))
          .finish(coarse);
    }
    if (task.work(Effort.FULL) < WORTH_A_THIRD_STAGE * task.work(Effort.CLOSE)) {
      return joined(
          coarse,
          Optimizer.refine(
              task.at(Effort.FULL),
              settings,
              winners(coarse),
              budget,
              progress(from + firstShare, rest)));
    }
    SearchOutcome close =
        Optimizer.refine(
            task.at(Effort.CLOSE),
            settings,
            winners(coarse),
            budget,
            progress(from + firstShare, rest / 2));
    Consumer<SearchProgress> last = progress(from + firstShare + rest / 2, rest / 2);
    SearchOutcome full =
        Optimizer.adjust(task.at(Effort.FULL), settings, winners(close), budget / 8, last);
    if (!full.best().score().feasible() && close.best().score().feasible()) {
      // A limit has moved past a whole unit, which no small step can make up for.
      full =
          joined(
              full,
              Optimizer.refine(
                  task.at(Effort.FULL),
                  settings,
                  winners(full),
                  budget,
                  progress(from + share, 0)));
    }
    return joined(joined(coarse, close), full);
  }

  private static List<double[]> winners(SearchOutcome outcome) {
    return Stream.concat(Stream.of(outcome.best()), outcome.front().stream())
        .map(Candidate::design)
        .toList();
  }

  static SearchOutcome joined(SearchOutcome coarse, SearchOutcome fine) {
    List<SearchOutcome.Improvement> convergence = new ArrayList<>(coarse.convergence());
    for (SearchOutcome.Improvement each : fine.convergence()) {
      convergence.add(
          new SearchOutcome.Improvement(coarse.evaluations() + each.evaluations(), each.best()));
    }
    boolean coarseSaysWhy =
        coarse.stop() != StopReason.EXHAUSTED && fine.stop() == StopReason.ITERATIONS;
    return new SearchOutcome(
        fine.best(),
        coarse.evaluations() + fine.evaluations(),
        coarse.iterations() + fine.iterations(),
        coarseSaysWhy ? coarse.stop() : fine.stop(),
        convergence,
        fine.front());
  }

  private Consumer<SearchProgress> progress(double from, double share) {
    AtomicLong counted = new AtomicLong();
    return now ->
        listener.advanced(
            from + share * now.fraction(),
            now.evaluations() - counted.getAndSet(now.evaluations()));
  }
}
