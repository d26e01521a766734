package mgrid.runtime.series;

import java.util.Optional;
import mgrid.runtime.time.TimeGrid;

/**
 * Values over all or part of the model's year, in the site's standard time.
 *
 * @param calendar where the values follow the days of the week
 */
public record Series(Span span, double[] values, Optional<YearCalendar> calendar) {
  /** A whole year in equal steps. */
  public static Series ofYear(double[] values, Optional<YearCalendar> calendar) {
    return new Series(new Span(0, Year.SECONDS / values.length, values.length), values, calendar);
  }

  public double[] onto(TimeGrid grid) {
    return span.average(values, grid);
  }
}
