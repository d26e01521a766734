package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.problem.Severity;
import mgrid.generator.LocatedProblem;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Trace;
import mgrid.runtime.search.Algorithm;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.Study;

/** Finds, writes and runs the models of these tests. */
final class Models {
  static final Path EXAMPLES = Path.of(System.getProperty("mgrid.root"), "examples");

  private Models() {}

  static CompiledModel example(String name, String... overrides) {
    return Mgrid.load(EXAMPLES.resolve(name + ".mgrid"), List.of(overrides));
  }

  /** Every case of an example, searched at a small budget. */
  static List<CaseResult> searchBriefly(String name, int iterations, String... overrides) {
    Stream<String> budget = Stream.of("search.population=64", "search.iterations=" + iterations);
    return example(name, Stream.concat(budget, Stream.of(overrides)).toArray(String[]::new))
        .optimize()
        .result()
        .cases();
  }

  /** A path among the reference files beside the checkout. Skips the test when it is absent. */
  static Path shared(String name) {
    Path path = Path.of(System.getProperty("mgrid.shared"), name).normalize();
    assumeTrue(Files.exists(path), () -> "reference file not found: " + path);
    return path;
  }

  static CompiledModel written(Path folder, String declarations) {
    try {
      return Mgrid.load(
          Files.writeString(folder.resolve("test.mgrid"), "microgrid Test\n" + declarations));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Evaluates the first case at a design: a value for each decision, in their order. */
  static CaseResult at(CompiledModel model, double... design) {
    RuntimeConfiguration all = model.configuration();
    Case first = all.cases().get(0);
    assertThat(first.decisions()).hasSize(design.length);
    RuntimeConfiguration one =
        new RuntimeConfiguration(
            all.model(), all.currency(), all.inputs(), List.of(first), all.data());
    Map<String, Double> named = new DesignValues(first).byName(design);
    return Study.evaluate(one, name -> named, RunOptions.defaults(), progress -> {}).cases().get(0);
  }

  /** The first case, searched by an algorithm in place of the model's own. */
  static CaseResult bestBy(Algorithm algorithm, CompiledModel model) {
    RunOptions options = RunOptions.defaults().withAlgorithm(algorithm);
    return model.optimize(options, progress -> {}).result().cases().get(0);
  }

  /** The code and the message of each warning of a model. */
  static List<String> warnings(CompiledModel model) {
    return model.problems().stream()
        .map(LocatedProblem::problem)
        .filter(problem -> problem.severity() == Severity.WARNING)
        .map(problem -> problem.code() + ": " + problem.message())
        .toList();
  }

  /** For each step: what is supplied or shed, less all that is used, lost or spilled. */
  static double[] imbalances(Trace trace) {
    Map<Trace.Role, Integer> sign =
        Map.of(
            Trace.Role.SUPPLY,
            1,
            Trace.Role.SHED,
            1,
            Trace.Role.DEMAND,
            -1,
            Trace.Role.INTAKE,
            -1,
            Trace.Role.LOSS,
            -1,
            Trace.Role.SPILLED,
            -1);
    return IntStream.range(0, trace.time().steps())
        .mapToDouble(
            step ->
                trace.channels().stream()
                    .mapToDouble(
                        channel -> sign.getOrDefault(channel.role(), 0) * channel.values()[step])
                    .sum())
        .toArray();
  }

  static double sum(CaseResult result, String... metrics) {
    return Stream.of(metrics).mapToDouble(result.metrics()::get).sum();
  }
}
