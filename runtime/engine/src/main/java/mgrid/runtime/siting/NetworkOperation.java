package mgrid.runtime.siting;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.NetworkParts;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.model.Part;
import mgrid.runtime.billing.MonthlyFigures;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.config.WrittenNetwork;
import mgrid.runtime.dispatch.StepDispatch;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Observer;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.network.LaneFlow;
import mgrid.runtime.network.Topology;
import mgrid.runtime.result.NetworkSummary;

/** One step of a network: its plants' dispatch, and the power flow that joins them. */
public final class NetworkOperation {
  private final CaseScope context;
  private final Graph graph;
  private final PartScope scope;
  private final Topology topology;
  private final Substation substation;
  private final List<PlantSite> sites;
  private final NodePowers nodes;
  private final int[] sheddingOrder;
  private final Nodal<Signal> given;
  private Signal spilled;

  /** Describes the step in the context's graph, and makes every entry in its ledger but one. */
  public NetworkOperation(CaseScope context, Part network) {
    this.context = context;
    graph = context.graph();
    scope = context.scope(network);
    topology = WrittenNetwork.of(network, context.model(), context.data());
    substation = new Substation(scope);
    spilled = graph.zero();
    nodes = new NodePowers(scope, topology);
    sheddingOrder = nodes.sheddingOrder();
    sites =
        context.model().all(Plant.KIND).stream()
            .map(plant -> new PlantSite(plant, context.model(), topology))
            .toList();
    Map<PlantSite, Signal> takenOver = new LinkedHashMap<>();
    sites.stream()
        .filter(site -> !site.isParallel())
        .forEach(site -> takenOver.put(site, nodes.demandAt(site)));
    PaidExports paid =
        new PaidExports(
            substation, nodes.netDemand().minus(graph.sum(takenOver.values().stream())));
    Map<PlantSite, Signal> islandExports = new HashMap<>();
    takenOver.forEach(
        (site, demand) -> islandExports.put(site, operateIsland(site.plant(), demand, paid)));
    ParallelPlants parallel = new ParallelPlants(scope, substation, paid);
    given =
        nodes.with(
            sites.stream()
                .map(
                    site ->
                        powers(
                            site.plant(), Optional.ofNullable(islandExports.get(site)), parallel))
                .toList(),
            substation);
    Solved<Signal> solved =
        Solved.of(graph.solve(given.all(), Solved.COUNT, lanes -> step(lanes, flow(lanes))));
    boolean limited =
        substation.isLost() || scope.has(Networks.IMPORT_LIMIT) || scope.has(Networks.PEAK_LIMIT);
    spilled =
        spilled.plus(
            parallel.settle(
                limited ? solved.shares() : Collections.nCopies(Measure.ALL.size(), graph.zero())));
    if (substation.isLost()) {
      settleOutage(solved, takenOver);
    } else {
      substation.exchange(solved.slack());
      NetworkAccounts.enter(
          scope, given, solved, new Ledger.Service(solved.demand(), solved.shed()));
    }
    requireDistinctSites();
  }

  /** A plant's parts, with the load that it takes over from its node. */
  static List<Part> partsOf(Part plant, Signal nodeDemand, PartScope network) {
    network.context().ledger().business().account(plant);
    Part load = network.context().addLoad(plant.name(), nodeDemand, network.part());
    return Stream.concat(Stream.of(load), plant.children().stream()).toList();
  }

  public Topology topology() {
    return topology;
  }

  /** The monthly bills of its tariff, if it has one. */
  public Optional<MonthlyFigures> bills() {
    return substation.bills();
  }

  /** What the plants could neither use nor export. */
  public Signal spilled() {
    return spilled;
  }

  /** The extremes that each node and branch meets over a run. */
  public NetworkSummary summary(Lane lane, Window window) {
    List<Lane> lanes = List.of(Program.settled(graph, lane, window));
    LaneFlow flow = flow(lanes);
    NetworkStep step = step(lanes, flow);
    Extremes extremes = new Extremes(topology.network());
    Observer recorder =
        (index, values, totals) -> {
          step.observe(index, values, totals);
          extremes.add(flow);
        };
    new Program(graph, graph.observe(given.all(), Solved.COUNT, ignored -> recorder))
        .run(lanes, window);
    Map<Integer, String> plants = new HashMap<>();
    occupied().forEach(site -> plants.put(site.place(lane.design()), site.plant().name()));
    return extremes.summary(scope.part().name(), plants);
  }

  /** Gives its export. It leaves the network when the substation is lost. */
  private Signal operateIsland(Part plant, Signal nodeDemand, PaidExports paid) {
    PartScope own = context.scope(plant);
    StepDispatch.Leftover leftover =
        StepDispatch.operatePlant(
            context,
            partsOf(plant, nodeDemand, scope),
            substation.isLost() ? Optional.of(graph.zero()) : paid.limit(own));
    paid.add(leftover.exported());
    spilled = spilled.plus(leftover.spilled());
    NetworkAccounts.enterExport(own, scope, leftover.exported(), leftover.exported());
    return leftover.exported();
  }

  private Nodal.PlantPowers<Signal> powers(
      Part plant, Optional<Signal> islandExport, ParallelPlants parallel) {
    Signal factor = context.scope(plant).signal(Plant.POWER_FACTOR);
    return new Nodal.PlantPowers<>(
        islandExport.orElseGet(() -> parallel.planned(plant)),
        factor.times(factor).complement().sqrt().dividedBy(factor),
        islandExport.isPresent()
            ? Collections.nCopies(Measure.ALL.size(), graph.zero())
            : parallel.margins(plant));
  }

  /** No power passes the substation. A network whose power flow has no solution serves nothing. */
  private void settleOutage(Solved<Signal> solved, Map<PlantSite, Signal> takenOver) {
    Signal lacking = solved.slack().positivePart();
    Signal shed =
        solved.diverged().choose(solved.demand(), solved.shed().plus(lacking).min(solved.demand()));
    spilled = spilled.plus(shed.minus(solved.shed()).minus(solved.slack()).positivePart());
    substation.exchange(graph.zero());
    Signal off = nodes.switchedOff();
    NetworkAccounts.enter(
        scope, given, solved, new Ledger.Service(solved.demand().plus(off), shed.plus(off)));
    context
        .islanding()
        .flatMap(Islanding::measured)
        .map(context.model()::part)
        .filter(part -> part.is(NetworkParts.NODE))
        .ifPresent(node -> nodes.enterIndices(node, shed, takenOver));
  }

  private List<PlantSite> occupied() {
    return sites.stream().filter(site -> !Plant.isVacant(site.plant())).toList();
  }

  private void requireDistinctSites() {
    List<PlantSite> occupied = occupied();
    if (occupied.size() > 1) {
      context
          .ledger()
          .requireNone(
              "no two plants at one node",
              Figure.from(
                  List.of(),
                  outcome ->
                      occupied.size()
                          - occupied.stream()
                              .mapToInt(site -> site.place(outcome.design()))
                              .distinct()
                              .count()),
              "");
    }
  }

  private LaneFlow flow(List<Lane> lanes) {
    return LaneFlow.of(
        topology, scope.part().settings().flag(Networks.REACTIVE_LIMITS), lanes.size());
  }

  private NetworkStep step(List<Lane> lanes, LaneFlow flow) {
    List<NetworkStep.Placed> places =
        sites.stream()
            .map(
                site ->
                    new NetworkStep.Placed(
                        site.isParallel(),
                        lanes.stream().mapToInt(lane -> site.place(lane.design())).toArray()))
            .toList();
    return new NetworkStep(topology.network(), flow, sheddingOrder, places);
  }
}
