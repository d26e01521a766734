package mgrid.runtime.study;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Result;
import mgrid.runtime.result.Trace;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;

/**
 * Runs the cases of a configuration, side by side. A case that fails is reported in its place, and
 * the others go on; where all fail, the first one's {@link BadInputException} is thrown. An
 * interrupted study throws {@link java.util.concurrent.CancellationException}.
 */
public final class Study {
  private final RuntimeConfiguration configuration;
  private final RunOptions options;
  private final ProgressBoard progress;

  /** The variants of a case that explain its design all share its baseline. */
  private final Map<Case, PreparedCase.Baseline> baselines =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private Study(
      RuntimeConfiguration configuration, RunOptions options, Consumer<StudyProgress> listener) {
    this.configuration = configuration;
    this.options = options;
    this.progress = new ProgressBoard(configuration.cases().size(), listener);
  }

  /** Finds the best design of each case. */
  public static Result optimize(
      RuntimeConfiguration configuration, RunOptions options, Consumer<StudyProgress> listener) {
    Study study = new Study(configuration, options, listener);
    FinishedCases finished = FinishedCases.of(configuration, options);
    study.progress.resume((int) configuration.cases().stream().filter(finished::has).count());
    Result result =
        study.run((model, workers) -> finished.getOr(model, () -> study.search(model, workers)));
    if (result.cases().stream().noneMatch(CaseResult::failed)) {
      finished.clear();
    }
    return result;
  }

  /** Evaluates cases that leave nothing to decide. */
  public static Result simulate(
      RuntimeConfiguration configuration, RunOptions options, Consumer<StudyProgress> listener) {
    return evaluate(configuration, name -> Map.of(), options, listener);
  }

  /**
   * Evaluates given designs, with no search.
   *
   * @param designOfCase for a case's name, the value of each of its decisions
   */
  public static Result evaluate(
      RuntimeConfiguration configuration,
      Function<String, Map<String, Double>> designOfCase,
      RunOptions options,
      Consumer<StudyProgress> listener) {
    Study study = new Study(configuration, options, listener);
    return study.run(
        (model, workers) -> {
          double[] design = Designs.vector(model, designOfCase.apply(model.name()));
          return CaseEvaluation.ofDesign(
                  study.prepare(model, workers), design, configuration.currency(), workers)
              .result();
        });
  }

  /** What a design of a case does in each step. */
  public static Trace trace(
      RuntimeConfiguration configuration, String caseName, Map<String, Double> design) {
    Case model =
        configuration.cases().stream()
            .filter(each -> each.name().equals(caseName))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("no case " + caseName));
    return new Simulator(model, configuration.data()).trace(Designs.vector(model, design));
  }

  private Result run(BiFunction<Case, Workers, CaseResult> work) {
    List<Case> cases = configuration.cases();
    List<CaseResult> results;
    try (Workers workers = new Workers(options.threads())) {
      results =
          workers.map(
              IntStream.range(0, cases.size()).boxed().toList(),
              index -> {
                CaseResult result = guarded(cases.get(index), workers, work);
                progress.finish(index);
                return result;
              });
    }
    if (results.stream().allMatch(CaseResult::failed)) {
      throw new BadInputException(results.get(0).problems().get(0));
    }
    return new Result(
        Result.FORMAT,
        configuration.model(),
        configuration.currency(),
        configuration.inputs(),
        results);
  }

  private static CaseResult guarded(
      Case model, Workers workers, BiFunction<Case, Workers, CaseResult> work) {
    try {
      return work.apply(model, workers);
    } catch (BadInputException e) {
      return CaseEvaluation.failed(model, e.problem());
    }
  }

  private CaseResult search(Case model, Workers workers) {
    int index = configuration.cases().indexOf(model);
    CaseSearch.Listener listener =
        (fraction, evaluations) -> progress.advance(index, fraction, evaluations);
    return new Explainer(
            configuration, (each, how, told) -> best(each, how, workers, told), workers, listener)
        .result(model, options);
  }

  private CaseEvaluation best(
      Case model, RunOptions how, Workers workers, CaseSearch.Listener listener) {
    if (model.decisions().isEmpty() && !how.bound()) {
      return CaseEvaluation.ofDesign(
          prepare(model, workers), new double[0], configuration.currency(), workers);
    }
    FreeShedding.refuseWholeLoads(model);
    PreparedCase prepared = prepare(model, workers);
    if (Planning.isOptimal(model)) {
      PlannedSearch.Found found = new PlannedSearch(prepared, how, workers, listener).run();
      return CaseEvaluation.ofSearch(
              prepared, List.of(found.run()), configuration.currency(), workers)
          .bounded(design -> found.bound());
    }
    CaseEvaluation best =
        CaseEvaluation.ofSearch(
            prepared,
            new CaseSearch(prepared, workers, listener).run(how),
            configuration.currency(),
            workers);
    return how.bound()
        ? best.bounded(design -> LowerBound.of(prepared, design, new Stopwatch(model, listener)))
        : best;
  }

  private PreparedCase prepare(Case model, Workers workers) {
    return PreparedCase.of(
        model, configuration.data(), model.baseline().map(baseline -> runOnce(baseline, workers)));
  }

  private PreparedCase.Baseline runOnce(Case baseline, Workers workers) {
    PreparedCase.Baseline run = baselines.get(baseline);
    if (run == null) {
      run = runBaseline(baseline, workers);
      baselines.put(baseline, run);
    }
    return run;
  }

  /** By the model's own search, whatever the options, so that verify meets the same baseline. */
  private PreparedCase.Baseline runBaseline(Case baseline, Workers workers) {
    try {
      return best(baseline, RunOptions.defaults(), workers, (fraction, evaluations) -> {})
          .asBaseline();
    } catch (BadInputException e) {
      Problem problem = e.problem();
      throw new BadInputException(
          problem.withCause(
              "in the baseline "
                  + baseline.name()
                  + ", which the model's requirements do not bind, "
                  + problem.cause()));
    }
  }
}
