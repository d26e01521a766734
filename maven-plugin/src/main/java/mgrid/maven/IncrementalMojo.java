package mgrid.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that compiles each model, and skips one whose inputs are as they were when it passed. */
abstract class IncrementalMojo extends OutputMojo {

  /** Does the work even if no input has changed. */
  @Parameter(property = "mgrid.force", defaultValue = "false")
  private boolean force;

  /**
   * What came of the work on one model.
   *
   * @param files what it wrote, and what it read besides the model's inputs
   * @param failures why the build must fail
   */
  record WorkDone(List<Path> files, List<String> failures) {}

  private final String goal;

  IncrementalMojo(String goal) {
    this.goal = goal;
  }

  abstract WorkDone work(CompiledModel model, Path folder);

  /** The goal's own options that bear on its outcome. */
  String settings() {
    return "";
  }

  /** The model as this goal needs it; empty for a library. */
  Optional<CompiledModel> load(Path file, List<String> allOverrides) {
    return Mgrid.loadUnlessLibrary(file, allOverrides);
  }

  @Override
  final List<String> process(Path file) {
    Path folder = folderOf(file);
    Stamp stamp =
        new Stamp(folder.resolve("." + goal + ".stamp"), file + " " + overrides() + settings());
    if (!force && stamp.isCurrent()) {
      stamp.warnings().stream().map(MavenWords::of).forEach(getLog()::warn);
      getLog().info(nameOf(file) + ": up to date; no input has changed");
      return List.of();
    }
    stamp.clear();
    return attempt(file, folder, stamp);
  }

  /** Loads a model and does the work, now that it is known to be needed. */
  List<String> attempt(Path file, Path folder, Stamp stamp) {
    Optional<CompiledModel> model = load(file, overrides());
    if (model.isEmpty()) {
      getLog().info(nameOf(file) + ": a valid library");
      return List.of();
    }
    log(model.get().problems());
    WorkDone done = work(model.get(), folder);
    if (done.failures().isEmpty()) {
      stamp.write(model.get(), done.files());
    }
    return done.failures();
  }
}
