package mgrid.runtime.weather.solar;

/** The diffuse share of global irradiance, from Erbs, Klein and Duffie (1982). */
final class Erbs {
  /** Within 3 degrees of the horizon the split is ill-conditioned, and all is taken as diffuse. */
  static final double LOWEST_SUN = 0.0523;

  private Erbs() {}

  static double diffuseShare(double ghi, SunPosition sun) {
    double clearness = ghi / (sun.normalIrradiance() * Math.max(sun.up(), 0.065));
    if (clearness <= 0.22) {
      return 1 - 0.09 * clearness;
    }
    if (clearness > 0.8) {
      return 0.165;
    }
    return 0.9511
        + clearness * (-0.1604 + clearness * (4.388 + clearness * (-16.638 + clearness * 12.336)));
  }
}
