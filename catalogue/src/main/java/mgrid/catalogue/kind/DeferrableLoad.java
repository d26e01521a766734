package mgrid.catalogue.kind;

import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType.Quantity;

/** A load that can wait: a tank that its demand drains, and that electricity fills. */
public final class DeferrableLoad {
  public static final Property DEMAND =
      Property.of(
          "demand",
          Load.DEMAND.type(),
          "The rate at which its storage is drained, as electric power.");
  public static final Property RATING =
      Property.of(
          "rating",
          Quantity.of(Range.NOT_NEGATIVE, "kW").fixed(),
          "The most power that it can draw.");
  public static final Property STORAGE =
      Property.of(
          "storage",
          Quantity.of(Range.NOT_NEGATIVE, "kWh"),
          "The electricity that fills its storage from empty. It starts the year at the level at which it ends it.");
  public static final Property ALLOWED =
      Property.of(
              "allowed",
              Quantity.of(Range.SHARE).series(),
              "The share of its rating that it may draw in each step: 1 while a vehicle is plugged in, and 0 while it is away.")
          .or(1);
  public static final Property PENALTY =
      Property.of(
              "penalty",
              Load.PENALTY.type(),
              "The cost of each kWh of demand that finds its storage empty.")
          .or(0);

  public static final Kind KIND =
      Kind.named(
              "deferrable_load",
              "A demand for electricity that can wait, such as a water pump or a vehicle.")
          .with(
              DEMAND,
              RATING,
              STORAGE,
              ALLOWED,
              PENALTY,
              Equipment.BUS,
              Money.ESCALATION,
              Years.GROWTH)
          .measuring(Metrics.OF_DEMAND.toArray(Metric[]::new))
          .checking(
              Wiring::isConnected,
              Years::growthCoversTheProject,
              FreeEquipment.priced(STORAGE),
              Load.knownBeforehand(DEMAND),
              Load.knownBeforehand(ALLOWED))
          .having(Trait.ON_A_BUS, Trait.NOT_IN_A_PLANT);

  private DeferrableLoad() {}
}
