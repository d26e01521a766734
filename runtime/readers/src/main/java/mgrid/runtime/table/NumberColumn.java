package mgrid.runtime.table;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.function.FileFunction.Decimal;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.table.NumberText.Form;
import org.jspecify.annotations.Nullable;

/** Gathers a column's numbers. The decimal mark is settled at the end, from all of them. */
public final class NumberColumn {
  /** So many numbers with three decimals, and none with fewer, do not come by chance. */
  private static final int TELLING_COUNT = 30;

  private final DataTable table;
  private final Column column;
  private final String unit;
  private final GrowingArray.Doubles values = new GrowingArray.Doubles();
  private final Map<Form, Row> firstOfForm = new EnumMap<>(Form.class);
  private final BitSet eitherPoint = new BitSet();
  private final BitSet eitherComma = new BitSet();
  private @Nullable Row firstFault;
  private @Nullable Row firstBare;
  private int count;
  private int wholeHundreds;

  public NumberColumn(DataTable table, Column column) {
    this.table = table;
    this.column = column;
    unit = CellUnit.of(table.sample(), column.index());
  }

  public void add(Row row) {
    String text = row.cell(column.index());
    NumberText number = number(row, text);
    if (number != null) {
      firstOfForm.putIfAbsent(number.form(), row);
      switch (number.form()) {
        case EITHER_POINT -> eitherPoint.set(count);
        case EITHER_COMMA -> eitherComma.set(count);
        case WHOLE -> wholeHundreds += Math.abs(number.value()) >= 100 ? 1 : 0;
        default -> {}
      }
    } else if (firstFault == null && !Cell.isMissing(text)) {
      firstFault = row;
    }
    values.add(number == null ? Double.NaN : number.value());
    count++;
  }

  private @Nullable NumberText number(Row row, String text) {
    CellUnit amount = unit.isEmpty() ? null : CellUnit.parse(text);
    if (amount != null && amount.unit().equals(unit)) {
      return NumberText.parse(amount.number());
    }
    NumberText bare = NumberText.parse(text);
    if (firstBare == null && bare != null && bare.value() != 0) {
      firstBare = row;
    }
    return bare;
  }

  /** The values, with NaN where one is missing. */
  public double[] finish(Optional<Decimal> stated) {
    if (firstFault != null) {
      throw error(
          "not-a-number",
          firstFault,
          "is not a number",
          "correct it, or empty the cell to leave a gap");
    }
    if (firstBare != null && unit.equals("%") && table.rows().separator() == Separators.NONE) {
      throw error(
          "not-a-number",
          firstBare,
          "is not a percentage, but the cells above it are",
          "give the whole column one number format");
    }
    Decimal mark = stated.orElseGet(this::shownMark);
    Row contrary = firstOfForm.get(mark == Decimal.POINT ? Form.COMMA : Form.POINT);
    if (contrary != null) {
      String word = mark.name().toLowerCase(Locale.ROOT);
      throw stated.isPresent()
          ? error(
              "decimal-mark",
              contrary,
              "does not fit decimal = " + word,
              "correct or remove decimal")
          : error(
              "decimal-mark",
              contrary,
              "does not have the decimal " + word + " of the rows above",
              "write every number with the same decimal separator");
    }
    double[] numbers = values.drain();
    BitSet thousands = mark == Decimal.POINT ? eitherComma : eitherPoint;
    for (int i = thousands.nextSetBit(0); i >= 0; i = thousands.nextSetBit(i + 1)) {
      numbers[i] = Math.rint(numbers[i] * 1000);
    }
    return numbers;
  }

  private Decimal shownMark() {
    Row point = firstOfForm.get(Form.POINT);
    Row comma = firstOfForm.get(Form.COMMA);
    if (point != null || comma != null) {
      boolean pointFirst = comma == null || (point != null && point.line() < comma.line());
      return pointFirst ? Decimal.POINT : Decimal.COMMA;
    }
    if (eitherComma.isEmpty() && (eitherPoint.isEmpty() || table.rows().separator() == ',')) {
      return Decimal.POINT;
    }
    return markOfOtherColumns().orElseGet(this::likelyMark);
  }

  private Optional<Decimal> markOfOtherColumns() {
    Set<Form> forms = EnumSet.noneOf(Form.class);
    for (Column other : table.columns(Cell.NUMBER)) {
      for (Row row : table.sample()) {
        NumberText number = NumberText.parse(row.cell(other.index()));
        forms.add(number == null ? Form.WHOLE : number.form());
      }
    }
    return forms.contains(Form.POINT) == forms.contains(Form.COMMA)
        ? Optional.empty()
        : Optional.of(forms.contains(Form.POINT) ? Decimal.POINT : Decimal.COMMA);
  }

  /** Every mark in the column has three digits after it. */
  private Decimal likelyMark() {
    boolean points = eitherComma.isEmpty();
    int marked = points ? eitherPoint.cardinality() : eitherComma.cardinality();
    boolean oneMark = points || eitherPoint.isEmpty();
    if (oneMark && marked >= TELLING_COUNT && wholeHundreds >= TELLING_COUNT) {
      return points ? Decimal.COMMA : Decimal.POINT;
    }
    if (points && wholeHundreds == 0 && table.rows().separator() != ';') {
      return Decimal.POINT;
    }
    throw error(
        "decimal-mark",
        Objects.requireNonNull(firstOfForm.get(points ? Form.EITHER_POINT : Form.EITHER_COMMA)),
        "may have a decimal separator or a thousands separator, and no other number tells which",
        "add decimal = point or decimal = comma");
  }

  private BadInputException error(String code, Row row, String cause, String cure) {
    String cell = Origin.quote(row.cell(column.index()));
    return table
        .origin()
        .error(code, row.line(), cell + " in " + column.title() + " " + cause, cure);
  }
}
