package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The designs in which one plant of a design stands elsewhere, with guesses at its new sizes. */
final class Relocations {
  /** What the sizes of a plant that carries no load of its own are multiplied by. */
  private static final double[] FACTORS = {0.5, 2};

  private final Space space;
  private final Siting siting;
  private final double[] design;
  private final SplittableRandom random;

  Relocations(Space space, double[] design, SplittableRandom random) {
    this.space = space;
    this.siting = space.siting();
    this.design = design;
    this.random = random;
  }

  /** To every neighbouring node, and to as many others as {@code most} designs allow. */
  List<double[]> all(long most) {
    List<double[]> designs = new ArrayList<>();
    for (Siting.Plant plant : siting.plants()) {
      long share = designs.size() + most / siting.plants().size();
      List<Integer> others = candidates(plant);
      for (int neighbour : neighbours(plant)) {
        designs.addAll(to(plant, neighbour));
        others.remove(Integer.valueOf(neighbour));
      }
      while (!others.isEmpty() && designs.size() < share) {
        designs.addAll(to(plant, others.remove(random.nextInt(others.size()))));
      }
    }
    return designs;
  }

  /** Each plant at each neighbouring node, as it is. */
  List<double[]> toNeighbours() {
    return siting.plants().stream()
        .flatMap(plant -> neighbours(plant).stream().map(node -> moved(plant, node)))
        .toList();
  }

  /** One plant of another make-up altogether: each size is 0 or drawn anew, at any node. */
  double[] rebuilt() {
    Siting.Plant plant = siting.plants().get(random.nextInt(siting.plants().size()));
    double[] rebuilt = moved(plant, (int) space.axis(plant.node()).value(random.nextDouble()));
    for (int size : plant.sizes()) {
      rebuilt[size] =
          space
              .axis(size)
              .value(plant.sizes().size() > 1 && random.nextInt(3) == 0 ? 0 : random.nextDouble());
    }
    return rebuilt;
  }

  private List<Integer> candidates(Siting.Plant plant) {
    Axis axis = space.axis(plant.node());
    return IntStream.range(0, (int) axis.levels())
        .mapToObj(level -> (int) axis.value(axis.positionOfLevel(level)))
        .filter(node -> node != design[plant.node()])
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private List<Integer> neighbours(Siting.Plant plant) {
    return siting.node((int) design[plant.node()]).neighbours().stream()
        .filter(candidates(plant)::contains)
        .toList();
  }

  private List<double[]> to(Siting.Plant plant, int node) {
    double[] moved = moved(plant, node);
    List<double[]> designs = new ArrayList<>(List.of(moved));
    List<Integer> built = plant.sizes().stream().filter(size -> design[size] > 0).toList();
    for (double factor : factors(plant, node)) {
      addScaled(moved, built, factor, designs);
      for (int i = 0; i < built.size() && built.size() > 1; i++) {
        addScaled(moved, List.of(built.get(i)), factor, designs);
      }
    }
    if (!plant.carriesLoad()) {
      built.forEach(size -> addSucceeded(moved, plant, size, designs));
    }
    if (built.isEmpty()) {
      double[] fresh = moved.clone();
      plant.sizes().forEach(size -> fresh[size] = space.axis(size).value(random.nextDouble() / 2));
      designs.add(fresh);
    }
    return designs;
  }

  /** A plant that stands there already takes the node that is left. */
  private double[] moved(Siting.Plant plant, int node) {
    double[] moved = design.clone();
    siting.plants().stream()
        .filter(other -> design[other.node()] == node)
        .forEach(other -> moved[other.node()] = design[plant.node()]);
    moved[plant.node()] = node;
    return moved;
  }

  private double[] factors(Siting.Plant plant, int node) {
    double load = siting.node((int) design[plant.node()]).loadKw();
    return plant.carriesLoad() && load > 0
        ? new double[] {siting.node(node).loadKw() / load}
        : FACTORS;
  }

  /** With each other plant in turn grown by a size, to do the work that this one leaves behind. */
  private void addSucceeded(double[] moved, Siting.Plant plant, int size, List<double[]> designs) {
    for (int other = 0; other < moved.length; other++) {
      if (siting.shareAUnit(size, other) && moved[other] > 0 && !plant.own().contains(other)) {
        double[] succeeded = moved.clone();
        succeeded[other] += moved[size];
        designs.add(succeeded);
      }
    }
  }

  /** With some sizes scaled; and again with each other size of their unit making up for that. */
  private void addScaled(
      double[] moved, List<Integer> sizes, double factor, List<double[]> designs) {
    double[] scaled = moved.clone();
    sizes.forEach(
        size ->
            scaled[size] = space.axis(size).value(space.axis(size).position(moved[size] * factor)));
    designs.add(scaled);
    for (int other = 0; other < moved.length; other++) {
      double added = 0;
      for (int size : sizes) {
        added += siting.shareAUnit(size, other) ? scaled[size] - moved[size] : 0;
      }
      if (added != 0 && moved[other] > 0 && !sizes.contains(other)) {
        double[] balanced = scaled.clone();
        balanced[other] -= added;
        designs.add(balanced);
      }
    }
  }
}
