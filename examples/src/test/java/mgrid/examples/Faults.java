package mgrid.examples;

import java.util.List;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.catalogue.problem.Severity;
import mgrid.generator.LocatedProblem;
import mgrid.runtime.result.CaseResult;

/** Small models that once gave a wrong figure with no warning. */
final class Faults {
  private Faults() {}

  static CompiledModel load(String name, String... overrides) {
    return Mgrid.load(
        Models.EXAMPLES.resolve("src/test/resources/faults/" + name + ".mgrid"),
        List.of(overrides));
  }

  static CaseResult best(String name, String... overrides) {
    return load(name, overrides).optimize().result().cases().get(0);
  }

  /** Of the model and of its first case. */
  static List<String> warnings(CompiledModel model) {
    return Stream.concat(
            model.problems().stream().map(LocatedProblem::problem),
            model.optimize().result().cases().get(0).problems().stream())
        .filter(problem -> problem.severity() == Severity.WARNING)
        .map(problem -> problem.code() + ": " + problem.message())
        .toList();
  }
}
