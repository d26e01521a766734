package mgrid.runtime.weather.solar;

/** The orientation of each lane's array, as the factors that {@link SkyLight} multiplies. */
public final class Planes {
  final double[] east;
  final double[] north;
  final double[] up;
  final double[] horizonView;

  /** In degrees; an azimuth of 90 is east. */
  public Planes(double[] tilt, double[] azimuth) {
    int lanes = tilt.length;
    east = new double[lanes];
    north = new double[lanes];
    up = new double[lanes];
    horizonView = new double[lanes];
    for (int lane = 0; lane < lanes; lane++) {
      east[lane] = SunPosition.sin(tilt[lane]) * SunPosition.sin(azimuth[lane]);
      north[lane] = SunPosition.sin(tilt[lane]) * SunPosition.cos(azimuth[lane]);
      up[lane] = SunPosition.cos(tilt[lane]);
      double half = SunPosition.sin(tilt[lane] / 2);
      horizonView[lane] = (1 + up[lane]) / 2 * half * half * half;
    }
  }
}
