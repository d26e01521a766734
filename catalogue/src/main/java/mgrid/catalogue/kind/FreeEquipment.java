package mgrid.catalogue.kind;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.Rule;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Dimension;

/** Warnings about equipment that costs nothing, which a search takes all it can of. */
final class FreeEquipment {
  /** Besides the main size, the properties of which more is always better. */
  private static final Set<String> DESIRABLE =
      Set.of(
          "count",
          "power",
          "max_charge",
          "max_discharge",
          "reservoir",
          "hub_height",
          "efficiency",
          "charge_efficiency",
          "discharge_efficiency",
          "lifetime",
          "cycle_life",
          "running_life",
          "availability",
          "derating",
          "max_rotation",
          "heat_recovery",
          "cop");

  /** The properties of which less is always better. */
  private static final Set<String> UNDESIRABLE = Set.of("dc_ac_ratio", "ground_cover", "losses");

  private FreeEquipment() {}

  static void check(Part part, Case model, Consumer<Problem> problems) {
    List<Property> free =
        part.kind().properties().stream()
            .filter(
                each ->
                    each.equals(Equipment.mainSize(part))
                        || DESIRABLE.contains(each.name())
                        || UNDESIRABLE.contains(each.name()))
            .filter(part.settings()::isWritten)
            .filter(each -> decisions(part, each).anyMatch(name -> !hasAPrice(name, model)))
            .toList();
    free.forEach(
        property ->
            problems.accept(
                freeDecision(part, property, "write a capital cost that grows with it")));
    // A connection to the grid is usually there already.
    if (free.isEmpty()
        && !part.is(Grid.KIND)
        && !part.settings().isWritten(Equipment.CAPITAL)
        && !part.settings().has(Years.AGE)) {
      problems.accept(
          Problem.warning(
                  "unpriced-part",
                  part.name() + " has no capital cost, so it is free",
                  "give it a capital, which is 0 if it is already paid for")
              .at(part.name()));
    }
  }

  /** The same warning, for a size of a part that has no prices of its own. */
  static Rule priced(Property size) {
    return (part, model, problems) -> {
      if (decisions(part, size).anyMatch(name -> !hasAPrice(name, model))) {
        problems.accept(freeDecision(part, size, "declare a cost whose capital grows with it"));
      }
    };
  }

  private static Problem freeDecision(Part part, Property property, String cure) {
    return Problem.warning(
            "free-decision",
            "no price depends on "
                + part.name()
                + "."
                + property.name()
                + ", so the search may choose any amount of it for free",
            cure)
        .at(part.name(), property.name());
  }

  private static Stream<String> decisions(Part part, Property property) {
    return part.settings().find(property, Value.Quantity.class).stream()
        .flatMap(value -> value.formula().names(Formula.Source.DECISION));
  }

  /** Whether a price, a goal or a requirement names a decision. */
  private static boolean hasAPrice(String decision, Case model) {
    return Stream.concat(
            model.aims(),
            model
                .allParts()
                .filter(part -> !part.settings().has(Years.AGE))
                .flatMap(FreeEquipment::prices))
        .flatMap(formula -> formula.names(Formula.Source.DECISION))
        .anyMatch(decision::equals);
  }

  /** Every amount of money that is not 0, with the size and the count that it is paid for. */
  private static Stream<Formula> prices(Part part) {
    Predicate<Value.Quantity> isPrice =
        value ->
            value.unit().dimension().exponent(Dimension.Base.MONEY) == 1
                && value.formula().constant().orElse(1) != 0;
    Stream<Formula> written =
        part.settings().values().values().stream()
            .flatMap(
                value ->
                    value instanceof Value.Quantity quantity && isPrice.test(quantity)
                        ? Stream.of(quantity.formula())
                        : Stream.empty());
    Stream<Formula> ofUnits =
        Stream.of(Equipment.CAPITAL, Equipment.MAINTENANCE)
            .filter(price -> Equipment.is(part) && isPrice.test(part.settings().quantity(price)))
            .flatMap(
                price ->
                    Stream.concat(
                        Equipment.unitPrice(part, price).stream(),
                        Stream.of(part.settings().quantity(Equipment.COUNT).formula())));
    return Stream.concat(written, ofUnits);
  }
}
