package mgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mgrid.api.Mgrid;
import mgrid.catalogue.problem.BadInputException;
import org.jspecify.annotations.Nullable;

/** The model that a command works on when none is named. */
final class OnlyModel {
  static final String DEFAULT = " Default: the only model in the working directory.";

  private OnlyModel() {}

  static Path unless(@Nullable Path named) {
    return named == null ? in(Path.of("")) : named;
  }

  static List<Path> unless(List<Path> named) {
    return named.isEmpty() ? List.of(in(Path.of(""))) : named;
  }

  /** Libraries do not count. */
  static Path in(Path folder) {
    List<Path> models;
    try (Stream<Path> files = Files.list(folder)) {
      models =
          files
              .filter(
                  file ->
                      file.toString().endsWith(".mgrid")
                          && Files.isRegularFile(file)
                          && !Mgrid.isLibrary(file))
              .sorted()
              .toList();
    } catch (IOException e) {
      throw new BadInputException(
          "missing-model",
          "no model is named, and the working directory cannot be listed",
          "name one");
    }
    if (models.isEmpty()) {
      throw new BadInputException(
          "missing-model",
          "no model is named, and the working directory has none",
          "name one, or start one with mgrid init");
    }
    if (models.size() > 1) {
      throw new BadInputException(
          "which-model",
          "no model is named, and the working directory has " + models.size(),
          "name one, such as " + models.get(0));
    }
    return models.get(0);
  }
}
