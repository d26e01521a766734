package mgrid.generator;

import java.nio.file.Path;
import java.util.List;
import mgrid.dsl.source.Source;
import mgrid.dsl.syntax.SourceFiles;
import mgrid.runtime.config.RuntimeConfiguration;

/** Small models for tests. */
final class Samples {
  /** One line that makes a model of what follows it. */
  static final String START =
      "microgrid Test  project { lifetime = 20 yr  discount_rate = 5 % }  load Town { demand = 10 kW }\n";

  private Samples() {}

  static Compilation compile(String declarations, String... overrides) {
    return ModelCompiler.compileText(
        Source.ofText("test", START + declarations), List.of(overrides));
  }

  static RuntimeConfiguration configuration(Compilation compilation) {
    return compilation
        .configuration()
        .orElseThrow(() -> new AssertionError(compilation.problems()));
  }

  static Path resource(String name) {
    return Path.of(System.getProperty("mgrid.root", ".."), "generator/src/test/resources", name);
  }

  /** Uses every construct of the language, and no file. */
  static String everything() {
    return SourceFiles.read(resource("everything.mgrid")).text();
  }
}
