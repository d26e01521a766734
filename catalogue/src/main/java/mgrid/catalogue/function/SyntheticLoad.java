package mgrid.catalogue.function;

import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;

/** {@code synthetic_load(...)}: a year of demand from daily shapes and noise. */
public final class SyntheticLoad {
  /** The built-in daily shapes. */
  public enum Shape {
    RESIDENTIAL,
    COMMERCIAL,
    COMMUNITY,
    FLAT
  }

  private static final ValueType DAY =
      ValueType.Either.of(
          ValueType.Choice.of("residential", "commercial", "community", "flat"),
          new ValueType.ListOf(new ValueType.AnyQuantity(), 24, 24));

  public static final Property WEEKDAY =
      Property.of(
          "weekday",
          DAY,
          "The weekday profile: a built-in shape, or 24 hourly values from"
              + " midnight, in kW or without a unit.");
  public static final Property WEEKEND =
      Property.of("weekend", DAY, "The shape of Saturday and Sunday.").orAbsent("as weekday");
  public static final Property SUMMER_WEEKDAY =
      Property.of("summer_weekday", DAY, "The shape of a weekday in summer.")
          .orAbsent("as weekday");
  public static final Property SUMMER_WEEKEND =
      Property.of("summer_weekend", DAY, "The shape of the weekend in summer.")
          .orAbsent("as weekend, or else as summer_weekday");
  public static final Property SUMMER_MONTHS =
      Property.of("summer_months", Parameters.MONTH_NUMBERS, "The months of summer; 1 is January.")
          .orAbsent("needed with a summer shape");
  public static final Property MONTHS =
      Property.of("months", Parameters.twelve(Parameters.fixed(0, 1e9)), "A factor for each month.")
          .orAbsent("all months alike");
  public static final Property ENERGY =
      Property.of(
              "energy",
              Quantity.of(Range.NOT_NEGATIVE, "kWh/yr", "kWh/day").fixed(),
              "The energy that the year is scaled to.")
          .orAbsent("not scaled to an energy");
  public static final Property PEAK = Shapes.PEAK.orAbsent("not scaled to a peak");
  public static final Property DAY_NOISE =
      Property.of(
              "day_noise",
              Parameters.fixed(0, 1),
              "The day-to-day random variability, as a relative standard deviation.")
          .or(0.1);
  public static final Property HOUR_NOISE =
      Property.of(
              "hour_noise",
              Parameters.fixed(0, 1),
              "The hour-to-hour random variability, as a relative standard deviation.")
          .or(0.1);

  public static final DataFunction FUNCTION =
      Parameters.ofPower(
          "synthetic_load",
          "A synthetic year of demand, made from daily profiles and random variability.",
          WEEKDAY,
          WEEKEND,
          SUMMER_WEEKDAY,
          SUMMER_WEEKEND,
          SUMMER_MONTHS,
          MONTHS,
          ENERGY,
          PEAK,
          DAY_NOISE,
          HOUR_NOISE,
          Parameters.FIRST_DAY,
          Parameters.SEED);

  private SyntheticLoad() {}
}
