package mgrid.runtime.config;

import java.util.Optional;
import java.util.stream.DoubleStream;
import mgrid.catalogue.kind.NetworkParts;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.runtime.network.Topology;

/** The nodes that the plants of a case may stand at. */
public final class PlantNodes {
  private PlantNodes() {}

  /** The number of a plant's node. Refuses one that could be a node that is not there. */
  public static Formula of(Part plant, Case model, Topology topology) {
    Formula number = NetworkParts.nodeOf(plant, Plant.NODE, model);
    if (number instanceof Formula.Operation) {
      throw WrittenNetwork.error(
          plant,
          Plant.NODE,
          "computed-node",
          "a node cannot be worked out from a decision",
          "list the candidates, as in one_of(2, 14, 29)");
    }
    DoubleStream candidates =
        decision(number, model)
            .map(each -> candidates(each.domain()))
            .orElseGet(() -> number.constant().stream());
    candidates
        .filter(candidate -> !topology.has((int) candidate))
        .findFirst()
        .ifPresent(
            missing -> {
              throw WrittenNetwork.error(
                  plant,
                  Plant.NODE,
                  "unknown-node",
                  "the network has no node " + (int) missing,
                  "choose among its nodes, as in one_of(2, 14, 29)");
            });
    return number;
  }

  /** Whether a decision chooses a plant's node. The order of its values then means nothing. */
  public static boolean isChosenBy(Decision decision, Case model) {
    return model.all(Plant.KIND).stream()
        .anyMatch(
            plant ->
                NetworkParts.nodeOf(plant, Plant.NODE, model)
                    .equals(Formula.decision(decision.name())));
  }

  /** The nodes that such a decision chooses among. */
  public static DoubleStream candidates(Domain domain) {
    if (domain instanceof Domain.OneOf choice) {
      return choice.values().stream().mapToDouble(Double::doubleValue);
    }
    double step = domain instanceof Domain.Stepped stepped ? stepped.step() : 1;
    return DoubleStream.iterate(domain.low(), each -> each <= domain.high(), each -> each + step);
  }

  private static Optional<Decision> decision(Formula number, Case model) {
    return model.decisions().stream()
        .filter(each -> number.equals(Formula.decision(each.name())))
        .findFirst();
  }
}
