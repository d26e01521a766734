package mgrid.runtime.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;

/**
 * Sizes to choose, where they move only the limits of some programmes and what is owned.
 *
 * @param start where to look first; empty to leave that to the planner
 * @param conditions each must be 0 or more
 * @param years their costs add up to the cost of operation
 * @param meanDemand in kW, which tells how large a size is likely to be
 * @param levels how many of the last sizes stand for the level of a store between two programmes
 */
public record SizingProgram(
    List<Domain> domains,
    Optional<double[]> start,
    List<Purchase> purchases,
    List<Affine> conditions,
    List<Year> years,
    double meanDemand,
    int levels) {

  public boolean isLevel(int size) {
    return size >= domains.size() - levels;
  }

  /** What each part that is built costs to own. */
  public DoubleStream owning(double[] sizes) {
    return purchases.stream()
        .filter(each -> each.size().map(size -> size.at(sizes) > 0).orElse(true))
        .mapToDouble(each -> each.cost().at(sizes));
  }

  /** A constant, plus a slope times each size. */
  public record Affine(double constant, double[] slopes) {
    public double at(double[] sizes) {
      double value = constant;
      for (int i = 0; i < slopes.length; i++) {
        value += slopes[i] * sizes[i];
      }
      return value;
    }

    public Affine times(double factor) {
      return new Affine(
          constant * factor, Arrays.stream(slopes).map(slope -> slope * factor).toArray());
    }

    /** Its highest value for any sizes. */
    public double highest(List<Domain> domains) {
      return at(corner(domains, 1));
    }

    public double lowest(List<Domain> domains) {
      return at(corner(domains, -1));
    }

    /** Whether it is 0 or more, to within a share of its terms. */
    public boolean holds(double[] sizes, double tolerance) {
      double terms =
          IntStream.range(0, slopes.length).mapToDouble(i -> Math.abs(slopes[i] * sizes[i])).sum();
      return at(sizes) >= -tolerance * (Math.abs(constant) + terms);
    }

    private double[] corner(List<Domain> domains, int sign) {
      return IntStream.range(0, slopes.length)
          .mapToDouble(i -> sign * slopes[i] > 0 ? domains.get(i).high() : domains.get(i).low())
          .toArray();
    }
  }

  /**
   * The present cost of owning a part.
   *
   * @param size present where the part has a fixed price, which it is spared at a size of 0
   */
  public record Purchase(Affine cost, Optional<Affine> size) {}

  /**
   * The programme of one year.
   *
   * @param base with every size at 0
   * @param limitSlopes by size, how each of its limits moves
   * @param constantSlopes by size, how the constant of each of its rows moves
   */
  public record Year(LinearProgram base, double[][] limitSlopes, double[][] constantSlopes) {
    public LinearProgram at(double[] sizes) {
      return base.withBounds(
          moved(base.limits().values(), limitSlopes, sizes),
          moved(base.rows().constants(), constantSlopes, sizes));
    }

    private static double[] moved(double[] from, double[][] slopes, double[] sizes) {
      double[] values = from.clone();
      for (int size = 0; size < sizes.length; size++) {
        double[] own = slopes[size];
        double amount = sizes[size];
        for (int i = 0; i < values.length; i++) {
          values[i] += own[i] * amount;
        }
      }
      return values;
    }
  }
}
