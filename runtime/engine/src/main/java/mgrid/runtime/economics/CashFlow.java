package mgrid.runtime.economics;

import java.util.List;
import java.util.stream.IntStream;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.YearOfCash;

/** Payments by line: their present value and, where it is asked for, what each year holds. */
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

  Finance finance() {
    return finance;
  }

  /** Pays at a date. It is discounted from that date, and shown in the year that holds it. */
  void pay(CostLine line, double date, double amount) {
    payEvery(line, new Dates(date, 0, 1), amount);
  }

  void payEvery(CostLine line, Dates dates, double amount) {
    if (amount == 0) {
      return;
    }
    present[line.ordinal()] +=
        amount * finance.discountedSeries(dates.first(), dates.period(), dates.count());
    for (long n = 0; nominal.length > 0 && n < dates.count(); n++) {
      show(line, dates.get(n), amount);
    }
  }

  /** Pays at the end of each year from {@code first} to {@code last}. */
  void payYearly(CostLine line, int first, int last, double amount) {
    present[line.ordinal()] += amount * finance.annuity(first, last);
    for (int year = first; nominal.length > 0 && year <= last; year++) {
      show(line, year, amount);
    }
  }

  public Costs presentValue() {
    return Costs.of(line -> present[line.ordinal()]);
  }

  public double netPresentCost() {
    double total = 0;
    for (CostLine line : LINES) {
      total += line.asCost(present[line.ordinal()]);
    }
    return total;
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

  private void show(CostLine line, double date, double amount) {
    int year = date == 0 ? 0 : (int) Math.max(1, Math.ceil(date - ROUNDING));
    nominal[year][line.ordinal()] += amount;
    discounted[year] += line.asCost(amount) * finance.discount(date);
  }
}
