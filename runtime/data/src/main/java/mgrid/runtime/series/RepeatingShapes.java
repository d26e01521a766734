package mgrid.runtime.series;

import java.util.Arrays;
import java.util.Optional;

/** The series of {@code daily}, {@code monthly} and {@code ieee_rts}. */
public final class RepeatingShapes {
  // IEEE Reliability Test System, IEEE Trans. PAS-98(6), 1979, in percent of the peak above each.
  private static final double[] WEEKS = {
    86.2, 90.0, 87.8, 83.4, 88.0, 84.1, 83.2, 80.6, 74.0, 73.7, 71.5, 72.7, 70.4, 75.0, 72.1, 80.0,
    75.4, 83.7, 87.0, 88.0, 85.6, 81.1, 90.0, 88.7, 89.6, 86.1, 75.5, 81.6, 80.1, 88.0, 72.2, 77.6,
    80.0, 72.9, 72.6, 70.5, 78.0, 69.5, 72.4, 72.4, 74.3, 74.4, 80.0, 88.1, 88.5, 90.9, 94.0, 89.0,
    94.2, 97.0, 100.0, 95.2
  };
  private static final int[] DAYS = {93, 100, 98, 96, 94, 77, 75};

  /** Weekday, then weekend, for winter, summer, and spring and autumn. */
  private static final int[][] HOURS = {
    {
      67, 63, 60, 59, 59, 60, 74, 86, 95, 96, 96, 95, 95, 95, 93, 94, 99, 100, 100, 96, 91, 83, 73,
      63
    },
    {
      78, 72, 68, 66, 64, 65, 66, 70, 80, 88, 90, 91, 90, 88, 87, 87, 91, 100, 99, 97, 94, 92, 87,
      81
    },
    {
      64, 60, 58, 56, 56, 58, 64, 76, 87, 95, 99, 100, 99, 100, 100, 97, 96, 96, 93, 92, 92, 93, 87,
      72
    },
    {
      74, 70, 66, 65, 64, 62, 62, 66, 81, 86, 91, 93, 93, 92, 91, 91, 92, 94, 95, 95, 100, 93, 88,
      80
    },
    {
      63, 62, 60, 58, 59, 65, 72, 85, 95, 99, 100, 99, 93, 92, 90, 88, 90, 92, 96, 98, 96, 90, 80,
      70
    },
    {
      75, 73, 69, 66, 65, 65, 68, 74, 83, 89, 92, 94, 91, 90, 90, 86, 85, 88, 92, 100, 97, 95, 90,
      85
    }
  };

  private RepeatingShapes() {}

  public static Series daily(double[] hours) {
    double[] values = new double[Year.HOURS];
    Arrays.setAll(values, hour -> hours[hour % 24]);
    return Series.ofYear(values, Optional.empty());
  }

  public static Series monthly(double[] months) {
    double[] values = new double[Year.DAYS];
    Arrays.setAll(values, day -> months[Year.monthOf(day)]);
    return Series.ofYear(values, Optional.empty());
  }

  /** The test system's 52 weeks, counted from 1 January. Day 365 belongs to the first again. */
  public static Series ieeeRts(double peak, ModelCalendar calendar) {
    double[] values = new double[Year.HOURS];
    for (int hour = 0; hour < values.length; hour++) {
      int day = hour / 24;
      int week = day / 7 % WEEKS.length;
      int[] shape = HOURS[2 * season(week + 1) + (calendar.isWeekend(day) ? 1 : 0)];
      int ofDay = DAYS[calendar.dayOfWeek(day).getValue() - 1];
      // Whole numbers until the last division, so a load that equals a capacity is not above it.
      double parts = Math.rint(WEEKS[week] * 10) * ofDay * shape[hour % 24];
      values[hour] = peak * parts / 1e7;
    }
    return Series.ofYear(values, Optional.of(calendar.dates()));
  }

  private static int season(int week) {
    if (week <= 8 || week >= 44) {
      return 0;
    }
    return week >= 18 && week <= 30 ? 1 : 2;
  }
}
