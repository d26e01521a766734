package mgrid.runtime.weather.solar;

import java.util.Objects;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.series.Year;
import mgrid.runtime.weather.Location;

/** The sun over one site, on the clock of its standard time. Angles are in degrees. */
public record SunPath(double latitude, double longitude, double utcOffset) {

  /** With no longitude, the site lies on its time zone's meridian. */
  public static SunPath of(Location site) {
    if (site.latitude() == null) {
      throw new BadInputException(
          Problem.error(
                  "no-latitude",
                  "the sun's position needs the site's latitude, and the weather does not give it",
                  "add latitude and longitude to site, as in latitude = 36.1 deg")
              .at(Site.KIND.word(), Site.WEATHER.name()));
    }
    double offset = site.standardOffset().orElse(0);
    return new SunPath(
        site.latitude(), Objects.requireNonNullElse(site.longitude(), 15 * offset), offset);
  }

  public SunPosition at(double secondOfYear) {
    return SunPosition.at(latitude, longitude, secondOfYear - utcOffset * Year.HOUR);
  }

  /** The azimuth that faces the equator. */
  public double equatorward() {
    return latitude >= 0 ? 180 : 0;
  }
}
