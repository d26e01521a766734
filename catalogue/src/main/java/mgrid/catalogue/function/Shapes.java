package mgrid.catalogue.function;

import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;

/** Series that repeat a fixed shape. */
public final class Shapes {
  public static final Property PEAK =
      Property.of(
          "peak", ValueType.Quantity.of(Range.NOT_NEGATIVE, "kW").fixed(), "The year's peak.");
  public static final Property HOURS =
      Property.of(
          "values",
          new ValueType.ListOf(new ValueType.AnyQuantity(), 24, 24),
          "One value for each hour, from midnight.");
  public static final Property MONTHS =
      Property.of(
          "values",
          Parameters.twelve(new ValueType.AnyQuantity()),
          "One value for each month, from January.");

  public static final DataFunction IEEE_RTS =
      Parameters.ofPower(
          "ieee_rts",
          "The IEEE RTS-79 load shape. Its days of the week follow the project's calendar.",
          PEAK);
  public static final DataFunction DAILY =
      Parameters.inUnitOfList("daily", "A 24-hour profile that repeats every day.", HOURS);
  public static final DataFunction MONTHLY =
      Parameters.inUnitOfList("monthly", "One constant value for each month.", MONTHS);

  private Shapes() {}
}
