package mgrid.runtime.wind;

import mgrid.runtime.weather.Weather;

/** The density of dry air. */
public final class Air {
  private static final double GAS_CONSTANT = 0.28705; // kJ/kg/K
  private static final double KELVIN = 273.15;

  private Air() {}

  /**
   * In kg/m3, for each interval. The standard atmosphere at the elevation stands in for a pressure
   * or a temperature that the weather lacks.
   */
  public static double[] density(Weather weather, double elevation) {
    double standardPressure = 101.325 * StrictMath.pow(1 - 2.25577e-5 * elevation, 5.25588);
    double standardTemperature = 15 - 0.0065 * elevation;
    double[] density = new double[weather.span().count()];
    for (int i = 0; i < density.length; i++) {
      double pressure = weather.pressure().length > 0 ? weather.pressure()[i] : standardPressure;
      double celsius =
          weather.temperature().length > 0 ? weather.temperature()[i] : standardTemperature;
      density[i] = pressure / (GAS_CONSTANT * (celsius + KELVIN));
    }
    return density;
  }
}
