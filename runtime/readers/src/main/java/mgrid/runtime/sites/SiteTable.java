package mgrid.runtime.sites;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.table.GrowingArray;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.Rows;

/**
 * A table with one row for each site. The column {@code site} names it, and each other column sets
 * a value of the model. The rows stay in the file, and are read as often as they are needed.
 */
public final class SiteTable {
  public static final int MOST_SITES = 1_000_000;

  private static final String NAMES = "site";

  /** Such a row would count every site twice. */
  private static final Pattern SUM = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum):?");

  /** Titles and notes may stand above the header. */
  private static final int HEAD_ROWS = 50;

  private final Origin origin;
  private final Rows rows;
  private final Row header;
  private final int names;
  private final List<SiteColumn> columns;
  private final CellValues values;
  private final int size;

  /** Reads the table once, and refuses it if its header or its names are at fault. */
  public SiteTable(Rows rows, Origin origin) {
    this.origin = origin;
    this.rows = rows;
    header = headerOf(rows, origin);
    names = indexOfNames(header);
    columns =
        IntStream.range(0, header.width())
            .filter(index -> index != names && !header.cell(index).isEmpty())
            .mapToObj(index -> SiteColumn.of(index, header.cell(index)))
            .toList();
    refuseRepeatedColumns();
    values = new CellValues(rows.separator());
    int[] hashes = survey();
    size = hashes.length;
    refuseRepeatedNames(hashes);
  }

  public Origin origin() {
    return origin;
  }

  public int headerLine() {
    return header.line();
  }

  public List<SiteColumn> columns() {
    return columns;
  }

  /** The number of sites. */
  public int size() {
    return size;
  }

  /** Gives the row of each site to the visitor, until it returns false. */
  public void scan(Predicate<Row> visitor) {
    rows.scan(row -> row.line() <= header.line() || visitor.test(row));
  }

  public void forEach(Consumer<Row> action) {
    scan(
        row -> {
          action.accept(row);
          return true;
        });
  }

  public String nameOf(Row row) {
    return row.cell(names);
  }

  /** Refuses a row whose cells may have slipped out of their columns. */
  public void requireAligned(Row row) {
    if (row.width() > header.width()) {
      throw new BadInputException(
          "ragged-row",
          "the row has " + row.width() + " cells, and the header has " + header.width(),
          "put a value that holds a separator in quotes, and write each quote inside it twice");
    }
  }

  /** A cell that is not empty, as the language writes its value. */
  public String valueOf(Row row, SiteColumn column) {
    return values.of(column, row.cell(column.index()));
  }

  private static Row headerOf(Rows rows, Origin origin) {
    return rows.head(HEAD_ROWS).stream()
        .filter(row -> indexOfNames(row) >= 0)
        .max(Comparator.comparingInt(Row::width))
        .orElseThrow(
            () ->
                origin.error(
                    "no-site-column",
                    "has no column called site",
                    "head the column of the sites' names with site"));
  }

  private static int indexOfNames(Row row) {
    return IntStream.range(0, row.width())
        .filter(index -> row.cell(index).equalsIgnoreCase(NAMES))
        .findFirst()
        .orElse(-1);
  }

  private void refuseRepeatedColumns() {
    Set<String> seen = new HashSet<>(List.of(NAMES));
    for (SiteColumn column : columns) {
      if (!seen.add(column.name())) {
        throw origin.error(
            "repeated-column",
            header.line(),
            "two columns are called " + Origin.quote(column.name()),
            "remove one of the two");
      }
    }
  }

  /** Gives a hash of each name, which takes far less memory than the name. */
  private int[] survey() {
    GrowingArray.Ints hashes = new GrowingArray.Ints();
    AtomicInteger count = new AtomicInteger();
    forEach(
        row -> {
          if (count.incrementAndGet() > MOST_SITES) {
            throw origin.error(
                "too-many-sites",
                "has more than a million sites, which is the limit",
                "split it into several tables");
          }
          requireNames(row);
          columns.forEach(column -> values.learn(column, row.cell(column.index())));
          hashes.add(nameOf(row).hashCode());
        });
    if (count.get() == 0) {
      throw origin.error("no-data", "has a header, but no sites", "add one row for each site");
    }
    return hashes.drain();
  }

  private void requireNames(Row row) {
    if (nameOf(row).isEmpty()) {
      throw origin.error(
          "unnamed-site",
          row.line(),
          "the row has no name in the column site",
          "name the site, or remove the row");
    }
    if (SUM.matcher(nameOf(row)).matches()) {
      throw origin.error(
          "unnamed-site",
          row.line(),
          Origin.quote(nameOf(row)) + " names a sum of rows, not a site",
          "remove the row, or give the site a longer name");
    }
    for (int index = 0; index < header.width(); index++) {
      if (header.cell(index).isEmpty() && !row.cell(index).isEmpty()) {
        throw origin.error(
            "unknown-column",
            row.line(),
            "column "
                + (index + 1)
                + " holds "
                + Origin.quote(row.cell(index))
                + ", and has no heading",
            "head it with the param or the property that it sets, or remove it");
      }
    }
  }

  private void refuseRepeatedNames(int[] hashes) {
    Arrays.sort(hashes);
    int[] repeated =
        IntStream.range(1, hashes.length)
            .filter(i -> hashes[i] == hashes[i - 1])
            .map(i -> hashes[i])
            .toArray();
    Map<String, Integer> firstLines = new HashMap<>();
    scan(
        row -> {
          String name = nameOf(row);
          Integer first =
              Arrays.binarySearch(repeated, name.hashCode()) < 0
                  ? null
                  : firstLines.putIfAbsent(name, row.line());
          if (first != null) {
            throw origin.error(
                "repeated-site",
                row.line(),
                "the site " + Origin.quote(name) + " is already on line " + first,
                "give each site a name of its own");
          }
          return repeated.length > 0;
        });
  }
}
