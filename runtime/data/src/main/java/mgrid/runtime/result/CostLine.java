package mgrid.runtime.result;

import java.util.Locale;

/** The lines of a project's cash flow, in the order that tables show them. */
public enum CostLine {
  CAPITAL(1, false),
  REPLACEMENT(1, true),
  MAINTENANCE(1, true),
  FUEL(1, true),
  /** Running and energy costs, besides fuel. */
  RUNNING(1, true),
  /** What a utility bills. */
  PURCHASES(1, true),
  PENALTIES(1, false),
  SALES(-1, true),
  SALVAGE(-1, true),
  CO2(1, true),
  GRANTS(-1, false),
  TAX_CREDITS(-1, false),
  /** Income tax on the other lines and on depreciation. It is negative where they save tax. */
  TAX(1, false);

  private final int sign;
  private final boolean taxable;

  CostLine(int sign, boolean taxable) {
    this.sign = sign;
    this.taxable = taxable;
  }

  /** An amount of this line as a cost: negative for a credit. */
  public double asCost(double amount) {
    return sign * amount + 0.0;
  }

  /** Whether it counts in the taxable income: as a deduction, or for a credit as income. */
  public boolean isTaxable() {
    return taxable;
  }

  /** This line of some costs. A credit is negative, so the lines add up to the total. */
  public double in(Costs costs) {
    return asCost(costs.amount(this));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
