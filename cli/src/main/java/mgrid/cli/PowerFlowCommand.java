package mgrid.cli;

import java.nio.file.Path;
import java.util.Optional;
import mgrid.api.Diagnostics;
import mgrid.api.NetworkFile;
import mgrid.runtime.network.PowerFlow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "powerflow", description = "Solve one network: voltages, flows and losses.")
final class PowerFlowCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A MATPOWER case, or a model with a network.")
  private Path file;

  @Option(
      names = "--solver",
      paramLabel = "newton|sweep",
      description =
          "Default: backward/forward sweep for a radial network, otherwise Newton-Raphson.")
  private Optional<PowerFlow.Solver> solver = Optional.empty();

  @Option(
      names = "--reactive-limits",
      description = "Keep generators within their reactive limits.")
  private boolean reactiveLimits;

  @Mixin private ModelOptions model;
  @Mixin private FormatOption format;

  @Override
  public ExitStatus run(Terminal terminal) {
    PowerFlow.Solution solution =
        NetworkFile.load(
                file,
                model.overrides(),
                problem -> terminal.err().println(Diagnostics.oneLine("mgrid", problem)))
            .solve(solver, reactiveLimits);
    terminal
        .out()
        .print(format.isJson() ? NetworkFile.json(solution) : NetworkFile.summary(solution));
    return solution.converged() ? ExitStatus.DONE : ExitStatus.NOT_MET;
  }
}
