package mgrid.runtime.component;

import java.util.List;
import java.util.function.Predicate;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.model.Part;
import mgrid.runtime.config.ScheduledOutages;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/** The loads and tiers that are switched off while an outage serves only another. */
final class LoadSwitching {
  private LoadSwitching() {}

  /** A flag, for a tier of a load or for a load that has none. */
  static Signal isOff(CaseScope context, Part load, Part slice) {
    if (context.model().allParts().noneMatch(load::equals)) {
      return context.graph().zero(); // That of a plant's node, which the network switches.
    }
    Predicate<Part> servesOthers =
        outage ->
            outage
                .settings()
                .reference(Load.SERVES)
                .filter(name -> !name.equals(load.name()) && !name.equals(slice.name()))
                .isPresent();
    Graph graph = context.graph();
    Signal off = context.islanding().filter(servesOthers).isPresent() ? graph.one() : graph.zero();
    for (Part grid : context.model().all(Grid.KIND)) {
      List<Part> outages = grid.children().stream().filter(servesOthers).toList();
      if (!outages.isEmpty()) {
        Signal lost =
            graph.series(ScheduledOutages.connected(outages, context.time())).complement();
        off = off.max(lost.times(isBuilt(context.scope(grid))));
      }
    }
    return off;
  }

  /** A grid that is not there has no outages. */
  private static Signal isBuilt(PartScope grid) {
    return grid.signal(Grid.RATING)
        .times(grid.signal(Equipment.COUNT))
        .exceeds(0)
        .times(grid.isThere());
  }
}
