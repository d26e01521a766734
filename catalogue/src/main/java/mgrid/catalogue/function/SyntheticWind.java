package mgrid.catalogue.function;

import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;

/** {@code synthetic_wind(...)}: a year of wind from twelve monthly means. */
public final class SyntheticWind {
  public static final Property SPEED =
      Property.of(
          "speed",
          Parameters.twelve(Parameters.fixed(0, 30, "m/s")),
          "Each month's mean wind speed.");
  public static final Property HEIGHT = FileFunction.HEIGHT.or(10);
  public static final Property WEIBULL_K =
      Property.of(
              "weibull_k",
              Parameters.fixed(1, 6),
              "The Weibull shape factor. A higher value means steadier wind.")
          .or(2);
  public static final Property AUTOCORRELATION =
      Property.of(
              "autocorrelation",
              Parameters.fixed(0, 0.99),
              "The correlation between the wind speeds of consecutive hours.")
          .or(0.85);
  public static final Property SPELLS =
      Property.of(
              "spells",
              Parameters.fixed(0, 0.9),
              "The share of the wind's variance that comes from calm or windy spells"
                  + " of a day or more.")
          .or(0.6);
  public static final Property DAILY_SWING =
      Property.of(
              "daily_swing",
              Parameters.fixed(0, 0.5),
              "The diurnal pattern strength: how far the windiest hour's mean lies"
                  + " above the daily mean, as a share of it.")
          .or(0.15);
  public static final Property PEAK_HOUR =
      Property.of("peak_hour", Parameters.fixed(0, 24, "h"), "The windiest time of day.").or(15);

  public static final DataFunction FUNCTION =
      Parameters.ofWeather(
          "synthetic_wind",
          "A synthetic year of wind speed, made from monthly means.",
          SPEED,
          HEIGHT,
          WEIBULL_K,
          AUTOCORRELATION,
          SPELLS,
          DAILY_SWING,
          PEAK_HOUR,
          Parameters.SEED);

  private SyntheticWind() {}
}
