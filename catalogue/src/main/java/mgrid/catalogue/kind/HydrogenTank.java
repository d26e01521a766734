package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType.Quantity;

/** A store of hydrogen. */
public final class HydrogenTank {
  public static final Property CAPACITY =
      Property.of(
          "capacity", Quantity.of(Range.NOT_NEGATIVE, "kg"), "The hydrogen that one unit holds.");
  public static final Property EFFICIENCY =
      Equipment.efficiency(
              "efficiency", "The share of the hydrogen withdrawn that reaches the fuel cell.")
          .or(1);
  public static final Property INITIAL_LEVEL =
      Property.of(
              "initial_level",
              Quantity.of(Range.SHARE),
              "The initial fill level, as a share of the capacity.")
          .or(0);
  public static final Property MIN_LEVEL =
      Property.of(
              "min_level",
              Quantity.of(Range.SHARE),
              "The minimum level, as a share of the capacity.")
          .or(0)
          .labelled("Minimum level");
  public static final Property HEATING_VALUE =
      Property.of(
              "heating_value",
              Quantity.of(Range.POSITIVE, "kWh/kg"),
              "The heating value of hydrogen."
                  + " Use the same basis, higher or lower, as the efficiencies do.")
          .or(39.4);

  public static final Kind KIND =
      Equipment.kind(
              "hydrogen_tank",
              "A hydrogen storage tank.",
              List.of(CAPACITY),
              EFFICIENCY,
              INITIAL_LEVEL,
              MIN_LEVEL,
              HEATING_VALUE)
          .measuring(Battery.FINAL_LEVEL);

  private HydrogenTank() {}
}
