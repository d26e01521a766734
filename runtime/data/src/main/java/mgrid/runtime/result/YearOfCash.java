package mgrid.runtime.result;

import java.util.Optional;

/**
 * One year of the project. Year 0 holds what is paid at the start.
 *
 * @param nominal its costs at that year's prices, not discounted
 * @param discounted their net present value; the years add up to {@code npc}
 * @param returns where the model has a baseline, revenue or a loan
 */
public record YearOfCash(int year, Costs nominal, double discounted, Optional<Returns> returns) {
  public YearOfCash(int year, Costs nominal, double discounted) {
    this(year, nominal, discounted, Optional.empty());
  }

  /**
   * What a year brings in, at that year's prices.
   *
   * @param revenue after tax
   * @param baseline what the baseline would have cost, less its revenue, after tax
   * @param net the cash flow against the baseline: revenue + baseline - costs
   * @param discounted its present value; the years add up to {@code npv}
   * @param principal repaid on the loans; in year 0 it is negative, as they are drawn
   * @param equity what is left for the owner after the loans, with the tax that interest saves
   */
  public record Returns(
      double revenue,
      double baseline,
      double net,
      double discounted,
      double interest,
      double principal,
      double equity) {}
}
