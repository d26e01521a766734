package mgrid.runtime.weather.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import mgrid.catalogue.kind.Pv;
import mgrid.runtime.series.Span;
import mgrid.runtime.series.Year;
import mgrid.runtime.weather.Sunlight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SunTest {
  private static double degrees(double radians) {
    return Math.toDegrees(radians);
  }

  /** The worked example of Reda and Andreas's Solar Position Algorithm: Golden, 17 October. */
  @Test
  void positionAgreesWithNrel() {
    SunPosition sun =
        new SunPath(39.742476, -105.1786, -7).at(289.0 * Year.DAY + 12 * 3600 + 30 * 60 + 30);
    // Its year is 2003, whose calendar lags the sun by a quarter of a day more than ours: 0.1 deg.
    assertThat(degrees(Math.acos(sun.up()))).isCloseTo(50.11162, within(0.15));
    assertThat(360 + degrees(Math.atan2(sun.east(), sun.north())))
        .isCloseTo(194.34024, within(0.15));
  }

  @Test
  void theMidwinterSunOfTheSouthStandsInTheNorth() {
    // At noon on 21 June the zenith angle is the latitude plus the tilt of the Earth's axis.
    SunPosition sun = new SunPath(-30, 30, 2).at(171.5 * Year.DAY + 100);
    assertThat(degrees(Math.acos(sun.up()))).isCloseTo(30 + 23.44, within(0.05));
    assertThat(sun.north()).isPositive();
  }

  /** Erbs's three branches, by hand. */
  @ParameterizedTest
  @CsvSource({"0.1,0.991", "0.5,0.65915", "0.9,0.165"})
  void diffuseShare(double clearness, double share) {
    assertThat(Erbs.diffuseShare(clearness * 700, new SunPosition(0, 0.866, 0.5, 1400)))
        .isCloseTo(share, within(1e-9));
  }

  /**
   * With the sun 60 degrees from the zenith, the air mass is 1.9943. The clearness is 3.277 and the
   * brightness 0.14245, so the sixth class of the paper's table applies.
   */
  @Test
  void perezSharesByHand() {
    Perez shares = Perez.of(500, 100, new SunPosition(0, 0.866, 0.5, 1400));
    assertThat(shares.circumsolar())
        .isCloseTo(1.132 - 1.237 * 0.14245 - 0.412 * 1.0472, within(1e-5));
    assertThat(shares.horizon()).isCloseTo(0.288 - 0.823 * 0.14245 + 0.056 * 1.0472, within(1e-5));
  }

  /** Against the textbook's form, with angles in place of the vectors that the code multiplies. */
  @ParameterizedTest
  @EnumSource(names = {"ISOTROPIC", "HDKR"})
  void anyPlaneFollowsTheSkyModel(Pv.Sky sky) {
    SunPath path = new SunPath(43, -89.4, -6);
    Span morning = new Span(50 * Year.DAY + 9 * Year.HOUR, Year.HOUR, 1);
    SunPosition sun = path.at(morning.startSecond() + 1800);
    double ghi = 120 + 600 * sun.up();
    Sunlight light =
        new Sunlight(
            1800, new double[] {ghi}, new double[] {600}, new double[] {120}, new double[0], null);
    Random random = new Random(1);
    double[] tilts = random.doubles(50, 0, 90).toArray();
    double[] azimuths = random.doubles(50, 0, 360).toArray();
    double[] found = new double[50];
    new SkyLight(light, morning, path, sky, 0.6).fill(0, new Planes(tilts, azimuths, sky), found);

    double zenith = Math.acos(sun.up());
    for (int lane = 0; lane < found.length; lane++) {
      double tilt = Math.toRadians(tilts[lane]);
      double apart = Math.atan2(sun.east(), sun.north()) - Math.toRadians(azimuths[lane]);
      double incidence =
          Math.max(
              0, sun.up() * Math.cos(tilt) + Math.sin(zenith) * Math.sin(tilt) * Math.cos(apart));
      double anisotropy = sky == Pv.Sky.HDKR ? 600 / sun.normalIrradiance() : 0;
      double horizon =
          sky == Pv.Sky.HDKR
              ? Math.sqrt(600 * sun.up() / ghi) * Math.pow(Math.sin(tilt / 2), 3)
              : 0;
      double expected =
          600 * incidence
              + 120 * anisotropy * incidence / sun.up()
              + 120 * (1 - anisotropy) * (1 + Math.cos(tilt)) / 2 * (1 + horizon)
              + ghi * 0.6 * (1 - Math.cos(tilt)) / 2;
      assertThat(1000 * found[lane]).isCloseTo(expected, within(1e-6));
    }
  }
}
