package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** A finite stock of a fuel. Whatever burns that fuel draws on it, and stops when it is empty. */
public final class FuelTank {
  public static final Property CAPACITY =
      Property.of(
          "capacity", Quantity.of(Range.NOT_NEGATIVE, "m3", "L", "kg"), "The fuel one unit holds.");
  public static final Property FUEL = Property.of("fuel", Fuel.NAME.type(), "The fuel it holds.");
  public static final Property INITIAL_LEVEL = HydrogenTank.INITIAL_LEVEL.or(1);
  public static final Property REFILL_INTERVAL =
      Property.of(
              "refill_interval",
              Quantity.of(Range.POSITIVE, "h").fixed(),
              "The time between fuel deliveries. Each delivery fills the tank."
                  + " There are no deliveries during an islanding test.")
          .orAbsent("no delivery within the horizon");

  public static final Kind KIND =
      Equipment.kind(
              "fuel_tank",
              "A limited stock of one fuel. Every part that burns this fuel draws from it.",
              List.of(CAPACITY),
              FUEL,
              INITIAL_LEVEL,
              REFILL_INTERVAL)
          .measuring(Battery.FINAL_LEVEL)
          .checking(Fuel.measuredAlike(CAPACITY), FuelTank::aloneForItsFuel);

  private FuelTank() {}

  /** The tanks beside a part that hold the fuel it names. */
  public static List<Part> serving(Part user, Case model) {
    return model.beside(user).stream()
        .filter(part -> part.is(KIND))
        .filter(tank -> tank.settings().reference(FUEL).equals(user.settings().reference(FUEL)))
        .toList();
  }

  private static void aloneForItsFuel(Part tank, Case model, Consumer<Problem> problems) {
    Part first = serving(tank, model).get(0);
    if (!first.equals(tank)) {
      problems.accept(
          Problem.error(
                  "two-fuel-tanks",
                  first.name() + " already holds this fuel",
                  "declare one fuel_tank for it, with a count")
              .at(tank.name(), FUEL.name()));
    }
  }
}
