package mgrid.runtime.dispatch;

import java.util.List;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Metrics;
import mgrid.runtime.component.Demand;
import mgrid.runtime.component.Generating;
import mgrid.runtime.component.LookAhead;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.component.Renewable;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/**
 * Power kept ready beyond the demand. Spare renewable output, storage, hydro, fuel cells and the
 * grid count first; generators are started for the rest.
 */
final class OperatingReserve {
  private final Roster roster;
  private final Signal wanted;
  private final Equipment.Bus bus;

  /** The step as it would be if the reserve were called on, with every supplier at its utmost. */
  private final Flows called;

  OperatingReserve(Roster roster, Buses start) {
    this.roster = roster;
    Graph graph = roster.graph();
    PartScope dispatch = roster.dispatch();
    List<Demand> loads = roster.all(Demand.class);
    Signal demand = graph.sum(loads.stream().map(Demand::connected));
    Signal renewable = graph.sum(roster.all(Renewable.class).stream().map(Renewable::output));
    wanted =
        dispatch
            .signal(Dispatch.RESERVE)
            .plus(demand.times(dispatch.signal(Dispatch.LOAD_RESERVE)))
            .plus(renewable.times(dispatch.signal(Dispatch.RENEWABLE_RESERVE)))
            .plus(
                graph.sum(
                    roster.all(Renewable.class).stream()
                        .map(
                            source ->
                                source
                                    .output()
                                    .times(
                                        dispatch.signal(
                                            source.isSolar()
                                                ? Dispatch.SOLAR_RESERVE
                                                : Dispatch.WIND_RESERVE)))))
            .plus(
                LookAhead.peakDemand(dispatch.context())
                    .times(dispatch.signal(Dispatch.PEAK_RESERVE)));
    boolean allOnDc = loads.stream().allMatch(load -> load.bus() == Equipment.Bus.DC);
    bus = allOnDc ? Equipment.Bus.DC : Equipment.Bus.AC;
    called = new Flows(graph, start.draw(bus, wanted));
    roster.all(Supplier.class).stream()
        .filter(supplier -> !(supplier instanceof Generating))
        .forEach(this::count);
  }

  /** What a generator's running units must cover. */
  Signal toCover(Generating generator, Signal need) {
    return wanted.is(0) ? need : need.max(called.need(generator));
  }

  void count(Supplier supplier) {
    called.inject(supplier, supplier.capability());
  }

  void enterShortfall() {
    if (!wanted.is(0)) {
      Signal shortfall = called.buses().need(bus).min(wanted);
      Ledger ledger = roster.dispatch().context().ledger();
      Signal counted = shortfall.times(shortfall.exceeds(Ledger.NEGLIGIBLE_KW));
      ledger.add(Metrics.RESERVE_SHORTFALL, ledger.integral(counted));
    }
  }
}
