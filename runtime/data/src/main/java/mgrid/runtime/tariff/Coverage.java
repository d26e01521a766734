package mgrid.runtime.tariff;

import java.util.Arrays;
import java.util.stream.IntStream;
import mgrid.runtime.series.Year;
import mgrid.runtime.time.TimeGrid;

/** How much of each month a billing year holds. Only the last of a horizon can lack any. */
public final class Coverage {
  private final double[] days = new double[Year.MONTHS];
  private final double[] months = new double[Year.MONTHS];
  private final double years;

  /** Of the steps from {@code first} up to {@code end}, which span at most a year. */
  public Coverage(TimeGrid time, int first, int end) {
    int[] steps = new int[Year.MONTHS];
    IntStream.range(first, end).forEach(step -> steps[time.month(step)]++);
    years = (double) (end - first) / (Year.DAYS * time.stepsPerDay());
    Arrays.setAll(days, month -> (double) steps[month] / time.stepsPerDay());
    Arrays.setAll(months, month -> days[month] / Year.daysIn(month));
    // A part of a year holds that part of twelve months, be they long or short.
    double toTwelve = Year.MONTHS * years / Arrays.stream(months).sum();
    Arrays.setAll(months, month -> months[month] * toTwelve);
  }

  public double days(int month) {
    return days[month];
  }

  /** The share of a month's charges and allowances that falls due: 1 for each of a whole year. */
  public double share(int month) {
    return months[month];
  }

  public double years() {
    return years;
  }
}
