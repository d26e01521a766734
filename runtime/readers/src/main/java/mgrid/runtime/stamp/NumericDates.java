package mgrid.runtime.stamp;

import java.time.LocalDate;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.StampText;
import org.jspecify.annotations.Nullable;

/** Dates that are written as one number. The kinds do not overlap between 1950 and 2100. */
final class NumericDates {
  /** The serial number of 1 January 1970 in a spreadsheet. */
  private static final int SERIAL_1970 = 25_569;

  private NumericDates() {}

  /** A spreadsheet's serial day, yyyyMMdd[HH[mm[ss]]], or Unix seconds or milliseconds. */
  static @Nullable StampText of(double number) {
    if (number >= 18_264 && number < 73_051) {
      return at(Math.round((number - SERIAL_1970) * Year.DAY), StampText.ABSENT);
    }
    for (double scale = 1; scale <= 1e6; scale *= 100) {
      if (number >= 1950e4 * scale && number < 2100e4 * scale && number == Math.rint(number)) {
        return StampText.parse(Long.toString((long) number));
      }
    }
    double seconds = number > 1e11 ? number / 1000 : number;
    return seconds >= 3e8 && seconds < 1950e6 ? at(Math.round(seconds), 0) : null;
  }

  private static StampText at(long time, int offset) {
    LocalDate date = Times.date(time);
    return new StampText(
        StampText.pack(date.getYear(), date.getMonthValue(), date.getDayOfMonth()),
        Times.secondOfDay(time),
        offset,
        false);
  }
}
