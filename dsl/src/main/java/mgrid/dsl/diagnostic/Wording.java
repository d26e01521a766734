package mgrid.dsl.diagnostic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import mgrid.catalogue.Labels;

/** The phrases that messages share. */
public final class Wording {
  private static final int MOST_LISTED = 30;
  private static final int LONGEST_QUOTE = 40;

  private Wording() {}

  /** As in "a, b or c". */
  public static String anyOf(Collection<String> words) {
    return list(List.copyOf(words), "or");
  }

  /** As in "a, b and c". */
  public static String allOf(Collection<String> words) {
    return list(List.copyOf(words), "and");
  }

  /** Ten digits at most, with an exponent only where the number is very large or small. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : "infinite";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-6 && size < 1e15)
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  public static String amount(double value, String unit) {
    return unit.isEmpty() ? number(value) : number(value) + " " + unit;
  }

  /** The user's text on one line, cut short if it is long. */
  public static String excerpt(String text) {
    String line = oneLine(text);
    return line.length() <= LONGEST_QUOTE ? line : line.substring(0, LONGEST_QUOTE) + "...";
  }

  public static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  /** As in "an electrolyzer". */
  public static String withArticle(String noun) {
    return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  private static String list(List<String> words, String conjunction) {
    if (words.size() > MOST_LISTED) {
      return String.join(", ", words.subList(0, MOST_LISTED)) + ", ...";
    }
    return Labels.listed(words, conjunction);
  }
}
