package mgrid.runtime.economics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Measures of a cash flow, given by year from 0. NaN stands for one that does not exist. */
final class Returns {
  /** The rates between which a root is looked for. A higher one is given as the last. */
  private static final double[] RATES = {
    -0.99, -0.9, -0.7, -0.5, -0.3, -0.2, -0.1, -0.05, 0, 0.03, 0.06, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 3,
    10, 1000
  };

  private Returns() {}

  /**
   * The lowest rate above which an investment stops paying. A flow that begins with a gain is no
   * investment, and has none.
   */
  static double internalRate(double[] flows) {
    if (Arrays.stream(flows).filter(flow -> flow != 0).findFirst().orElse(1) > 0) {
      return Double.NaN;
    }
    UnivariateFunction presentValue =
        rate -> {
          double value = 0;
          for (int year = flows.length - 1; year >= 0; year--) {
            value = flows[year] + value / (1 + rate);
          }
          return value;
        };
    boolean pays = false;
    for (int i = 0; i < RATES.length; i++) {
      boolean paysHere = presentValue.value(RATES[i]) > 0;
      if (pays && !paysHere) {
        return new BrentSolver(1e-14, 1e-14, 0).solve(500, presentValue, RATES[i - 1], RATES[i]);
      }
      pays = paysHere;
    }
    return pays ? RATES[RATES.length - 1] : Double.NaN;
  }

  /** When the running sum turns positive for good, interpolated within that year. */
  static double payback(double[] flows) {
    double sum = 0;
    double turned = 0;
    for (int year = 0; year < flows.length; year++) {
      if (sum < 0 && sum + flows[year] >= 0) {
        turned = year - 1 - sum / flows[year];
      }
      sum += flows[year];
    }
    return sum > 0 ? turned : Double.NaN;
  }

  /**
   * What each year pays on top of its tax where a loss is not refunded, but set against later
   * profits.
   *
   * @param refunded each year's tax if losses were refunded
   */
  static double[] deferredTax(double[] refunded) {
    double[] extra = new double[refunded.length];
    double unused = 0;
    for (int year = 0; year < refunded.length; year++) {
      double due = Math.max(0, refunded[year] - unused);
      extra[year] = due - refunded[year];
      unused += extra[year];
    }
    return extra;
  }
}
