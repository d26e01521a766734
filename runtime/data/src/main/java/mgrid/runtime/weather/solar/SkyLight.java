package mgrid.runtime.weather.solar;

import mgrid.catalogue.kind.Pv;
import mgrid.runtime.series.Span;
import mgrid.runtime.series.Year;
import mgrid.runtime.weather.Sunlight;

/**
 * The light of each interval, split into the terms that a plane's orientation multiplies. The sun's
 * geometry is worked out here once, so a new tilt or azimuth costs a few multiplications.
 */
public final class SkyLight {
  /** The cosine of 89 degrees, which bounds the gain of circumsolar light. */
  private static final double GRAZING = 0.01745;

  /**
   * In kW/m2.
   *
   * @param beam the direct normal irradiance
   * @param directed the same, with circumsolar light
   * @param dome what a level plane gets from the rest of the sky
   * @param ground what the ground reflects
   */
  private record Terms(
      SunPosition sun, double beam, double directed, double dome, double horizon, double ground) {}

  /** Global, direct normal and diffuse irradiance, in W/m2. */
  private record Components(double ghi, double dni, double dhi) {}

  private static final Terms DARK = new Terms(new SunPosition(0, 0, -1, 0), 0, 0, 0, 0, 0);

  private final Terms[] terms;
  private final Pv.Sky sky;

  /**
   * @param span the intervals of the light, in the path's standard time
   */
  public SkyLight(Sunlight light, Span span, SunPath path, Pv.Sky sky, double albedo) {
    // A sun that is down at the interval's instant may still have been up for part of it.
    double lowest = -SunPosition.sin(1 + 7.5 * span.stepSeconds() / Year.HOUR);
    this.sky = sky;
    terms = new Terms[span.count()];
    for (int i = 0; i < terms.length; i++) {
      if (valueAt(light.ghi(), i) + valueAt(light.dni(), i) + valueAt(light.dhi(), i) == 0) {
        terms[i] = DARK;
      } else {
        SunPosition sun = path.at(span.secondOfYear(i) + light.instantSeconds());
        Components all = complete(light, i, sun);
        Components seen = sun.up() < lowest ? new Components(all.ghi(), 0, all.dhi()) : all;
        terms[i] = split(seen, sun, sky, albedo);
      }
    }
  }

  public SunPosition sun(int interval) {
    return terms[interval].sun();
  }

  /** Writes the irradiance on each lane's plane, in kW/m2. */
  public void fill(int interval, Planes planes, double[] irradiance) {
    Terms light = terms[interval];
    double east = light.directed() * light.sun().east();
    double north = light.directed() * light.sun().north();
    double up = light.directed() * light.sun().up();
    double level = (light.dome() + light.ground()) / 2;
    double facingUp = (light.dome() - light.ground()) / 2;
    double horizon = light.horizon();
    for (int lane = 0; lane < irradiance.length; lane++) {
      double beam = east * planes.east[lane] + north * planes.north[lane] + up * planes.up[lane];
      irradiance[lane] =
          0.5 * (beam + Math.abs(beam))
              + level
              + facingUp * planes.up[lane]
              + horizon * planes.horizonView[lane];
    }
    if (sky == Pv.Sky.PEREZ && (horizon < 0 || light.dome() < 0)) {
      // Perez's terms can add up to a sky that is darker than black.
      for (int lane = 0; lane < irradiance.length; lane++) {
        double withoutSky =
            light.beam() * planes.incidence(lane, light.sun())
                + light.ground() * (1 - planes.up[lane]) / 2;
        irradiance[lane] = Math.max(irradiance[lane], withoutSky);
      }
    }
  }

  /** Writes what is left of that irradiance behind the glass, which acts on the beam alone. */
  public void transmit(
      int interval, Planes planes, Reflection glass, double[] irradiance, double[] transmitted) {
    Terms light = terms[interval];
    for (int lane = 0; lane < transmitted.length; lane++) {
      double lost = light.beam() * glass.lostAt(planes.incidence(lane, light.sun()));
      transmitted[lane] = Math.max(irradiance[lane] - lost, 0);
    }
  }

  public boolean isDark(int interval) {
    Terms light = terms[interval];
    return light.dome() == 0 && light.ground() == 0 && light.directed() == 0;
  }

  private static double valueAt(double[] values, int interval) {
    return values.length == 0 ? 0 : values[interval];
  }

  /** Any two components give the third; global irradiance alone is split by Erbs's model. */
  private static Components complete(Sunlight light, int i, SunPosition sun) {
    double ghi = valueAt(light.ghi(), i);
    double dni = valueAt(light.dni(), i);
    double dhi = valueAt(light.dhi(), i);
    if (light.dni().length > 0) {
      double beam = dni * Math.max(sun.up(), 0);
      return new Components(
          light.ghi().length > 0 ? ghi : dhi + beam,
          dni,
          light.dhi().length > 0 ? dhi : Math.max(ghi - beam, 0));
    }
    if (sun.up() < Erbs.LOWEST_SUN) {
      return new Components(ghi, 0, ghi);
    }
    double diffuse =
        light.dhi().length > 0 ? Math.min(dhi, ghi) : ghi * Erbs.diffuseShare(ghi, sun);
    double direct = Math.min((ghi - diffuse) / sun.up(), sun.normalIrradiance());
    return new Components(ghi, direct, ghi - direct * sun.up());
  }

  private static Terms split(Components light, SunPosition sun, Pv.Sky sky, double albedo) {
    double circumsolar = 0;
    double horizon = 0;
    double grazing = GRAZING;
    if (sky == Pv.Sky.HDKR) {
      circumsolar = Math.min(light.dni() / sun.normalIrradiance(), 1);
      double beam = light.dni() * Math.max(sun.up(), 0);
      double brightening = light.ghi() > 0 ? Math.sqrt(Math.min(beam / light.ghi(), 1)) : 0;
      horizon = light.dhi() * (1 - circumsolar) / 1000 * brightening;
    } else if (sky == Pv.Sky.PEREZ) {
      Perez shares = Perez.of(light.dni(), light.dhi(), sun);
      circumsolar = shares.circumsolar();
      horizon = light.dhi() * shares.horizon() / 1000;
      grazing = Perez.GRAZING;
    }
    return new Terms(
        sun,
        light.dni() / 1000,
        (light.dni() + light.dhi() * circumsolar / Math.max(sun.up(), grazing)) / 1000,
        light.dhi() * (1 - circumsolar) / 1000,
        horizon,
        light.ghi() * albedo / 1000);
  }
}
