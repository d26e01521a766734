package mgrid.runtime.economics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.YearOfCash;

/** One design's money in each year from 0, against a baseline. */
public final class Appraisal {
  /** Two flows that differ by this share differ by rounding, and nothing is gained or lost. */
  private static final double ROUNDING = 1e-11;

  private final Finance finance;
  private final CashFlow costs;
  private final double[] revenue;
  private final BaselineFlows baseline;
  private final DebtService debt;

  /** Each year's tax on costs and revenue, were losses refunded. */
  private final double[] refundedTax;

  private final double[] deferredTax;

  /** {@code revenue} is before tax. Where losses are carried, what that costs joins the costs. */
  Appraisal(CashFlow costs, double[] revenue, BaselineFlows baseline, DebtService debt) {
    this.finance = costs.finance();
    this.costs = costs;
    this.revenue = revenue;
    this.baseline = baseline;
    this.debt = debt;
    refundedTax =
        byYear(year -> costs.amount(CostLine.TAX, year) + finance.taxRate() * revenue[year]);
    deferredTax = deferred(refundedTax);
    for (int year = 0; year < deferredTax.length; year++) {
      costs.payAt(CostLine.TAX, year, deferredTax[year]);
    }
  }

  public CashFlow costs() {
    return costs;
  }

  /** The present value of the tax that is paid earlier, or never saved, as losses are carried. */
  public double costOfCarriedLosses() {
    return presentValue(deferredTax);
  }

  /** This design as what others are compared with. */
  public BaselineFlows asBaseline() {
    return new BaselineFlows(
        costs.netPresentCost(), byYear(this::outlay), byYear(this::discountedOutlay));
  }

  /** The cash flow, with what each year returns. */
  public List<YearOfCash> years() {
    double[] net = net();
    double[] discounted = discountedNet();
    double[] equity = equity();
    return costs.years().stream()
        .map(
            each -> {
              int year = each.year();
              YearOfCash.Returns returns =
                  new YearOfCash.Returns(
                      afterTax(year),
                      baseline.nominal()[year],
                      net[year],
                      discounted[year],
                      debt.interest()[year],
                      debt.principal()[year],
                      equity[year]);
              return new YearOfCash(year, each.nominal(), each.discounted(), Optional.of(returns));
            })
        .toList();
  }

  double[] net() {
    return byYear(year -> saved(baseline.nominal()[year], outlay(year)));
  }

  double[] discountedNet() {
    return byYear(year -> saved(baseline.discounted()[year], discountedOutlay(year)));
  }

  double[] equity() {
    double[] net = net();
    double[] loans = ofLoans();
    return byYear(year -> saved(net[year], loans[year]));
  }

  double equityValue() {
    return Arrays.stream(discountedNet()).sum() - presentValue(ofLoans());
  }

  /** NaN where nothing is borrowed. */
  double lowestCoverage() {
    double[] net = net();
    return IntStream.range(1, net.length)
        .filter(year -> debt.paid(year) > 0)
        .mapToDouble(year -> net[year] / debt.paid(year))
        .min()
        .orElse(Double.NaN);
  }

  /** What the loans cost the owner, less the tax that their interest saves. */
  private double[] ofLoans() {
    double[] saved = byYear(year -> finance.taxRate() * debt.interest()[year]);
    double[] deferred = deferred(byYear(year -> refundedTax[year] - saved[year]));
    return byYear(year -> debt.paid(year) - saved[year] + deferred[year] - deferredTax[year]);
  }

  private double[] deferred(double[] tax) {
    return finance.carriesLosses() ? Returns.deferredTax(tax) : new double[tax.length];
  }

  private double outlay(int year) {
    return costs.cost(year) - afterTax(year);
  }

  private double discountedOutlay(int year) {
    return costs.discountedCost(year) - afterTax(year) * finance.discount(year);
  }

  private double afterTax(int year) {
    return revenue[year] * (1 - finance.taxRate());
  }

  private static double saved(double without, double with) {
    return Math.abs(without - with) > ROUNDING * Math.abs(with) ? without - with : 0;
  }

  private double presentValue(double[] amounts) {
    return Arrays.stream(byYear(year -> amounts[year] * finance.discount(year))).sum();
  }

  private double[] byYear(IntToDoubleFunction amount) {
    double[] amounts = new double[finance.years() + 1];
    Arrays.setAll(amounts, amount);
    return amounts;
  }
}
