package mgrid.runtime.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number with its unit in the same cell, as "3.17 kWh" or "$0.12". */
public record CellUnit(String number, String unit) {
  private static final Pattern AMOUNT =
      Pattern.compile(
          "([$€£]?)\\h?([-+]?\\d[\\d.,'\\h]*?)\\h?((?i:[kMG]?Wh?(?:/m[2²])?)|m/s|km/h|m[3³]/[sh]|°[CF]|[%$€£])?");

  /** Null for any other text. */
  static @Nullable CellUnit parse(String text) {
    if (text.isEmpty() || text.length() > 40 || Character.isLetter(text.charAt(0))) {
      return null;
    }
    Matcher amount = AMOUNT.matcher(text);
    if (!amount.matches() || NumberText.parse(amount.group(2)) == null) {
      return null;
    }
    String unit = amount.group(1) + Objects.toString(amount.group(3), "");
    return unit.isEmpty() ? null : new CellUnit(amount.group(2), unit);
  }

  /** The unit in a column's first number, apart from a bare 0; empty if it has none. */
  public static String of(List<Row> rows, int index) {
    for (Row row : rows) {
      String text = row.cell(index);
      if (Cell.of(text) == Cell.NUMBER && NumberText.valueOf(text) != 0) {
        CellUnit amount = NumberText.parse(text) == null ? parse(text) : null;
        return amount == null ? "" : amount.unit();
      }
    }
    return "";
  }
}
