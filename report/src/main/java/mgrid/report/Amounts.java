package mgrid.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.model.DottedName;

/** Numbers as people read them, the same in every locale. */
public final class Amounts {
  /** An energy, a power or a cost below this is what rounding leaves of 0. */
  public static final double ROUNDING = 1e-8;

  private static final int DIGITS = 5;
  private static final int BRIEF_DIGITS = 3;
  private static final int CHOSEN_DIGITS = 15;
  private static final int ERROR_DIGITS = 2;

  /** The metrics that run from 0 to 1 in a result, and are shown in per cent. */
  private static final Set<String> SHARES =
      Stream.concat(
              Catalogue.SYSTEM_METRICS.stream(),
              Catalogue.allKinds().stream().flatMap(kind -> kind.metrics().stream()))
          .filter(Metric::share)
          .map(Metric::name)
          .collect(Collectors.toSet());

  private Amounts() {}

  /** To five digits, or to the unit from 10,000 up, as in {@code 20,293,936}. */
  public static String number(double value) {
    return rounded(value, DIGITS);
  }

  public static String of(double value, String unit) {
    return withUnit(number(value), unit);
  }

  /** To three significant figures, as in {@code 20,300,000}. */
  public static String brief(double value) {
    return rounded(value, BRIEF_DIGITS);
  }

  /** As {@link #brief}, with as many more digits as tell it from a mark: 99.97 % is not 100 %. */
  public static String briefBeside(double value, double mark) {
    int digits = BRIEF_DIGITS;
    if (Math.abs(value - mark) > ROUNDING * Math.abs(mark)) {
      while (rounded(value, digits).equals(rounded(mark, digits)) && digits < CHOSEN_DIGITS) {
        digits++;
      }
    }
    return rounded(value, digits);
  }

  /** An entry of a money table, to the unit. */
  public static String whole(double value) {
    return number(Math.rint(value));
  }

  /** A decision: as {@link #of}, but with more digits where rounding would change the design. */
  public static String chosen(double value, String unit) {
    boolean whole = Math.abs(value) >= 10_000 && value == Math.rint(value);
    return withUnit(rounded(value, whole ? DIGITS : CHOSEN_DIGITS), unit);
  }

  public static String percent(double share) {
    return of(100 * share, "%");
  }

  /** A metric by its name, so that a share is shown in per cent. */
  public static String metric(String name, double value, String unit) {
    return isShare(name) ? percent(value) : of(value, unit);
  }

  /** A sampled metric, as in {@code 9.39 +/- 0.12 h/yr}. */
  public static String metric(String name, double value, double standardError, String unit) {
    double scale = isShare(name) ? 100 : 1;
    return withUnit(
        number(scale * value) + plusOrMinus(scale * standardError), isShare(name) ? "%" : unit);
  }

  /** A relative change, to three digits and with its sign. */
  public static String change(double share) {
    return (share > 0 ? "+" : "") + brief(100 * share) + " %";
  }

  /** Every digit, for files that programs read. Only extreme values have an exponent. */
  public static String exact(double value) {
    return isExtreme(value)
        ? Double.toString(value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** As in "1 case" and "12 cases". */
  public static String count(long count, String noun) {
    return number((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static boolean isShare(String metric) {
    return SHARES.contains(DottedName.of(metric).member());
  }

  static String plusOrMinus(double standardError) {
    return " +/- " + rounded(standardError, ERROR_DIGITS);
  }

  static String withUnit(String number, String unit) {
    return unit.isEmpty() ? number : number + " " + unit;
  }

  private static boolean isExtreme(double value) {
    return value != 0 && !(Math.abs(value) >= 1e-7 && Math.abs(value) < 1e18);
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal toDigits = exact.round(new MathContext(digits)).stripTrailingZeros();
    if (isExtreme(value)) {
      return toDigits.toString().replace('E', 'e');
    }
    boolean large = digits == DIGITS && Math.abs(value) >= 10_000;
    return grouped((large ? exact.setScale(0, RoundingMode.HALF_UP) : toDigits).toPlainString());
  }

  private static String grouped(String plain) {
    StringBuilder text = new StringBuilder(plain);
    int firstDigit = plain.startsWith("-") ? 1 : 0;
    int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
    for (int at = point - 3; at > firstDigit; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
