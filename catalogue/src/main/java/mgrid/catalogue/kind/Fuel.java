package mgrid.catalogue.kind;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Rule;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;

/** A fuel. It is counted in the unit that its price is given in. */
public final class Fuel {
  public static final Property PRICE =
      Property.of(
          "price",
          Quantity.of(Range.NOT_NEGATIVE, "money/L", "money/m3", "money/gal", "money/kg").series(),
          "The fuel price. Consumption is reported in the unit that the price is per.");
  public static final Property CO2 =
      Property.of(
              "co2",
              Quantity.of(Range.NOT_NEGATIVE, "kg/L", "kg/kg"),
              "The CO2 emission factor of burning it.")
          .orAbsent("none")
          .labelled("CO2 factor");

  public static final Property HEATING_VALUE =
      Property.of(
              "heating_value",
              Quantity.of(Range.POSITIVE, "kWh/L", "kWh/m3", "kWh/kg").fixed(),
              "The energy in a unit of it. Use the same basis, higher or lower, as the efficiencies do.")
          .orAbsent("needed only for boilers and recovered heat");

  public static final Kind KIND =
      Kind.named("fuel", "A fuel and its price.")
          .with(PRICE, CO2, HEATING_VALUE, Money.ESCALATION)
          .checking(OptimisticDefaults::withoutCo2, Fuel::fitsThePrice);

  /** The property of whatever burns or holds a fuel. */
  public static final Property NAME =
      Property.of("fuel", ValueType.Reference.to("fuel"), "The fuel it uses.");

  public static final Metric USED =
      Metric.of(
              "fuel_used", "L/yr", "Its fuel consumption, in the unit that the fuel is priced per.")
          .withUnitRule((user, parts) -> Unit.of(unitUsedBy(user, parts).symbol() + "/yr"));

  private Fuel() {}

  /** The fuel's own unit: L, m3, gal or kg. */
  public static Unit unitOf(Part fuel) {
    String price = fuel.settings().quantity(PRICE).unit().symbol();
    return Unit.of(price.substring(price.indexOf('/') + 1));
  }

  /** With no density known, a fuel priced by mass cannot be counted by volume, nor the reverse. */
  static Rule measuredAlike(Property amount) {
    return (user, model, problems) ->
        model.referredBy(user, NAME).ifPresent(fuel -> compare(user, amount, fuel, problems));
  }

  /** In kWh per m3 or kg, of the fuel that a part names. */
  public static OptionalDouble heatingValue(Part user, Case model) {
    return model.referredBy(user, NAME).filter(fuel -> fuel.settings().has(HEATING_VALUE)).stream()
        .mapToDouble(
            fuel ->
                fuel.settings().number(HEATING_VALUE)
                    * fuel.settings().quantity(HEATING_VALUE).unit().factor())
        .findFirst();
  }

  static void hasAHeatingValue(Part user, Case model, Consumer<Problem> problems) {
    if (heatingValue(user, model).isEmpty()) {
      String cure =
          user.settings()
              .reference(NAME)
              .map(fuel -> "give " + fuel + " a heating_value")
              .orElse("name a fuel that has a heating_value");
      problems.accept(
          Problem.error(
                  "no-heating-value",
                  "the heat of "
                      + user.name()
                      + " follows from the energy in its fuel, which is not known",
                  cure)
              .at(user.name()));
    }
  }

  /** Refuses a part that gives more kWh for each m3 or kg than its fuel holds. */
  static void holdsEnough(Part user, double yield, Case model, Consumer<Problem> problems) {
    if (yield > heatingValue(user, model).orElse(Double.POSITIVE_INFINITY) * (1 + 1e-9)) {
      problems.accept(
          Problem.error(
                  "efficiency-above-one",
                  user.name() + " would give more energy than its fuel holds",
                  "check its fuel consumption, and the fuel's heating_value")
              .at(user.name()));
    }
  }

  private static void fitsThePrice(Part fuel, Case model, Consumer<Problem> problems) {
    compare(fuel, CO2, fuel, problems);
    compare(fuel, HEATING_VALUE, fuel, problems);
  }

  private static void compare(Part part, Property amount, Part fuel, Consumer<Problem> problems) {
    Unit own = unitOf(fuel);
    Stream<Value.Quantity> written =
        Stream.concat(
            part.settings().find(amount, Value.Quantity.class).stream(),
            part.settings().items(amount, Value.Quantity.class).stream());
    if (part.settings().isWritten(amount)
        && written.anyMatch(each -> isByVolume(each.unit()) != isByVolume(own))) {
      problems.accept(
          Problem.error(
                  "fuel-unit-mismatch",
                  fuel.name()
                      + " is priced per "
                      + own.symbol()
                      + ", and "
                      + amount.name()
                      + " measures it by "
                      + (isByVolume(own) ? "mass" : "volume"),
                  "give both by volume, or both by mass")
              .at(part.name(), amount.name()));
    }
  }

  private static boolean isByVolume(Unit unit) {
    return unit.dimension().exponent(Dimension.Base.LENGTH) != 0;
  }

  private static Unit unitUsedBy(Part user, List<Part> parts) {
    Optional<String> name = user.settings().reference(NAME);
    return parts.stream()
        .flatMap(Part::flatten)
        .filter(part -> part.is(KIND) && name.equals(Optional.of(part.name())))
        .filter(part -> part.settings().has(PRICE))
        .findFirst()
        .map(Fuel::unitOf)
        .orElse(Unit.of("L"));
  }
}
