package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Predicate;
import mgrid.catalogue.Metric;
import mgrid.catalogue.model.Case;

/** What a project returns against its baseline, to its owner and to its lenders. */
public final class ReturnMetrics {
  public static final Metric BASELINE_NPC =
      where(
              Metric.of(
                  "baseline_npc",
                  "money",
                  "The net present cost of the baseline. Without one it is 0."),
              Money::isUsed)
          .labelled("Present cost of the baseline");
  public static final Metric NPV =
      where(
              Metric.of(
                  "npv",
                  "money",
                  "Net present value: the costs saved against the baseline, plus the added revenue after tax."),
              Money::isUsed)
          .labelled("Net present value");
  public static final Metric IRR =
      where(
              Metric.ofRatio(
                  "irr",
                  "The nominal internal rate of return of the yearly cash flow against the baseline."),
              Money::hasReturns)
          .labelled("Rate of return");
  public static final Metric PAYBACK =
      where(
              Metric.of(
                  "payback",
                  "yr",
                  "The time after which the cumulative cash flow against the baseline stays positive."),
              Money::hasReturns)
          .labelled("Payback time");
  public static final Metric DISCOUNTED_PAYBACK =
      where(
              Metric.of(
                  "discounted_payback", "yr", "The payback time of the discounted cash flow."),
              Money::hasReturns)
          .labelled("Discounted payback time");
  public static final Metric BREAK_EVEN_PRICE =
      where(
              Metric.of(
                  "break_even_price",
                  "money/kWh",
                  "The price of every kWh served at which the revenue after tax just covers npc. It rises with inflation."),
              Money::isUsed)
          .labelled("Break-even price");
  public static final Metric REVENUE =
      where(
          Metric.of("revenue", "money/yr", "What the loads' customers pay, at today's prices."),
          Money::hasRevenue);
  public static final Metric EQUITY_IRR =
      where(
              Metric.ofRatio(
                  "equity_irr", "The internal rate of return to the owner, after the loans."),
              ReturnMetrics::hasLoans)
          .labelled("Return on equity");
  public static final Metric EQUITY_NPV =
      where(
              Metric.of(
                  "equity_npv", "money", "The net present value to the owner, after the loans."),
              ReturnMetrics::hasLoans)
          .labelled("Present value to the owner");
  public static final Metric LOWEST_DSCR =
      where(
              Metric.of(
                  "lowest_dscr",
                  "",
                  "The lowest debt service coverage ratio: a year's cash flow against the baseline, divided by its loan payments."),
              ReturnMetrics::hasLoans)
          .labelled("Lowest debt service cover");

  public static final List<Metric> ALL =
      List.of(
          BASELINE_NPC,
          NPV,
          IRR,
          PAYBACK,
          DISCOUNTED_PAYBACK,
          BREAK_EVEN_PRICE,
          REVENUE,
          EQUITY_IRR,
          EQUITY_NPV,
          LOWEST_DSCR);

  /** Those that revenue moves. */
  public static final List<Metric> OF_REVENUE =
      List.of(NPV, IRR, PAYBACK, DISCOUNTED_PAYBACK, REVENUE, EQUITY_IRR, EQUITY_NPV, LOWEST_DSCR);

  private ReturnMetrics() {}

  /** A model has it where it means something, and wherever a goal or a requirement names it. */
  private static Metric where(Metric metric, Predicate<Case> meansSomething) {
    return metric.onlyWhere(
        (project, model) ->
            meansSomething.test(model) || model.metricsInUse().contains(metric.name()));
  }

  private static boolean hasLoans(Case model) {
    return !model.all(Loan.KIND).isEmpty();
  }
}
