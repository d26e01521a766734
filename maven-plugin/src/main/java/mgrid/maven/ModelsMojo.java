package mgrid.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.api.Diagnostics;
import mgrid.api.InvalidModelException;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Severity;
import mgrid.generator.LocatedProblem;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that goes through a project's models. One that fails does not stop the others. */
abstract class ModelsMojo extends AbstractMojo {
  private static final String EXTENSION = ".mgrid";

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  private @Nullable File projectDirectory;

  /** The files to work on. Default: every .mgrid file beside the POM or under src/main/mgrid. */
  @Parameter(property = "mgrid.model")
  private List<File> models = new ArrayList<>();

  /** Skips the goal. */
  @Parameter(property = "mgrid.skip", defaultValue = "false")
  private boolean skip;

  /** Does the goal's work on one file, and returns why the build must fail, if it must. */
  abstract List<String> process(Path file);

  @Override
  public final void execute() throws MojoFailureException {
    List<Path> files = skip ? List.of() : files();
    if (files.isEmpty()) {
      getLog().info(skip ? "Skipped." : "No .mgrid file beside the POM or under src/main/mgrid.");
    }
    List<String> failures = files.stream().flatMap(file -> guarded(file).stream()).toList();
    if (!failures.isEmpty()) {
      throw new MojoFailureException("\n" + MavenWords.of(String.join("\n", failures)) + "\n");
    }
  }

  /** A file's path from the project, without its extension; its bare name if it lies outside. */
  final String nameOf(Path file) {
    Path name = file.startsWith(project()) ? project().relativize(file) : file.getFileName();
    return name.toString().replaceFirst("\\.[^./\\\\]*$", "");
  }

  final void log(List<LocatedProblem> problems) {
    for (LocatedProblem problem : problems) {
      Consumer<String> level =
          switch (problem.severity()) {
            case ERROR -> getLog()::error;
            case WARNING -> getLog()::warn;
            case NOTE -> getLog()::info;
          };
      List<String> lines = Diagnostics.withSource(problem).lines().toList();
      level.accept(MavenWords.of(lines.get(0)));
      lines.stream().skip(1).forEach(level);
    }
  }

  static List<String> errorsAmong(List<LocatedProblem> problems) {
    return problems.stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .map(Diagnostics::oneLine)
        .toList();
  }

  final Path project() {
    return (projectDirectory == null ? Path.of("") : projectDirectory.toPath()).toAbsolutePath();
  }

  private List<String> guarded(Path file) {
    try {
      return process(file);
    } catch (InvalidModelException e) {
      log(e.problems());
      return errorsAmong(e.problems());
    } catch (BadInputException e) {
      return List.of(Diagnostics.oneLine(file.toString(), e.problem()));
    }
  }

  private List<Path> files() throws MojoFailureException {
    if (!models.isEmpty()) {
      return models.stream().map(model -> project().resolve(model.toPath()).normalize()).toList();
    }
    List<Path> files = new ArrayList<>(modelsIn(project(), 1));
    files.addAll(modelsIn(project().resolve("src/main/mgrid"), Integer.MAX_VALUE));
    return files;
  }

  private static List<Path> modelsIn(Path folder, int depth) throws MojoFailureException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> file.toString().endsWith(EXTENSION) && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new MojoFailureException("cannot list " + folder + ": " + e.getMessage(), e);
    }
  }
}
