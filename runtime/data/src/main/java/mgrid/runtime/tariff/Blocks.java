package mgrid.runtime.tariff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A price that changes with the month's total of energy or of demand. One price is one block.
 *
 * @param prices per kWh or per kW
 * @param upTo where each block but the last ends, rising
 */
public record Blocks(List<Double> prices, List<Double> upTo, Bound bound) {
  public static final Blocks FREE = flat(0);

  /** The unit of the bounds. */
  public enum Bound {
    KW("kW"),
    KWH("kWh"),
    KWH_PER_DAY("kWh/day"),
    KWH_PER_KW("kWh/kW"),
    KWH_PER_KW_AND_DAY("kWh/kW/day");

    private final String symbol;

    Bound(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    public boolean followsPeak() {
      return this == KWH_PER_KW || this == KWH_PER_KW_AND_DAY;
    }

    /** What turns a bound into kWh or kW, for so many months or days with this peak in kW. */
    public double scale(double months, double days, double peak) {
      return switch (this) {
        case KW -> 1;
        case KWH -> months;
        case KWH_PER_DAY -> days;
        case KWH_PER_KW -> months * peak;
        case KWH_PER_KW_AND_DAY -> days * peak;
      };
    }
  }

  public Blocks {
    prices = List.copyOf(prices);
    upTo = List.copyOf(upTo);
  }

  public static Blocks flat(double price) {
    return new Blocks(List.of(price), List.of(), Bound.KWH);
  }

  public double firstPrice() {
    return prices.get(0);
  }

  public boolean isFree() {
    return prices.stream().allMatch(price -> price == 0);
  }

  public Blocks times(double factor) {
    return new Blocks(prices.stream().map(price -> price * factor).toList(), upTo, bound);
  }

  /** The price of an amount, with each bound multiplied by {@code scale}. */
  public double cost(double amount, double scale) {
    double cost = 0;
    double priced = 0;
    int block = 0;
    for (; block < upTo.size() && upTo.get(block) * scale < amount; block++) {
      double end = upTo.get(block) * scale;
      cost += prices.get(block) * (end - priced);
      priced = end;
    }
    return cost + prices.get(block) * (amount - priced);
  }

  /** As in "0.1 up to 1000 kWh, then 0.14". */
  public String inWords() {
    StringBuilder words = new StringBuilder();
    for (int block = 0; block < upTo.size(); block++) {
      words
          .append(plain(prices.get(block)))
          .append(" up to ")
          .append(plain(upTo.get(block)))
          .append(' ')
          .append(bound.symbol())
          .append(", then ");
    }
    return words + plain(prices.get(upTo.size()));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }
}
