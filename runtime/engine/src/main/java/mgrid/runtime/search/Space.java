package mgrid.runtime.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import mgrid.catalogue.model.Domain;

/** The designs of a search, as positions in a unit cube with one axis for each decision. */
final class Space {
  /** A choice among more values than this may well be one of sites, which have no order. */
  private static final int FEW_CHOICES = 6;

  private final Axis[] axes;

  private final Siting siting;

  Space(List<Domain> domains) {
    this(domains, Siting.NONE);
  }

  Space(List<Domain> domains, Siting siting) {
    this.siting = siting;
    axes = domains.stream().map(Axis::of).toArray(Axis[]::new);
  }

  static double clamp(double position) {
    return position < 0 ? 0 : position > 1 ? 1 : position;
  }

  Siting siting() {
    return siting;
  }

  int dimensions() {
    return axes.length;
  }

  Axis axis(int index) {
    return axes[index];
  }

  boolean isSite(int index) {
    return axes[index] instanceof Axis.Choice choice && choice.levels() > FEW_CHOICES;
  }

  /** The number of designs; infinite with a continuous decision. */
  double size() {
    return Stream.of(axes).mapToDouble(Axis::levels).reduce(1, (a, b) -> a * b);
  }

  double[] design(double[] position) {
    double[] design = new double[axes.length];
    for (int i = 0; i < axes.length; i++) {
      design[i] = axes[i].value(position[i]);
    }
    return design;
  }

  double[] position(double[] design) {
    double[] position = new double[axes.length];
    for (int i = 0; i < axes.length; i++) {
      position[i] = axes[i].position(design[i]);
    }
    return position;
  }

  /** The position of a finite space's design of this number, from 0. */
  double[] numbered(long number) {
    double[] position = new double[axes.length];
    long rest = number;
    for (int i = 0; i < axes.length; i++) {
      long levels = (long) axes[i].levels();
      position[i] = axes[i].positionOfLevel((double) (rest % levels));
      rest /= levels;
    }
    return position;
  }

  /**
   * A first population: a Latin hypercube, and the corner where everything is largest, which is the
   * likeliest design to meet a hard requirement on reliability.
   */
  List<double[]> sample(int count, SplittableRandom random) {
    double[][] positions = new double[count][axes.length];
    for (int i = 0; i < axes.length; i++) {
      for (int stratum = 0; stratum < count; stratum++) {
        int other = random.nextInt(stratum + 1);
        positions[stratum][i] = positions[other][i];
        positions[other][i] = (stratum + random.nextDouble()) / count;
      }
    }
    Arrays.fill(positions[0], 1);
    return Arrays.asList(positions);
  }
}
