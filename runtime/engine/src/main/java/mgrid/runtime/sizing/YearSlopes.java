package mgrid.runtime.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.LinearProgram;
import mgrid.runtime.linear.PlannedYear;
import mgrid.runtime.linear.SizingProgram;

/** Reads how one year's programme moves with the sizes. */
final class YearSlopes {
  private final SizeSpace space;
  private final Formulation plan;
  private final PlannedYear year;
  private final LinearProgram atOrigin;
  private final List<LinearProgram> along;

  YearSlopes(SizeSpace space, Formulation plan, PlannedYear year) {
    this.space = space;
    this.plan = plan;
    this.year = year;
    atOrigin = at(space.origin());
    along =
        IntStream.range(0, space.sizes().length).mapToObj(size -> at(space.along(size))).toList();
  }

  /** Empty where the sizes move more than its limits and its prices, or those not in a line. */
  Optional<SizingProgram.Year> linear() {
    LinearProgram elsewhere = at(space.elsewhere());
    if (!Stream.concat(along.stream(), Stream.of(elsewhere))
        .allMatch(other -> hasSameFactors(atOrigin, other))) {
      return Optional.empty();
    }
    double[][] limitSlopes = slopes(program -> program.limits().values());
    double[][] constantSlopes = slopes(program -> program.rows().constants());
    double[] back = Arrays.stream(space.origin()).map(size -> -size).toArray();
    LinearProgram base = new SizingProgram.Year(priced(), limitSlopes, constantSlopes).at(back);
    SizingProgram.Year linear = new SizingProgram.Year(base, limitSlopes, constantSlopes);
    LinearProgram expected = linear.at(space.elsewhere());
    boolean holds =
        matches(expected.limits().values(), elsewhere.limits().values(), base.limits().values())
            && matches(
                expected.rows().constants(), elsewhere.rows().constants(), base.rows().constants());
    return Optional.of(linear).filter(any -> holds);
  }

  /** The sizes that move a price, as a generator's rating does that of its running hours. */
  int[] pricingSizes() {
    return IntStream.range(0, along.size())
        .filter(size -> !hasSamePrices(atOrigin, along.get(size)))
        .toArray();
  }

  /** Whether another formulation gives this same programme, whatever the sizes. */
  boolean isAlso(Formulation other) {
    LinearProgram theirs = other.of(space.designWith(space.origin()), year);
    return pricingSizes().length == 0
        && hasSameFactors(atOrigin, theirs)
        && hasSamePrices(atOrigin, theirs)
        && atOrigin.forbidden().equals(theirs.forbidden())
        && SizeSpace.areClose(atOrigin.rows().constants(), theirs.rows().constants());
  }

  /**
   * A schedule is priced as for the space's own design. A bound takes each price at its lowest,
   * which for a ratio of two linear quantities is at a corner.
   */
  private LinearProgram priced() {
    int[] pricing = pricingSizes();
    if (pricing.length == 0) {
      return atOrigin;
    }
    double[] own = space.own();
    double[] origin = space.origin();
    Arrays.setAll(own, size -> own[size] > 0 ? own[size] : origin[size]);
    return (plan.isBound() ? space.corners(pricing, true) : Stream.of(own))
        .map(this::at)
        .reduce(
            (one, other) ->
                one.withCosts(
                    IntStream.range(0, one.costs().length)
                        .mapToDouble(i -> Math.min(one.costs()[i], other.costs()[i]))
                        .toArray(),
                    Math.min(one.offset(), other.offset())))
        .map(cheapest -> atOrigin.withCosts(cheapest.costs(), cheapest.offset()))
        .orElseThrow();
  }

  private LinearProgram at(double[] sizes) {
    return plan.of(space.designWith(sizes), year);
  }

  private double[][] slopes(Function<LinearProgram, double[]> numbers) {
    double[] from = numbers.apply(atOrigin);
    double[][] slopes = new double[along.size()][from.length];
    for (int size = 0; size < slopes.length; size++) {
      double[] to = numbers.apply(along.get(size));
      double run = space.along(size)[size] - space.origin()[size];
      for (int i = 0; i < from.length; i++) {
        slopes[size][i] = to[i] == from[i] ? 0 : (to[i] - from[i]) / run;
      }
    }
    return slopes;
  }

  /** A value may be the small difference of its constant and its terms. */
  private static boolean matches(double[] expected, double[] actual, double[] constants) {
    for (int i = 0; i < actual.length; i++) {
      if (Math.abs(expected[i] - actual[i])
          > SizeSpace.ROUNDING * (1 + Math.abs(actual[i]) + Math.abs(constants[i]))) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasSameFactors(LinearProgram one, LinearProgram other) {
    return one.hasShapeOf(other)
        && SizeSpace.areClose(one.rows().factors(), other.rows().factors());
  }

  private static boolean hasSamePrices(LinearProgram one, LinearProgram other) {
    return SizeSpace.areClose(one.costs(), other.costs())
        && SizeSpace.isClose(one.offset(), other.offset());
  }
}
