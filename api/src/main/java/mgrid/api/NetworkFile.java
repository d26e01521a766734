package mgrid.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.report.Json;
import mgrid.report.PowerFlowSummary;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.config.WrittenNetwork;
import mgrid.runtime.matpower.Matpower;
import mgrid.runtime.network.PowerFlow;
import mgrid.runtime.network.Topology;

/** A network to solve by itself: a MATPOWER case, or that of a model at its nominal load. */
public final class NetworkFile {
  private final Topology topology;
  private final boolean reactiveLimits;

  private NetworkFile(Topology topology, boolean reactiveLimits) {
    this.topology = topology;
    this.reactiveLimits = reactiveLimits;
  }

  /**
   * Reads a file. A model's network is that of its first case, with no plants and no load shape.
   *
   * @param overrides for a model, as in {@link Mgrid#check}
   * @param problems is told of what a case file holds that is left out
   */
  public static NetworkFile load(Path file, List<String> overrides, Consumer<Problem> problems) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".mgrid") && !name.endsWith(".json")) {
      if (!overrides.isEmpty()) {
        throw new BadInputException(
            "nothing-to-set",
            file + " is a MATPOWER file, which has no properties to set",
            "leave --set out");
      }
      return new NetworkFile(new Topology(Matpower.read(file, file.toString(), problems)), false);
    }
    RuntimeConfiguration configuration = Mgrid.load(file, overrides).configuration();
    Case model = configuration.cases().get(0);
    Part network =
        Networks.of(model)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "no-network",
                        file + " declares no network",
                        "name a model that does, or a MATPOWER case"));
    return new NetworkFile(
        WrittenNetwork.of(network, model, configuration.data()),
        network.settings().flag(Networks.REACTIVE_LIMITS));
  }

  /**
   * Solves it. Divergence is a status of the solution.
   *
   * @param solver empty for the sweep where the network is radial, and Newton-Raphson elsewhere
   * @param keepReactiveLimits even where no model asks for that
   */
  public PowerFlow.Solution solve(Optional<PowerFlow.Solver> solver, boolean keepReactiveLimits) {
    return PowerFlow.solve(
        topology,
        solver.orElse(PowerFlow.solverFor(topology)),
        reactiveLimits || keepReactiveLimits);
  }

  /** The voltages, flows and losses, as plain text. */
  public static String summary(PowerFlow.Solution solution) {
    return PowerFlowSummary.of(solution);
  }

  public static String json(PowerFlow.Solution solution) {
    return Json.write(solution);
  }
}
