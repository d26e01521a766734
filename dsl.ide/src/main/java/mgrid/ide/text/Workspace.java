package mgrid.ide.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgrid.dsl.source.Source;
import mgrid.dsl.syntax.SourceFiles;

/** What an editor knows of the user's files. It is asked from any thread. */
public interface Workspace {
  String EXTENSION = ".mgrid";

  /** Folders that tools fill, which hold none of the user's own models. */
  Set<String> BUILD_FOLDERS = Set.of("target", "node_modules");

  /** The text of a file that is open, which may not be saved. */
  Optional<String> openText(Path file);

  /** The models and libraries that references are looked for in. */
  List<Path> modelFiles();

  /**
   * A file as the user sees it: open, or else on disk.
   *
   * @throws BadInputException if it cannot be read
   */
  default Source read(Path file) {
    return openText(file)
        .map(text -> Source.ofFile(file, text))
        .orElseGet(() -> SourceFiles.read(file));
  }
}
