package mgrid.runtime.weather.solar;

import mgrid.runtime.series.Year;

/**
 * The direction of the sun as a unit vector, by the Astronomical Almanac's low-precision formulas
 * (Michalsky 1988).
 *
 * @param up the cosine of the zenith angle, with refraction
 * @param normalIrradiance above the atmosphere, in W/m2
 */
public record SunPosition(double east, double north, double up, double normalIrradiance) {
  private static final double SOLAR_CONSTANT = 1366.1;

  /** From noon on 1 January 2000 to the start of 2010, which lies midway between leap years. */
  private static final double EPOCH_DAYS = 3652.5;

  /** The sun at a second of the model's year, in UTC. */
  public static SunPosition at(double latitude, double longitude, double utcSecond) {
    double days = EPOCH_DAYS + utcSecond / Year.DAY;
    double anomaly = 357.528 + 0.9856003 * days;
    double ecliptic = 280.460 + 0.9856474 * days + 1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly);
    double obliquity = 23.439 - 4e-7 * days;
    double sidereal = 280.46061837 + 360.98564736629 * days + longitude;

    // Equatorial coordinates, turned by the sidereal angle and then tipped by the latitude.
    double x = cos(ecliptic);
    double y = cos(obliquity) * sin(ecliptic);
    double z = sin(obliquity) * sin(ecliptic);
    double meridian = x * cos(sidereal) + y * sin(sidereal);
    double east = y * cos(sidereal) - x * sin(sidereal);
    double north = z * cos(latitude) - meridian * sin(latitude);
    double up = z * sin(latitude) + meridian * cos(latitude);

    double distance = 1.00014 - 0.01671 * cos(anomaly);
    return new SunPosition(east, north, up, SOLAR_CONSTANT / (distance * distance)).refracted();
  }

  /** Saemundsson's formula, in standard air. */
  private SunPosition refracted() {
    if (up < -0.0145 || up > 0.999) {
      return this;
    }
    double elevation = Math.toDegrees(StrictMath.asin(up));
    double lift = 1.02 / 60 / StrictMath.tan(Math.toRadians(elevation + 10.3 / (elevation + 5.11)));
    double level = cos(elevation + lift) / Math.sqrt(1 - up * up);
    return new SunPosition(east * level, north * level, sin(elevation + lift), normalIrradiance);
  }

  static double sin(double degrees) {
    return StrictMath.sin(Math.toRadians(degrees % 360));
  }

  static double cos(double degrees) {
    return StrictMath.cos(Math.toRadians(degrees % 360));
  }
}
