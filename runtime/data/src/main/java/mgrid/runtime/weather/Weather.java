package mgrid.runtime.weather;

import java.util.List;
import mgrid.runtime.series.Span;
import org.jspecify.annotations.Nullable;

/**
 * Up to a year of weather at its source's own step. What the source lacks is empty.
 *
 * @param source the file or function, for messages
 * @param spanOffset the hours that {@code span} is ahead of UTC; null for the site's standard time
 * @param temperature of the air, in degC
 * @param pressure of the air, in kPa
 * @param wind from the lowest level up
 */
public record Weather(
    String source,
    Location location,
    Span span,
    @Nullable Double spanOffset,
    Sunlight sun,
    double[] temperature,
    double[] pressure,
    List<WindLevel> wind) {

  /** The intervals in the standard time of a site. */
  public Span spanAt(Location site) {
    return span.later(site.secondsAheadOf(spanOffset));
  }
}
