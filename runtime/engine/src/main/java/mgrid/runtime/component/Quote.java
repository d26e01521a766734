package mgrid.runtime.component;

import mgrid.runtime.kernel.Signal;

/**
 * What some units of one generator could do in a step.
 *
 * @param lowest their minimum load, in kW
 * @param fixedCost money per hour, whatever their output
 * @param marginalCost money for each kWh
 */
record Quote(Signal units, Signal lowest, Signal highest, Signal fixedCost, Signal marginalCost) {
  /** The least that running them costs, less what their output is worth at a price. */
  Signal netCost(Signal price) {
    if (price == marginalCost) {
      return fixedCost;
    }
    Signal loss = marginalCost.minus(price);
    return fixedCost.plus(loss.times(lowest).min(loss.times(highest)));
  }
}
