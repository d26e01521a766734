package mgrid.runtime.weather.solar;

import mgrid.catalogue.kind.Pv;

/** The orientation of each lane's array, as the factors that {@link SkyLight} multiplies. */
public final class Planes {
  final double[] east;
  final double[] north;
  final double[] up;

  /** How much it sees of the bright band at the horizon, which each sky defines in its own way. */
  final double[] horizonView;

  private final boolean perez;

  /** In degrees; an azimuth of 90 is east. */
  Planes(double[] tilt, double[] azimuth, Pv.Sky sky) {
    int lanes = tilt.length;
    east = new double[lanes];
    north = new double[lanes];
    up = new double[lanes];
    horizonView = new double[lanes];
    perez = sky == Pv.Sky.PEREZ;
    for (int lane = 0; lane < lanes; lane++) {
      east[lane] = SunPosition.sin(tilt[lane]) * SunPosition.sin(azimuth[lane]);
      north[lane] = SunPosition.sin(tilt[lane]) * SunPosition.cos(azimuth[lane]);
      up[lane] = SunPosition.cos(tilt[lane]);
      horizonView[lane] = horizonView(up[lane], SunPosition.sin(tilt[lane] / 2));
    }
  }

  /** Gives a lane's plane this normal, which is a unit vector. */
  void turn(int lane, double toEast, double toNorth, double toZenith) {
    east[lane] = toEast;
    north[lane] = toNorth;
    up[lane] = toZenith;
    horizonView[lane] = horizonView(toZenith, Math.sqrt(Math.max(1 - toZenith, 0) / 2));
  }

  /** The cosine of the angle of incidence; 0 where the sun is behind the plane. */
  double incidence(int lane, SunPosition sun) {
    double cosine = sun.east() * east[lane] + sun.north() * north[lane] + sun.up() * up[lane];
    return 0.5 * (cosine + Math.abs(cosine));
  }

  /** From the cosine of the tilt, and the sine of half the tilt. */
  private double horizonView(double cosine, double half) {
    return perez ? 2 * half * Math.sqrt((1 + cosine) / 2) : (1 + cosine) / 2 * half * half * half;
  }
}
