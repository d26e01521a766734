package mgrid.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.source.BuiltInLibrary;
import mgrid.dsl.syntax.SourceFiles;
import mgrid.generator.Compilation;
import mgrid.generator.LocatedProblem;
import mgrid.runtime.config.ConfigurationJson;
import mgrid.runtime.config.InputFile;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.io.Digests;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.Study;
import mgrid.runtime.study.StudyProgress;

/** A model with its data, free of errors and ready to run. */
public final class CompiledModel {
  private final Path file;
  private final List<String> overrides;
  private final Compilation compilation;
  private final RuntimeConfiguration configuration;

  CompiledModel(
      Path file,
      List<String> overrides,
      Compilation compilation,
      RuntimeConfiguration configuration) {
    this.file = file;
    this.overrides = List.copyOf(overrides);
    this.compilation = compilation;
    this.configuration = configuration;
  }

  public Path file() {
    return file;
  }

  public List<String> overrides() {
    return overrides;
  }

  public RuntimeConfiguration configuration() {
    return configuration;
  }

  /** The warnings and notes on the model and its data. */
  public List<LocatedProblem> problems() {
    return compilation.problems();
  }

  /** Whether the model, its libraries and its data files are still as they were read. */
  public boolean isUpToDate() {
    return configuration.inputs().stream().allMatch(this::isUnchanged);
  }

  /** The files that it was made from. A built-in library is not among them. */
  public List<Path> inputFiles() {
    return configuration.inputs().stream()
        .map(InputFile::path)
        .filter(path -> BuiltInLibrary.named(path).isEmpty())
        .map(file::resolveSibling)
        .toList();
  }

  /** The runtime configuration, which {@link Mgrid#load} accepts in place of the model. */
  public String json() {
    return ConfigurationJson.write(configuration);
  }

  /** Writes that as configuration.json in a folder, and returns the file. */
  public Path writeTo(Path folder) {
    Path written = folder.resolve("configuration.json");
    AtomicFiles.write(written, json());
    return written;
  }

  /** Finds the best design of each case, with the model's own search. */
  public Run optimize() {
    return optimize(RunOptions.defaults(), progress -> {});
  }

  /** Interrupting the calling thread stops it with a {@code CancellationException}. */
  public Run optimize(RunOptions options, Consumer<StudyProgress> listener) {
    return new Run(this, locating(() -> Study.optimize(configuration, options, listener)));
  }

  /** Evaluates a model that leaves nothing to decide. */
  public Run simulate() {
    return simulate(RunOptions.defaults(), progress -> {});
  }

  public Run simulate(RunOptions options, Consumer<StudyProgress> listener) {
    return new Run(this, locating(() -> Study.simulate(configuration, options, listener)));
  }

  /** A data file is hashed by its bytes, and a model or a library by its text. */
  private boolean isUnchanged(InputFile input) {
    Optional<BuiltInLibrary> library = BuiltInLibrary.named(input.path());
    if (library.isPresent()) {
      return InputFile.ofText(input.path(), library.get().read().text()).equals(input);
    }
    Path path = file.resolveSibling(input.path());
    try {
      return Digests.of(path).equals(input.sha256())
          || InputFile.ofText(input.path(), SourceFiles.read(path).text()).equals(input);
    } catch (IOException | BadInputException unreadable) {
      return false;
    }
  }

  LocatedProblem locate(Problem problem) {
    return compilation.locate(problem);
  }

  /** Does some work on this model, and gives any bad input its place in the text. */
  <T> T locating(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new InvalidModelException(List.of(locate(e.problem())));
    }
  }
}
