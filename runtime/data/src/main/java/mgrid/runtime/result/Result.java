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

  /** Raised by each release whose corrections move a figure. docs/upgrading.md lists them. */
  public static final int REVISION = 2;

  public boolean feasible() {
    return cases.stream().allMatch(CaseResult::feasible);
  }
}
