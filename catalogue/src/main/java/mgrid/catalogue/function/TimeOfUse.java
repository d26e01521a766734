package mgrid.catalogue.function;

import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;

/** {@code time_of_use(...)}: a tariff by hour, day of the week and month. */
public final class TimeOfUse {
  public static final Property PRICES =
      Property.of(
          "prices",
          new ValueType.ListOf(new ValueType.AnyQuantity(), 1, 96),
          "The price of each period of the day.");
  public static final Property FROM =
      Property.of(
              "from",
              new ValueType.ListOf(Parameters.fixed(0, 24, "h"), 1, 96),
              "The time at which each period begins."
                  + " The last period runs past midnight until the first begins.")
          .orAbsent("one price all day");
  public static final Property DAYS =
      Property.of(
              "days",
              Parameters.DAYS,
              "The days on which the prices apply. The weekend is Saturday and Sunday.")
          .orWord("all");
  public static final Property MONTHS =
      Property.of(
              "months",
              Parameters.MONTH_NUMBERS,
              "The months in which the prices apply; 1 is January.")
          .orAbsent("all year");
  public static final Property OTHERWISE =
      Property.of(
              "otherwise",
              new ValueType.AnyQuantity(),
              "The price on all other days and in all other months."
                  + " Write 0 when you add several time_of_use calls together.")
          .orAbsent("needed with days or months");

  public static final DataFunction FUNCTION =
      Parameters.inUnitOfList(
          "time_of_use",
          "A time-of-use tariff: prices by hour, day of the week and month.",
          PRICES,
          FROM,
          DAYS,
          MONTHS,
          OTHERWISE,
          Parameters.FIRST_DAY);

  private TimeOfUse() {}
}
