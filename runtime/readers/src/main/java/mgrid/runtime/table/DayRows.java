package mgrid.runtime.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mgrid.catalogue.unit.Unit;

/**
 * Unfolds a table that has a row for each day and a column for each hour, or part of an hour, into
 * one with a row for each interval.
 */
public final class DayRows implements Rows {
  private static final Pattern NUMBERED = Pattern.compile("([^\\d]*)(\\d{1,3})(?:\\.0)?([^\\d]*)");
  private static final Set<Integer> PER_DAY = Set.of(24, 48, 96, 144, 288);

  private final DataTable days;
  private final Column date;
  private final List<Column> intervals;

  private DayRows(DataTable days, Column date, List<Column> intervals) {
    this.days = days;
    this.date = date;
    this.intervals = intervals;
  }

  /** Any other table is returned as it is. */
  public static DataTable unfold(DataTable table) {
    if (table.columns().size() < 25 || table.columns(Cell.DATE).isEmpty()) {
      return table;
    }
    List<Column> intervals =
        table.columns().stream().filter(column -> !Double.isNaN(place(column))).toList();
    boolean rising =
        IntStream.range(1, intervals.size() - 1)
            .allMatch(i -> place(intervals.get(i)) > place(intervals.get(i - 1)));
    if (!PER_DAY.contains(intervals.size()) || !rising) {
      return table;
    }
    DayRows rows = new DayRows(table, table.columns(Cell.DATE).get(0), intervals);
    List<String> unit = HeaderUnit.of(intervals.get(0)).map(Unit::symbol).stream().toList();
    List<Column> columns =
        List.of(
            new Column(0, "date", List.of(), Cell.DATE),
            new Column(1, "start", List.of(), Cell.TIME),
            new Column(2, "value", unit, Cell.NUMBER));
    return new DataTable(
        table.origin(), rows, table.preamble(), columns, rows.head(HeaderSearch.HEAD_ROWS));
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    int first = days.sample().get(0).line();
    days.rows().scan(day -> day.line() < first || unfold(day, visitor));
  }

  @Override
  public String description() {
    return days.rows().description() + ", a row for each day";
  }

  @Override
  public char separator() {
    return days.rows().separator();
  }

  private boolean unfold(Row day, Predicate<Row> visitor) {
    for (int i = 0; i < intervals.size(); i++) {
      int minute = i * 1440 / intervals.size();
      String time = minute / 60 + (minute % 60 < 10 ? ":0" : ":") + minute % 60;
      List<String> cells =
          List.of(day.cell(date.index()), time, day.cell(intervals.get(i).index()));
      if (!visitor.test(new Row(day.line(), cells))) {
        return false;
      }
    }
    return true;
  }

  /** The time or the number in a column's name; NaN if it has neither. */
  private static double place(Column column) {
    StampText stamp = StampText.parse(column.name());
    if (stamp != null && stamp.hasTime()) {
      return stamp.second();
    }
    Matcher numbered = NUMBERED.matcher(column.name());
    return numbered.matches() ? Integer.parseInt(numbered.group(2)) : Double.NaN;
  }
}
