package mgrid.runtime.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the header and the first row of data among titles, notes and other blocks. */
public final class HeaderSearch {
  /** The rows that are looked at. */
  public static final int HEAD_ROWS = 300;

  private static final int PROBED_ROWS = 40;
  private static final int HEADER_ROWS = 3;

  private final List<Row> head;

  /** What each column holds in the commonest kind of row. */
  private final List<Cell> usual;

  private HeaderSearch(List<Row> head) {
    this.head = head;
    usual = usualRow(head);
  }

  public static DataTable find(Origin origin, Rows rows, List<Row> head) {
    HeaderSearch layout = new HeaderSearch(head);
    if (layout.usual.isEmpty()) {
      throw origin.error(
          "no-data",
          head.isEmpty()
              ? "is empty"
              : head.size() < HEAD_ROWS
                  ? "has no row of numbers"
                  : "has no row of numbers among its first " + HEAD_ROWS,
          "export it again, with a number in each cell and the unit in the header");
    }
    int first = layout.firstData();
    return withLateColumns(table(origin, rows, head, first, layout.header(first)));
  }

  /** For a format that fixes where its data begins and what its columns are. */
  public static DataTable fixed(
      Origin origin, Rows rows, List<Row> head, int first, List<String> names) {
    if (first >= head.size()) {
      throw origin.error("no-data", "has a header, but no rows", "download it again");
    }
    return table(origin, rows, head, first, List.of(new Row(0, names)));
  }

  private static DataTable table(
      Origin origin, Rows rows, List<Row> head, int first, List<Row> header) {
    List<Row> sample = head.subList(first, head.size());
    List<Row> probed = spread(sample);
    Row names = header.isEmpty() ? new Row(0, List.of()) : header.get(0);
    int[] widths = probed.stream().mapToInt(Row::width).sorted().toArray();
    boolean namesAll = rows.separator() == ',' && !header.isEmpty();
    // Cells beyond a CSV file's header are caught later, as numbers cut at their comma.
    int width =
        namesAll
            ? Math.max(names.width(), Math.min(names.cells().size(), widths[widths.length - 1]))
            : Math.max(names.width(), widths[widths.length / 2]);
    if (rows.separator() == Separators.SPACES && names.width() != widths[widths.length / 2]) {
      names = namesOfSpacedCells(names, probed.get(0));
      width = widths[widths.length / 2];
    }
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < width; index++) {
      List<String> labels = new ArrayList<>();
      for (Row other : header.subList(Math.min(1, header.size()), header.size())) {
        labels.add(other.cell(index));
      }
      labels.add(0, CellUnit.of(probed, index));
      if (List.of("unit", "units", "uom", "einheit").contains(Column.key(names.cell(index + 1)))) {
        labels.add(sameInAll(probed, index + 1));
      }
      labels.removeIf(String::isEmpty);
      String name = names.cell(index).replace('\n', ' ');
      columns.add(new Column(index, name, labels, content(probed, index)));
    }
    return new DataTable(origin, rows, head.subList(0, first), columns, sample);
  }

  /** A named column that is empty in the first rows may hold numbers further down. */
  private static DataTable withLateColumns(DataTable table) {
    List<Column> empty = new ArrayList<>(table.columns(Cell.MISSING));
    empty.removeIf(column -> column.name().isEmpty());
    if (empty.isEmpty()) {
      return table;
    }
    int[] numbers = new int[table.columns().size()];
    table.scan(
        row ->
            empty.forEach(
                column ->
                    numbers[column.index()] +=
                        NumberText.parse(row.cell(column.index())) == null ? 0 : 1));
    return table.withColumns(
        table.columns().stream()
            .map(
                c ->
                    numbers[c.index()] > PROBED_ROWS
                        ? new Column(c.index(), c.name(), c.labels(), Cell.NUMBER)
                        : c)
            .toList());
  }

  /** One name may stand over a date and its time; any other mismatch leaves the names in doubt. */
  private static Row namesOfSpacedCells(Row names, Row data) {
    List<String> cells = new ArrayList<>(names.cells());
    cells.remove("#");
    if (cells.size() == data.width() - 1 && Cell.of(data.cell(1)) == Cell.TIME) {
      cells.add(1, "");
    }
    return new Row(names.line(), cells.size() == data.width() ? cells : List.of());
  }

  /** Empty unless every row holds the same. */
  private static String sameInAll(List<Row> rows, int index) {
    String first = rows.get(0).cell(index);
    return rows.stream().allMatch(row -> row.cell(index).equals(first)) ? first : "";
  }

  private static List<Row> spread(List<Row> rows) {
    int stride = Math.max(1, rows.size() / PROBED_ROWS);
    List<Row> some = new ArrayList<>();
    for (int i = 0; i < rows.size(); i += stride) {
      some.add(rows.get(i));
    }
    return some;
  }

  private static Cell content(List<Row> rows, int index) {
    Map<Cell, Integer> counts = new EnumMap<>(Cell.class);
    rows.forEach(row -> counts.merge(Cell.of(row.cell(index)), 1, Integer::sum));
    // A few values outweigh many empty cells, but a figure or two beside the table do not.
    counts.put(Cell.MISSING, Math.min(counts.getOrDefault(Cell.MISSING, 0), rows.size() / 20));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static List<Cell> usualRow(List<Row> head) {
    Map<List<Cell>, Integer> counts = new HashMap<>();
    List<Cell> usual = List.of();
    int most = 0;
    for (Row row : spread(head)) {
      List<Cell> kinds = new ArrayList<>();
      for (String cell : row.cells().subList(0, row.width())) {
        kinds.add(Cell.of(cell));
      }
      if (kinds.contains(Cell.NUMBER) || kinds.contains(Cell.DATE)) {
        int count = counts.merge(kinds, 1, Integer::sum);
        usual = count >= most ? kinds : usual;
        most = Math.max(most, count);
      }
    }
    return usual;
  }

  private int firstData() {
    int first = -1;
    for (int i = 0; i < head.size(); i++) {
      if (isData(head.get(i)) || isSpoiltData(i)) {
        first = first < 0 ? i : first;
        if (!isTitle(i)) {
          return i;
        }
      }
    }
    return Math.max(first, 0);
  }

  /** A row of numbers under the header, one of them mistyped, must not pass for more header. */
  private boolean isSpoiltData(int index) {
    Row row = head.get(index);
    long numbers = row.cells().stream().filter(cell -> Cell.of(cell) == Cell.NUMBER).count();
    return index > 0
        && numbers > 0
        && numbers == usual.size() - 1
        && !usual.contains(Cell.DATE)
        && row.width() == usual.size()
        && namesEveryColumn(head.get(index - 1))
        && isData(head.get(Math.min(index + 1, head.size() - 1)));
  }

  /** A title or a site's line may hold numbers, but has the header close below it. */
  private boolean isTitle(int index) {
    boolean single = usual.size() == 1;
    if (!single
        && index + 2 < head.size()
        && namesEveryColumn(head.get(index + 1))
        && isData(head.get(index + 2))) {
      return true;
    }
    if (index > 0 && namesEveryColumn(head.get(index - 1)) && !single) {
      return false;
    }
    List<Row> below = head.subList(index + 1, Math.min(head.size(), index + (single ? 2 : 6)));
    return head.size() > index + 8 && below.stream().anyMatch(this::namesEveryColumn);
  }

  private boolean namesEveryColumn(Row row) {
    return IntStream.range(0, usual.size())
        .allMatch(i -> !usual.get(i).isValue() || Cell.of(row.cell(i)) == Cell.TEXT);
  }

  private boolean isData(Row row) {
    int date = usual.indexOf(Cell.DATE);
    if (date >= 0) {
      return Cell.of(row.cell(date)) == Cell.DATE;
    }
    int expected = 0;
    int found = 0;
    for (int i = 0; i < usual.size(); i++) {
      if (usual.get(i).isValue()) {
        Cell cell = Cell.of(row.cell(i));
        if (expected++ == 0 && cell == Cell.TEXT) {
          return false;
        }
        boolean marked = cell == Cell.MISSING && row.cell(i).length() > 1;
        found += cell == usual.get(i) || marked ? 1 : 0;
      }
    }
    return 2 * found >= expected && !isNumberedHeader(row);
  }

  /** The header ",0" that pandas writes above an index and an unnamed column. */
  private boolean isNumberedHeader(Row row) {
    return row.cell(0).isEmpty() && usual.get(0).isValue() && row.line() == 1;
  }

  /** The row of names, and then the other header rows from the data upwards. */
  private List<Row> header(int first) {
    List<Row> rows = new ArrayList<>();
    for (int i = first - 1; i >= 0 && rows.size() < HEADER_ROWS; i--) {
      Row row = head.get(i);
      boolean adjoins = rows.isEmpty() || row.line() + 1 == head.get(i + 1).line();
      if (!adjoins || (row.cells().size() < 2 && usual.size() > 1)) {
        break;
      }
      rows.add(row);
    }
    Row names = null;
    for (Row row : rows) {
      names = names == null || nameCount(row) > nameCount(names) ? row : names;
    }
    if (names != null) {
      rows.remove(names);
      rows.add(0, names);
    }
    return rows;
  }

  /** Rows of units, groups or heights repeat themselves, leave cells empty, or hold no words. */
  private int nameCount(Row row) {
    if (row.cell(0).startsWith("#") && row.width() < usual.size()) {
      return 0;
    }
    Set<String> names = new HashSet<>();
    int count = 0;
    for (int i = 0; i < usual.size(); i++) {
      String cell = row.cell(i);
      if (usual.get(i) != Cell.MISSING
          && !Cell.isMissing(cell)
          && names.add(cell)
          && !HeaderUnit.isOnlyUnit(cell)) {
        count += NumberText.parse(cell) == null ? 3 : 1;
      }
    }
    return count;
  }
}
