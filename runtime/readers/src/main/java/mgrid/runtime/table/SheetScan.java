package mgrid.runtime.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.WorkbookParts.Shown;

/** One pass over a sheet, which writes each cell out as the text that a spreadsheet shows. */
final class SheetScan {
  /** A total or two may lack their results without harm. */
  private static final int FEW_FORMULAS = 2;

  private static final String RECALCULATE = "open it in a spreadsheet, recalculate it and save it";

  private final WorkbookParts book;
  private final Origin origin;
  private final XmlCursor xml;
  private int line;
  private int rowsWithoutResults;

  /** What the current row holds. */
  private boolean hasNumber;

  private boolean lacksResult;
  private boolean lacksDate;

  SheetScan(WorkbookParts book, XmlCursor xml) {
    this.book = book;
    this.xml = xml;
    origin = book.archive().origin();
  }

  void run(Predicate<Row> visitor) {
    while (xml.nextWithin(0)) {
      if (xml.name().equals("row")) {
        Row row = row();
        if (!row.isEmpty() && !visitor.test(row)) {
          return;
        }
      }
    }
  }

  private Row row() {
    line = Math.max(whole(xml.attribute("r")), line + 1);
    FileLimits.checkRows(origin, line);
    hasNumber = false;
    lacksResult = false;
    lacksDate = false;
    List<String> cells = new ArrayList<>();
    int column = 0;
    long length = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("c")) {
        column = Math.max(columnOf(xml.attribute("r")), column + 1);
        String text = cell();
        length += text.length();
        FileLimits.checkLine(origin, length);
        if (!text.isEmpty()) {
          FileLimits.checkColumns(origin, column);
          cells.addAll(Collections.nCopies(column - 1 - cells.size(), ""));
          cells.add(text);
        }
      }
    }
    if (lacksResult && ++rowsWithoutResults > FEW_FORMULAS) {
      reportFormulas();
    }
    return new Row(line, cells);
  }

  /** Programs other than spreadsheets write formulas, but do not work them out. */
  private void reportFormulas() {
    String cause = "has formulas that were saved without their results";
    if (lacksDate || !hasNumber) {
      throw origin.error("no-formula-results", cause, RECALCULATE);
    }
    if (rowsWithoutResults == FEW_FORMULAS + 1) {
      origin.warn("no-formula-results", cause + ", so those cells count as empty", RECALCULATE);
    }
  }

  private String cell() {
    String type = xml.attribute("t");
    Shown shown = book.shown(whole(xml.attribute("s")));
    boolean formula = false;
    String text = "";
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> text = Row.trim(xml.text());
        case "is" -> text = Row.trim(book.richText(xml));
        default -> {}
      }
    }
    if (text.isEmpty()) {
      boolean unsaved = formula && !type.equals("str");
      lacksResult |= unsaved;
      lacksDate |= unsaved && shown == Shown.DATE;
      return text;
    }
    return switch (type) {
      case "s" -> Row.trim(book.sharedText(whole(text)));
      // A spreadsheet has no time zones, and puts a time of day on its day 0.
      case "d" -> text.replaceAll("^1899-12-3\\dT|^T|Z$", "");
      case "", "n" -> number(text, shown);
      default -> text;
    };
  }

  private String number(String text, Shown shown) {
    NumberText number = NumberText.parse(text);
    if (number == null) {
      return text;
    }
    hasNumber |= shown != Shown.DATE;
    return switch (shown) {
      case DATE -> stamp(number.value());
      // A further decimal keeps 1.234 from looking like a number with a thousands mark.
      case NUMBER -> number.form() == NumberText.Form.EITHER_POINT ? text + "0" : text;
      case PERCENTAGE ->
          BigDecimal.valueOf(number.value())
                  .movePointRight(2)
                  .setScale(16, RoundingMode.HALF_EVEN)
                  .toPlainString()
              + "%";
    };
  }

  private String stamp(double serial) {
    long seconds = Math.round(Math.min(Math.abs(serial), 2e6) * Year.DAY);
    if (seconds <= Year.DAY) {
      return seconds / 3600 + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }
    return book.dayZero().plusSeconds(seconds).toString();
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }

  /** 0 for text that is no number. */
  private static int whole(String text) {
    return (int) NumberText.valueOf(text);
  }

  /** From 1, of a reference such as AB12; 0 if there is none. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + (reference.charAt(i) & 31);
    }
    return column;
  }
}
