package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;

/** Makes hydrogen from a fuel, as a fuel cell asks for it. */
public final class Reformer {
  public static final Property RATING =
      Equipment.rating("The rated hydrogen output of one unit, measured by heating value.");
  public static final Property YIELD =
      Property.of(
          "yield",
          Quantity.of(Range.POSITIVE, "kWh/m3", "kWh/kg"),
          "The heating value of the hydrogen made from a unit of fuel.");

  public static final Kind KIND =
      Equipment.kind(
              "reformer",
              "Makes hydrogen for a fuel cell from a fuel such as natural gas.",
              List.of(RATING),
              Fuel.NAME,
              YIELD)
          .measuring(Fuel.USED)
          .checking(Fuel.measuredAlike(YIELD), Reformer::makesNoEnergy);

  private Reformer() {}

  private static void makesNoEnergy(Part reformer, Case model, Consumer<Problem> problems) {
    Value.Quantity yield = reformer.settings().quantity(YIELD);
    Fuel.holdsEnough(
        reformer, model.highest(yield.formula()) * yield.unit().factor(), model, problems);
  }
}
