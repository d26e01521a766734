package mgrid.maven;

import java.nio.file.Path;
import java.util.List;
import mgrid.api.CompiledModel;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes each model's runtime configuration: the model and its data in one JSON file. */
@Mojo(name = "compile", defaultPhase = LifecyclePhase.COMPILE, threadSafe = true)
public final class CompileMojo extends IncrementalMojo {
  public CompileMojo() {
    super("compile");
  }

  @Override
  WorkDone work(CompiledModel model, Path folder) {
    Path written = model.writeTo(folder);
    getLog().info("Wrote " + written);
    return new WorkDone(List.of(written), List.of());
  }
}
