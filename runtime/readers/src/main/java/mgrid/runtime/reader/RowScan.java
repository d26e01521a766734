package mgrid.runtime.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.stamp.StampReader;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.FileLimits;
import mgrid.runtime.table.GrowingArray;
import mgrid.runtime.table.HeaderUnit;
import mgrid.runtime.table.NumberColumn;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Row;
import org.jspecify.annotations.Nullable;

/** One pass over a table, which sorts rows of data from notes, repeated headers and footers. */
final class RowScan implements Consumer<Row> {
  /** More rows with numbers than this, after the last row of data, are not a footer. */
  private static final int LONGEST_FOOTER = 30;

  private final DataTable table;
  private final List<Column> wanted;
  private final @Nullable StampReader stamps;
  private final List<NumberColumn> numbers = new ArrayList<>();
  private final GrowingArray.Ints lines = new GrowingArray.Ints();
  private final int leading;
  private final int fewestCells;
  private final int mostCells;
  private int count;
  private boolean previousWasFull = true;

  /** The first row since the last row of data that looks like one, but cannot be read. */
  private @Nullable Row doubtful;

  private int doubtfulCount;

  /** A header further down whose unit is not that of the first. */
  private @Nullable Row otherUnit;

  RowScan(DataTable table, List<Column> wanted, @Nullable StampReader stamps) {
    this.table = table;
    this.wanted = wanted;
    this.stamps = stamps;
    wanted.forEach(column -> numbers.add(new NumberColumn(table, column)));
    leading = table.columns(Cell.NUMBER).stream().mapToInt(Column::index).findFirst().orElse(0);
    int[] sizes = table.sample().stream().mapToInt(row -> row.cells().size()).sorted().toArray();
    boolean text = table.rows().separator() != 0;
    fewestCells = text ? Math.min(sizes[sizes.length / 10], table.columns().size()) : 0;
    List<Row> above = table.preamble();
    int header = above.isEmpty() ? 0 : above.get(above.size() - 1).cells().size();
    mostCells = Math.max(table.columns().size(), header);
  }

  @Override
  public void accept(Row row) {
    if (stamps != null ? !stamps.add(row) : !holdsData(row)) {
      otherUnit = changesUnit(row) ? row : otherUnit;
      if (isDoubtful(row)) {
        doubtful = doubtful == null ? row : doubtful;
        doubtfulCount++;
      }
      return;
    }
    if (doubtful != null) {
      throw unreadable(doubtful);
    }
    if (otherUnit != null) {
      throw table
          .origin()
          .error(
              "unit-differs",
              otherUnit.line(),
              "a new header gives another unit for the rows below it",
              "convert the rows to one unit, or keep each unit in a file of its own");
    }
    refuseCutNumber(row);
    // In a row that has lost a cell, no value can be trusted to be in its column.
    boolean full = row.cells().size() >= fewestCells;
    Row trusted = full || !previousWasFull ? row : new Row(row.line(), List.of());
    previousWasFull = full;
    for (NumberColumn column : numbers) {
      column.add(trusted);
    }
    lines.add(row.line());
    FileLimits.checkRows(table.origin(), ++count);
  }

  /** Reads the table, and gives the line of each row of data. */
  int[] run() {
    table.scan(this);
    if (doubtful != null && (count == 0 || doubtfulCount > LONGEST_FOOTER)) {
      throw unreadable(doubtful);
    }
    if (count == 0) {
      throw table.origin().error("no-data", "has no rows of data", "export it again");
    }
    return lines.drain();
  }

  NumberColumn numbers(Column column) {
    return numbers.get(wanted.indexOf(column));
  }

  private boolean holdsData(Row row) {
    Cell lead = Cell.of(row.cell(leading));
    if (lead != Cell.MISSING) {
      return lead != Cell.TEXT && !isComment(row);
    }
    List<Cell> cells = row.cells().stream().map(Cell::of).toList();
    return !isComment(row) && (cells.contains(Cell.NUMBER) || !cells.contains(Cell.TEXT));
  }

  private boolean isDoubtful(Row row) {
    boolean header = table.preamble().stream().anyMatch(above -> above.text().equals(row.text()));
    if (header || isComment(row)) {
      return false;
    }
    if (stamps == null) {
      return true;
    }
    // The stamps will show any interval that a skipped subtotal or remark has cost.
    String stamp = stamps.text(row);
    return (stamp.isEmpty() || stamp.chars().anyMatch(Character::isDigit))
        && wanted.stream().anyMatch(column -> Cell.of(row.cell(column.index())) == Cell.NUMBER);
  }

  private boolean changesUnit(Row row) {
    return !isComment(row)
        && wanted.stream()
            .anyMatch(
                column ->
                    HeaderUnit.inBrackets(row.cell(column.index()))
                        .flatMap(unit -> HeaderUnit.of(column).filter(first -> !first.equals(unit)))
                        .isPresent());
  }

  private static boolean isComment(Row row) {
    return row.cell(0).startsWith("#") && Cell.of(row.cell(0)) == Cell.TEXT;
  }

  private void refuseCutNumber(Row row) {
    if (row.cells().size() > mostCells
        && table.rows().separator() == ','
        && Cell.of(row.cell(mostCells)) == Cell.NUMBER) {
      throw table
          .origin()
          .error(
              "ragged-row",
              row.line(),
              "the row has " + row.width() + " cells, and the table has " + mostCells + " columns",
              "if a number holds a comma, put it in quotes or separate the cells by semicolons");
    }
  }

  private BadInputException unreadable(Row row) {
    return stamps == null
        ? table
            .origin()
            .error(
                "not-a-number",
                row.line(),
                Origin.quote(row.text()) + " is not a row of numbers",
                "correct the row, or remove it")
        : table
            .origin()
            .error(
                "bad-stamp",
                row.line(),
                Origin.quote(stamps.text(row)) + " is not a date and time",
                "write it as in 2024-01-31 13:30, or remove the row");
  }
}
