package mgrid.runtime.result;

import java.util.List;
import mgrid.runtime.config.InputFile;

/**
 * The outcome of a run. The names of these records' fields, in snake case, are those of the JSON
 * result, which scripts rely on.
 */
public record Result(
    int format, String model, String currency, List<InputFile> inputs, List<CaseResult> cases) {
  public static final int FORMAT = 1;

  public boolean feasible() {
    return cases.stream().allMatch(CaseResult::feasible);
  }
}
