package mgrid.runtime.component;

import java.util.function.Predicate;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/** The loads and tiers that are switched off while an outage serves only another. */
final class LoadSwitching {
  private LoadSwitching() {}

  /** A flag, for a tier of a load or for a load that has none. */
  static Signal isOff(CaseScope context, Part load, Part slice) {
    Predicate<Part> servesOthers =
        outage ->
            outage
                .settings()
                .reference(Load.SERVES)
                .filter(name -> !name.equals(load.name()) && !name.equals(slice.name()))
                .isPresent();
    Graph graph = context.graph();
    return context.islanding().filter(servesOthers).isPresent() ? graph.one() : graph.zero();
  }
}
