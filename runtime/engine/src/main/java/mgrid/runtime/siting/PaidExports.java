package mgrid.runtime.siting;

import java.util.Optional;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Plant;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.kernel.Signal;

/**
 * Holds the plants of a network back from exports that would cost money. An export first displaces
 * imports at {@code buy_price}, and only the rest goes upstream at {@code sell_price}.
 */
final class PaidExports {
  private static final double NO_LIMIT_KW = 1e15;

  private final Signal displacingLoses;
  private final Signal sellingLoses;
  private Signal displaceable;

  /**
   * @param netDemand what the network would import with no losses and no export from any plant
   */
  PaidExports(PartScope network, Signal netDemand) {
    Signal feedIn = network.signal(Networks.FEED_IN_PRICE);
    displacingLoses = network.signal(Networks.BUY_PRICE).plus(feedIn).negated().exceeds(0);
    sellingLoses = network.signal(Networks.SELL_PRICE).plus(feedIn).negated().exceeds(0);
    displaceable = netDemand;
  }

  /** The most that the next plant may export. */
  Optional<Signal> limit(PartScope plant) {
    Optional<Signal> written = plant.optional(Plant.EXPORT_LIMIT);
    if (displacingLoses.is(0) && sellingLoses.is(0)) {
      return written;
    }
    Signal paid =
        sellingLoses
            .choose(displaceable.positivePart(), plant.graph().constant(NO_LIMIT_KW))
            .times(displacingLoses.complement());
    return Optional.of(written.map(paid::min).orElse(paid));
  }

  /** Counts a plant's export against what the later plants can displace. */
  void add(Signal exported) {
    displaceable = displaceable.minus(exported);
  }
}
