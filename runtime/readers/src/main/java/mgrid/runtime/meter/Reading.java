package mgrid.runtime.meter;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mgrid.catalogue.unit.Units;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.DerivedRows;
import mgrid.runtime.table.HeaderUnit;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.Rows;

/**
 * What a meter recorded over one interval.
 *
 * @param start see {@link Times}
 * @param seconds 0 where the length is not known
 * @param value NaN where it is missing
 */
record Reading(int line, long start, int seconds, double value) {
  /**
   * A table of readings with one step. Where a meter's interval changed, the longer readings are
   * spread evenly over the shorter step, which keeps their energy.
   *
   * @param lengths of the readings, in seconds
   * @param readings gives each reading to a visitor, until that returns false
   */
  static DataTable table(
      Origin origin,
      String storage,
      String unit,
      Set<Integer> lengths,
      Consumer<Predicate<Reading>> readings) {
    int step =
        lengths.stream()
            .map(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    if (lengths.stream().anyMatch(length -> length > step)) {
      origin.note(
          "interval-changes",
          "has intervals of "
              + lengths.stream().sorted().map(Times::duration).collect(Collectors.joining(" and "))
              + ". The longer readings are spread evenly over steps of "
              + Times.duration(step));
    }
    boolean shared =
        Units.parse(unit)
            .filter(known -> !unit.isEmpty())
            .map(HeaderUnit::isPerInterval)
            .orElse(true);
    Rows rows =
        new DerivedRows(
            storage,
            ',',
            visitor -> readings.accept(reading -> reading.spread(step, shared, visitor)));
    List<Column> columns =
        List.of(
            new Column(0, "start", List.of(), Cell.DATE),
            new Column(
                1, unit.isEmpty() ? "reading" : "reading (" + unit + ")", List.of(), Cell.NUMBER));
    return new DataTable(origin, rows, List.of(), columns, List.of()).over(rows);
  }

  /**
   * @param shared whether the value is an amount that the steps share, and not a rate
   */
  private boolean spread(int step, boolean shared, Predicate<Row> visitor) {
    int parts = step == 0 ? 1 : Math.max(seconds / step, 1);
    String text = Double.toString(shared ? value / parts : value);
    for (long part = 0; part < parts; part++) {
      String time = LocalDateTime.ofEpochSecond(start + part * step, 0, ZoneOffset.UTC).toString();
      if (!visitor.test(new Row(line, List.of(time, text)))) {
        return false;
      }
    }
    return true;
  }
}
