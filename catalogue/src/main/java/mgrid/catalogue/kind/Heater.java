package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;

/** Turns electricity into heat: a resistance heater or a heat pump. */
public final class Heater {
  public static final Property RATING = Equipment.rating("The rated electric input of one unit.");
  public static final Property COP =
      Property.of(
              "cop",
              Quantity.of(new Range(0, false, 15)).series(),
              "The coefficient of performance: the heat output, divided by the electric input.")
          .or(1)
          .labelled("Coefficient of performance");
  public static final Property ON_DEMAND =
      Property.of(
              "on_demand",
              ValueType.Choice.FLAG,
              "Whether it runs whenever heat is needed, as a heat pump does. Otherwise it takes only surplus power.")
          .orWord("false");

  public static final Metric CONSUMED =
      Metric.of(
              "consumed",
              "kWh/yr",
              "The electricity it consumes. Its output metric is the heat it gives.")
          .labelled("Electricity used");

  public static final Kind KIND =
      Equipment.kind(
              "heater", "An electric heater or a heat pump.", List.of(RATING), COP, ON_DEMAND)
          .measuring(CONSUMED)
          .checking(Heat::hasALoad)
          .having(Trait.ON_A_BUS, Trait.NOT_IN_A_PLANT);

  private Heater() {}
}
