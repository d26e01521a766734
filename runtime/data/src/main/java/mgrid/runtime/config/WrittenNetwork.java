package mgrid.runtime.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.NetworkParts;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.network.Network;
import mgrid.runtime.network.Topology;
import mgrid.runtime.time.TimeGrid;

/** Joins a model's network: its source, with the nodes, branches and generators written in it. */
public final class WrittenNetwork {
  /** A step holds several values for each node and lane. A power flow alone has no such limit. */
  private static final int MOST_NODES = 4000;

  private static final Network EMPTY = new Network(1000, List.of(), List.of(), List.of());

  private final Part declaration;
  private final Case model;
  private final CaseData data;
  private final Network source;
  private final Map<Integer, Network.Node> nodes = new LinkedHashMap<>();

  private WrittenNetwork(Part declaration, Case model, CaseData data) {
    this.declaration = declaration;
    this.model = model;
    this.data = data;
    source = source(declaration, data);
  }

  /**
   * The network at its nominal load: each series at its peak, and no {@code load_shape}.
   *
   * @throws BadInputException with the place in the model, where it does not hang together
   */
  public static Topology of(Part declaration, Case model, CaseData data) {
    return new WrittenNetwork(declaration, model, data).join();
  }

  /** What a case's network, if it has one, and the sites of its plants have wrong. */
  public static List<Problem> check(Case model, CaseData data) {
    try {
      Networks.of(model)
          .map(network -> of(network, model, data))
          .ifPresent(
              topology ->
                  model.all(Plant.KIND).forEach(plant -> PlantNodes.of(plant, model, topology)));
      return List.of();
    } catch (BadInputException e) {
      return List.of(e.problem());
    }
  }

  public static Network source(Part declaration, CaseData data) {
    return declaration
        .settings()
        .find(Networks.SOURCE, Value.Dataset.class)
        .map(dataset -> Objects.requireNonNull(data.networks().get(dataset.id())))
        .orElse(EMPTY);
  }

  private Topology join() {
    source.nodes().forEach(node -> nodes.put(node.number(), node));
    Map<Integer, Part> written = new HashMap<>();
    for (Part part : model.all(NetworkParts.NODE)) {
      int number = (int) part.settings().number(NetworkParts.NUMBER);
      Part earlier = written.put(number, part);
      if (earlier != null) {
        throw error(
            part,
            NetworkParts.NUMBER,
            "repeated-node",
            earlier.name() + " already has this number",
            "give each node its own");
      }
      nodes.put(
          number,
          node(
              part,
              nodes.getOrDefault(number, new Network.Node(number, false, 0, 0, 0, 0, 0, 1, 0))));
    }
    if (nodes.size() > MOST_NODES) {
      throw error(
          declaration,
          Networks.SOURCE,
          "too-many-nodes",
          "a model's network may have " + MOST_NODES + " nodes, and this has " + nodes.size(),
          "reduce it to the part that is studied");
    }
    List<Network.Branch> branches = new ArrayList<>(source.branches());
    model.all(NetworkParts.LINE).forEach(part -> branches.add(line(part)));
    model.all(NetworkParts.TRANSFORMER).forEach(part -> branches.add(transformer(part)));
    List<Network.Machine> machines = new ArrayList<>(source.machines());
    model.all(NetworkParts.EXISTING_GENERATOR).forEach(part -> machines.add(machine(part)));
    try {
      return new Topology(
          new Network(source.baseKva(), List.copyOf(nodes.values()), branches, machines));
    } catch (BadInputException e) {
      throw new BadInputException(e.problem().at(declaration.name()));
    }
  }

  private Network.Node node(Part part, Network.Node base) {
    Settings settings = part.settings();
    boolean slack =
        settings.has(NetworkParts.SLACK) ? settings.flag(NetworkParts.SLACK) : base.slack();
    if (!slack && settings.has(NetworkParts.SET_POINT)) {
      throw error(
          part,
          NetworkParts.SET_POINT,
          "idle-set-point",
          "only a slack holds its own voltage",
          "write slack = true, or give the set_point to an existing_generator at this node");
    }
    return new Network.Node(
        base.number(),
        slack,
        settings.constant(NetworkParts.VOLTAGE).orElse(base.baseKv()),
        settings.has(NetworkParts.DEMAND) ? peak(part, NetworkParts.DEMAND) : base.demandKw(),
        settings.has(NetworkParts.REACTIVE_DEMAND)
            ? peak(part, NetworkParts.REACTIVE_DEMAND)
            : base.demandKvar(),
        base.shuntKw(),
        settings.constant(NetworkParts.CAPACITOR).orElse(base.shuntKvar()),
        settings.constant(NetworkParts.SET_POINT).orElse(base.voltage()),
        base.angleDeg());
  }

  private Network.Branch line(Part part) {
    Settings settings = part.settings();
    Network.Node from = at(part, NetworkParts.FROM);
    Network.Node to = farEnd(part);
    double kv = nominalKv(from, part);
    if (Math.abs(nominalKv(to, part) - kv) > 1e-9 * kv) {
      throw error(
          part,
          NetworkParts.TO,
          "voltages-differ",
          "this line joins " + kv + " kV to " + nominalKv(to, part) + " kV",
          "make it a transformer");
    }
    double baseOhms = 1000 * kv * kv / source.baseKva();
    double resistance = settings.number(NetworkParts.RESISTANCE) / baseOhms;
    double reactance = settings.number(NetworkParts.REACTANCE) / baseOhms;
    if (resistance == 0 && reactance == 0) {
      throw error(
          part,
          NetworkParts.REACTANCE,
          "no-impedance",
          "this line has no impedance",
          "merge its two nodes, or give it a small reactance");
    }
    return new Network.Branch(
        from.number(),
        to.number(),
        resistance,
        reactance,
        settings.number(NetworkParts.CHARGING) / source.baseKva(),
        1,
        0,
        settings.constant(NetworkParts.RATING).orElse(0));
  }

  private Network.Branch transformer(Part part) {
    Settings settings = part.settings();
    double rating = settings.number(NetworkParts.RATING);
    return new Network.Branch(
        at(part, NetworkParts.FROM).number(),
        farEnd(part).number(),
        settings.number(NetworkParts.OWN_RESISTANCE) * source.baseKva() / rating,
        settings.number(NetworkParts.OWN_REACTANCE) * source.baseKva() / rating,
        0,
        settings.number(NetworkParts.TAP),
        settings.number(NetworkParts.SHIFT),
        rating);
  }

  private Network.Machine machine(Part part) {
    Settings settings = part.settings();
    double lowest =
        settings.constant(NetworkParts.MIN_REACTIVE).orElse(-Network.Machine.UNLIMITED_KVAR);
    double highest =
        settings.constant(NetworkParts.MAX_REACTIVE).orElse(Network.Machine.UNLIMITED_KVAR);
    if (lowest > highest) {
      throw error(
          part,
          NetworkParts.MIN_REACTIVE,
          "reversed-limits",
          "min_reactive is above max_reactive",
          "swap them");
    }
    return new Network.Machine(
        at(part, NetworkParts.AT).number(),
        peak(part, NetworkParts.POWER),
        peak(part, NetworkParts.REACTIVE_POWER),
        settings.constant(NetworkParts.HELD_VOLTAGE).orElse(0),
        lowest,
        highest);
  }

  private Network.Node farEnd(Part branch) {
    Network.Node to = at(branch, NetworkParts.TO);
    if (to.equals(at(branch, NetworkParts.FROM))) {
      throw error(
          branch,
          NetworkParts.TO,
          "same-node",
          branch.name() + " joins a node to itself",
          "mend one of its ends");
    }
    return to;
  }

  private Network.Node at(Part part, Property end) {
    int number = (int) NetworkParts.nodeOf(part, end, model).constant().orElseThrow();
    Network.Node node = nodes.get(number);
    if (node == null) {
      throw error(
          part,
          end,
          "unknown-node",
          declaration.name() + " has no node " + number,
          "declare it, as in: node Name { number = " + number + " }");
    }
    return node;
  }

  private double nominalKv(Network.Node node, Part line) {
    double kv =
        node.baseKv() > 0
            ? node.baseKv()
            : declaration.settings().constant(Networks.VOLTAGE).orElse(0);
    if (kv == 0) {
      throw error(
          line,
          NetworkParts.RESISTANCE,
          "no-voltage",
          "ohms cannot be made per unit, as node " + node.number() + " has no nominal voltage",
          "write voltage = ... kV in the network, or in the node");
    }
    return kv;
  }

  /** The value furthest from 0, with each decision at its upper bound. */
  private double peak(Part part, Property property) {
    Formula formula = part.settings().quantity(property).formula();
    Map<String, Double> highest =
        model.decisions().stream()
            .collect(Collectors.toMap(Decision::name, each -> each.domain().high()));
    return IntStream.range(0, formula.uses(Formula.Source.SERIES) ? TimeGrid.of(model).steps() : 1)
        .mapToDouble(
            step ->
                formula.evaluate(
                    variable ->
                        variable.source() == Formula.Source.SERIES
                            ? data.series(variable.name())[step]
                            : Objects.requireNonNull(highest.get(variable.name()))))
        .reduce(0, (peak, value) -> Math.abs(value) > Math.abs(peak) ? value : peak);
  }

  static BadInputException error(
      Part part, Property property, String code, String cause, String cure) {
    return new BadInputException(Problem.error(code, cause, cure).at(part.name(), property.name()));
  }
}
