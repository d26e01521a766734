package mgrid.runtime.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.NetworkParts;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.config.WrittenNetwork;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.network.Network;
import mgrid.runtime.network.Topology;

/** The demand and the existing generation of each node, step by step, before any plant is sited. */
final class NodePowers {
  private final Graph graph;
  private final Ledger ledger;
  private final Topology topology;
  private final Signal shape;
  private final double[] priority;

  /** Of the nodes whose demand is written in the model, and so may vary, by their places. */
  private final Map<Integer, Signal> written = new TreeMap<>();

  private final List<Signal> demand = new ArrayList<>();
  private final List<Signal> reactiveDemand = new ArrayList<>();
  private final List<Signal> generation = new ArrayList<>();
  private final List<Signal> reactiveGeneration;

  /**
   * By place: the demand of each node that an outage which serves another load has disconnected.
   */
  private final Map<Integer, Signal> switchedOff = new TreeMap<>();

  NodePowers(PartScope network, Topology topology) {
    this.graph = network.graph();
    this.topology = topology;
    ledger = network.context().ledger();
    Signal ungrown = network.signal(Networks.LOAD_SHAPE);
    shape = ungrown.times(network.growth());
    priority = new double[topology.size()];
    reactiveGeneration = new ArrayList<>(Collections.nCopies(topology.size(), graph.zero()));
    for (Network.Node node : topology.network().nodes()) {
      // Case files enter small generators as negative loads.
      demand.add(shape.times(Math.max(0, node.demandKw())));
      generation.add(ungrown.times(Math.max(0, -node.demandKw())));
      reactiveDemand.add((node.demandKw() < 0 ? ungrown : shape).times(node.demandKvar()));
    }
    CaseScope context = network.context();
    Signal sourceShape = network.signal(Networks.GENERATION_SHAPE);
    for (Network.Machine machine :
        WrittenNetwork.source(network.part(), context.data()).machines()) {
      feed(
          machine.node(),
          sourceShape.times(machine.outputKw()),
          sourceShape.times(machine.heldVoltage() > 0 ? 0 : machine.outputKvar()));
    }
    NetworkAccounts.enterSourceGeneration(network, graph.sum(generation.stream()));
    context.model().all(NetworkParts.NODE).forEach(node -> write(context.scope(node)));
    context
        .model()
        .all(NetworkParts.EXISTING_GENERATOR)
        .forEach(each -> generate(context.scope(each)));
    context
        .islanding()
        .flatMap(outage -> context.model().referredBy(outage, Islanding.SERVES))
        .ifPresent(this::switchOffAllBut);
  }

  Nodal<Signal> with(List<Nodal.PlantPowers<Signal>> plants, Substation substation) {
    return new Nodal<>(
        demand,
        reactiveDemand,
        generation,
        reactiveGeneration,
        plants,
        substation.importLimit(),
        substation.peakLimit());
  }

  Signal switchedOff() {
    return graph.sum(switchedOff.values().stream());
  }

  /**
   * Enters the reliability indices of one node.
   *
   * @param shed by the whole network
   * @param takenOver the demand of each island plant's node
   */
  void enterIndices(Part node, Signal shed, Map<PlantSite, Signal> takenOver) {
    int place = placeOf(node);
    BitSet earlier = new BitSet();
    Arrays.stream(sheddingOrder()).takeWhile(other -> other != place).forEach(earlier::set);
    Signal shedFirst = graph.sum(earlier.stream().mapToObj(demand::get));
    Signal onNetwork = demand.get(place);
    Signal shedByPlant = graph.zero();
    for (Map.Entry<PlantSite, Signal> island : takenOver.entrySet()) {
      PlantSite site = island.getKey();
      shedFirst = shedFirst.minus(island.getValue().times(standsAt(site, earlier::get)));
      Signal isHere = standsAt(site, other -> other == place);
      onNetwork = onNetwork.times(isHere.complement());
      shedByPlant =
          shedByPlant.plus(isHere.times(ledger.service(Optional.of(site.plant().name())).shed()));
    }
    Signal off = switchedOff.getOrDefault(place, graph.zero());
    ledger.addIndices(
        node,
        demand.get(place).plus(off),
        shed.minus(shedFirst).positivePart().min(onNetwork).plus(shedByPlant).plus(off));
  }

  /** The places of the nodes: the lowest priority first, and on a tie the smallest load. */
  int[] sheddingOrder() {
    return IntStream.range(0, topology.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(node -> priority[node])
                .thenComparingDouble(this::nominalKw))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The demand of all the nodes, less their existing generation. */
  Signal netDemand() {
    return graph.sum(demand.stream()).minus(graph.sum(generation.stream()));
  }

  /** The demand of the node that each lane has chosen. */
  Signal demandAt(PlantSite site) {
    Signal nominal =
        graph.input(
            lane -> {
              int node = site.place(lane.design());
              return written.containsKey(node) ? 0 : nominalKw(node);
            });
    for (Map.Entry<Integer, Signal> node : written.entrySet()) {
      nominal =
          nominal.plus(standsAt(site, place -> place == node.getKey()).times(node.getValue()));
    }
    Signal whole = nominal.times(shape);
    return switchedOff.isEmpty()
        ? whole
        : whole.times(standsAt(site, place -> !switchedOff.containsKey(place)));
  }

  /** A flag. */
  private Signal standsAt(PlantSite site, IntPredicate places) {
    return graph.input(lane -> places.test(site.place(lane.design())) ? 1 : 0);
  }

  private void switchOffAllBut(Part served) {
    for (int place = 0; place < topology.size(); place++) {
      if (!served.is(NetworkParts.NODE) || place != placeOf(served)) {
        switchedOff.put(place, demand.set(place, graph.zero()));
        reactiveDemand.set(place, graph.zero());
      }
    }
  }

  private int placeOf(Part node) {
    return topology.placeOf((int) node.settings().number(NetworkParts.NUMBER));
  }

  private double nominalKw(int node) {
    return Math.max(0, topology.network().nodes().get(node).demandKw());
  }

  private void write(PartScope node) {
    int place = placeOf(node.part());
    priority[place] = node.part().settings().number(NetworkParts.PRIORITY);
    if (node.has(NetworkParts.DEMAND)
        && node.part().settings().constant(NetworkParts.DEMAND).isEmpty()) {
      written.put(place, node.signal(NetworkParts.DEMAND));
      demand.set(place, shape.times(node.signal(NetworkParts.DEMAND)));
    }
    node.optional(NetworkParts.REACTIVE_DEMAND)
        .ifPresent(kvar -> reactiveDemand.set(place, shape.times(kvar)));
  }

  private void generate(PartScope machine) {
    double number =
        NetworkParts.nodeOf(machine.part(), NetworkParts.AT, machine.context().model())
            .constant()
            .orElseThrow();
    Signal reactive =
        machine.has(NetworkParts.HELD_VOLTAGE)
            ? graph.zero()
            : machine.signal(NetworkParts.REACTIVE_POWER);
    feed((int) number, machine.signal(NetworkParts.POWER), reactive);
    NetworkAccounts.enterGenerator(machine);
  }

  private void feed(int number, Signal power, Signal reactive) {
    int place = topology.placeOf(number);
    generation.set(place, generation.get(place).plus(power));
    reactiveGeneration.set(place, reactiveGeneration.get(place).plus(reactive));
  }
}
