package mgrid.runtime.result;

import java.util.Locale;

/** The lines of a project's cash flow, in the order that tables show them. */
public enum CostLine {
  CAPITAL(1),
  REPLACEMENT(1),
  MAINTENANCE(1),
  FUEL(1),
  /** Running and energy costs, besides fuel. */
  RUNNING(1),
  /** What a utility bills. */
  PURCHASES(1),
  PENALTIES(1),
  SALES(-1),
  SALVAGE(-1);

  private final int sign;

  CostLine(int sign) {
    this.sign = sign;
  }

  /** An amount of this line as a cost: negative for a credit. */
  public double asCost(double amount) {
    return sign * amount + 0.0;
  }

  /** This line of some costs. A credit is negative, so the lines add up to the total. */
  public double in(Costs costs) {
    return asCost(costs.amount(this));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
