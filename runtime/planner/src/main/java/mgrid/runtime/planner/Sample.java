package mgrid.runtime.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.runtime.linear.SizingProgram;

/**
 * Some years or months that stand for all.
 *
 * @param weights for each, how many it stands for; 0 for one that is left out
 * @param conditions on the sizes, each of which must be 0 or more
 */
record Sample(double[] weights, List<SizingProgram.Affine> conditions) {
  /** Evenly spread, they fall in spring and in autumn. */
  private static final int ORDINARY_MONTHS = 2;

  static Sample whole(SizingProgram problem) {
    return new Sample(
        problem.years().stream().mapToDouble(year -> 1).toArray(), problem.conditions());
  }

  /**
   * Each month that may breach a limit, and two for the others. Empty where that saves too little.
   */
  static Optional<Sample> ofMonths(SizingProgram problem) {
    double[] weights = whole(problem).weights();
    int[] ordinary =
        IntStream.range(0, weights.length)
            .filter(month -> !problem.years().get(month).base().mayBreach())
            .toArray();
    if (problem.levels() == 0 || ordinary.length <= 2 * ORDINARY_MONTHS) {
      return Optional.empty();
    }
    Arrays.stream(ordinary).forEach(month -> weights[month] = 0);
    for (int i = 0; i < ORDINARY_MONTHS; i++) {
      weights[ordinary[(2 * i + 1) * ordinary.length / (2 * ORDINARY_MONTHS)]] =
          (double) ordinary.length / ORDINARY_MONTHS;
    }
    return Optional.of(new Sample(weights, withHalfFullStores(problem)));
  }

  boolean allows(double[] sizes) {
    return conditions.stream().allMatch(condition -> condition.holds(sizes, 1e-7));
  }

  IntStream places() {
    return IntStream.range(0, weights.length).filter(place -> weights[place] > 0);
  }

  /** A month whose neighbours are left out would begin full and end empty, at no cost. */
  private static List<SizingProgram.Affine> withHalfFullStores(SizingProgram problem) {
    List<SizingProgram.Affine> conditions = new ArrayList<>(problem.conditions());
    for (SizingProgram.Affine room : problem.conditions()) {
      double[] slopes = room.slopes().clone();
      Arrays.setAll(slopes, size -> (problem.isLevel(size) ? 2 : 1) * slopes[size]);
      // Only the room that a level leaves in its store depends on a level.
      if (!Arrays.equals(slopes, room.slopes())) {
        SizingProgram.Affine belowHalf = new SizingProgram.Affine(room.constant(), slopes);
        conditions.add(belowHalf);
        conditions.add(belowHalf.times(-1));
      }
    }
    return conditions;
  }
}
