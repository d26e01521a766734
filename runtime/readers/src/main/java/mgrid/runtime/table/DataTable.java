package mgrid.runtime.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file's rows, and where its data lies in them.
 *
 * @param preamble the rows above the data, the header included
 * @param sample the first rows of data
 */
public record DataTable(
    Origin origin, Rows rows, List<Row> preamble, List<Column> columns, List<Row> sample) {
  private static final int NAMES_LISTED = 12;

  public DataTable withColumns(List<Column> others) {
    return new DataTable(origin, rows, preamble, others, sample);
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
            column -> Column.fold(HeaderUnit.nameWithout(column)).equals(folded));
    for (Predicate<Column> test : folded.isEmpty() ? tests.subList(0, 1) : tests) {
      List<Column> found = columns.stream().filter(test).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw origin.error(
            "which-column",
            "has " + found.size() + " columns called " + Origin.quote(name),
            "choose one by its number, as in column = " + (found.get(0).index() + 1));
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
    return columns.stream()
            .limit(NAMES_LISTED)
            .map(column -> column.title().substring("column ".length()))
            .collect(Collectors.joining(", "))
        + (columns.size() > NAMES_LISTED
            ? " and " + (columns.size() - NAMES_LISTED) + " more"
            : "");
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
