package mgrid.runtime.weather.solar;

import java.util.Arrays;
import mgrid.catalogue.kind.Pv;

/**
 * What holds each lane's array, and turns it with the sun. It serves one thread. Angles are in
 * degrees, and an azimuth of 90 is east.
 */
@FunctionalInterface
public interface Mount {
  /** The planes under this sun. They hold until the next call. */
  Planes under(SunPosition sun);

  static Mount fixed(double[] tilt, double[] azimuth, Pv.Sky sky) {
    Planes planes = new Planes(tilt, azimuth, sky);
    return sun -> planes;
  }

  /** It keeps its tilt, and turns to the sun's azimuth. */
  static Mount verticalAxis(double[] tilt, Pv.Sky sky) {
    Planes planes = new Planes(tilt, new double[tilt.length], sky);
    double[] lean = Arrays.stream(tilt).map(SunPosition::sin).toArray();
    return sun -> {
      double level = Math.sqrt(sun.east() * sun.east() + sun.north() * sun.north());
      double east = level > 0 ? sun.east() / level : 0;
      double north = level > 0 ? sun.north() / level : 1;
      for (int lane = 0; lane < lean.length; lane++) {
        planes.east[lane] = lean[lane] * east;
        planes.north[lane] = lean[lane] * north;
      }
      return planes;
    };
  }

  /** It faces the sun, and lies flat while the sun is down. */
  static Mount twoAxis(int lanes, Pv.Sky sky) {
    Planes flat = new Planes(new double[lanes], new double[lanes], sky);
    Planes planes = new Planes(new double[lanes], new double[lanes], sky);
    return sun -> {
      if (sun.up() <= 0) {
        return flat;
      }
      for (int lane = 0; lane < lanes; lane++) {
        planes.turn(lane, sun.east(), sun.north(), sun.up());
      }
      return planes;
    };
  }
}
