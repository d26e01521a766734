package mgrid.catalogue.kind;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Dimension;

/** What every piece of equipment has: a count, prices, a life, an availability and a bus. */
public final class Equipment {
  /** The two buses of a microgrid. */
  public enum Bus {
    AC,
    DC
  }

  public static final Property COUNT =
      Property.of("count", Quantity.whole(0, 1_000_000), "The number of identical units.").or(1);
  public static final Property CAPITAL =
      Property.of(
              "capital", Quantity.of(Range.NOT_NEGATIVE, "money"), "The capital cost of one unit.")
          .or(0)
          .labelled("Capital cost");
  public static final Property REPLACEMENT =
      Property.of("replacement", CAPITAL.type(), "The replacement cost of one unit.")
          .orSameAs(CAPITAL)
          .labelled("Replacement cost");
  public static final Property SALVAGE_BASE =
      Property.of(
              "salvage_base",
              CAPITAL.type(),
              "The salvage value of one unit that has its whole life left. Unless it is written, it is at most what was paid for that unit.")
          .orSameAs(REPLACEMENT)
          .labelled("Salvage value when new");
  public static final Property MAINTENANCE =
      Property.of(
              "maintenance",
              Quantity.of(Range.NOT_NEGATIVE, "money/yr"),
              "The fixed operation and maintenance (O&M) cost of one unit.")
          .or(0)
          .labelled("Maintenance cost");
  public static final Property LIFETIME =
      Property.of("lifetime", Quantity.of(Range.between(0.01, 1000), "yr"), "The calendar life.")
          .orAbsent("the project's lifetime; no limit if cycle_life or running_life is given");
  public static final Property AVAILABILITY =
      Property.of(
              "availability",
              Quantity.of(Range.SHARE),
              "The share of time that a unit is available: 1 minus its forced outage rate.")
          .or(1);
  public static final Property REPAIR_TIME =
      Property.of(
              "repair_time",
              Quantity.of(Range.POSITIVE, "h").fixed(),
              "The mean time to repair (MTTR).")
          .orAbsent("needed only to sample outages");
  public static final Property BUS =
      Property.of("bus", ValueType.Choice.of("ac", "dc"), "The bus it is connected to.")
          .orWord("ac");
  public static final Property VIA =
      Property.of(
              "via",
              ValueType.Reference.to("converter"),
              "A dedicated converter that connects this part to its bus.")
          .orAbsent("connected directly")
          .labelled("Own converter");

  /** For PV, wind and loads. */
  public static final Property NOISE =
      Property.of(
              "noise",
              Quantity.of(Range.between(0, 100)),
              "The random forecast error in each step."
                  + " Its standard deviation in kW is this number times the square root of"
                  + " the power in kW.")
          .or(0)
          .labelled("Forecast error");

  public static final Metric NPC =
      Metric.of("npc", "money", "Its net present cost.").labelled("Net present cost");
  public static final Metric OUTPUT =
      Metric.of("output", "kWh/yr", "The energy it delivers.").labelled("Energy delivered");

  private Equipment() {}

  /** The {@code rating} of a kind whose size is a power. */
  public static Property rating(String meaning) {
    return Property.of("rating", Quantity.of(Range.NOT_NEGATIVE, "kW"), meaning);
  }

  /** An efficiency, or any other share that cannot be 0. */
  public static Property efficiency(String name, String meaning) {
    return Property.of(name, Quantity.of(Range.POSITIVE_SHARE), meaning);
  }

  /** A kind of equipment. Its prices may be given per unit of each of its sizes. */
  public static Kind kind(String word, String meaning, List<Property> sizes, Property... own) {
    Quantity price = pricePer(sizes, "");
    return Kind.named(word, meaning)
        .with(sizes.toArray(Property[]::new))
        .with(own)
        .with(COUNT, CAPITAL.withType(price), REPLACEMENT.withType(price))
        .with(SALVAGE_BASE.withType(price), MAINTENANCE.withType(pricePer(sizes, "/yr")))
        .with(LIFETIME, AVAILABILITY, REPAIR_TIME, BUS, VIA)
        .with(Money.INCENTIVES)
        .with(Money.PRICE_ESCALATION, Years.INSTALLED_IN, Years.AGE)
        .measuring(NPC, OUTPUT)
        .checking(
            Wiring::isConnected,
            Reliability::suitsPart,
            Equipment::hasPricedSizes,
            FreeEquipment::check)
        .checking(Money::incentivesFit, Years::purchaseFits);
  }

  public static boolean is(Part part) {
    return part.kind().property(COUNT.name()).isPresent();
  }

  /** The size that a part is absent without: its rating, or its capacity. */
  public static Property mainSize(Part part) {
    return part.kind().properties().get(0);
  }

  /** The price of one unit, in money or money a year, whatever size it is written per. */
  public static Optional<Formula> unitPrice(Part part, Property price) {
    Value.Quantity written = part.settings().quantity(price);
    Dimension per = price.firstUnit().dimension().per(written.unit().dimension());
    if (per.equals(Dimension.NONE)) {
      return Optional.of(written.formula());
    }
    return Stream.of(mainSize(part), Battery.POWER)
        .flatMap(size -> part.settings().find(size, Value.Quantity.class).stream())
        .filter(size -> size.unit().dimension().equals(per))
        .findFirst()
        .map(
            size ->
                written
                    .formula()
                    .combine(Formula.Operator.MULTIPLY, size.formula())
                    .scaled(written.unit().factor() * size.unit().factor()));
  }

  private static void hasPricedSizes(Part part, Case model, Consumer<Problem> problems) {
    for (Property price : List.of(CAPITAL, REPLACEMENT, SALVAGE_BASE, MAINTENANCE)) {
      if (part.settings().isWritten(price) && unitPrice(part, price).isEmpty()) {
        problems.accept(
            Problem.error(
                    "price-without-size",
                    price.name()
                        + " is priced per unit of a size that "
                        + part.name()
                        + " does not have",
                    "add that size, or give the price per unit of " + mainSize(part).name())
                .at(part.name(), price.name()));
      }
    }
  }

  private static Quantity pricePer(List<Property> sizes, String period) {
    Stream<String> perSize =
        sizes.stream()
            .flatMap(size -> size.quantity().orElseThrow().units().stream())
            .map(unit -> "money/" + unit.symbol() + period);
    String[] units = Stream.concat(Stream.of("money" + period), perSize).toArray(String[]::new);
    return Quantity.of(Range.NOT_NEGATIVE, units);
  }
}
