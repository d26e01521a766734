package mgrid.api;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.io.AtomicFiles;

/**
 * A small project that runs as it is: a model, a pom.xml, Maven's JVM options, a .gitignore and the
 * Maven plugin.
 */
public final class StarterProject {
  /** The models that a project can start from. None needs a data file. */
  public enum Template {
    VILLAGE("An off-grid village on PV, a battery and a diesel set."),
    COMMERCIAL("PV and a battery for a building on a tariff, compared with today's bill."),
    ISLAND("An island town that adds wind, trackers and a battery to its diesel sets.");

    private final String description;

    Template(String description) {
      this.description = description;
    }

    /** As {@code mgrid init --template} takes it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** One line, for a list to choose from. */
    public String description() {
      return description;
    }
  }

  private StarterProject() {}

  /** Writes the village, as {@link #create(Path, Template)} does. */
  public static List<Path> create(Path folder) {
    return create(folder, Template.VILLAGE);
  }

  /**
   * Writes it into a folder, which it creates if need be. No file is overwritten.
   *
   * @return the files, the model first, and the folder of the plugin
   */
  public static List<Path> create(Path folder, Template template) {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(
        folder.resolve("microgrid.mgrid"), Bundled.text("starter/" + template.word() + ".mgrid"));
    Map<String, byte[]> plugin = PluginRepository.files();
    String build = "  <build>";
    files.put(
        folder.resolve("pom.xml"),
        Bundled.text("starter/project.xml")
            .replace(build, plugin.isEmpty() ? build : PluginRepository.DECLARATION + build));
    Path repository = folder.resolve(PluginRepository.FOLDER);
    List<Path> carried = plugin.isEmpty() ? List.of() : List.of(repository);
    for (Path file : Stream.concat(files.keySet().stream(), carried.stream()).toList()) {
      if (Files.exists(file)) {
        throw new BadInputException(
            "file-exists", file + " already exists", "name a new folder, as in mgrid init village");
      }
    }
    if (!Files.exists(folder.resolve(".gitignore"))) {
      files.put(folder.resolve(".gitignore"), "target/\n*.mgrid-out/\n");
    }
    Path jvmOptions = folder.resolve(".mvn/jvm.config");
    if (!Files.exists(jvmOptions)) {
      // Lets the engine load the Vector API. Maven 3.8 allows no comment in this file.
      files.put(jvmOptions, "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED\n");
    }
    Map<Path, AtomicFiles.Content> contents = new LinkedHashMap<>();
    files.forEach(
        (file, text) ->
            contents.put(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    plugin.forEach(
        (name, bytes) -> contents.put(repository.resolve(name), out -> out.write(bytes)));
    AtomicFiles.writeAll(contents);
    return Stream.concat(files.keySet().stream(), carried.stream()).toList();
  }
}
