package mgrid.runtime.table;

import java.util.Locale;
import java.util.Set;

/** What a cell holds. */
public enum Cell {
  /** Nothing, or a word for a missing value. */
  MISSING,
  NUMBER,
  /** A date, with or without a time. */
  DATE,
  /** A time of day. */
  TIME,
  TEXT;

  private static final Set<String> MISSING_WORDS =
      Set.of(
          "nan", "-nan", "na", "n/a", "n.a.", "n/e", "null", "none", "nil", "missing", "no data",
          "-", "--", "---", "\u2013", "\u2014", "?", ".", "<na>", "\\n", "#n/a", "#nv", "#na");

  public static Cell of(String text) {
    if (NumberText.parse(text) != null) {
      return NUMBER;
    }
    if (isMissing(text)) {
      return MISSING;
    }
    StampText stamp = StampText.parse(text);
    if (stamp == null) {
      return CellUnit.parse(text) == null ? TEXT : NUMBER;
    }
    return stamp.hasDate() ? DATE : TIME;
  }

  /** Errors of a spreadsheet, such as #DIV/0!, count too. */
  static boolean isMissing(String text) {
    return text.isEmpty()
        || MISSING_WORDS.contains(text.toLowerCase(Locale.ROOT))
        || (text.charAt(0) == '#' && (text.endsWith("!") || text.endsWith("?")));
  }

  boolean isValue() {
    return this != MISSING && this != TEXT;
  }
}
