package mgrid.runtime.stamp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Origin;

/**
 * A column that gives the time of day as a number. The highest shows whether it counts hours,
 * shorter periods or shares of a day, or is written as hhmm.
 */
final class HourNumbers {
  private static final Pattern NAMED =
      Pattern.compile("(?i)(?:he|h|hour)?\\h?(\\d\\d?)(?:\\h?h|\\h?[-\\u2013]\\h?\\d\\d?)?");

  private static final int AS_HHMM = 0;

  private final double[] numbers;
  private final DoubleSummaryStatistics all;
  private final boolean whole;

  /** The seconds that 1 stands for. */
  private final int unit;

  HourNumbers(double[] written) {
    numbers =
        countsOn(written)
            ? Arrays.stream(written).map(hour -> (hour - written[0]) % 24 + written[0]).toArray()
            : written;
    all = Arrays.stream(numbers).summaryStatistics();
    whole = Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
    unit = unit(all.getMax(), whole);
  }

  /** Reads "7", "HE07" or "07 - 08"; NaN for anything else. */
  static double parse(String cell) {
    double number = NumberText.valueOf(cell);
    if (!Double.isNaN(number)) {
      return number;
    }
    Matcher named = NAMED.matcher(cell);
    return named.matches() ? Integer.parseInt(named.group(1)) : Double.NaN;
  }

  /**
   * Adds the numbers to each row's seconds of the day, and tells if they end their intervals.
   *
   * @param seconds what a column of minutes has given
   */
  Optional<Stamps> addTo(int[] seconds, Origin origin, int[] lines) {
    boolean fromOne = whole && all.getMin() == 1 && all.getMax() * unit >= Year.DAY;
    // Minutes beside hours from 1 to 24 lie within that hour, as in EPW.
    boolean within =
        fromOne
            && IntStream.range(0, numbers.length)
                .anyMatch(row -> numbers[row] == 24 && seconds[row] > 0);
    for (int row = 0; row < numbers.length; row++) {
      if (unit == AS_HHMM && !isClockTime(numbers[row])) {
        throw origin.error(
            "bad-stamp",
            lines[row],
            "the hour is not a time of day",
            "number the hours from 0 to 23 or from 1 to 24, or write times such as 13:30");
      }
      seconds[row] += secondOfDay(numbers[row]) - (within ? Year.HOUR : 0);
    }
    return fromOne && !within ? Optional.of(Stamps.ENDING) : Optional.empty();
  }

  /** Hours that are numbered through the whole file, and not through each day. */
  private static boolean countsOn(double[] numbers) {
    return numbers.length > 1500
        && numbers[0] <= 1
        && IntStream.range(0, numbers.length).allMatch(row -> numbers[row] == numbers[0] + row);
  }

  private int secondOfDay(double number) {
    return (int)
        Math.round(
            unit == AS_HHMM
                ? Math.floor(number / 100) * Year.HOUR + number % 100 * 60
                : number * unit);
  }

  private boolean isClockTime(double number) {
    return number <= 25 || (all.getMax() >= 2300 && number <= 2400 && number % 100 < 60);
  }

  private static int unit(double highest, boolean whole) {
    if (highest <= 25) {
      return highest <= 1 && !whole ? Year.DAY : Year.HOUR;
    }
    for (int minutes : new int[] {30, 15, 10, 5, 1}) {
      int periods = 1440 / minutes;
      // A day on which the clocks go back has an hour more.
      if (highest >= periods - 1 && highest <= periods + 60.0 / minutes) {
        return 60 * minutes;
      }
    }
    return AS_HHMM;
  }
}
