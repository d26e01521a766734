package mgrid.runtime.synthetic;

import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.function.SyntheticSun;
import mgrid.catalogue.model.Settings;

/**
 * The arguments of {@code synthetic_sun}.
 *
 * @param ghi each month's mean, in kWh/m2/day
 * @param temperature each month's mean, in degC; may be empty
 */
public record SunClimate(double[] ghi, double[] temperature, double persistence, long seed) {

  public static SunClimate of(Settings arguments) {
    return new SunClimate(
        arguments.numbers(SyntheticSun.GHI),
        arguments.numbers(SyntheticSun.TEMPERATURE),
        arguments.number(SyntheticSun.PERSISTENCE),
        (long) arguments.number(Parameters.SEED));
  }
}
