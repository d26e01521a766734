package mgrid.runtime.sites;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.NumberText.Form;
import mgrid.runtime.table.Origin;

/**
 * Turns the cells of a table of sites, as a spreadsheet wrote them, into values of the language.
 */
final class CellValues {
  /** A number, and perhaps a unit. */
  private static final Pattern AMOUNT =
      Pattern.compile(
          "([-+\\u2212]?[\\d.,][\\d.,'\\u2019\\h]*?(?:[eE][-+]?\\d+)?)\\h*([\\p{L}%][\\p{L}\\d/]*)?");

  private static final Pattern RANGE_WORDS = Pattern.compile("\\.\\.|\\bstep\\b");
  private static final Pattern UNIT_OR_NAME = Pattern.compile("[%\\p{L}&&[^eE]]|(?<![\\d.])[eE]");

  /** For each column, the decimal marks that its numbers leave no doubt of. */
  private final Map<Integer, Set<Form>> marks = new HashMap<>();

  private final boolean hasDecimalPoints;

  /** {@code separator} is that of the file's cells. A comma there is no decimal mark. */
  CellValues(char separator) {
    hasDecimalPoints = separator == ',';
  }

  /** Call it for every cell before {@link #of}. */
  void learn(SiteColumn column, String cell) {
    Matcher amount = AMOUNT.matcher(cell);
    NumberText number = amount.matches() ? NumberText.parse(amount.group(1)) : null;
    if (number != null && (number.form() == Form.POINT || number.form() == Form.COMMA)) {
      marks.computeIfAbsent(column.index(), first -> EnumSet.noneOf(Form.class)).add(number.form());
    }
  }

  /** A cell that names a unit keeps it. Any other gets that of its column. */
  String of(SiteColumn column, String cell) {
    Matcher amount = AMOUNT.matcher(cell);
    NumberText number = amount.matches() ? NumberText.parse(amount.group(1)) : null;
    if (number != null) {
      String plain =
          BigDecimal.valueOf(settled(number, column, cell)).stripTrailingZeros().toPlainString();
      return (plain + " " + Objects.requireNonNullElse(amount.group(2), column.unit())).strip();
    }
    // The language has a word none of its own.
    if (Cell.of(cell) == Cell.MISSING && !cell.equals("none")) {
      throw new BadInputException(
          "not-a-number",
          Origin.quote(cell) + " marks a missing value",
          "fill it in, or empty the cell to keep the model's value");
    }
    if (column.unit().isEmpty()
        || UNIT_OR_NAME.matcher(RANGE_WORDS.matcher(cell).replaceAll(" ")).find()) {
      return cell;
    }
    if (cell.startsWith("[")) {
      return cell + " " + column.unit();
    }
    return RANGE_WORDS.matcher(cell).find()
        ? RANGE_WORDS
                .matcher(cell)
                .replaceAll(" " + Matcher.quoteReplacement(column.unit()) + " $0")
            + " "
            + column.unit()
        : "(" + cell + ") * 1 " + column.unit();
  }

  /** 1,234 is a thousand times as much where the other numbers have decimal points. */
  private double settled(NumberText number, SiteColumn column, String cell) {
    if (number.form() != Form.EITHER_POINT && number.form() != Form.EITHER_COMMA) {
      return number.value();
    }
    Form ifDecimal = number.form() == Form.EITHER_POINT ? Form.POINT : Form.COMMA;
    Set<Form> shown = marks.getOrDefault(column.index(), Set.of());
    if (shown.isEmpty()) {
      shown = marks.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    }
    if (shown.size() == 1) {
      return shown.contains(ifDecimal) ? number.value() : Math.rint(1000 * number.value());
    }
    if (shown.isEmpty() && hasDecimalPoints && ifDecimal == Form.POINT) {
      return number.value();
    }
    throw new BadInputException(
        "decimal-mark",
        Origin.quote(cell)
            + " may have a decimal separator or a thousands separator, and no other number tells which",
        "remove a thousands separator, or add a 0 after the decimals");
  }
}
