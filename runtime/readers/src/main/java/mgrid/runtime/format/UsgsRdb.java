package mgrid.runtime.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mgrid.runtime.meter.Channel;
import mgrid.runtime.meter.Direction;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.DerivedRows;
import mgrid.runtime.table.HeaderSearch;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.Rows;

/**
 * The rdb tables of the U.S. Geological Survey. Each gauge has comments, a row of names, a row of
 * field widths and then its rows. A column's name holds the code of its parameter.
 */
final class UsgsRdb {
  static final String NAME = "USGS rdb";

  private static final Pattern WIDTH = Pattern.compile("\\d+[sdn]");
  private static final Pattern PARAMETER = Pattern.compile("\\w*?_(\\d{5})(_\\d{5})?");
  private static final Map<String, String> DISCHARGE_UNITS =
      Map.of("00060", "ft3/s", "00061", "ft3/s", "72137", "ft3/s", "30208", "m3/s");

  private UsgsRdb() {}

  /** One for each gauge; empty for a file of another format. */
  static List<Channel> channels(Head head) {
    if (head.rows().stream().noneMatch(UsgsRdb::givesWidths)) {
      return List.of();
    }
    Map<String, Row> names = new LinkedHashMap<>();
    Row[] above = {head.row(-1), head.row(-1)};
    head.source()
        .scan(
            row -> {
              if (givesWidths(row)) {
                above[0] = above[1];
              } else if (isData(row, above[0])) {
                names.putIfAbsent(gauge(row, above[0]), above[0]);
              }
              above[1] = row;
              return true;
            });
    return names.entrySet().stream()
        .map(
            each ->
                new Channel(
                    each.getKey(),
                    Direction.OTHER,
                    () -> table(head, each.getKey(), each.getValue()),
                    Clock.UNKNOWN))
        .toList();
  }

  private static boolean givesWidths(Row row) {
    return IntStream.range(0, 3).allMatch(i -> WIDTH.matcher(row.cell(i)).matches());
  }

  private static boolean isData(Row row, Row names) {
    return names.width() > 0
        && row.width() > 2
        && !row.cell(0).startsWith("#")
        && !row.cell(0).equals(names.cell(0))
        && !givesWidths(row);
  }

  private static String gauge(Row row, Row names) {
    int site = names.cells().indexOf("site_no");
    return site < 0 ? "" : row.cell(site);
  }

  private static DataTable table(Head head, String gauge, Row names) {
    Rows rows =
        DerivedRows.of(
            head.source(),
            names.line(),
            row ->
                isData(row, names) && gauge(row, names).equals(gauge) ? cleaned(row, names) : null);
    DataTable table =
        HeaderSearch.fixed(
            head.origin(), rows, rows.head(HeaderSearch.HEAD_ROWS), 0, names.cells());
    return table.withColumns(table.columns().stream().map(UsgsRdb::described).toList());
  }

  /** A remark such as Ice or Eqp stands for a missing value. The zone joins its time. */
  private static Row cleaned(Row row, Row names) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < names.width(); i++) {
      String cell = row.cell(i);
      boolean remark = Cell.of(cell) == Cell.TEXT && PARAMETER.matcher(names.cell(i)).matches();
      String zoned = cell + " " + row.cell(i + 1);
      cells.add(
          remark
              ? ""
              : names.cell(i + 1).equals("tz_cd") && Cell.of(zoned) == Cell.DATE ? zoned : cell);
    }
    return new Row(row.line(), cells);
  }

  private static Column described(Column column) {
    Matcher parameter = PARAMETER.matcher(column.name());
    if (!parameter.matches()) {
      return column.name().matches(".*_(cd|no)") ? column.asText() : column;
    }
    String unit = DISCHARGE_UNITS.get(parameter.group(1));
    // A river may be frozen through all of the first rows.
    return unit == null
        ? column
        : new Column(column.index(), column.name(), List.of(unit, "Discharge"), Cell.NUMBER);
  }
}
