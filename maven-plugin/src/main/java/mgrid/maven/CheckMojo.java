package mgrid.maven;

import java.nio.file.Path;
import java.util.List;
import mgrid.api.CompiledModel;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Validates each model and library, with its data files. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends IncrementalMojo {
  public CheckMojo() {
    super("check");
  }

  @Override
  WorkDone work(CompiledModel model, Path folder) {
    getLog().info(nameOf(model.file()) + ": valid");
    return new WorkDone(List.of(), List.of());
  }
}
