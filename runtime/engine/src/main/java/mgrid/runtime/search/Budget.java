package mgrid.runtime.search;

import java.util.stream.IntStream;

/**
 * The limits of a search, with the defaults filled in.
 *
 * @param stall the iterations without a gain that end it
 */
record Budget(int population, int iterations, int stall, long nanoseconds) {

  private static final int FEWEST_ITERATIONS = 40;

  /** A site counts as several decisions, since no slope leads to the best one. */
  private static final int SITE_WEIGHT = 4;

  static Budget of(SearchSettings settings, Space space) {
    int decisions =
        IntStream.range(0, space.dimensions())
            .map(axis -> space.isSite(axis) ? SITE_WEIGHT : 1)
            .sum();
    boolean written = settings.iterations().isPresent();
    int iterations = settings.iterations().orElse(defaultIterations(settings, decisions));
    return new Budget(
        settings.population(),
        iterations,
        settings.stall().orElse(written ? Integer.MAX_VALUE : iterations / 3),
        settings.nanoseconds());
  }

  /** A smaller population gets more iterations, so that it tries as many designs. */
  private static int defaultIterations(SearchSettings settings, int decisions) {
    int counted = Math.min(decisions, 40);
    int designs =
        settings.algorithm() == Algorithm.AUTO ? 4096 + 2048 * counted : 12_800 + 2048 * counted;
    return Math.max(FEWEST_ITERATIONS, designs / settings.population());
  }

  long designs() {
    return (long) population * iterations;
  }
}
