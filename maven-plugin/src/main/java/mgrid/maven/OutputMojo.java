package mgrid.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mgrid.api.CompiledModel;
import mgrid.api.Run;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that takes overrides, and writes files for each model. */
abstract class OutputMojo extends ModelsMojo {
  /** Each sets a property or a param, as in Array.rating=3000 kW. */
  @Parameter(property = "mgrid.set")
  private List<String> overrides = new ArrayList<>();

  /** Where files are written, in a folder for each model. */
  @Parameter(property = "mgrid.out", defaultValue = "${project.build.directory}/mgrid")
  private File outputDirectory;

  final List<String> overrides() {
    return overrides;
  }

  final Path folderOf(Path model) {
    return project().resolve(outputDirectory.toPath()).resolve(nameOf(model));
  }

  /** Logs what a run found, and writes its files. */
  final List<Path> write(Run run, Path folder) {
    log(run.problems());
    run.summary().lines().forEach(getLog()::info);
    List<Path> files = run.writeTo(folder);
    getLog().info("Report: " + folder.resolve(Run.REPORT_FILE));
    return files;
  }

  /** Why a run must fail the build, if it must. */
  static List<String> failuresOf(Run run, CompiledModel model) {
    List<String> failures = new ArrayList<>(errorsAmong(run.problems()));
    run.unmetRequirements().forEach(unmet -> failures.add(model.file() + ": " + unmet));
    if (failures.isEmpty() && !run.result().feasible()) {
      failures.add(model.file() + ": no feasible design was found");
    }
    return failures;
  }
}
