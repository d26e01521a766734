package mgrid.runtime.component;

import mgrid.runtime.kernel.Signal;

/** Generators, which give nothing until units are started. */
public interface Generating extends Supplier {
  /**
   * What generators are asked for in a step, in kW.
   *
   * @param need what the load lacks
   * @param covered what the running units must be able to give: the need, and any reserve
   * @param wanted the output to come as near to as they can
   */
  record Request(Signal need, Signal covered, Signal wanted) {}

  /** Starts units, and gives their planned output. Called once. */
  Signal start(Request request);

  /** A flag: whether one of its units can serve a need for less than a price per kWh. */
  Signal undercuts(Signal need, Signal price);

  @Override
  default Signal offer(Signal need) {
    return start(new Request(need, need, need));
  }

  @Override
  default Relief relief() {
    return Relief.NEVER;
  }
}
