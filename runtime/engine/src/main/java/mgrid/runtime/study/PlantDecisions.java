package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.NetworkParts;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.config.PlantNodes;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.network.Network;
import mgrid.runtime.network.NodeSensitivity;
import mgrid.runtime.network.Topology;
import mgrid.runtime.search.Siting;

/** Tells a search which decisions place and size each plant of a case. */
final class PlantDecisions {
  private final Case model;
  private final DesignValues values;

  private PlantDecisions(Case model) {
    this.model = model;
    values = new DesignValues(model);
  }

  /** A decision's values as a search should see them. Nodes have no order. */
  static Domain domain(Decision decision, Case model) {
    if (model.all(Plant.KIND).stream()
        .filter(Plant::isVacant)
        .anyMatch(plant -> new PlantDecisions(model).own(plant).contains(decision.name()))) {
      return new Domain.OneOf(List.of(decision.domain().low()));
    }
    return PlantNodes.isChosenBy(decision, model)
        ? new Domain.OneOf(candidates(decision).stream().map(Integer::doubleValue).toList())
        : decision.domain();
  }

  static Siting siting(Case model, Optional<Topology> network) {
    return network.map(new PlantDecisions(model)::siting).orElse(Siting.NONE);
  }

  private Siting siting(Topology topology) {
    List<Part> sited =
        model.all(Plant.KIND).stream()
            .filter(plant -> !Plant.isVacant(plant) && node(plant).isPresent())
            .toList();
    List<Siting.Plant> plants = sited.stream().map(plant -> plant(plant, sited)).toList();
    List<List<Integer>> candidates =
        plants.stream().map(plant -> candidates(model.decisions().get(plant.node()))).toList();
    return new Siting(
        plants,
        nodes(topology.network()),
        model.decisions().stream().map(each -> each.unit().symbol()).toList(),
        Stream.of(NodeSensitivity.values())
            .map(each -> each.place(topology, candidates))
            .distinct()
            .toList());
  }

  private Siting.Plant plant(Part plant, List<Part> sited) {
    List<String> own = own(plant);
    List<Integer> sizes =
        plant.children().stream()
            .filter(Equipment::is)
            .flatMap(
                part ->
                    Stream.of(Equipment.mainSize(part), Equipment.COUNT, Battery.POWER)
                        .flatMap(size -> part.settings().find(size, Value.Quantity.class).stream()))
            .flatMap(size -> size.formula().names(Formula.Source.DECISION))
            .distinct()
            .filter(own::contains)
            .map(values::indexOf)
            .toList();
    Part firstAlike =
        sited.stream()
            .filter(other -> other.equals(plant) || areAlike(other, plant))
            .findFirst()
            .orElseThrow();
    return new Siting.Plant(
        values.indexOf(node(plant).orElseThrow()),
        own.stream().map(values::indexOf).toList(),
        sizes,
        sited.indexOf(firstAlike),
        !Plant.isParallel(plant));
  }

  private Optional<String> node(Part plant) {
    return NetworkParts.nodeOf(plant, Plant.NODE, model).names(Formula.Source.DECISION).findFirst();
  }

  private static List<Integer> candidates(Decision decision) {
    return PlantNodes.candidates(decision.domain()).mapToObj(number -> (int) number).toList();
  }

  private static Map<Integer, Siting.Node> nodes(Network network) {
    Map<Integer, List<Integer>> neighbours = new HashMap<>();
    for (Network.Branch branch : network.branches()) {
      neighbours.computeIfAbsent(branch.from(), node -> new ArrayList<>()).add(branch.to());
      neighbours.computeIfAbsent(branch.to(), node -> new ArrayList<>()).add(branch.from());
    }
    return network.nodes().stream()
        .collect(
            Collectors.toMap(
                Network.Node::number,
                node ->
                    new Siting.Node(
                        Math.max(0, node.demandKw()),
                        neighbours.getOrDefault(node.number(), List.of()).stream()
                            .distinct()
                            .toList())));
  }

  /** The decisions that no part outside a plant names, in the order that it names them. */
  private List<String> own(Part plant) {
    Set<String> elsewhere =
        model.parts().stream()
            .filter(part -> !part.equals(plant))
            .flatMap(PlantDecisions::decisions)
            .collect(Collectors.toSet());
    return decisions(plant).distinct().filter(name -> !elsewhere.contains(name)).toList();
  }

  private static Stream<String> decisions(Part part) {
    return part.flatten()
        .flatMap(each -> each.settings().formulas())
        .flatMap(formula -> formula.names(Formula.Source.DECISION));
  }

  private boolean areAlike(Part one, Part other) {
    List<String> ofOne = own(one);
    List<String> ofOther = own(other);
    return ofOne.contains(node(one).orElseThrow())
        && domains(ofOne).equals(domains(ofOther))
        && new PlantExchange(one, other, ofOne, ofOther).changesNothingIn(model);
  }

  private List<Domain> domains(List<String> decisions) {
    return decisions.stream()
        .map(name -> model.decisions().get(values.indexOf(name)).domain())
        .toList();
  }
}
