package mgrid.catalogue.function;

import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;

/** {@code synthetic_sun(...)}: a year of sun from twelve monthly means, at the site's latitude. */
public final class SyntheticSun {
  public static final Property GHI =
      Property.of(
          "ghi",
          Parameters.twelve(Parameters.fixed(0, 12, "kWh/m2/day")),
          "Each month's mean daily global horizontal irradiation.");
  public static final Property TEMPERATURE =
      Property.of(
              "temperature",
              Parameters.twelve(Parameters.fixed(-70, 50, "degC")),
              "Each month's mean air temperature.")
          .orAbsent("no temperatures");
  public static final Property PERSISTENCE =
      Property.of(
              "persistence",
              Parameters.fixed(0, 0.95),
              "The correlation between the clearness indices of consecutive days.")
          .or(0.3);

  public static final DataFunction FUNCTION =
      Parameters.ofWeather(
          "synthetic_sun",
          "A synthetic year of irradiance, made from monthly means."
              + " The site gives the latitude.",
          GHI,
          TEMPERATURE,
          PERSISTENCE,
          Parameters.SEED);

  private SyntheticSun() {}
}
