package mgrid.generator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.config.RuntimeConfiguration;

/**
 * What came of compiling one file.
 *
 * @param configuration empty where there is an error, and for a library, which is only checked
 * @param problems in the order of their files and lines
 * @param paramsOfCase for a case's name, the value of each param; none for a compiled configuration
 */
public record Compilation(
    Optional<RuntimeConfiguration> configuration,
    List<LocatedProblem> problems,
    Locator locator,
    Function<String, Map<String, String>> paramsOfCase) {

  /** Of a file that has no params. */
  public Compilation(
      Optional<RuntimeConfiguration> configuration,
      List<LocatedProblem> problems,
      Locator locator) {
    this(configuration, problems, locator, name -> Map.of());
  }

  /** Finds the text that a problem is about. */
  @FunctionalInterface
  public interface Locator {
    LocatedProblem locate(Problem problem);
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
  }

  /** Locates a problem that a run raises: at its place, or else at the model's name. */
  public LocatedProblem locate(Problem problem) {
    return locator.locate(problem);
  }
}
