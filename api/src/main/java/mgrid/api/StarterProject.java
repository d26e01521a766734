package mgrid.api;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.io.AtomicFiles;

/** A small project that runs as it is: a model, a pom.xml and a .gitignore. */
public final class StarterProject {
  private StarterProject() {}

  /** Writes it into a folder, which it creates if need be. No file is overwritten. */
  public static List<Path> create(Path folder) {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(folder.resolve("microgrid.mgrid"), Bundled.text("starter/microgrid.mgrid"));
    files.put(folder.resolve("pom.xml"), Bundled.text("starter/project.xml"));
    for (Path file : files.keySet()) {
      if (Files.exists(file)) {
        throw new BadInputException(
            "file-exists", file + " already exists", "name a new folder, as in mgrid init village");
      }
    }
    if (!Files.exists(folder.resolve(".gitignore"))) {
      files.put(folder.resolve(".gitignore"), "target/\n*.mgrid-out/\n");
    }
    Map<Path, AtomicFiles.Content> contents = new LinkedHashMap<>();
    files.forEach(
        (file, text) ->
            contents.put(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    AtomicFiles.writeAll(contents);
    return List.copyOf(files.keySet());
  }
}
