package mgrid.runtime.siting;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a step's power flow is given, in kW and kvar: as signals, or as their values in each lane.
 * The first four are by node, and do not yet know where the plants stand.
 *
 * @param exports by plant
 */
record Nodal<T>(
    List<T> demand,
    List<T> reactiveDemand,
    List<T> generation,
    List<T> reactiveGeneration,
    List<T> exports,
    T importLimit) {

  static <T> Nodal<T> of(List<T> all, int nodes) {
    return new Nodal<>(
        all.subList(0, nodes),
        all.subList(nodes, 2 * nodes),
        all.subList(2 * nodes, 3 * nodes),
        all.subList(3 * nodes, 4 * nodes),
        all.subList(4 * nodes, all.size() - 1),
        all.get(all.size() - 1));
  }

  List<T> all() {
    return Stream.of(
            demand, reactiveDemand, generation, reactiveGeneration, exports, List.of(importLimit))
        .flatMap(List::stream)
        .toList();
  }
}
