package mgrid.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mgrid.api.CompiledModel;
import mgrid.api.InvalidModelException;
import mgrid.api.Verifier;
import mgrid.catalogue.problem.BadInputException;
import mgrid.report.Verification;
import mgrid.runtime.study.RunOptions;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Simulates each locked design against today's model and data, and writes JUnit XML. Fails if a
 * requirement is not met, a metric has drifted, or a model has no lock file.
 */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends IncrementalMojo {
  /** How far a metric may drift, as 2% or 0.02. Default: 0.1%. */
  @Parameter(property = "mgrid.tolerance")
  private String tolerance = Double.toString(Verifier.TOLERANCE);

  public VerifyMojo() {
    super("verify");
  }

  @Override
  String settings() {
    return " tolerance=" + tolerance;
  }

  @Override
  Optional<CompiledModel> load(Path file, List<String> overrides) {
    // A library has no lock file; a model without one is refused by the work that follows.
    return Files.exists(Verifier.lockFileOf(file))
        ? Optional.of(Verifier.loadAsLocked(file, overrides))
        : super.load(file, overrides);
  }

  /** Whatever goes wrong, the report of an earlier pass does not stay. */
  @Override
  List<String> attempt(Path file, Path folder, Stamp stamp) {
    Path report = Verifier.writeFailureTo(folder, file, "verify did not finish");
    try {
      List<String> failures = super.attempt(file, folder, stamp);
      if (failures.isEmpty() && !Files.exists(Verifier.lockFileOf(file))) {
        // It is a library, which has no report.
        report.toFile().delete();
        folder.toFile().delete();
      }
      return failures;
    } catch (InvalidModelException | BadInputException refused) {
      Verifier.writeFailureTo(folder, file, String.valueOf(refused.getMessage()));
      throw refused;
    }
  }

  @Override
  WorkDone work(CompiledModel model, Path folder) {
    Verification verification =
        Verifier.verify(model, Verifier.parseTolerance(tolerance), RunOptions.defaults());
    List<Path> files =
        List.of(Verifier.writeTo(folder, verification), Verifier.lockFileOf(model.file()));
    if (verification.passed()) {
      verification.asText().lines().forEach(getLog()::info);
      return new WorkDone(files, List.of());
    }
    String cure = "To choose a new design for the current inputs: mvn mgrid:optimize -Dmgrid.lock";
    return new WorkDone(files, List.of(model.file() + ": " + verification.asText() + cure));
  }
}
