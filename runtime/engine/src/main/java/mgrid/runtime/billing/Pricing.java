package mgrid.runtime.billing;

import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Signal;

/** The terms on which a connection buys and sells. */
public interface Pricing {

  /** The price of a kWh in the step, as dispatch sees it. */
  Signal buyPrice();

  /** A flag: whether a surplus is exported in the step. Spilling beats a negative price. */
  Signal takesExports();

  /** Bills a part for what it exchanges. */
  Statement bill(Part part, Exchange exchange);
}
