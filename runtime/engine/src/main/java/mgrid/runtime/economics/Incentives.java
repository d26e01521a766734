package mgrid.runtime.economics;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.runtime.result.CostLine;

/** What a purchase gets back: a grant, a tax credit, and the tax that depreciation saves. */
final class Incentives {
  // The half-year convention of IRS Publication 946, table A-1.
  private static final double[] MACRS5 = {0.2, 0.32, 0.192, 0.1152, 0.1152, 0.0576};
  private static final double[] MACRS7 = {
    0.1429, 0.2449, 0.1749, 0.1249, 0.0893, 0.0892, 0.0893, 0.0446
  };

  private final double grant;
  private final double credit;
  private final double bonus;

  /** The shares of the years after the purchase, from a calendar life. */
  private final DoubleFunction<double[]> schedule;

  Incentives(Settings part) {
    grant = part.constant(Money.GRANT).orElse(0);
    credit = part.constant(Money.TAX_CREDIT).orElse(0);
    bonus = part.constant(Money.BONUS_DEPRECIATION).orElse(0);
    double[] listed = part.numbers(Money.DEPRECIATION);
    schedule =
        part.find(Money.DEPRECIATION, Value.Word.class).isEmpty()
            ? life -> listed
            : named(part.choice(Money.DEPRECIATION, Money.Schedule.class));
  }

  /** The share of a price that the buyer bears. */
  double borne() {
    return 1 - grant - credit;
  }

  double grant() {
    return grant;
  }

  /** For a price in the money of its day. What is left to depreciate goes in the last year. */
  void enter(CashFlow flow, int bought, double price, double calendarLife) {
    Finance finance = flow.finance();
    flow.payAt(CostLine.GRANTS, bought, grant * price);
    flow.payAt(CostLine.TAX_CREDITS, bought + 1, credit * price);
    if (finance.taxRate() > 0) {
      double saving = finance.taxRate() * price * (1 - grant - credit / 2);
      flow.payAt(CostLine.TAX, bought + 1, -saving * bonus);
      double[] shares = schedule.apply(calendarLife);
      for (int i = 0; i < shares.length; i++) {
        flow.payAt(
            CostLine.TAX,
            Math.min(bought + 1 + i, finance.years()),
            -saving * (1 - bonus) * shares[i]);
      }
    }
  }

  private static DoubleFunction<double[]> named(Money.Schedule schedule) {
    return switch (schedule) {
      case NONE -> life -> new double[0];
      case MACRS5 -> life -> MACRS5;
      case MACRS7 -> life -> MACRS7;
      case STRAIGHT_LINE ->
          life ->
              IntStream.range(0, (int) Math.ceil(life))
                  .mapToDouble(year -> Math.min(1, life - year) / life)
                  .toArray();
    };
  }
}
