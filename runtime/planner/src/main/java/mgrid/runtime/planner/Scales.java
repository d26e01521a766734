package mgrid.runtime.planner;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.search.Levels;

/** How large and how dear the sizes of a problem are likely to be, before any is tried. */
final class Scales {
  /** Of a store's size, the share at which a month is solved first. */
  private static final double SMALL = 0.1;

  private final SizingProgram problem;

  /** For each size, the most that a unit of it moves a column's limit by. */
  private final double[] onLimits;

  /** The same for a limit or a row's constant. */
  private final double[] effects;

  Scales(SizingProgram problem) {
    this.problem = problem;
    onLimits = bySize(size -> largest(year -> year.limitSlopes()[size]));
    effects =
        bySize(size -> Math.max(onLimits[size], largest(year -> year.constantSlopes()[size])));
  }

  /** How much of a size moves a limit by the mean demand. */
  double natural(int size) {
    Domain domain = problem.domains().get(size);
    double range = domain.high() - domain.low();
    double likely =
        effects[size] > 0 && problem.meanDemand() > 0
            ? Math.min(range, problem.meanDemand() / effects[size])
            : range;
    return likely > 0 ? likely : 1;
  }

  /** The highest price of a kW or a kWh, to own or to run. */
  double dearest() {
    return DoubleStream.concat(
            problem.years().stream().mapToDouble(year -> year.base().highestCost()),
            Arrays.stream(bySize(size -> effects[size] > 0 ? priceOf(size) / effects[size] : 0)))
        .max()
        .orElseThrow();
  }

  double[] firstGuess() {
    return bySize(
        size ->
            problem.isLevel(size)
                ? 0
                : Levels.nearest(
                    problem.domains().get(size),
                    problem.domains().get(size).low() + natural(size) / 2));
  }

  /**
   * The same sizes with small stores. A first solve is much faster there, because a store that
   * spans few steps keeps the basis sparse.
   */
  double[] withSmallStores(double[] sizes) {
    return bySize(
        size -> {
          double low = problem.domains().get(size).low();
          return problem.isLevel(size) || onLimits[size] > 0
              ? low + SMALL * (sizes[size] - low)
              : sizes[size];
        });
  }

  private double priceOf(int size) {
    return problem.purchases().stream()
        .mapToDouble(each -> Math.abs(each.cost().slopes()[size]))
        .sum();
  }

  private double largest(Function<SizingProgram.Year, double[]> slopes) {
    double largest = 0;
    for (SizingProgram.Year year : problem.years()) {
      for (double slope : slopes.apply(year)) {
        largest = Math.abs(slope) > largest ? Math.abs(slope) : largest;
      }
    }
    return largest;
  }

  private double[] bySize(IntToDoubleFunction value) {
    return IntStream.range(0, problem.domains().size()).mapToDouble(value).toArray();
  }
}
