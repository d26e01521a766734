package mgrid.runtime.billing;

import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Signal;

/** The terms on which a connection buys and sells. */
public interface Pricing {

  /** The price of a kWh in the step, as dispatch sees it. */
  Signal buyPrice();

  /** A flag: whether a surplus is exported in the step. Spilling beats a negative price. */
  Signal takesExports();

  /**
   * What a kWh that is exported in the step earns above the price of one that is imported, or 0.
   */
  Signal premiumOnExports();

  /** States the bill in a linear programme, never above what {@link #bill} would charge. */
  void constrain(LinearExchange exchange);

  /** Bills a part for what it exchanges. */
  Statement bill(Part part, Exchange exchange);
}
