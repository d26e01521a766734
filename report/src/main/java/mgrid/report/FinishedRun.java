package mgrid.report;

import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Problem;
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

  /** Those of the model, then those of the run. */
  public List<Problem> problems() {
    return Stream.concat(modelProblems.stream(), new StudyTables(result).problems().stream())
        .distinct()
        .toList();
  }
}
