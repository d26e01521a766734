package mgrid.runtime.siting;

import mgrid.catalogue.Trait;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.NetworkParts;
import mgrid.catalogue.kind.Networks;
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

  static void enter(PartScope network, Nodal<Signal> given, Solved<Signal> solved) {
    Graph graph = network.graph();
    Ledger ledger = network.context().ledger();
    ledger.addIndices(network.part(), solved.demand(), solved.shed());
    network.record("demand", Trace.Role.DEMAND, solved.demand());
    network.record("shed", Trace.Role.SHED, solved.shed());
    network.pay(CostLine.PENALTIES, solved.shed().times(network.signal(Networks.PENALTY)));
    enterExchange(network, solved.slack());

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

  private static void enterExchange(PartScope network, Signal slack) {
    Signal imported = slack.positivePart();
    Signal exported = imported.minus(slack);
    Ledger ledger = network.context().ledger();
    network.add(Grid.IMPORTED, network.yearly(imported));
    network.add(Grid.EXPORTED, network.yearly(exported));
    network.add(Grid.PEAK_IMPORT, Figure.of(network.graph().highest(imported)));
    network.record("import", Trace.Role.SUPPLY, imported);
    network.record("export", Trace.Role.INTAKE, exported);
    network.pay(CostLine.PURCHASES, imported.times(network.signal(Networks.BUY_PRICE)));
    network.pay(CostLine.SALES, exported.times(network.signal(Networks.SELL_PRICE)));
    ledger.addNotRenewable(imported);
    network
        .optional(Grid.CO2)
        .ifPresent(intensity -> ledger.add(Metrics.CO2, network.yearly(imported.times(intensity))));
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
