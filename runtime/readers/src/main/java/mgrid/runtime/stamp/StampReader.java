package mgrid.runtime.stamp;

import static mgrid.runtime.table.StampText.ABSENT;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import mgrid.catalogue.function.FileFunction.DateOrder;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.StampColumns.Role;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.GrowingArray;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.StampText;
import org.jspecify.annotations.Nullable;

/** Gathers the stamps of a table's rows. What they mean is settled at the end, from all of them. */
public final class StampReader {
  private final Origin origin;
  private final StampColumns columns;
  private final GrowingArray.Ints dates = new GrowingArray.Ints();
  private final GrowingArray.Ints seconds = new GrowingArray.Ints();
  private final GrowingArray.Doubles hourNumbers = new GrowingArray.Doubles();
  private final GrowingArray.Ints offsets = new GrowingArray.Ints();
  private int count;
  private int withOffset;
  private boolean ranges;
  private @Nullable StampText previousDate;

  public StampReader(Origin origin, StampColumns columns) {
    this.origin = origin;
    this.columns = columns;
  }

  /** Takes a row's stamp; false if it has none. */
  public boolean add(Row row) {
    StampText date = date(row);
    Column column = columns.get(Role.TIME);
    if (date == null) {
      return false;
    }
    StampText time = date;
    int second = Math.max(date.second(), 0);
    if (column != null && column.content() == Cell.TIME) {
      time = StampText.parse(row.cell(column.index()));
      if (time == null || !time.hasTime()) {
        return false;
      }
      // A spreadsheet writes 24:00 as midnight on its day 1.
      second = time.second() + (time.hasDate() && time.second() == 0 ? Year.DAY : 0);
    } else if (column != null) {
      double hour = HourNumbers.parse(row.cell(column.index()));
      double minute = number(row, Role.MINUTE, 0);
      if (!(hour >= 0 && minute >= 0 && minute <= 60)) {
        return false;
      }
      hourNumbers.add(hour);
      second = (int) Math.round(minute * 60);
    }
    keep(date, time, second);
    return true;
  }

  /** The cells that should hold a row's stamp. */
  public String text(Row row) {
    return columns.byRole().values().stream()
        .map(column -> row.cell(column.index()))
        .collect(Collectors.joining(" "))
        .strip();
  }

  /**
   * Settles the order of the dates and the meaning of numbered hours.
   *
   * @param lines of the rows that were taken
   */
  public WrittenStamps finish(int[] lines, Optional<DateOrder> order) {
    // ENTSO-E names the zone in the header, and marks only the hours around a clock change.
    boolean zoned = columns.zone().filter(zone -> !zone.getRules().isFixedOffset()).isPresent();
    if (withOffset != 0 && withOffset != count && !zoned) {
      throw origin.error(
          "bad-stamp",
          "gives an offset from UTC in only " + withOffset + " of its " + count + " timestamps",
          "write every timestamp the same way");
    }
    int[] days = dates.drain();
    boolean haveYears = DateOrders.hasYear(days[0]);
    int[] times = seconds.drain();
    Optional<Stamps> shown = new HourNumbers(hourNumbers.drain()).addTo(times, origin, lines);
    new DateOrders(origin, days, lines).toDays(order);
    int[] written = withOffset == count ? offsets.drain() : new int[0];
    long[] stamps = new long[count];
    for (int row = 0; row < count; row++) {
      stamps[row] = (long) days[row] * Year.DAY + times[row];
      if (times[row] == Year.DAY && shown.isEmpty()) {
        shown = Optional.of(Stamps.ENDING);
      }
    }
    Optional<Stamps> ofValues = ranges ? Optional.of(Stamps.BEGINNING) : shown;
    return new WrittenStamps(
        stamps, written, haveYears, ofValues.or(columns::convention), columns.zone());
  }

  static @Nullable StampText dateIn(String cell, Column column) {
    StampText stamp =
        column.content() == Cell.NUMBER
            ? NumericDates.of(NumberText.valueOf(cell))
            : StampText.parse(cell);
    return stamp != null && stamp.hasDate() ? stamp : null;
  }

  private void keep(StampText date, StampText time, int second) {
    dates.add(date.date());
    seconds.add(second);
    if (time.offset() != ABSENT) {
      offsets.add(time.offset());
      withOffset++;
    }
    ranges |= time.range();
    previousDate = date;
    count++;
  }

  private @Nullable StampText date(Row row) {
    Column column = columns.get(Role.DATE);
    if (column != null) {
      String cell = row.cell(column.index());
      // Merged cells give a day's date in its first row only.
      return cell.isEmpty() && columns.get(Role.TIME) != null ? previousDate : dateIn(cell, column);
    }
    double year = number(row, Role.YEAR, StampText.NO_YEAR);
    double month = number(row, Role.MONTH, 1);
    double day = number(row, Role.DAY, 1);
    double dayOfYear = number(row, Role.DAY_OF_YEAR, day > 31 ? day : 0);
    if (!(year + month + day + dayOfYear >= 0) || year > StampText.NO_YEAR || dayOfYear > 366) {
      return null;
    }
    int fullYear = StampText.fullYear((int) year);
    if (dayOfYear >= 1) {
      LocalDate date = LocalDate.of(fullYear, 1, 1).plusDays((long) dayOfYear - 1);
      month = date.getYear() == fullYear ? date.getMonthValue() : 2;
      day = date.getYear() == fullYear ? date.getDayOfMonth() : 30;
    }
    return new StampText(StampText.pack(fullYear, (int) month, (int) day), ABSENT, ABSENT, false);
  }

  private double number(Row row, Role role, double otherwise) {
    Column column = columns.get(role);
    if (column == null) {
      return otherwise;
    }
    String cell = row.cell(column.index());
    if (role == Role.MONTH && column.content() == Cell.TEXT) {
      StampText first = StampText.parse("1 " + cell);
      return first == null || !first.hasDate() ? Double.NaN : StampText.middle(first.date());
    }
    return NumberText.valueOf(cell);
  }
}
