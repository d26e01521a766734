package mgrid.runtime.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A file's rows, and where its data lies in them.
 *
 * @param preamble the rows above the data, the header included
 * @param sample the first rows of data
 */
public record DataTable(
    Origin origin, Rows rows, List<Row> preamble, List<Column> columns, List<Row> sample) {

  public DataTable withColumns(List<Column> others) {
    return new DataTable(origin, rows, preamble, others, sample);
  }

  /** The same layout over other rows, which hold data only. */
  public DataTable over(Rows others) {
    List<Row> first = others.head(HeaderSearch.HEAD_ROWS);
    if (first.isEmpty()) {
      throw origin.error("no-data", "has a header, but no rows", "download it again");
    }
    return new DataTable(origin, others, preamble, columns, first);
  }

  /** What a column holds in every one of the first rows; empty if they differ. */
  public String constant(Column column) {
    String first = sample.get(0).cell(column.index());
    return sample.stream()
            .map(row -> row.cell(column.index()))
            .allMatch(cell -> cell.isEmpty() || cell.equals(first))
        ? first
        : "";
  }

  public List<Column> columns(Cell content) {
    return columns.stream().filter(column -> column.content() == content).toList();
  }

  /** The first column that has one of these {@link Column#key keys}. */
  public Optional<Column> withKey(String... keys) {
    List<String> wanted = Arrays.asList(keys);
    return columns.stream().filter(column -> wanted.contains(column.key())).findFirst();
  }

  /** The column that a user means by a name: as written, or else but for case, marks and unit. */
  public Column named(String name) {
    String folded = Column.fold(name);
    List<Predicate<Column>> tests =
        List.of(
            column -> column.name().equals(name),
            column -> column.name().equalsIgnoreCase(name.strip()),
            column -> Column.fold(column.name()).equals(folded),
            column -> column.key().equals(folded),
            column -> column.labels().stream().anyMatch(l -> isLabelled(column, l, folded)),
            column -> Column.fold(HeaderUnit.nameWithout(column)).equals(folded),
            // ENTSO-E adds the zone, as in "Actual Total Load [MW] - BZN|FR".
            column ->
                Column.key(column.name().split(" - ", 2)[0]).equals(Column.key(name))
                    && column.name().contains(" - "));
    for (Predicate<Column> test : folded.isEmpty() ? tests.subList(0, 1) : tests) {
      List<Column> found = columns.stream().filter(test).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw origin.error(
            "which-column",
            "has " + found.size() + " columns called " + Origin.quote(name),
            "choose one by its number: "
                + Origin.list(found.stream().map(column -> "" + (column.index() + 1)).toList()));
      }
    }
    throw origin.error(
        "no-such-column", "has no column " + Origin.quote(name), "choose from " + list(columns));
  }

  /** The column with a number from 1. */
  public Column numbered(int number) {
    if (number > columns.size()) {
      throw origin.error(
          "no-such-column", "has no column " + number, "choose from " + list(columns));
    }
    return columns.get(number - 1);
  }

  /** The numbers among a column's first cells. */
  public double[] sampleOf(Column column) {
    return sample.stream()
        .mapToDouble(row -> NumberText.valueOf(row.cell(column.index())))
        .filter(Double::isFinite)
        .toArray();
  }

  /** Gives every row from the first row of data on. */
  public void scan(Consumer<Row> visitor) {
    int first = sample.get(0).line();
    rows.scan(
        row -> {
          if (row.line() >= first) {
            visitor.accept(row);
          }
          return true;
        });
  }

  /** Columns as a user would name them, for messages. */
  public static String list(List<Column> columns) {
    return Origin.list(
        columns.stream().map(column -> column.title().substring("column ".length())).toList());
  }

  private static boolean isLabelled(Column column, String label, String folded) {
    return Stream.of(label, label + column.name(), column.name() + label)
        .anyMatch(text -> Column.fold(text).equals(folded));
  }

  /** For a format in which the cells above a column's name say nothing about it. */
  public DataTable withoutLabels() {
    return withColumns(
        columns.stream()
            .map(c -> new Column(c.index(), c.name(), List.of(), c.content()))
            .toList());
  }
}
