package mgrid.runtime.stamp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.StampColumns.Role;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.StampText;

/** Knows columns of time by their values, where their names are absent or in another language. */
final class UnnamedStamps {
  private UnnamedStamps() {}

  /** Year, month, day and hour, side by side and in that order. */
  static Map<Role, Column> parts(DataTable table) {
    List<Column> numbers = table.columns(Cell.NUMBER);
    for (int i = 0; i + 3 < numbers.size(); i++) {
      if (isWithin(table, numbers.get(i), 1900, 2200)
          && isWithin(table, numbers.get(i + 1), 1, 12)
          && isWithin(table, numbers.get(i + 2), 1, 31)
          && isWithin(table, numbers.get(i + 3), 0, 24)
          && Arrays.stream(table.sampleOf(numbers.get(i + 3))).distinct().count() >= 23) {
        return Map.of(
            Role.YEAR,
            numbers.get(i),
            Role.MONTH,
            numbers.get(i + 1),
            Role.DAY,
            numbers.get(i + 2),
            Role.TIME,
            numbers.get(i + 3));
      }
    }
    return Map.of();
  }

  /** A column that counts from 0 or 1 through a day, and then begins again. */
  static Optional<Column> hour(DataTable table) {
    return table.columns(Cell.NUMBER).stream()
        .filter(
            column ->
                IntStream.of(24, 48, 96).anyMatch(perDay -> cycles(table.sampleOf(column), perDay)))
        .findFirst();
  }

  /** A column that seems to say that the rows do not begin with the year, but cannot be read. */
  static boolean isUnreadTime(DataTable table, Column column, boolean namedAsDate) {
    String first = table.sample().get(0).cell(column.index());
    return switch (column.content()) {
      case TEXT ->
          first.matches(".*\\d:\\d\\d.*") || (namedAsDate && first.matches(".*\\d\\d.*\\d\\d.*"));
      case NUMBER ->
          namedAsDate && NumberText.valueOf(first) > (column.key().equals("month") ? 1 : Year.HOUR);
      case TIME ->
          Optional.ofNullable(StampText.parse(first))
              .filter(time -> time.second() > Year.HOUR)
              .isPresent();
      default -> false;
    };
  }

  private static boolean cycles(double[] values, int perDay) {
    return values.length > perDay
        && (values[0] == 0 || values[0] == 1)
        && IntStream.rangeClosed(0, perDay).allMatch(i -> values[i] == values[0] + i % perDay);
  }

  private static boolean isWithin(DataTable table, Column column, int low, int high) {
    return Arrays.stream(table.sampleOf(column))
        .allMatch(value -> value >= low && value <= high && value == Math.rint(value));
  }
}
