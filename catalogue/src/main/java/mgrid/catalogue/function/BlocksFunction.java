package mgrid.catalogue.function;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;

/** {@code blocks(...)}: a tariff's price that changes with the month's energy or demand. */
public final class BlocksFunction {
  public static final int MOST_BLOCKS = 24;

  public static final Property PRICES =
      Property.of(
          "prices",
          new ValueType.ListOf(
              Quantity.of(Range.ANY, "money/kWh", "money/kW", "money/kW/month").fixed(),
              2,
              MOST_BLOCKS),
          "The price of each block, from the first.");
  public static final Property UP_TO =
      Property.of(
          "up_to",
          new ValueType.ListOf(
              Quantity.of(Range.POSITIVE, "kWh", "kWh/month", "kW", "kWh/day", "kWh/kW").fixed(),
              1,
              MOST_BLOCKS - 1),
          "Where each block but the last ends, on the month's running total."
              + " A bound in kWh/day is multiplied by the month's days, and one in kWh/kW by its peak.");

  public static final DataFunction FUNCTION =
      new DataFunction(
          "blocks",
          "A tariff's block (tiered) price, for energy or for demand.",
          List.of(PRICES, UP_TO),
          Set.of(ValueType.Content.ENERGY_BLOCKS, ValueType.Content.DEMAND_BLOCKS),
          arguments -> Optional.empty());

  private BlocksFunction() {}
}
