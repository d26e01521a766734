package mgrid.runtime.format;

import java.util.List;
import java.util.stream.Collectors;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Row;

/** What is written above a table, as names and values. */
final class Preamble {
  private final List<Row> rows;

  Preamble(DataTable table) {
    rows = table.preamble();
  }

  /** The rows as lines of text. */
  String text() {
    return rows.stream()
        .map(row -> String.join(" ", row.cells()))
        .collect(Collectors.joining("\n"));
  }

  /**
   * The number that follows one of these names: after a colon, in the next cell, or in the row
   * below. NaN if there is none.
   */
  double number(String... keys) {
    String value = value(keys);
    int end = 0;
    while (end < value.length() && "+-.,0123456789".indexOf(value.charAt(end)) >= 0) {
      end++;
    }
    double number = NumberText.valueOf(value.substring(0, end));
    String rest = value.substring(end).replace("°", "").strip();
    return rest.equals("S") || rest.equals("W") ? -Math.abs(number) : number;
  }

  /** Empty if there is none. */
  String value(String... keys) {
    for (String key : keys) {
      for (int i = 0; i < rows.size(); i++) {
        for (int index = 0; index < rows.get(i).width(); index++) {
          String[] parts = rows.get(i).cell(index).split("[:=]", 2);
          if (Column.key(parts[0]).equals(key)) {
            String value =
                parts.length > 1 && !parts[1].isBlank() ? parts[1].strip() : beside(i, index);
            // PVWatts writes "Long (deg W): 105.18".
            return parts[0].matches(".*\\(deg [WS]\\).*") ? ("-" + value).replace("--", "") : value;
          }
        }
      }
    }
    return "";
  }

  private String beside(int row, int index) {
    Row names = rows.get(row);
    boolean onlyNames =
        names.width() > 2 && names.cells().stream().noneMatch(c -> Cell.of(c) == Cell.NUMBER);
    boolean below =
        onlyNames || Column.key(names.cell(0) + names.cell(1)).equals("latitudelongitude");
    if (below) {
      return row + 1 < rows.size() ? rows.get(row + 1).cell(index) : "";
    }
    return names.cell(index + 1);
  }
}
