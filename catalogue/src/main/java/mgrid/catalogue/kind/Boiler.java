package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Trait;

/** Burns a fuel for heat. */
public final class Boiler {
  public static final Property RATING = Equipment.rating("The rated heat output of one unit.");
  public static final Property EFFICIENCY =
      Equipment.efficiency(
          "efficiency", "The heat output, divided by the heating value of the fuel burnt.");

  public static final Kind KIND =
      Equipment.kind(
              "boiler",
              "Burns a fuel for the heat that no other source gives.",
              List.of(RATING),
              Fuel.NAME,
              EFFICIENCY)
          .measuring(Fuel.USED)
          .checking(Heat::hasALoad, Fuel::hasAHeatingValue)
          .having(Trait.NOT_IN_A_PLANT);

  private Boiler() {}
}
