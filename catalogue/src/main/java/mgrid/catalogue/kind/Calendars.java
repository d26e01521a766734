package mgrid.catalogue.kind;

import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;

/** The project's properties that say which day of the week each date is. */
public final class Calendars {
  public static final Property YEAR =
      Property.of(
              "calendar",
              Quantity.whole(1800, 2300).fixed(),
              "The year whose days of the week the model follows.")
          .orAbsent("the dates of the first dated load, or else a year that starts on a Monday");
  public static final Property HOLIDAYS =
      Property.of(
              "holidays",
              new ValueType.ListOf(ValueType.Text.DAY_OF_YEAR, 0, 365),
              "The dates that count as Sundays, such as [\"01-01\", \"12-25\"].")
          .orAbsent("none");

  private Calendars() {}
}
