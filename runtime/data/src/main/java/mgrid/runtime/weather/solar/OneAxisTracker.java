package mgrid.runtime.weather.solar;

import java.util.Arrays;
import mgrid.catalogue.kind.Pv;

/**
 * Rows that turn about one axis, on ground that slopes only along it. A rotation is held as its
 * cosine and sine, so following the sun takes square roots and no trigonometry.
 */
public final class OneAxisTracker implements Mount {
  /** Keeps the rotation defined where the sun stands on the axis itself. */
  private static final double TINY = 1e-12;

  private final Planes atRest;
  private final Planes planes;

  /** The level direction across the axis. */
  private final double[] acrossEast;

  private final double[] acrossNorth;
  private final double[] lowestCosine;
  private final double[] groundCover;

  /**
   * @param tilt of the axis
   * @param azimuth of the axis's lower end
   * @param groundCover row width over row spacing; 0 for rows that never backtrack
   */
  public OneAxisTracker(
      double[] tilt, double[] azimuth, double[] maxRotation, double[] groundCover, Pv.Sky sky) {
    atRest = new Planes(tilt, azimuth, sky);
    planes = new Planes(tilt, azimuth, sky);
    acrossEast = Arrays.stream(azimuth).map(SunPosition::cos).toArray();
    acrossNorth = Arrays.stream(azimuth).map(angle -> -SunPosition.sin(angle)).toArray();
    lowestCosine = Arrays.stream(maxRotation).map(SunPosition::cos).toArray();
    this.groundCover = groundCover.clone();
  }

  @Override
  public Planes under(SunPosition sun) {
    if (sun.up() <= 0) {
      return atRest;
    }
    for (int lane = 0; lane < groundCover.length; lane++) {
      turn(lane, sun);
    }
    return planes;
  }

  private void turn(int lane, SunPosition sun) {
    double across = sun.east() * acrossEast[lane] + sun.north() * acrossNorth[lane];
    double ahead =
        sun.east() * atRest.east[lane]
            + sun.north() * atRest.north[lane]
            + sun.up() * atRest.up[lane];
    double perLength = 1 / (Math.sqrt(across * across + ahead * ahead) + TINY);
    double cosine = ahead * perLength;
    if (Math.abs(cosine) < groundCover[lane]) {
      // It turns back by the angle at which a row's shadow just reaches the next row.
      double back = Math.abs(cosine) / groundCover[lane];
      cosine = cosine * back + Math.abs(across) * perLength * Math.sqrt(1 - back * back);
    }
    cosine = Math.min(Math.max(cosine, lowestCosine[lane]), 1);
    double sine = Math.copySign(Math.sqrt(1 - cosine * cosine), across);
    planes.turn(
        lane,
        cosine * atRest.east[lane] + sine * acrossEast[lane],
        cosine * atRest.north[lane] + sine * acrossNorth[lane],
        cosine * atRest.up[lane]);
  }
}
