package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Random moves in the unit cube that several algorithms share. */
final class Moves {
  private Moves() {}

  /**
   * A step that stays inside. One that overshoots lands on the bound, where optima often are, or
   * half-way to it, so that a population does not pile up there too early.
   */
  static double stepped(double position, double step, SplittableRandom random) {
    double next = position + step;
    if (next >= 0 && next <= 1) {
      return next;
    }
    return random.nextBoolean() ? Space.clamp(next) : (position + Space.clamp(next)) / 2;
  }

  /** Either anywhere, or nearby at a random scale. */
  static double mutated(double position, SplittableRandom random) {
    if (random.nextBoolean()) {
      return random.nextDouble();
    }
    return Space.clamp(position + Math.scalb(random.nextDouble() - 0.5, -random.nextInt(8)));
  }

  /** Positions round a centre, at distances from {@code radius} down to an eighth of it. */
  static List<double[]> scattered(
      double[] centre, double radius, int count, SplittableRandom random) {
    List<double[]> positions = new ArrayList<>(count);
    for (int member = 0; member < count; member++) {
      double reach = Math.scalb(radius, -(member % 4));
      double[] position = centre.clone();
      for (int i = 0; i < position.length; i++) {
        position[i] = Space.clamp(position[i] + reach * (2 * random.nextDouble() - 1));
      }
      positions.add(position);
    }
    return positions;
  }
}
