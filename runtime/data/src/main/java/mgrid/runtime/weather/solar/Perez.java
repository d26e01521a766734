package mgrid.runtime.weather.solar;

/**
 * The sky of Perez, Ineichen, Seals, Michalsky and Stewart (1990), "Modeling daylight availability
 * and irradiance components from direct and global irradiance".
 *
 * @param circumsolar F1, the share of diffuse light that comes from around the sun
 * @param horizon F2, the brightening of the horizon, which is negative under cloud
 */
record Perez(double circumsolar, double horizon) {
  /** The cosine of 85 degrees, which bounds the gain of circumsolar light. */
  static final double GRAZING = 0.08715574;

  /** The clearness at which each class of sky begins, then f11, f12, f13, f21, f22 and f23. */
  private static final double[][] CLASSES = {
    {1, -0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
    {1.065, 0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
    {1.23, 0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
    {1.5, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
    {1.95, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
    {2.8, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
    {4.5, 1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
    {6.2, 0.678, -0.327, -0.250, 0.156, -1.377, 0.251}
  };

  /** From irradiance in W/m2. The model needs a sun, so twilight is isotropic. */
  static Perez of(double dni, double dhi, SunPosition sun) {
    if (sun.up() <= 0 || dhi <= 0) {
      return new Perez(0, 0);
    }
    double zenith = StrictMath.acos(Math.min(sun.up(), 1));
    double weight = 1.041 * zenith * zenith * zenith;
    double clearness = ((dhi + dni) / dhi + weight) / (1 + weight);
    double brightness = dhi * airMass(sun.up(), zenith) / sun.normalIrradiance();
    int index = CLASSES.length - 1;
    while (index > 0 && clearness < CLASSES[index][0]) {
      index--;
    }
    double[] f = CLASSES[index];
    return new Perez(
        Math.max(f[1] + f[2] * brightness + f[3] * zenith, 0),
        f[4] + f[5] * brightness + f[6] * zenith);
  }

  /** Kasten and Young (1989). The zenith angle is in radians. */
  private static double airMass(double cosine, double zenith) {
    return 1 / (cosine + 0.50572 * StrictMath.pow(96.07995 - Math.toDegrees(zenith), -1.6364));
  }
}
