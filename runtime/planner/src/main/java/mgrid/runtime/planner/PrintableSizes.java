package mgrid.runtime.planner;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.search.Levels;
import mgrid.runtime.search.Rounding;

/**
 * The best sizes lie on their limits, or a hair past them. This rounds them so that they keep the
 * limits, and moves them where no rounding does: up, or towards a trial that kept them.
 */
final class PrintableSizes {
  private final SizingProgram problem;
  private final Cuts cuts;

  /** The cheapest sizes that were tried and kept every limit. */
  private final Optional<double[]> safe;

  PrintableSizes(SizingProgram problem, Cuts cuts, List<TriedSizes> trials) {
    this.problem = problem;
    this.cuts = cuts;
    safe =
        trials.stream()
            .filter(each -> each.whole() && each.breach() <= TriedSizes.NO_BREACH)
            .min(Comparator.comparingDouble(TriedSizes::cost))
            .map(TriedSizes::sizes);
  }

  /** {@code breaching} says that they are more than a hair past a limit. */
  double[] near(double[] exact, boolean breaching) {
    if (breaching && safe.isEmpty()) {
      return exact;
    }
    List<double[]> candidates =
        Stream.concat(roundings(exact), moves(exact))
            .filter(
                sizes -> problem.conditions().stream().allMatch(each -> each.holds(sizes, 1e-13)))
            .toList();
    for (double[] sizes : candidates) {
      if (cuts.keepEveryLimit(sizes)) {
        return sizes;
      }
    }
    return safe.filter(any -> breaching)
        .orElseGet(() -> candidates.isEmpty() ? exact : candidates.get(0));
  }

  private Stream<double[]> roundings(double[] exact) {
    return Stream.concat(
        Stream.of(RoundingMode.HALF_UP, RoundingMode.CEILING, RoundingMode.FLOOR)
            .map(mode -> rounded(exact, mode)),
        Stream.of(exact));
  }

  private Stream<double[]> moves(double[] exact) {
    double[] doubled =
        IntStream.range(0, exact.length)
            .mapToDouble(size -> (problem.isLevel(size) ? 1 : 2) * exact[size])
            .toArray();
    return DoubleStream.of(1e-4, 1e-3, 1e-2, 1e-1)
        .boxed()
        .flatMap(
            share ->
                Stream.concat(Stream.of(doubled), safe.stream())
                    .map(target -> towards(exact, target, share)));
  }

  private double[] towards(double[] from, double[] target, double share) {
    return rounded(
        IntStream.range(0, from.length)
            .mapToDouble(
                size ->
                    Levels.nearest(
                        problem.domains().get(size),
                        from[size] + share * (target[size] - from[size])))
            .toArray(),
        RoundingMode.CEILING);
  }

  private double[] rounded(double[] sizes, RoundingMode mode) {
    return IntStream.range(0, sizes.length)
        .mapToDouble(
            size ->
                problem.isLevel(size)
                    ? sizes[size]
                    : Rounding.printed(sizes[size], problem.domains().get(size), mode))
        .toArray();
  }
}
