package mgrid.runtime.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** How many of a part's identical units are in order, with what probability. */
final class Binomial {
  /** Levels that are too unlikely to show in any sum of probabilities. */
  private static final double NEGLIGIBLE = 1e-20;

  private static final int MERGED_FROM = 4;
  private static final double BAND_IN_DEVIATIONS = 0.75;

  /** So many units in order. */
  record Level(double inOrder, double probability) {}

  private Binomial() {}

  /** The likeliest first. */
  static List<Level> levels(int count, double availability) {
    if (count == 0 || availability <= 0 || availability >= 1) {
      return List.of(new Level(availability <= 0 ? 0 : count, 1));
    }
    BinomialDistribution distribution = new BinomialDistribution(null, count, availability);
    int likeliest = Math.min(count, (int) ((count + 1) * availability));
    List<Level> levels = new ArrayList<>();
    for (int direction : new int[] {-1, 1}) {
      IntStream.iterate(direction < 0 ? likeliest : likeliest + 1, units -> units + direction)
          .mapToObj(units -> new Level(units, distribution.probability(units)))
          .takeWhile(level -> level.probability() > NEGLIGIBLE)
          .forEach(levels::add);
    }
    return likeliestFirst(levels);
  }

  /**
   * Fewer levels with the same mean: one for each band of the distribution.
   *
   * @param bandsPerSide on each side of the mean; the outermost holds the tail
   */
  static List<Level> merged(List<Level> levels, int bandsPerSide) {
    if (levels.size() < MERGED_FROM) {
      return levels;
    }
    double mean = meanOf(levels).inOrder();
    double variance =
        levels.stream()
            .mapToDouble(each -> each.probability() * Math.pow(each.inOrder() - mean, 2))
            .sum();
    double width = BAND_IN_DEVIATIONS * Math.sqrt(variance);
    Function<Level, Double> band =
        level ->
            Math.max(
                -bandsPerSide,
                Math.min(bandsPerSide - 1, Math.floor((level.inOrder() - mean) / width)));
    Map<Double, List<Level>> bands =
        levels.stream().collect(Collectors.groupingBy(band, TreeMap::new, Collectors.toList()));
    return likeliestFirst(bands.values().stream().map(Binomial::meanOf).toList());
  }

  private static Level meanOf(List<Level> levels) {
    double probability = levels.stream().mapToDouble(Level::probability).sum();
    double moment = levels.stream().mapToDouble(each -> each.inOrder() * each.probability()).sum();
    return new Level(moment / probability, probability);
  }

  private static List<Level> likeliestFirst(List<Level> levels) {
    return levels.stream()
        .sorted(Comparator.comparingDouble(Level::probability).reversed())
        .toList();
  }
}
