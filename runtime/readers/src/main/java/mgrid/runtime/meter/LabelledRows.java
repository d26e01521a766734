package mgrid.runtime.meter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.runtime.stamp.SeriesColumns;
import mgrid.runtime.stamp.StampColumns;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.DerivedRows;
import mgrid.runtime.table.FileLimits;
import mgrid.runtime.table.HeaderUnit;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.Rows;

/**
 * Finds the channels of a table that has several rows for each time. What tells them apart is a
 * cell in each row, such as a direction or a meter's number, or the header above each block of
 * rows. A label that only changes over time, such as a tariff period, makes no channels.
 */
public final class LabelledRows {
  private static final int SAMPLED_TIMES = 1000;
  private static final int SAMPLED_ROWS_OF_A_TIME = 100;
  private static final int MOST_CHANNELS = 10_000;
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          ".*((?<!gr)id|number|no|nr|mpan|mprn|nmi|account|meter|customer|channel|register|serial)"
              + "|site|station|node|zone|direction|latitude|longitude|lat|lon");

  /** A row, with the header of its block. */
  private record Entry(Row row, Row header) {}

  /** Where a label stands: in a column's cells, or in its header. */
  private record Label(Column column, boolean inHeader) {
    String of(Entry entry) {
      return (inHeader ? entry.header() : entry.row()).cell(column.index());
    }
  }

  private final DataTable table;
  private final List<Column> stamps;
  private final List<Column> values;
  private final List<Label> labels = new ArrayList<>();
  private final Row firstHeader;

  private LabelledRows(DataTable table, List<Column> stamps) {
    this.table = table;
    this.stamps = stamps;
    firstHeader = new Row(0, table.columns().stream().map(Column::name).toList());
    List<Column> identifiers =
        table.columns(Cell.NUMBER).stream()
            .filter(
                c ->
                    !stamps.contains(c)
                        && IDENTIFIER.matcher(c.key()).matches()
                        && HeaderUnit.of(c).isEmpty())
            .toList();
    values = SeriesColumns.of(table).stream().filter(c -> !identifiers.contains(c)).toList();
    Stream.concat(table.columns(Cell.TEXT).stream(), identifiers.stream())
        .filter(column -> !stamps.contains(column))
        .forEach(column -> labels.add(new Label(column, false)));
  }

  /** Empty for a table that has one row for each time. */
  public static List<Channel> channels(DataTable table) {
    return StampColumns.find(table)
        .map(found -> new LabelledRows(table, List.copyOf(found.byRole().values())).find())
        .orElse(List.of());
  }

  private List<Channel> find() {
    if (values.isEmpty()) {
      return List.of();
    }
    Column first = values.get(0);
    if (Direction.of(first.name()) != Direction.OTHER
        || table.sample().stream().anyMatch(this::isHeader)) {
      labels.add(new Label(first, true));
    }
    List<Label> keys = labels.isEmpty() ? List.of() : keys(sampleTimes());
    return keys.isEmpty() ? List.of() : list(keys);
  }

  /** The rows of some times, which a hash picks evenly from the whole file in one pass. */
  private Collection<List<Entry>> sampleTimes() {
    TreeMap<String, List<Entry>> times =
        new TreeMap<>(
            Comparator.<String>comparingInt(time -> time.hashCode() * 0x9E3779B9)
                .thenComparing(time -> time));
    scan(
        entry -> {
          String time =
              String.join(" ", stamps.stream().map(c -> entry.row().cell(c.index())).toList());
          boolean picked =
              times.size() < SAMPLED_TIMES
                  || times.comparator().compare(time, times.lastKey()) <= 0;
          if (picked && isDated(entry.row())) {
            List<Entry> rows = times.computeIfAbsent(time, same -> new ArrayList<>());
            if (rows.size() < SAMPLED_ROWS_OF_A_TIME) {
              rows.add(entry);
            }
            if (times.size() > SAMPLED_TIMES) {
              times.pollLastEntry();
            }
          }
          return true;
        });
    return times.values();
  }

  /** The fewest labels that tell apart the different values of one time. */
  private List<Label> keys(Collection<List<Entry>> times) {
    List<Label> ofValues = values.stream().map(column -> new Label(column, false)).toList();
    List<List<Entry>> contested =
        times.stream().filter(rows -> distinct(rows, ofValues) > 1).toList();
    List<Entry> all = contested.stream().flatMap(List::stream).toList();
    // An hour that the clocks repeat is too little to make a channel.
    int least = Math.min(Math.max(4, times.size() / 50), times.size() / 2);
    List<Label> keys = List.of();
    long best = contested.size();
    while (true) {
      List<Label> before = keys;
      long needed = best + least;
      for (Label label : labels) {
        List<Label> more = Stream.concat(before.stream(), Stream.of(label)).toList();
        long apart = contested.stream().mapToLong(rows -> distinct(rows, more)).sum();
        // A serial number for each row tells all rows apart, and names nothing.
        if (apart > Math.max(best, needed) && 2 * distinct(all, List.of(label)) <= all.size()) {
          best = apart;
          keys = more;
        }
      }
      if (keys.size() == before.size()) {
        return keys;
      }
    }
  }

  private List<Channel> list(List<Label> keys) {
    Map<List<String>, Entry> firsts = new LinkedHashMap<>();
    List<Label> steady = new ArrayList<>(labels);
    scan(
        entry -> {
          if (isDated(entry.row())) {
            Entry first = firsts.computeIfAbsent(texts(entry, keys), key -> entry);
            steady.removeIf(label -> !label.of(entry).equals(label.of(first)));
          }
          return firsts.size() <= MOST_CHANNELS;
        });
    if (firsts.size() > MOST_CHANNELS) {
      throw FileLimits.exceeded(table.origin(), MOST_CHANNELS + " channels");
    }
    // A channel is named by all that sets it apart, such as its number and its direction.
    steady.removeIf(label -> distinct(firsts.values(), List.of(label)) == 1);
    return firsts.values().stream()
        .map(
            first ->
                Channel.labelled(
                    String.join(" ", texts(first, steady)).strip(), () -> only(first, keys)))
        .toList();
  }

  private DataTable only(Entry first, List<Label> keys) {
    List<String> key = texts(first, keys);
    Rows rows =
        new DerivedRows(
            table.rows().description(),
            table.rows().separator(),
            visitor ->
                scan(
                    entry ->
                        entry.row().line() < first.row().line()
                            || !texts(entry, keys).equals(key)
                            || visitor.test(entry.row())));
    return table
        .withColumns(table.columns().stream().map(column -> inChannel(column, first)).toList())
        .over(rows);
  }

  /** Each channel has its own header, and its own unit in the cell beside each value. */
  private Column inChannel(Column column, Entry first) {
    if (labels.contains(new Label(column, false)) && column.content() == Cell.NUMBER) {
      return column.asText();
    }
    int index = column.index();
    String besideFirst = table.sample().get(0).cell(index + 1);
    List<String> own =
        column.labels().stream()
            .map(label -> label.equals(besideFirst) ? first.row().cell(index + 1) : label)
            .toList();
    return new Column(index, first.header().cell(index), own, column.content());
  }

  /** Gives each row but the headers, until the visitor returns false. */
  private void scan(Predicate<Entry> visitor) {
    int first = table.sample().get(0).line();
    Row[] header = {firstHeader};
    table
        .rows()
        .scan(
            row -> {
              if (row.line() < first) {
                return true;
              }
              if (isHeader(row)) {
                header[0] = row;
                return true;
              }
              return visitor.test(new Entry(row, header[0]));
            });
  }

  private boolean isHeader(Row row) {
    return Cell.of(row.cell(values.get(0).index())) == Cell.TEXT
        && Cell.of(row.cell(stamps.get(0).index())) == Cell.TEXT;
  }

  private boolean isDated(Row row) {
    return Cell.of(row.cell(stamps.get(0).index())) == stamps.get(0).content();
  }

  private static List<String> texts(Entry entry, List<Label> labels) {
    return labels.stream().map(label -> label.of(entry)).toList();
  }

  private static long distinct(Collection<Entry> entries, List<Label> labels) {
    return entries.stream().map(entry -> texts(entry, labels)).distinct().count();
  }
}
