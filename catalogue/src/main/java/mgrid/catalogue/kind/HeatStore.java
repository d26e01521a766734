package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType.Quantity;

/** A store of heat. It has no initial level, so it cannot give heat that it was never given. */
public final class HeatStore {
  public static final Property CAPACITY =
      Property.of(
          "capacity",
          Quantity.of(Range.NOT_NEGATIVE, "kWh"),
          "The usable heat that one unit holds.");
  public static final Property LOSS =
      Property.of(
              "loss",
              Quantity.of(Range.between(0, 99), "%/day").fixed(),
              "The share of the stored heat that is lost in a day.")
          .or(0);

  public static final Kind KIND =
      Equipment.kind(
              "heat_store",
              "A heat store, such as a hot-water tank. It starts the year at the level at which it ends it.",
              List.of(CAPACITY),
              LOSS)
          .checking(Heat::hasALoad)
          .having(Trait.NOT_IN_A_PLANT);

  private HeatStore() {}
}
