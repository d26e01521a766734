package mgrid.runtime.siting;

import java.util.Optional;
import mgrid.catalogue.kind.Plant;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.kernel.Signal;

/**
 * Holds the plants of a network back from exports that would cost money. An export first displaces
 * imports, and only the rest goes upstream.
 */
final class PaidExports {
  private final Signal displacingLoses;
  private final Signal sellingLoses;
  private Signal displaceable;

  /**
   * @param netDemand what the network would import with no losses and no export from any plant
   */
  PaidExports(Substation substation, Signal netDemand) {
    displacingLoses = substation.displacingLoses();
    sellingLoses = substation.sellingLoses();
    displaceable = netDemand;
  }

  /** The most that the next island plant may export. */
  Optional<Signal> limit(PartScope plant) {
    Optional<Signal> written = plant.optional(Plant.EXPORT_LIMIT);
    if (displacingLoses.is(0) && sellingLoses.is(0)) {
      return written;
    }
    Signal paid =
        sellingLoses
            .choose(displaceable.positivePart(), plant.graph().constant(Substation.NO_LIMIT_KW))
            .times(displacingLoses.complement());
    return Optional.of(written.map(paid::min).orElse(paid));
  }

  /** Counts a plant's export against what the later plants can displace. */
  void add(Signal exported) {
    displaceable = displaceable.minus(exported);
  }

  /** What the network would import with no losses, after the exports that have been added. */
  Signal displaceable() {
    return displaceable;
  }

  /** How much of the exports of the parallel plants is to be held back. */
  Signal unpaid(Signal exports, Signal sentUpstream) {
    return displacingLoses.choose(exports, sentUpstream.times(sellingLoses));
  }
}
