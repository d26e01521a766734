package mgrid.runtime.economics;

import java.util.List;
import java.util.stream.IntStream;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.YearOfCash;

/**
 * Payments by line: their present value and, where it is asked for, what each year holds. Each
 * brings its tax with it, as if losses were refunded.
 */
@SuppressWarnings("EnumOrdinal") // Filled for every design of a search, where a map would show.
public final class CashFlow {
  private static final CostLine[] LINES = CostLine.values();

  /** A payment this soon after the end of a year belongs to that year. */
  private static final double ROUNDING = 1e-9;

  private final Finance finance;
  private final double[] present = new double[LINES.length];

  /** By year from 0, then by line. It has no years where only the present value is kept. */
  private final double[][] nominal;

  private final double[] discounted;

  private CashFlow(Finance finance, int rows) {
    this.finance = finance;
    nominal = new double[rows][LINES.length];
    discounted = new double[rows];
  }

  public static CashFlow presentValueOnly(Finance finance) {
    return new CashFlow(finance, 0);
  }

  public static CashFlow byYear(Finance finance) {
    return new CashFlow(finance, finance.years() + 1);
  }

  /** What a payment of 1 at today's prices adds to npc, made for a share of each year from 1. */
  public static double worth(
      Finance finance, CostLine line, Escalation escalation, double[] shareOfYear) {
    CashFlow flow = presentValueOnly(finance);
    for (int year = 1; year <= shareOfYear.length; year++) {
      flow.pay(line, Dates.at(year), shareOfYear[year - 1], escalation);
    }
    return flow.netPresentCost();
  }

  Finance finance() {
    return finance;
  }

  /**
   * Pays today's price of something, escalated, at some dates. Each payment is discounted from its
   * own date, and shown in the year that holds it.
   */
  void pay(CostLine line, Dates dates, double amount, Escalation escalation) {
    if (amount == 0) {
      return;
    }
    addPresent(line, amount * escalation.worth(dates));
    for (long n = 0; nominal.length > 0 && n < dates.count(); n++) {
      show(line, dates.get(n), amount * escalation.factor(dates.get(n)));
    }
  }

  /** The same, at the end of each year of a stretch. */
  void payYearly(CostLine line, Outcome.Stretch years, double amount, Escalation escalation) {
    addPresent(line, amount * escalation.annuity(years.first(), years.last()));
    for (int year = years.first(); nominal.length > 0 && year <= years.last(); year++) {
      show(line, year, amount * escalation.factor(year));
    }
  }

  /** Pays an amount that is in the money of its day. */
  void payAt(CostLine line, int year, double amount) {
    pay(line, Dates.at(year), amount, finance.level());
  }

  /** Not discounted. */
  double amount(CostLine line, int year) {
    return nominal[year][line.ordinal()];
  }

  /** The lines of a year together, not discounted. */
  double cost(int year) {
    return total(nominal[year]);
  }

  double discountedCost(int year) {
    return discounted[year];
  }

  public Costs presentValue() {
    return Costs.of(line -> present[line.ordinal()]);
  }

  public double netPresentCost() {
    return total(present);
  }

  /** From year 0, which holds what is paid at the start. */
  public List<YearOfCash> years() {
    return IntStream.range(0, nominal.length)
        .mapToObj(
            year ->
                new YearOfCash(
                    year, Costs.of(line -> nominal[year][line.ordinal()]), discounted[year]))
        .toList();
  }

  private static double total(double[] byLine) {
    double total = 0;
    for (CostLine line : LINES) {
      total += line.asCost(byLine[line.ordinal()]);
    }
    return total;
  }

  private void addPresent(CostLine line, double value) {
    present[line.ordinal()] += value;
    present[CostLine.TAX.ordinal()] += tax(line, value);
  }

  private double tax(CostLine line, double amount) {
    return line.isTaxable() ? -finance.taxRate() * line.asCost(amount) : 0;
  }

  private void show(CostLine line, double date, double amount) {
    int year = date == 0 ? 0 : (int) Math.max(1, Math.ceil(date - ROUNDING));
    nominal[year][line.ordinal()] += amount;
    nominal[year][CostLine.TAX.ordinal()] += tax(line, amount);
    discounted[year] += (line.asCost(amount) + tax(line, amount)) * finance.discount(date);
  }
}
