package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType.Quantity;

/** Water turbines on a river, with or without a reservoir. */
public final class Hydro {
  public static final Property RATING = Equipment.rating("The rated output of one turbine.");
  public static final Property HEAD =
      Property.of(
          "head", Quantity.of(Range.POSITIVE, "m"), "The head: the height that the water falls.");
  public static final Property EFFICIENCY =
      Equipment.efficiency("efficiency", "The combined efficiency of turbine and generator.");
  public static final Property INFLOW =
      Property.of(
          "inflow",
          Quantity.of(Range.NOT_NEGATIVE, "m3/s").series(),
          "The stream flow available to all turbines together.");
  public static final Property RESERVOIR =
      Property.of(
              "reservoir",
              Quantity.of(Range.NOT_NEGATIVE, "m3"),
              "The volume of the reservoir, which all turbines share.")
          .or(0);
  public static final Property INITIAL_LEVEL =
      Property.of(
              "initial_level",
              Battery.INITIAL_CHARGE.type(),
              "The initial fill level of the reservoir."
                  + " With cyclic, the reservoir starts the year at the level at which it"
                  + " ends it.")
          .orWord("cyclic");

  public static final Metric WATER_USED =
      Metric.of("water_used", "m3/yr", "The water that passes the turbines.");

  public static final Kind KIND =
      Equipment.kind(
              "hydro",
              "Water turbines on a river, with or without a reservoir.",
              List.of(RATING),
              HEAD,
              EFFICIENCY,
              INFLOW,
              Generator.MIN_LOAD,
              RESERVOIR,
              INITIAL_LEVEL,
              HydrogenTank.MIN_LEVEL)
          .measuring(Generator.RUNNING_HOURS, WATER_USED, Battery.FINAL_LEVEL)
          .having(Trait.ON_A_BUS, Trait.GENERATES);

  private Hydro() {}
}
