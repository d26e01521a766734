package mgrid.runtime.synthetic;

import java.util.Arrays;
import java.util.Random;
import mgrid.runtime.series.Year;

/** Seeded Gaussian noise that is the same on every Java version. */
final class GaussianNoise {
  private final Random random;

  /**
   * @param stream keeps the sun, the wind and the load of one seed independent
   */
  GaussianNoise(long seed, String stream) {
    // Random's first draws are alike for nearby seeds, so the seed is scrambled first.
    long mixed = (seed * 0x9E3779B97F4A7C15L + stream.hashCode()) * 0xBF58476D1CE4E5B9L;
    random = new Random(mixed ^ (mixed >>> 31));
  }

  /** Standard normal values, each with this correlation to the one before. */
  double[] persistent(int count, double correlation) {
    double fresh = Math.sqrt(1 - correlation * correlation);
    double[] values = new double[count];
    double value = random.nextGaussian();
    for (int i = 0; i < count; i++) {
      value = correlation * value + fresh * random.nextGaussian();
      values[i] = value;
    }
    return values;
  }

  /**
   * Each value's place among those of its month, as evenly spaced probabilities. A month drawn by
   * these has its whole distribution, in the order that the noise gives.
   */
  static double[] ranksInMonth(double[] year, int month) {
    int perDay = year.length / Year.DAYS;
    double[] values =
        Arrays.copyOfRange(year, Year.firstDay(month) * perDay, Year.firstDay(month + 1) * perDay);
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return Arrays.stream(values)
        .map(value -> (Arrays.binarySearch(sorted, value) + 0.5) / values.length)
        .toArray();
  }
}
