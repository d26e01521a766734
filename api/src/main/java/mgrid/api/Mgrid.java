package mgrid.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.DataAccess;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.SourceFiles;
import mgrid.generator.Compilation;
import mgrid.generator.LocatedProblem;
import mgrid.generator.ModelCompiler;
import mgrid.generator.ModelFormatter;
import mgrid.runtime.config.ConfigurationJson;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.io.Digests;

/**
 * Checks and loads models.
 *
 * <pre>{@code
 * Run run = Mgrid.load(Path.of("island.mgrid")).optimize();
 * System.out.println(run.summary());
 * run.writeTo(Path.of("out"));
 * }</pre>
 */
public final class Mgrid {
  private Mgrid() {}

  /**
   * Starts to load the grammar on another thread, and builds the catalogue meanwhile. It is
   * optional: a short-lived program that calls it first gets its first model sooner.
   */
  public static void prepare() {
    Thread loader = new Thread(Mgrid::loadSlowParts, "mgrid-grammar");
    loader.setDaemon(true);
    loader.start();
    Objects.requireNonNull(Catalogue.KINDS);
  }

  private static void loadSlowParts() {
    Parsed.prepare();
    Digests.sha256();
  }

  /** The version of this release. */
  public static String version() {
    return Bundled.text("version.txt").strip();
  }

  /**
   * The errors and warnings of a model or a library, its data files included.
   *
   * @param overrides each sets a property or a param, as in {@code Array.rating=3000 kW}
   */
  public static List<LocatedProblem> check(Path file, List<String> overrides) {
    return compile(file, overrides).problems();
  }

  /** What the language services of an editor need of data files. */
  public static DataAccess dataAccess() {
    return new CompilerDataAccess();
  }

  /** Compiles a model, or reads a runtime configuration. */
  public static CompiledModel load(Path file) {
    return load(file, List.of());
  }

  /** As {@link #load(Path)}, with overrides as in {@link #check}. */
  public static CompiledModel load(Path file, List<String> overrides) {
    return loadUnlessLibrary(file, overrides)
        .orElseThrow(
            () ->
                new BadInputException(
                    "library-not-model",
                    file + " is a library, which has nothing to run",
                    "name a file that starts with microgrid"));
  }

  /** As {@link #load(Path, List)}, for a caller that goes through every file of a folder. */
  public static Optional<CompiledModel> loadUnlessLibrary(Path file, List<String> overrides) {
    Compilation compilation = compile(file, overrides);
    if (compilation.hasErrors()) {
      throw new InvalidModelException(compilation.problems());
    }
    return compilation
        .configuration()
        .map(configuration -> new CompiledModel(file, overrides, compilation, configuration));
  }

  /** Whether a file starts with {@code library}. One that cannot be read does not. */
  public static boolean isLibrary(Path file) {
    try {
      return Parsed.file(SourceFiles.read(file)).tree().orElseThrow().isLibrary();
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** Lays a model or a library out in the standard way, and returns whether that changed it. */
  public static boolean format(Path file) {
    ModelFormatter.Formatted formatted = formatted(file);
    if (formatted.changed()) {
      AtomicFiles.rewrite(file, formatted.content());
    }
    return formatted.changed();
  }

  public static boolean isFormatted(Path file) {
    return !formatted(file).changed();
  }

  private static ModelFormatter.Formatted formatted(Path file) {
    ModelFormatter.Formatted formatted = ModelFormatter.format(file);
    if (!formatted.problems().isEmpty()) {
      throw new InvalidModelException(formatted.problems());
    }
    return formatted;
  }

  private static Compilation compile(Path file, List<String> overrides) {
    return isJson(file) ? read(file, overrides) : ModelCompiler.compile(file, overrides);
  }

  /** By its content, so a configuration may have any name. No model starts with a brace. */
  private static boolean isJson(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
      // Skips white space, a byte-order mark and the zeros of UTF-16.
      return start.replaceAll("[^!-~]", "").startsWith("{");
    } catch (IOException e) {
      return false; // The compiler says why it cannot be read.
    }
  }

  private static Compilation read(Path file, List<String> overrides) {
    if (!overrides.isEmpty()) {
      throw new BadInputException(
          "set-on-configuration",
          file + " is a compiled configuration, so --set cannot change it",
          "use --set on the model, and compile again");
    }
    return new Compilation(
        Optional.of(ConfigurationJson.read(file)),
        List.of(),
        problem -> LocatedProblem.ofFile(problem, file));
  }
}
