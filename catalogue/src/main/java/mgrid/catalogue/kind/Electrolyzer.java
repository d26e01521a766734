package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;

/** Turns spare electricity into hydrogen. */
public final class Electrolyzer {
  public static final Property RATING = Equipment.rating("The rated electric input of one unit.");
  public static final Property EFFICIENCY =
      Equipment.efficiency(
          "efficiency",
          "The heating value of the hydrogen produced, divided by the electric input.");
  public static final Property TANK =
      Property.of("tank", ValueType.Reference.to("hydrogen_tank"), "The tank it fills.");

  public static final Metric CONSUMED =
      Metric.of(
              "consumed",
              "kWh/yr",
              "The electricity it consumes. Its output metric is the hydrogen it produces.")
          .labelled("Electricity used");

  public static final Kind KIND =
      Equipment.kind(
              "electrolyzer",
              "Produces hydrogen from surplus electricity.",
              List.of(RATING),
              EFFICIENCY,
              TANK)
          .measuring(CONSUMED)
          .having(Trait.ON_A_BUS, Trait.DERATES_FAIRLY);

  private Electrolyzer() {}
}
