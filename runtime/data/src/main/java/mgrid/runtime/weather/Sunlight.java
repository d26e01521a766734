package mgrid.runtime.weather;

import org.jspecify.annotations.Nullable;

/**
 * Irradiance in W/m2, one value for each interval. What the source lacks is empty.
 *
 * @param instantSeconds how far into its interval each value's sun stands
 * @param onPlane irradiance that is already on {@code plane}
 */
public record Sunlight(
    double instantSeconds,
    double[] ghi,
    double[] dni,
    double[] dhi,
    double[] onPlane,
    @Nullable Plane plane) {
  public static final Sunlight NONE = global(0, new double[0]);

  /** A fixed plane, in degrees; an azimuth of 90 is east. */
  public record Plane(double tilt, double azimuth) {}

  public static Sunlight global(double instantSeconds, double[] ghi) {
    double[] none = {};
    return new Sunlight(instantSeconds, ghi, none, none, none, null);
  }

  /** Whether it can be put on any plane. */
  public boolean transposable() {
    return ghi.length > 0 || (dni.length > 0 && dhi.length > 0);
  }

  public boolean present() {
    return transposable() || onPlane.length > 0;
  }
}
