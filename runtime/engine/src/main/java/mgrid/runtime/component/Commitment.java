package mgrid.runtime.component;

import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Signal;

/**
 * Identical units that start one by one, and share their load equally.
 *
 * @param units how many run
 * @param output theirs together, in kW
 */
record Commitment(Signal units, Signal output) {

  /** The rating of one unit that is in order. */
  static Signal unitRating(PartScope scope) {
    return scope.signal(Generator.RATING).times(scope.units().derating());
  }

  /** Starts the fewest units that cover one power, and loads them as near another as they can. */
  static Commitment of(PartScope scope, Signal covered, Signal wanted) {
    Signal rating = unitRating(scope);
    Signal works = rating.exceeds(Ledger.NEGLIGIBLE_KW);
    Signal inOrder = scope.units().inOrder();
    Signal units =
        scope.signal(Equipment.COUNT).is(1)
            ? covered.exceeds(Ledger.NEGLIGIBLE_KW).times(works.times(inOrder))
            : covered.minus(Ledger.NEGLIGIBLE_KW).times(works.per(rating)).ceiling().min(inOrder);
    return loaded(scope, units, wanted);
  }

  /** So many units, loaded as near a power as they can be. */
  static Commitment loaded(PartScope scope, Signal units, Signal wanted) {
    Signal output = wanted.min(units.times(unitRating(scope)));
    Signal lowest = lowestOutput(scope, units);
    return new Commitment(units, lowest.is(0) ? output : output.max(lowest));
  }

  static Signal lowestOutput(PartScope scope, Signal units) {
    return units.times(unitRating(scope).times(scope.signal(Generator.MIN_LOAD)));
  }

  /** Held to what fuel or water allows, and stopped where that is below the minimum load. */
  Commitment limitedTo(PartScope scope, Signal possible) {
    Signal runs =
        possible
            .exceeds(Ledger.NEGLIGIBLE_KW)
            .times(lowestOutput(scope, units).exceeds(possible).complement());
    return new Commitment(units.times(runs), output.min(possible).times(runs));
  }
}
