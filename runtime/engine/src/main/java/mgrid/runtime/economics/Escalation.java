package mgrid.runtime.economics;

import java.util.stream.IntStream;

/** A price that changes by the same share each year, and what paying it is worth today. */
public final class Escalation {
  private final double logGrowth;

  /** Of the present value of a payment, for each year that it is put off. */
  private final double logDecay;

  /** For each year from 0, the present value of paying today's price of 1 at its end. */
  private final double[] worth;

  /** The sums of those from year 1. */
  private final double[] annuities;

  Escalation(double logGrowth, double logDiscount, int years) {
    this.logGrowth = logGrowth;
    logDecay = logDiscount - logGrowth;
    worth =
        IntStream.rangeClosed(0, years)
            .mapToDouble(year -> StrictMath.exp(-logDecay * year))
            .toArray();
    annuities = new double[years + 1];
    for (int year = 1; year <= years; year++) {
      annuities[year] = annuities[year - 1] + worth[year];
    }
  }

  /** What today's price of 1 has become at a date. */
  double factor(double date) {
    return logGrowth == 0 ? 1 : StrictMath.exp(logGrowth * date);
  }

  /** The present value of paying that at the date. */
  public double worth(double date) {
    return date == (int) date ? worth[(int) date] : StrictMath.exp(-logDecay * date);
  }

  /** The same, at the end of each year from {@code first} to {@code last}. */
  public double annuity(int first, int last) {
    return annuities[last] - annuities[first - 1];
  }

  /** The same, at each of some dates. */
  double worth(Dates dates) {
    double decay = logDecay * dates.period();
    long count = dates.count();
    return worth(dates.first())
        * (count < 2 || decay == 0
            ? (double) count
            : StrictMath.expm1(-decay * count) / StrictMath.expm1(-decay));
  }
}
