package mgrid.runtime.dispatch;

import mgrid.catalogue.kind.Battery;
import mgrid.runtime.component.BatteryBank;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/**
 * Reads a battery's price thresholds against the price of imports.
 *
 * @param shavesPeaks whether there is a peak limit, which a battery with no thresholds is kept for
 */
record BatteryThresholds(Signal buyPrice, boolean shavesPeaks) {
  /** A flag: whether it discharges to save imports in this step. */
  Signal isDear(BatteryBank battery) {
    Graph graph = battery.scope().graph();
    Signal notCheap =
        battery.scope().optional(Battery.CHARGE_BELOW).map(buyPrice::exceeds).orElse(graph.one());
    return battery
        .scope()
        .optional(Battery.DISCHARGE_ABOVE)
        .map(buyPrice::exceeds)
        .orElse(shavesPeaks ? graph.zero() : graph.one())
        .times(notCheap);
  }

  /** The share of its capacity that it charges to from imports in this step. */
  Signal rechargeTarget(BatteryBank battery) {
    Signal fillsUp =
        battery
            .scope()
            .optional(Battery.CHARGE_BELOW)
            .map(cheap -> buyPrice.exceeds(cheap).complement())
            .orElse(shavesPeaks ? isDear(battery).complement() : battery.scope().graph().zero());
    return battery.scope().signal(Battery.OUTAGE_RESERVE).max(fillsUp);
  }
}
