package mgrid.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.Result;

/**
 * All that the output of a run is written from.
 *
 * @param overrides the text of each {@code --set} option
 * @param modelProblems the warnings and notes on the model and its data, found before the run
 * @param release the version of mgrid
 */
public record FinishedRun(
    RuntimeConfiguration configuration,
    Result result,
    List<String> overrides,
    List<Problem> modelProblems,
    String release) {

  /**
   * The warnings of something written or asked for in vain. Any other may have changed the design
   * or its cost.
   */
  private static final Set<String> HARMLESS =
      Set.of(
          "idle-converter",
          "idle-setting",
          "unused-setting",
          "column-left-out",
          "one-architecture",
          "requirement-not-priced");

  public StudyTables study() {
    return new StudyTables(result, new Vocabulary(configuration));
  }

  /** Whether a reader must know of a problem before acting on the result. */
  public static boolean bearsOnTheDecision(Problem problem) {
    return problem.severity() != Severity.NOTE && !HARMLESS.contains(problem.code());
  }

  /** Those of the model, then those of the run. */
  public List<Problem> problems() {
    return Stream.concat(modelProblems.stream(), new StudyTables(result).problems().stream())
        .distinct()
        .toList();
  }
}
