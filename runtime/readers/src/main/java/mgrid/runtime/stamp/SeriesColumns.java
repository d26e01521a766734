package mgrid.runtime.stamp;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.HeaderUnit;

/** Tells a table's columns of data from those that give a time or name a meter. */
public final class SeriesColumns {
  private SeriesColumns() {}

  /** The columns of numbers that may be a series. */
  public static List<Column> of(DataTable table) {
    Collection<Column> stamps =
        StampColumns.find(table).map(found -> found.byRole().values()).orElse(List.of());
    return table.columns(Cell.NUMBER).stream()
        .filter(column -> !stamps.contains(column) && !StampColumns.tellsTime(table, column))
        .filter(column -> !isConstantDetail(table, column))
        .toList();
  }

  /** A meter's number, or the length of the intervals. */
  private static boolean isConstantDetail(DataTable table, Column column) {
    return column
            .key()
            .matches(".*(id|number|no|nr|mpan|mprn|account|meter)|duration|intervallength")
        && Arrays.stream(table.sampleOf(column)).distinct().count() == 1
        && !column.key().endsWith("grid")
        && table.sampleOf(column)[0] != 0
        && table.columns(Cell.NUMBER).size() > 1
        && HeaderUnit.of(column).isEmpty();
  }
}
