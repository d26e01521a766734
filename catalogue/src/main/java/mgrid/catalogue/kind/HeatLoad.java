package mgrid.catalogue.kind;

import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Trait;

/** A demand for heat. */
public final class HeatLoad {
  public static final Property DEMAND =
      Property.of("demand", Load.DEMAND.type(), "The heat demanded.");
  public static final Property PENALTY =
      Property.of(
              "penalty",
              Load.PENALTY.type(),
              "The cost of each kWh of unmet heat. The heat load with the lowest penalty is shed first.")
          .or(0);

  public static final Kind KIND =
      Kind.named("heat_load", "A demand for heat. It is not in the system's reliability indices.")
          .with(DEMAND, PENALTY, Money.ESCALATION, Years.GROWTH)
          .measuring(Metrics.OF_DEMAND.toArray(Metric[]::new))
          .checking(Years::growthCoversTheProject)
          .having(Trait.NOT_IN_A_PLANT);

  private HeatLoad() {}
}
