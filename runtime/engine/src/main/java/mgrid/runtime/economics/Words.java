package mgrid.runtime.economics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages write them. */
public final class Words {
  private Words() {}

  /** To six digits, with its unit if it has one. */
  public static String amount(double value, String unit) {
    String number =
        Double.isFinite(value)
            ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
            : "undefined";
    return unit.isEmpty() ? number : number + " " + unit;
  }

  public static String percent(double share) {
    return Math.round(100 * share) + " %";
  }
}
