package mgrid.runtime.dispatch;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.runtime.component.DeferredDemand;
import mgrid.runtime.component.ElectricHeater;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.component.Taker;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.kernel.Signal;

/**
 * The power that deferrable loads and heat pumps cannot wait for. Suppliers are asked for it as for
 * a load, but the loads are served first.
 */
final class FirmIntakes {
  private final Roster roster;
  private final HeatDispatch heat;
  private final Buses start;
  private final List<ElectricHeater> pumps;

  /** In the order that they are served. */
  private final Map<Taker, Signal> asked = new LinkedHashMap<>();

  /** No heat has been recovered yet, so heat pumps ask for the whole heat demand. */
  FirmIntakes(Roster roster, HeatDispatch heat, Buses start) {
    this.roster = roster;
    this.heat = heat;
    this.start = start;
    pumps = roster.all(ElectricHeater.class).stream().filter(ElectricHeater::runsOnDemand).toList();
    roster.all(DeferredDemand.class).stream()
        .sorted(Comparator.comparingDouble(DeferredDemand::penalty).reversed())
        .forEach(load -> asked.put(load, load.firm()));
    Signal lacking = heat.demand();
    for (ElectricHeater pump : pumps) {
      Signal intake = pump.port().admitted(lacking.per(pump.cop()).min(pump.room()));
      asked.put(pump, intake);
      lacking = lacking.minus(intake.times(pump.cop())).positivePart();
    }
  }

  /** The balance that suppliers are asked to meet. */
  Buses toSupply() {
    Flows flows = new Flows(roster.graph(), start);
    asked.forEach(flows::draw);
    return flows.buses();
  }

  /** The suppliers' outputs, with as much of these intakes as the loads leave. */
  Flows served(Flows supplied) {
    if (asked.isEmpty()) {
      return supplied;
    }
    List<Supplier> suppliers = roster.suppliers(Supplier.class);
    Flows flows = new Flows(roster.graph(), start);
    suppliers.forEach(supplier -> flows.inject(supplier, supplied.output(supplier)));
    asked.forEach((taker, intake) -> flows.absorb(taker, flows.surplus(taker).min(intake)));
    if (suppliers.stream().anyMatch(Supplier::recoversHeat)) {
      for (int i = pumps.size() - 1; i >= 0; i--) {
        giveWay(pumps.get(i), suppliers, flows);
        trim(suppliers, flows);
      }
    }
    return flows;
  }

  /**
   * Turns a heat pump down by the heat that is recovered, and the last suppliers in order with it.
   * One that backs off recovers less, so each kW saves its heat as well as the pump's.
   */
  private void giveWay(ElectricHeater pump, List<Supplier> suppliers, Flows flows) {
    for (int i = suppliers.size() - 1; i >= 0; i--) {
      Supplier supplier = suppliers.get(i);
      Signal output = flows.output(supplier);
      Signal cut =
          spareHeat(flows)
              .per(pump.cop().plus(supplier.heatPerKw()))
              .min(flows.intake(pump))
              .min(output.minus(supplier.lowestOutput()).positivePart());
      flows.release(pump, cut);
      flows.revise(supplier, output.minus(cut.min(flows.surplus(supplier))));
    }
    flows.release(pump, spareHeat(flows).per(pump.cop()).min(flows.intake(pump)));
  }

  /** Converters leave a little surplus after a cut. No store or grid is to supply that. */
  private static void trim(List<Supplier> suppliers, Flows flows) {
    for (int i = suppliers.size() - 1; i >= 0; i--) {
      Supplier supplier = suppliers.get(i);
      if (supplier.relief() != Supplier.Relief.NEVER && !supplier.recoversHeat()) {
        Signal output = flows.output(supplier);
        flows.revise(supplier, output.times(0));
        flows.serve(supplier, flows.need(supplier).min(output));
      }
    }
  }

  private Signal spareHeat(Flows flows) {
    return heat.lacking(flows).negated().positivePart();
  }
}
