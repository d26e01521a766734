package mgrid.runtime.siting;

import mgrid.catalogue.Trait;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.NetworkParts;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Plant;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.Total;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Trace;

/** Enters a network's metrics, costs and flows in the ledger. */
final class NetworkAccounts {
  /** A voltage is gathered as its distance below this, since only a highest value can be. */
  private static final double CEILING_PU = 4;

  private NetworkAccounts() {}

  static void enter(
      PartScope network, Nodal<Signal> given, Solved<Signal> solved, Ledger.Service service) {
    Graph graph = network.graph();
    Ledger ledger = network.context().ledger();
    ledger.addIndices(network.part(), service.demand(), service.shed());
    network.record("demand", Trace.Role.DEMAND, service.demand());
    network.record("shed", Trace.Role.SHED, service.shed());
    network.pay(CostLine.PENALTIES, service.shed().times(network.signal(Networks.PENALTY)));

    network.add(Networks.LOSSES, network.yearly(solved.loss()));
    network.pay(CostLine.RUNNING, solved.loss().times(network.signal(Networks.LOSS_PRICE)));
    network.record("loss", Trace.Role.LOSS, solved.loss().plus(solved.shunts()));
    network.record("lowest_voltage", Trace.Role.OTHER, "pu", solved.lowestVoltage());
    Total deepestSag = graph.highest(graph.constant(CEILING_PU).minus(solved.lowestVoltage()));
    network.add(Networks.LOWEST_VOLTAGE, Figure.constant(CEILING_PU).minus(Figure.of(deepestSag)));
    network.add(Networks.HIGHEST_VOLTAGE, Figure.of(graph.highest(solved.highestVoltage())));
    network.add(Networks.HIGHEST_LOADING, Figure.of(graph.highest(solved.loading())));
    Figure peak = Figure.of(graph.highest(graph.sum(given.demand().stream())));
    network.add(Networks.PENETRATION, capacity(network.context()).per(peak, 0));
    network.add(Networks.DIVERGED, network.yearly(solved.diverged()));
    ledger.requireNone(
        "the power flow converges in every step",
        network.yearly(solved.diverged()),
        Networks.DIVERGED.unit().symbol());
  }

  /** What the generators of a case file give. It costs nothing, and counts as not renewable. */
  static void enterSourceGeneration(PartScope network, Signal power) {
    if (!power.is(0)) {
      network.record("generation", Trace.Role.SUPPLY, power);
      network.context().ledger().addNotRenewable(power);
    }
  }

  static void enterGenerator(PartScope machine) {
    Signal power = machine.signal(NetworkParts.POWER);
    Ledger ledger = machine.context().ledger();
    machine.add(Equipment.OUTPUT, machine.yearly(power));
    machine.record("output", Trace.Role.SUPPLY, power);
    machine.pay(CostLine.RUNNING, power.times(machine.signal(NetworkParts.ENERGY_COST)));
    ledger.add(Metrics.CO2, machine.yearly(power.times(machine.signal(NetworkParts.CO2))));
    if (!machine.part().settings().flag(Generator.RENEWABLE)) {
      ledger.addNotRenewable(power);
    }
  }

  /** {@code credited} is the part of a plant's export that earns the feed-in price. */
  static void enterExport(PartScope plant, PartScope network, Signal exported, Signal credited) {
    plant.add(Plant.EXPORTED, plant.yearly(exported));
    plant.pay(CostLine.SALES, credited.times(network.signal(Networks.FEED_IN_PRICE)), network);
    plant.record("export", Trace.Role.OTHER, exported);
  }

  private static Figure capacity(CaseScope context) {
    return Figure.sum(
        context
            .model()
            .allParts()
            .filter(part -> part.kind().has(Trait.GENERATES))
            .map(part -> context.scope(part).installed(Equipment.mainSize(part))));
  }
}
