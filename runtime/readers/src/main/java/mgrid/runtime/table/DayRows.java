package mgrid.runtime.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.catalogue.unit.Unit;

/**
 * Unfolds a table that has a row for each day and a column for each hour, or part of an hour, into
 * one with a row for each interval.
 */
public final class DayRows {
  private static final Pattern NUMBERED =
      Pattern.compile("(\\D*)(\\d{1,4})(?:\\.0| ?[-\\u2013] ?\\d\\d?)?(\\D*)");
  private static final Set<Integer> PER_DAY = Set.of(24, 48, 96, 144, 288);

  /**
   * A column whose name has a time or a number.
   *
   * @param family what the names of a day's columns have in common
   */
  private record Placed(Column column, String family, int place) {}

  /**
   * @param extra whether only the day on which the clocks go back has this interval
   */
  private record Interval(Column column, String start, boolean extra) {}

  private DayRows() {}

  /** Any other table is returned as it is. */
  public static DataTable unfold(DataTable table) {
    Optional<Column> date =
        table.columns(Cell.DATE).stream()
            .findFirst()
            .or(() -> table.withKey("date").filter(column -> column.content() == Cell.NUMBER));
    List<Interval> intervals = table.columns().size() < 25 ? List.of() : intervals(table);
    if (date.isEmpty() || intervals.isEmpty()) {
      return table;
    }
    int first = table.sample().get(0).line();
    Rows days = table.rows();
    Rows rows =
        new DerivedRows(
            days.description() + ", a row for each day",
            days.separator(),
            visitor ->
                days.scan(
                    day -> day.line() < first || unfold(day, date.get(), intervals, visitor)));
    Column sample = intervals.get(0).column();
    List<String> unit =
        HeaderUnit.of(sample).map(Unit::symbol).or(() -> HeaderUnit.unread(sample)).stream()
            .toList();
    return table
        .withColumns(
            List.of(
                new Column(0, "date", List.of(), date.get().content()),
                new Column(1, "start", List.of(), Cell.TIME),
                new Column(2, "value", unit, Cell.NUMBER)))
        .over(rows);
  }

  private static boolean unfold(
      Row day, Column date, List<Interval> intervals, Predicate<Row> visitor) {
    for (Interval interval : intervals) {
      String value = day.cell(interval.column().index());
      boolean absent =
          interval.extra() && (Cell.isMissing(value) || NumberText.valueOf(value) == 0);
      if (!absent
          && !visitor.test(
              new Row(day.line(), List.of(day.cell(date.index()), interval.start(), value)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Empty unless the columns fill a day. The hour that the clocks repeat has a column such as H2DST
   * or 3B beside its twin, or else is the 25th.
   */
  private static List<Interval> intervals(DataTable table) {
    List<Placed> columns = largestFamily(table);
    List<Integer> places = columns.stream().map(Placed::place).distinct().toList();
    int perDay = PER_DAY.contains(places.size()) ? places.size() : places.size() * 24 / 25;
    // The last column may be midnight.
    boolean rising =
        IntStream.range(1, places.size() - 1).allMatch(i -> places.get(i) > places.get(i - 1));
    if (!PER_DAY.contains(perDay) || !rising || columns.size() > perDay + perDay / 24) {
      return List.of();
    }
    Set<Integer> seen = new HashSet<>();
    List<Interval> intervals = new ArrayList<>();
    for (Placed each : columns) {
      int minute = places.indexOf(each.place()) * 1440 / perDay;
      // The dash makes it the start of a range, since 24:00 alone would end an interval.
      String start =
          minute / 60 + (minute % 60 < 10 ? ":0" : ":") + minute % 60 + (minute < 1440 ? "" : " -");
      intervals.add(new Interval(each.column(), start, !seen.add(each.place()) || minute >= 1440));
    }
    return intervals;
  }

  private static List<Placed> largestFamily(DataTable table) {
    return table.columns().stream()
        .filter(column -> column.content() != Cell.TEXT)
        .flatMap(column -> placed(column).stream())
        .collect(Collectors.groupingBy(Placed::family))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private static Optional<Placed> placed(Column column) {
    StampText stamp = StampText.parse(column.name().replaceFirst("^\\D+(?=\\d\\d?:\\d\\d)", ""));
    if (stamp != null && stamp.hasTime()) {
      return Optional.of(new Placed(column, ":", stamp.second()));
    }
    Matcher numbered = NUMBERED.matcher(column.name());
    if (!numbered.matches()) {
      return Optional.empty();
    }
    int number = Integer.parseInt(numbered.group(2));
    int place =
        switch (Column.fold(numbered.group(3))) {
          case "am" -> number % 12;
          case "pm" -> number % 12 + 12;
          default -> number;
        };
    return Optional.of(new Placed(column, Column.fold(numbered.group(1)), place));
  }
}
