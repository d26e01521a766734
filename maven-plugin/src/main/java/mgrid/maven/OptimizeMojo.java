package mgrid.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgrid.api.CompiledModel;
import mgrid.api.ResumeNotice;
import mgrid.api.Run;
import mgrid.api.RunSettings;
import mgrid.api.Verifier;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best design of each model, and writes its report. Fails if a requirement is not met.
 */
@Mojo(name = "optimize", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class OptimizeMojo extends IncrementalMojo {
  /** Overrides the model's search algorithm: auto, pso, ga or abc. */
  @Parameter(property = "mgrid.algorithm")
  private @Nullable String algorithm;

  /** Override the search's random seed. */
  @Parameter(property = "mgrid.seed")
  private @Nullable Long seed;

  /** How often to search, with the next seed each time. The best design is kept. */
  @Parameter(property = "mgrid.runs", defaultValue = "1")
  private int runs = 1;

  /** Also ranks the best design of each combination of the parts that may have size 0. */
  @Parameter(property = "mgrid.alternatives", defaultValue = "false")
  private boolean alternatives;

  /** Also varies prices and assumptions, prices requirements, and shows how flat the optimum is. */
  @Parameter(property = "mgrid.sensitivity", defaultValue = "false")
  private boolean sensitivity;

  /** Also proves a lower bound on the cost of any design under any dispatch, and shows the gap. */
  @Parameter(property = "mgrid.bound", defaultValue = "false")
  private boolean bound;

  /** The number of threads. It does not change the result. Default: one per processor. */
  @Parameter(property = "mgrid.threads")
  private int threads = RunOptions.defaults().threads();

  /** Writes the design to a lock file beside the model, for mgrid:verify. */
  @Parameter(property = "mgrid.lock", defaultValue = "false")
  private boolean lock;

  public OptimizeMojo() {
    super("optimize");
  }

  @Override
  String settings() {
    return search()
        + " "
        + new Explanations(alternatives, sensitivity)
        + " lock="
        + lock
        + " bound="
        + bound;
  }

  @Override
  WorkDone work(CompiledModel model, Path folder) {
    RunOptions options =
        search()
            .applyTo(RunSettings.onThreads(threads), folder)
            .withBound(bound)
            .withExplanations(new Explanations(alternatives, sensitivity));
    Run run = model.optimize(options, new ResumeNotice(getLog()::info));
    List<Path> files = new ArrayList<>(write(run, folder));
    if (lock && !run.hasFailedCase()) {
      files.add(run.writeLock());
      getLog().info("Locked: " + Verifier.lockFileOf(model.file()));
    }
    return new WorkDone(files, failuresOf(run, model));
  }

  private RunSettings search() {
    return new RunSettings(Optional.ofNullable(algorithm), Optional.ofNullable(seed), runs);
  }
}
