package mgrid.runtime.dispatch;

import java.util.Optional;
import mgrid.catalogue.kind.Battery;
import mgrid.runtime.component.BatteryBank;
import mgrid.runtime.component.GridTie;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/**
 * What batteries do while a grid is on: wait for dear steps, shave peaks, keep a reserve for
 * outages, and recharge from the grid. With several grids they follow the first in order.
 */
final class GridSupport {
  private final Roster roster;
  private final Optional<GridTie> grid;

  GridSupport(Roster roster) {
    this.roster = roster;
    grid = roster.suppliers(GridTie.class).stream().findFirst();
    for (BatteryBank battery : roster.all(BatteryBank.class)) {
      grid.ifPresent(tie -> battery.keep(outageReserve(battery).times(tie.isOn())));
    }
  }

  /** Whether some battery may pass its turn, and so must be asked again after the grid. */
  boolean holdsBatteriesBack() {
    return roster.all(BatteryBank.class).stream().anyMatch(each -> !dischargesFreely(each).is(1));
  }

  /** A flag: whether a battery gives power at its turn, in place of the grid. */
  Signal dischargesFreely(BatteryBank battery) {
    return grid.map(tie -> prices(tie).isDear(battery).complement().times(tie.isOn()).complement())
        .orElse(roster.graph().one());
  }

  /** Adds what the batteries draw from the grid, once all else in the step is settled. */
  void recharge(Flows flows) {
    for (BatteryBank battery : roster.suppliers(BatteryBank.class)) {
      grid.ifPresent(tie -> recharge(battery, tie, flows));
    }
  }

  private void recharge(BatteryBank battery, GridTie tie, Flows flows) {
    Signal target = prices(tie).rechargeTarget(battery);
    if (target.is(0)) {
      return;
    }
    Graph graph = roster.graph();
    Signal discharging = graph.sum(roster.all(BatteryBank.class).stream().map(flows::output));
    Signal idle = discharging.plus(flows.intake(tie)).exceeds(Ledger.NEGLIGIBLE_KW).complement();
    Signal wanted = battery.roomTo(target).minus(flows.intake(battery)).positivePart().times(idle);
    Signal limit = tie.peakLimit().map(tie.capability()::min).orElse(tie.capability());
    Signal spare = tie.port().carried(limit).minus(flows.output(tie)).positivePart();
    Buses withSpare = tie.port().inject(flows.buses(), spare);
    flows.draw(battery, wanted.min(battery.port().surplus(withSpare, flows.intake(battery))));
    flows.serve(tie, flows.need(tie).min(spare));
  }

  private static BatteryThresholds prices(GridTie tie) {
    return new BatteryThresholds(tie.buyPrice(), tie.peakLimit().isPresent());
  }

  private static Signal outageReserve(BatteryBank battery) {
    return battery.scope().signal(Battery.OUTAGE_RESERVE);
  }
}
