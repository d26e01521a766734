package mgrid.runtime.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written in some country.
 *
 * @param value where the form leaves doubt, with the mark taken as the decimal mark
 */
public record NumberText(double value, Form form) {

  /** What a number shows about the decimal mark of its file. */
  public enum Form {
    /** No mark, as 1234. */
    WHOLE,
    /** As 12.5 or 1,234,567. */
    POINT,
    /** As 12,5 or 1.234.567. */
    COMMA,
    /** As 1.234, which may be a thousand times as much. */
    EITHER_POINT,
    /** As 1,234. */
    EITHER_COMMA
  }

  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST = 64;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** Null for text that is not a finite number. */
  public static @Nullable NumberText parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    char first = text.charAt(0);
    boolean negative = first == '-' || first == '\u2212';
    int from = negative || first == '+' ? 1 : 0;
    long digits = 0;
    int mark = -1;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (mark < 0 && isMark(c)) {
        mark = i;
      } else {
        return Elaborate.parse(text.substring(from), negative);
      }
    }
    return simple(text, from, mark, digits, negative);
  }

  /** The value of a cell that a format writes with either decimal mark; NaN if it has none. */
  public static double valueOf(String text) {
    NumberText number = parse(text);
    return number == null ? Double.NaN : number.value();
  }

  private static boolean isMark(char c) {
    return c == '.' || c == ',';
  }

  private static @Nullable NumberText simple(
      String text, int from, int mark, long digits, boolean negative) {
    int count = text.length() - from - (mark < 0 ? 0 : 1);
    if (count == 0) {
      return null;
    }
    int decimals = mark < 0 ? 0 : text.length() - mark - 1;
    // Both terms are exact, so their quotient is rounded as the decimal itself would be.
    double size =
        count <= EXACT_DIGITS
            ? digits / POWERS_OF_TEN[decimals]
            : Double.parseDouble(text.substring(from).replace(',', '.'));
    return signed(size, negative, mark < 0 ? Form.WHOLE : form(text, from, mark));
  }

  private static Form form(String text, int from, int mark) {
    boolean point = text.charAt(mark) == '.';
    if (text.length() - mark == 4 && mark > from && mark - from <= 3 && text.charAt(from) != '0') {
      return point ? Form.EITHER_POINT : Form.EITHER_COMMA;
    }
    return point ? Form.POINT : Form.COMMA;
  }

  private static @Nullable NumberText signed(double size, boolean negative, Form form) {
    return Double.isFinite(size) ? new NumberText(negative ? 0 - size : size, form) : null;
  }

  /** Numbers with an exponent, with thousands marks, or negative as in accounts: (12) and 12-. */
  private static final class Elaborate {
    private static final Pattern OWED = Pattern.compile("\\((\\d[\\d.,]*)\\)|(\\d[\\d.,]*)-");
    private static final Pattern SCIENTIFIC =
        Pattern.compile("(?:\\d+([.,])?\\d*|([.,])\\d+)[eE][-+]?\\d{1,3}");
    private static final Pattern GROUPED =
        Pattern.compile(
            "([1-9]\\d{0,2}([., '\\u00A0\\u202F\\u2009\\u2019])(?:\\d{3}\\2|\\d\\d,)*\\d{3})"
                + "(?:(?!\\2)([.,])(\\d*))?");

    static @Nullable NumberText parse(String text, boolean negative) {
      if (text.indexOf(':') >= 0 || Character.isLetter(text.charAt(0))) {
        return null;
      }
      Matcher owed = OWED.matcher(text);
      if (!negative && owed.matches()) {
        return NumberText.parse("-" + owed.group(owed.group(1) != null ? 1 : 2));
      }
      if (SCIENTIFIC.matcher(text).matches()) {
        Form form = text.contains(",") ? Form.COMMA : text.contains(".") ? Form.POINT : Form.WHOLE;
        return signed(Double.parseDouble(text.replace(',', '.')), negative, form);
      }
      Matcher grouped = GROUPED.matcher(text);
      if (!grouped.matches()) {
        return null;
      }
      String fraction = Objects.requireNonNullElse(grouped.group(4), "");
      double size = Double.parseDouble(grouped.group(1).replaceAll("\\D", "") + "." + fraction);
      return signed(size, negative, form(grouped.group(2), grouped.group(3)));
    }

    private static Form form(String thousands, @Nullable String decimal) {
      if (".".equals(decimal) || thousands.equals(",")) {
        return Form.POINT;
      }
      return ",".equals(decimal) || thousands.equals(".") ? Form.COMMA : Form.WHOLE;
    }
  }
}
