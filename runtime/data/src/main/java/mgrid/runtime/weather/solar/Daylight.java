package mgrid.runtime.weather.solar;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.series.Span;
import mgrid.runtime.series.Year;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.weather.Weather;

/** Finds irradiance that does not keep time with the sun, the mark of a wrong clock or place. */
public final class Daylight {
  /** The share of the year's light at night that is put down to sensors and twilight. */
  private static final double NIGHT_ALLOWANCE = 0.005;

  /** Clouds that favour one half of the day move its light by less than this. */
  private static final double MINUTES_ALLOWANCE = 25;

  private static final double CLOSURE_ALLOWANCE = 0.08;

  /** It shares no factor with a day's intervals, so it samples every time of day. */
  private static final int STRIDE = 7;

  private Daylight() {}

  /**
   * What is amiss with a site's light, if anything.
   *
   * @param span the weather's intervals in the path's standard time
   */
  public static List<Problem> check(Weather weather, Span span, SunPath path) {
    if (span.seconds() < Year.DAY) {
      return List.of();
    }
    return timing(weather, span, path).or(() -> closure(weather, span, path)).stream().toList();
  }

  /**
   * For light or output whose plane or place is unknown, so that only the small hours are certainly
   * dark.
   *
   * @param span in local time
   */
  public static Optional<Problem> aroundMidnight(
      String source, double[] values, Span span, Location site) {
    double total = 0;
    double atNight = 0;
    for (int i = 0; i < values.length; i++) {
      int hour = span.secondOfYear(i) % Year.DAY / Year.HOUR;
      total += values[i];
      atNight += hour >= 22 || hour < 3 ? values[i] : 0;
    }
    boolean polar = site.latitude() != null && Math.abs(site.latitude()) > 62;
    if (polar
        || span.stepSeconds() > Year.HOUR
        || span.seconds() < 28L * Year.DAY
        || atNight <= 2 * NIGHT_ALLOWANCE * total) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.warning(
            "sun-at-night",
            String.format(
                Locale.ROOT,
                "%s has %.1f %% of its sun between 22:00 and 03:00",
                source,
                100 * atNight / total),
            "check time_zone in file(...), and the site's utc_offset"));
  }

  /** Global irradiance is the sum of the other two, unless a column is not what it is taken for. */
  private static Optional<Problem> closure(Weather weather, Span span, SunPath path) {
    Sunlight light = weather.sun();
    if (light.ghi().length == 0 || light.dni().length == 0 || light.dhi().length == 0) {
      return Optional.empty();
    }
    double global = 0;
    double parts = 0;
    for (int i = 0; i < span.count(); i += STRIDE) {
      global += light.ghi()[i];
      parts += light.dhi()[i];
      if (light.dni()[i] > 0) {
        parts +=
            light.dni()[i]
                * Math.max(path.at(span.secondOfYear(i) + light.instantSeconds()).up(), 0);
      }
    }
    if (Math.abs(parts - global) <= CLOSURE_ALLOWANCE * global) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.warning(
            "sun-does-not-add-up",
            String.format(
                Locale.ROOT,
                "the direct and diffuse irradiance of %s add up to %.0f %% of its global",
                weather.source(),
                100 * parts / global),
            "check which columns are ghi, dni and dhi, and the site's latitude"));
  }

  private static Optional<Problem> timing(Weather weather, Span span, SunPath path) {
    Sunlight light = weather.sun();
    double[] values = light.ghi().length > 0 ? light.ghi() : light.dhi();
    double night = -SunPosition.sin(2 + 7.5 * span.stepSeconds() / Year.HOUR);
    double total = 0;
    double atNight = 0;
    double west = 0;
    double meridian = 0;
    int stride = values.length > 100_000 ? STRIDE : 1;
    for (int i = 0; i < values.length; i += stride) {
      if (values[i] > 0) {
        SunPosition sun = path.at(span.secondOfYear(i) + light.instantSeconds());
        total += values[i];
        atNight += sun.up() < night ? values[i] : 0;
        west -= values[i] * sun.east();
        meridian +=
            values[i]
                * (sun.up() * SunPosition.cos(path.latitude())
                    - sun.north() * SunPosition.sin(path.latitude()));
      }
    }
    double minutesLate = 4 * Math.toDegrees(Math.atan2(west, meridian));
    boolean dark = atNight > NIGHT_ALLOWANCE * total;
    if (!dark && Math.abs(minutesLate) <= MINUTES_ALLOWANCE) {
      return Optional.empty();
    }
    String timing =
        String.format(
            Locale.ROOT,
            "its light is centred %.0f min %s solar noon",
            Math.abs(minutesLate),
            minutesLate < 0 ? "before" : "after");
    String cause =
        dark
            ? String.format(
                Locale.ROOT, " has %.1f %% of its sun at night, and ", 100 * atNight / total)
            : " does not keep time with the sun: ";
    return Optional.of(
        Problem.warning(
            dark ? "sun-at-night" : "sun-off-noon",
            weather.source() + cause + timing,
            "check time_zone and stamps in file(...), and the site's longitude and utc_offset"));
  }
}
