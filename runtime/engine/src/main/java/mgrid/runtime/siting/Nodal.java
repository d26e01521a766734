package mgrid.runtime.siting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a step's power flow is given, in kW and kvar: as signals, or as their values in each lane.
 * The first four are by node, and do not yet know where the plants stand.
 */
record Nodal<T>(
    List<T> demand,
    List<T> reactiveDemand,
    List<T> generation,
    List<T> reactiveGeneration,
    List<PlantPowers<T>> plants,
    T importLimit,
    T peakLimit) {

  /**
   * One plant.
   *
   * @param export what it plans; negative for an import
   * @param margins by {@link Measure}: how much more it would export under each
   */
  record PlantPowers<T>(T export, T kvarPerKw, List<T> margins) {
    static final int COUNT = 2 + Measure.ALL.size();

    Stream<T> all() {
      return Stream.concat(Stream.of(export, kvarPerKw), margins.stream());
    }
  }

  static <T> Nodal<T> of(List<T> all, int nodes) {
    List<PlantPowers<T>> plants = new ArrayList<>();
    for (int i = 4 * nodes; i < all.size() - 2; i += PlantPowers.COUNT) {
      plants.add(
          new PlantPowers<>(all.get(i), all.get(i + 1), all.subList(i + 2, i + PlantPowers.COUNT)));
    }
    return new Nodal<>(
        all.subList(0, nodes),
        all.subList(nodes, 2 * nodes),
        all.subList(2 * nodes, 3 * nodes),
        all.subList(3 * nodes, 4 * nodes),
        plants,
        all.get(all.size() - 2),
        all.get(all.size() - 1));
  }

  List<T> all() {
    return Stream.of(
            demand,
            reactiveDemand,
            generation,
            reactiveGeneration,
            plants.stream().flatMap(PlantPowers::all).toList(),
            List.of(importLimit, peakLimit))
        .flatMap(List::stream)
        .toList();
  }
}
