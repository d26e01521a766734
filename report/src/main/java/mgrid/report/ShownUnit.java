package mgrid.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import mgrid.catalogue.unit.Units;

/**
 * The unit that a figure is shown in.
 *
 * @param factor what a stored value is multiplied by
 */
public record ShownUnit(String symbol, double factor) {
  public static final ShownUnit PERCENT = new ShownUnit("%", 100);

  /** For a figure whose unit stands in a heading. */
  public static final ShownUnit BARE = new ShownUnit("", 1);

  private static final Pattern LAST_UNIT =
      Pattern.compile("(?<![\\w.])[\\d.][\\d._e+-]* ?([A-Za-z%][\\w/]*)$");

  /** Past the five digits of a chosen size, and short of those that converting it makes up. */
  private static final MathContext CONVERTED = new MathContext(8);

  /** A share below this is what rounding leaves of 0. */
  private static final double ROUNDED_SHARE = 1e-13;

  public static ShownUnit of(String symbol) {
    return new ShownUnit(symbol, 1);
  }

  /** The written unit, if it measures the same as the stored one. */
  static ShownUnit of(String stored, String written) {
    return Units.parse(stored)
        .flatMap(
            from ->
                Units.parse(written)
                    .filter(to -> to.dimension().equals(from.dimension()))
                    .map(to -> new ShownUnit(written, from.convert(1, to))))
        .orElse(of(stored));
  }

  /** That of a requirement's limit, as t/yr in {@code co2 <= 90 t/yr}. */
  static ShownUnit ofRequirement(String text, String stored) {
    return unitOfLimit(text).map(written -> of(stored, written)).orElse(of(stored));
  }

  static Optional<String> unitOfLimit(String requirement) {
    return LAST_UNIT.matcher(requirement).results().map(found -> found.group(1)).findFirst();
  }

  /** To three significant figures, or more where a share or a voltage would seem to be whole. */
  public String brief(double value) {
    return Amounts.withUnit(briefNumber(value), symbol);
  }

  /** An error that is less than the rounding to three figures would claim too much, and goes. */
  String brief(double value, double standardError) {
    String number = briefNumber(value);
    double lastDigit = Math.pow(10, Math.floor(Math.log10(Math.abs(factor * value))) - 2);
    boolean hidden =
        number.equals(Amounts.brief(factor * value)) && factor * standardError < lastDigit / 2;
    return Amounts.withUnit(
        hidden ? number : number + Amounts.plusOrMinus(factor * standardError), symbol);
  }

  String briefBeside(double value, double mark) {
    return Amounts.withUnit(Amounts.briefBeside(factor * value, factor * mark), symbol);
  }

  /** An input or a limit, to five digits. */
  public String full(double value) {
    return Amounts.of(factor * value, symbol);
  }

  /** A decision, with the digits that it takes to build the same design. */
  public String chosen(double value) {
    return Amounts.chosen(
        factor == 1 ? value : BigDecimal.valueOf(factor * value).round(CONVERTED).doubleValue(),
        symbol);
  }

  private String briefNumber(double value) {
    if (Math.abs(value) < (symbol.equals("%") ? ROUNDED_SHARE : Amounts.ROUNDING)) {
      return "0";
    }
    return switch (symbol) {
      case "%" -> Amounts.briefBeside(factor * value, 100);
      case "pu" -> Amounts.number(Math.rint(1000 * factor * value) / 1000);
      default -> Amounts.brief(factor * value);
    };
  }
}
