package mgrid.cli;

import java.nio.file.Path;
import mgrid.api.CompiledModel;
import mgrid.api.InvalidModelException;
import mgrid.api.Verifier;
import mgrid.catalogue.problem.BadInputException;
import mgrid.report.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Simulate the locked design with the current model and data.",
      "Fails if a requirement is not met or a metric has drifted. Writes verify.xml (JUnit)."
    })
final class VerifyCommand implements Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A model with FILE.lock beside it." + OnlyModel.DEFAULT)
  private @Nullable Path named;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "How far a metric may drift, as 2%% or 0.02. Default: 0.1%%.")
  private String tolerance = Double.toString(Verifier.TOLERANCE);

  @Mixin private ModelOptions model;
  @Mixin private FormatOption format;
  @Mixin private ThreadsOption threads;

  @Override
  public ExitStatus run(Terminal terminal) {
    Path file = OnlyModel.unless(named);
    Path folder = model.folderFor(file);
    Verifier.writeFailureTo(folder, file, "verify did not finish");
    try {
      return verify(file, folder, terminal);
    } catch (InvalidModelException | BadInputException refused) {
      Verifier.writeFailureTo(folder, file, String.valueOf(refused.getMessage()));
      throw refused;
    }
  }

  private ExitStatus verify(Path file, Path folder, Terminal terminal) {
    double share = Verifier.parseTolerance(tolerance);
    CompiledModel compiled = Verifier.loadAsLocked(file, model.overrides());
    terminal.report(compiled.problems());
    Verification verification = Verifier.verify(compiled, share, threads.runOptions());
    terminal.out().print(format.isJson() ? verification.toJson() : verification.asText());
    Verifier.writeTo(folder, verification);
    if (!verification.passed()) {
      terminal
          .err()
          .println("To choose a new design for the current inputs: mgrid optimize --lock " + file);
    }
    return verification.passed() ? ExitStatus.DONE : ExitStatus.NOT_MET;
  }
}
