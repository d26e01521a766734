package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.Generator;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.result.CostLine;

/** Generators. An hour's fuel is the intercept on the running rating plus the slope on output. */
public final class GeneratorSet implements Supplier {
  /** Stands for a slope of 0, in m3 or kg per kWh, where a stock of fuel is divided by it. */
  private static final double LEAST_SLOPE = 1e-30;

  private final PartScope scope;
  private final Optional<Burner> burner;
  private final Signal idleFuelPerUnit;
  private final Signal slope;
  private Signal running;

  GeneratorSet(PartScope scope) {
    this.scope = scope;
    Signal zero = scope.graph().zero();
    burner = scope.has(Generator.FUEL) ? Optional.of(new Burner(scope)) : Optional.empty();
    idleFuelPerUnit = scope.inBaseUnits(Generator.FUEL_INTERCEPT).times(unitRating());
    slope = burner.isPresent() ? scope.inBaseUnits(Generator.FUEL_SLOPE) : zero;
    running = zero;
    scope.add(Fuel.USED, Figure.ZERO);
  }

  @Override
  public Port port() {
    return scope.port();
  }

  @Override
  public Relief relief() {
    return Relief.NEVER;
  }

  @Override
  public boolean hasMinimumLoad() {
    return !scope.signal(Generator.MIN_LOAD).is(0);
  }

  @Override
  public Signal offer(Signal need) {
    return start(need, need);
  }

  /**
   * Starts the fewest units that cover one power, and plans an output as near another as it can.
   */
  public Signal start(Signal covered, Signal wanted) {
    Commitment plan = Commitment.of(scope, covered, wanted);
    Optional<Signal> stock = burner.flatMap(Burner::flowLimit);
    if (stock.isPresent()) {
      Signal forOutput = stock.get().minus(plan.units().times(idleFuelPerUnit)).positivePart();
      plan =
          plan.limitedTo(
              scope, forOutput.dividedBy(slope.max(scope.graph().constant(LEAST_SLOPE))));
    }
    running = plan.units();
    Signal output = plan.output();
    burner.ifPresent(fire -> fire.plan(fuelFor(output)));
    return output;
  }

  /** The rating of the units that have been started. */
  @Override
  public Signal capability() {
    return running.times(unitRating());
  }

  public Signal unitRating() {
    return Commitment.unitRating(scope);
  }

  /** A flag: whether it has a unit in order. */
  public Signal canStart() {
    return scope.available(Generator.RATING).exceeds(Ledger.NEGLIGIBLE_KW);
  }

  /** Money for each hour that a unit runs, whatever its output: fuel, upkeep and wear. */
  public Signal costPerUnitHour() {
    Signal wear =
        scope
            .optional(Generator.RUNNING_LIFE)
            .map(hours -> Ownership.unitReplacement(scope).per(hours))
            .orElse(scope.graph().zero());
    return idleFuelPerUnit.times(fuelPrice()).plus(scope.signal(Generator.RUNNING_COST)).plus(wear);
  }

  /** Money for each more kWh. */
  public Signal marginalCost() {
    return slope.times(fuelPrice()).plus(scope.signal(Generator.ENERGY_COST));
  }

  @Override
  public void give(Signal output) {
    Figure hours = scope.yearly(running);
    scope.supply("output", output);
    scope.add(Generator.RUNNING_HOURS, hours);
    scope.pay(CostLine.RUNNING, running.times(scope.signal(Generator.RUNNING_COST)));
    scope.pay(CostLine.RUNNING, output.times(scope.signal(Generator.ENERGY_COST)));
    Ownership.wear(scope, Generator.RUNNING_LIFE, hours.per(scope.figure(Equipment.COUNT), 0));
    burner.ifPresent(fire -> fire.burn(fuelFor(output)));
    if (!scope.part().settings().flag(Generator.RENEWABLE)) {
      scope.context().ledger().addNotRenewable(output);
    }
  }

  private Signal fuelFor(Signal output) {
    return running.times(idleFuelPerUnit).plus(output.times(slope));
  }

  private Signal fuelPrice() {
    return burner.map(Burner::price).orElse(scope.graph().zero());
  }
}
