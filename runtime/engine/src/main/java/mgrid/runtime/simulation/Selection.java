package mgrid.runtime.simulation;

import java.util.Arrays;
import java.util.List;

/**
 * Some outages of an islanding, which stand for all of them.
 *
 * @param outages their numbers: by start, then by history of generator failures
 * @param weights how many starts each stands for
 */
record Selection(int[] outages, double[] weights) {
  private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

  static Selection joined(List<Selection> parts) {
    return new Selection(
        parts.stream().flatMapToInt(each -> Arrays.stream(each.outages)).toArray(),
        parts.stream().flatMapToDouble(each -> Arrays.stream(each.weights)).toArray());
  }

  int size() {
    return outages.length;
  }

  double weight() {
    return Arrays.stream(weights).sum();
  }

  /** Those at some places of this selection, in that order. */
  Selection at(int[] places) {
    return new Selection(
        Arrays.stream(places).map(i -> outages[i]).toArray(),
        Arrays.stream(places).mapToDouble(i -> weights[i]).toArray());
  }

  /**
   * At most so many, with the same weight in all. It is cut into equal parts, and one outage is
   * taken from each, at a place that keeps out of step with the day and the week.
   */
  Selection thinnedTo(int count) {
    if (size() <= count) {
      return this;
    }
    double each = weight() / count;
    Selection few = new Selection(new int[count], new double[count]);
    int place = 0;
    double passed = weights[0];
    for (int part = 0; part < count; part++) {
      double target = each * (part + (0.5 + part * GOLDEN_SECTION) % 1);
      while (passed < target && place < size() - 1) {
        passed += weights[++place];
      }
      few.outages[part] = outages[place];
      few.weights[part] = each;
    }
    return few;
  }
}
