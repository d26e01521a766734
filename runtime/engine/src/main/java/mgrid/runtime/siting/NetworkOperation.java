package mgrid.runtime.siting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.config.WrittenNetwork;
import mgrid.runtime.dispatch.StepDispatch;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Observer;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.network.LaneFlow;
import mgrid.runtime.network.Topology;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.NetworkSummary;
import mgrid.runtime.result.Trace;

/** One step of a network: each plant's own dispatch, then the power flow that joins them. */
public final class NetworkOperation {
  private static final double NO_LIMIT_KW = 1e15;

  private final CaseScope context;
  private final Graph graph;
  private final PartScope scope;
  private final Topology topology;
  private final List<PlantSite> sites = new ArrayList<>();
  private final int[] sheddingOrder;
  private final Nodal<Signal> given;
  private Signal spilled;

  /** Describes the step in the context's graph, and makes every entry in its ledger but one. */
  public NetworkOperation(CaseScope context, Part network) {
    this.context = context;
    graph = context.graph();
    scope = context.scope(network);
    topology = WrittenNetwork.of(network, context.model(), context.data());
    spilled = graph.zero();
    NodePowers nodes = new NodePowers(scope, topology);
    sheddingOrder = nodes.sheddingOrder();
    List<Signal> exports = new ArrayList<>();
    List<Part> plants = context.model().all(Plant.KIND);
    plants.forEach(plant -> sites.add(new PlantSite(plant, context.model(), topology)));
    List<Signal> takenOver = sites.stream().map(nodes::demandAt).toList();
    PaidExports paid =
        new PaidExports(scope, nodes.netDemand().minus(graph.sum(takenOver.stream())));
    for (int i = 0; i < plants.size(); i++) {
      exports.add(operate(plants.get(i), takenOver.get(i), paid));
    }
    given =
        nodes.with(
            exports, scope.optional(Networks.IMPORT_LIMIT).orElse(graph.constant(NO_LIMIT_KW)));
    Solved<Signal> solved =
        Solved.of(graph.solve(given.all(), Solved.COUNT, lanes -> step(lanes, flow(lanes))));
    NetworkAccounts.enter(scope, given, solved);
    requireDistinctSites();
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
    for (int i = 0; i < sites.size(); i++) {
      plants.put(sites.get(i).place(lane.design()), context.model().all(Plant.KIND).get(i).name());
    }
    return extremes.summary(scope.part().name(), plants);
  }

  private Signal operate(Part plant, Signal nodeDemand, PaidExports paid) {
    PartScope own = context.scope(plant);
    context.ledger().business().account(plant);
    Part load = context.addLoad(plant.name(), nodeDemand, scope.part());
    List<Part> parts = Stream.concat(Stream.of(load), plant.children().stream()).toList();
    StepDispatch.Leftover leftover = StepDispatch.operatePlant(context, parts, paid.limit(own));
    paid.add(leftover.exported());
    spilled = spilled.plus(leftover.spilled());
    own.add(Plant.EXPORTED, own.yearly(leftover.exported()));
    own.pay(CostLine.SALES, leftover.exported().times(scope.signal(Networks.FEED_IN_PRICE)), scope);
    own.record("export", Trace.Role.OTHER, leftover.exported());
    return leftover.exported();
  }

  private void requireDistinctSites() {
    if (sites.size() > 1) {
      context
          .ledger()
          .requireNone(
              "no two plants at one node",
              Figure.from(
                  List.of(),
                  outcome ->
                      sites.size()
                          - sites.stream()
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
    int[][] places =
        sites.stream()
            .map(site -> lanes.stream().mapToInt(lane -> site.place(lane.design())).toArray())
            .toArray(int[][]::new);
    return new NetworkStep(topology.network(), flow, sheddingOrder, places);
  }
}
