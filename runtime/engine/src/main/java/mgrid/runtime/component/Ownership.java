package mgrid.runtime.component;

import java.util.Optional;
import java.util.function.Function;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Formula;
import mgrid.runtime.economics.Account;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.result.CostLine;

/** What any piece of equipment costs to own, and how long the calendar lets it last. */
public final class Ownership {
  private Ownership() {}

  /** What it costs to replace one unit. */
  public static Signal unitReplacement(PartScope scope) {
    return scope.context().signal(unitPrice(scope, Equipment.REPLACEMENT));
  }

  static void enter(PartScope scope) {
    // A part of size 0 is absent, even where its price is per unit.
    Figure units =
        scope
            .figure(Equipment.COUNT)
            .combine(
                (count, size) -> size > 0 ? count : 0,
                scope.figure(Equipment.mainSize(scope.part())));
    Function<Property, Figure> price =
        property -> scope.context().figure(unitPrice(scope, property)).times(units);
    Account account = scope.account();
    Figure calendarLife =
        scope.has(Equipment.LIFETIME)
            ? scope.figure(Equipment.LIFETIME)
            : Figure.constant(scope.finance().years());
    account.buy(
        new Account.Purchase(
            price.apply(Equipment.CAPITAL),
            price.apply(Equipment.REPLACEMENT),
            Optional.of(Equipment.SALVAGE_BASE)
                .filter(scope.part().settings()::isWritten)
                .map(price),
            scope.figure(Years.INSTALLED_IN),
            calendarLife));
    account.pay(
        CostLine.MAINTENANCE, price.apply(Equipment.MAINTENANCE), scope.finance().inflation());
    if (scope.has(Equipment.LIFETIME)
        || (!scope.has(Battery.CYCLE_LIFE) && !scope.has(Generator.RUNNING_LIFE))) {
      account.limitLife(calendarLife);
    }
  }

  /** Limits its life to a budget of cycles or hours, where the model gives one. */
  static void wear(PartScope scope, Property budget, Figure spentEachYear) {
    if (scope.has(budget)) {
      scope.account().limitLife(scope.figure(budget).per(spentEachYear, Double.POSITIVE_INFINITY));
    }
  }

  private static Formula unitPrice(PartScope scope, Property price) {
    return Equipment.unitPrice(scope.part(), price).orElseThrow();
  }
}
