package mgrid.api.diff;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import mgrid.api.InvalidModelException;
import mgrid.api.Run;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Source;
import mgrid.dsl.syntax.SourceFiles;
import mgrid.generator.Compilation;
import mgrid.generator.ModelCompiler;
import mgrid.report.Lock;
import mgrid.report.ResultJson;
import mgrid.runtime.config.ConfigurationJson;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.Result;

/** Tells the sorts of file apart by their content, and reads them. */
final class Sides {
  private static final int MOST_PIPED_BYTES = 50_000_000;

  private enum Sort {
    MODEL,
    CONFIGURATION,
    LOCK,
    RESULT
  }

  private Sides() {}

  /**
   * @param other the file it is compared with; a piped model finds its data beside that
   */
  static Side read(Path named, Path other, List<String> overrides) {
    String label = named.toString();
    Path file = Files.isDirectory(named) ? named.resolve(Run.RESULT_FILE) : named;
    if (!Files.exists(file)) {
      throw new BadInputException(
          "missing-file",
          "there is no file " + file,
          "name a model, a configuration, a result or a lock file");
    }
    try {
      return Files.isRegularFile(file)
          ? read(label, file, file, overrides)
          : readPipe(file, other, overrides);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot-read", "cannot read " + file, "check the path and the file's permissions");
    }
  }

  private static Side readPipe(Path pipe, Path other, List<String> overrides) throws IOException {
    Path copy = Files.createTempFile("mgrid-piped-", "");
    try (InputStream in = Files.newInputStream(pipe)) {
      byte[] bytes = in.readNBytes(MOST_PIPED_BYTES + 1);
      if (bytes.length == 0 || bytes.length > MOST_PIPED_BYTES) {
        throw new BadInputException(
            "cannot-read", pipe + " is empty, or larger than 50 MB", "save it as a file first");
      }
      Files.write(copy, bytes);
      return read(pipe.toString(), copy, other.resolveSibling("(piped model)"), overrides);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static Side read(String label, Path file, Path home, List<String> overrides)
      throws IOException {
    return switch (sortOf(file)) {
      case MODEL -> model(label, Source.ofFile(home, SourceFiles.read(file).text()), overrides);
      case CONFIGURATION -> {
        if (!overrides.isEmpty()) {
          throw new BadInputException(
              "bad-option", "--set cannot change the configuration " + label, "compare its model");
        }
        yield new Side.Model(
            label, ConfigurationJson.read(file), name -> Map.of(), BadInputException::new);
      }
      case LOCK -> {
        Lock lock = Lock.read(file);
        String set =
            lock.overrides().isEmpty()
                ? Fact.ABSENT.text()
                : String.join(", ", new TreeSet<>(lock.overrides()));
        yield new Side.Stored(label, lock.inputs(), Optional.of(set), Figures.of(lock));
      }
      case RESULT -> {
        Result result = ResultJson.read(file);
        yield new Side.Stored(
            label, Lock.hashes(result.inputs()), Optional.empty(), Figures.of(result));
      }
    };
  }

  private static Side model(String label, Source source, List<String> overrides) {
    Compilation compilation = ModelCompiler.compileText(source, overrides);
    if (compilation.hasErrors()) {
      throw new InvalidModelException(compilation.problems());
    }
    RuntimeConfiguration configuration =
        compilation
            .configuration()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "library-not-model",
                        label + " is a library",
                        "compare two models that import it"));
    return new Side.Model(
        label,
        configuration,
        compilation.paramsOfCase(),
        problem -> new InvalidModelException(List.of(compilation.locate(problem))));
  }

  private static Sort sortOf(Path file) throws IOException {
    Sort sort = file.toString().endsWith(".lock") ? Sort.LOCK : Sort.MODEL;
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = new JsonFactory().createParser(in)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        return sort;
      }
      sort = sort == Sort.MODEL ? Sort.RESULT : sort;
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        JsonToken value = json.nextToken();
        if (field.equals("checksum") || field.equals("data")) {
          return Sort.CONFIGURATION;
        }
        if (field.equals("inputs") && value == JsonToken.START_OBJECT) {
          return Sort.LOCK;
        }
        json.skipChildren();
      }
      return sort;
    } catch (com.fasterxml.jackson.core.JsonProcessingException
        | java.io.CharConversionException notJson) {
      // The reader of the likeliest sort says what is wrong with it.
      return sort;
    }
  }
}
