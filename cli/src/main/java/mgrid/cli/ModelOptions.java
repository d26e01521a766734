package mgrid.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.api.RunSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a model. */
final class ModelOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set a property or a param, as in \"Array.rating=3000 kW\". Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write files. Default: NAME.mgrid-out in the working directory.")
  private @Nullable Path out;

  List<String> overrides() {
    return overrides;
  }

  /** Loads a model, and prints its warnings. */
  CompiledModel load(Path file, Terminal terminal) {
    CompiledModel model = Mgrid.load(file, overrides);
    terminal.report(model.problems());
    return model;
  }

  /** The output folder. One that cannot be written to is refused now, not after a long run. */
  Path folderFor(Path model) {
    String name = String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "");
    Path folder = out == null ? Path.of(name + ".mgrid-out") : out;
    RunSettings.requireWritable(folder);
    return folder;
  }
}
