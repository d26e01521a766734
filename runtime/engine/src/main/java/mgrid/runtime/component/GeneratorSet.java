package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.Generator;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.result.CostLine;

/** Generators. An hour's fuel is the intercept on the running rating plus the slope on output. */
public final class GeneratorSet implements Generating {
  /** Stands for a slope of 0, in m3 or kg per kWh, where a stock of fuel is divided by it. */
  private static final double LEAST_SLOPE = 1e-30;

  /** A plan prices a unit as if it ran at this share of its rating or more. */
  private static final double LEAST_LOADING = 0.01;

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

  PartScope scope() {
    return scope;
  }

  @Override
  public boolean hasMinimumLoad() {
    return !scope.signal(Generator.MIN_LOAD).is(0);
  }

  /** Starts the fewest units that cover the request. */
  @Override
  public Signal start(Request request) {
    return run(Commitment.of(scope, request.covered(), request.wanted()));
  }

  /** What so many units could do, as far as they are in order and have fuel. Changes nothing. */
  Quote quote(Signal units) {
    Signal started =
        units.min(scope.units().inOrder()).times(unitRating().exceeds(Ledger.NEGLIGIBLE_KW));
    Commitment utmost = withinStock(new Commitment(started, started.times(unitRating())));
    return new Quote(
        utmost.units(),
        Commitment.lowestOutput(scope, utmost.units()),
        utmost.output(),
        utmost.units().times(costPerUnitHour()),
        marginalCost());
  }

  /** Starts some units, and gives the output that their fuel allows. */
  Signal run(Commitment wanted) {
    Commitment plan = withinStock(wanted);
    running = plan.units();
    burner.ifPresent(fire -> fire.plan(fuelFor(plan.output())));
    return plan.output();
  }

  private Commitment withinStock(Commitment plan) {
    return burner
        .flatMap(Burner::flowLimit)
        .map(stock -> stock.minus(plan.units().times(idleFuelPerUnit)).positivePart())
        .map(forOutput -> forOutput.dividedBy(slope.max(scope.graph().constant(LEAST_SLOPE))))
        .map(possible -> plan.limitedTo(scope, possible))
        .orElse(plan);
  }

  /** The rating of the units that have been started. */
  @Override
  public Signal capability() {
    return running.times(unitRating());
  }

  @Override
  public Signal lowestOutput() {
    return Commitment.lowestOutput(scope, running);
  }

  @Override
  public Optional<Signal> costPerKwh() {
    return Optional.of(marginalCost().plus(costPerUnitHour().per(unitRating())));
  }

  /** El-Zonkoly's equation 3, multiplied out so that a price below its fuel's always wins. */
  @Override
  public Signal undercuts(Signal need, Signal price) {
    Signal canStart = scope.available(Generator.RATING).exceeds(Ledger.NEGLIGIBLE_KW);
    return need.times(price.minus(marginalCost())).exceeds(costPerUnitHour()).times(canStart);
  }

  private Signal unitRating() {
    return Commitment.unitRating(scope);
  }

  /** Money for each hour that a unit runs, whatever its output: fuel, upkeep and wear. */
  private Signal costPerUnitHour() {
    return idleFuelPerUnit
        .times(fuelPrice())
        .plus(scope.signal(Generator.RUNNING_COST))
        .plus(wearPerUnitHour());
  }

  private Signal wearPerUnitHour() {
    return scope
        .optional(Generator.RUNNING_LIFE)
        .map(hours -> Ownership.unitReplacement(scope).per(hours))
        .orElse(scope.graph().zero());
  }

  /** Money for each more kWh. */
  Signal marginalCost() {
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

  /**
   * What a running unit costs whatever its output is spread over that output: as at full load,
   * which is the cheapest, until an earlier solution shows how far it is loaded.
   */
  @Override
  public void constrain(Formulation plan) {
    PartPlan part = scope.in(plan);
    Linear wanted = part.gives(scope.available(Generator.RATING));
    boolean linear = idleFuelPerUnit.is(0) && costPerUnitHour().is(0) && !hasMinimumLoad();
    Signal ratingPerKw = linear ? scope.graph().one() : runningRatingPerKw(plan.earlier(wanted));
    Linear output =
        wanted.times(ratingPerKw.times(scope.signal(Generator.MIN_LOAD)).max(scope.graph().one()));
    Linear runningRating = wanted.times(ratingPerKw);
    Linear units = runningRating.per(unitRating());
    part.pay(
        CostLine.RUNNING,
        units
            .times(scope.signal(Generator.RUNNING_COST))
            .plus(output.times(scope.signal(Generator.ENERGY_COST))));
    part.payForWear(plan.yearly(units.times(wearPerUnitHour())));
    Linear fuel =
        output.times(slope).plus(runningRating.times(scope.inBaseUnits(Generator.FUEL_INTERCEPT)));
    burner.ifPresent(fire -> fire.burn(plan, fuel, idleFuelPerUnit.is(0)));
    if (!scope.part().settings().flag(Generator.RENEWABLE)) {
      plan.add(SystemPlan.Total.NOT_RENEWABLE, output);
    }
  }

  /** The rating that must run for each kW of an output; 1 where that is 0. */
  private Signal runningRatingPerKw(Signal output) {
    Signal units = output.per(unitRating()).max(scope.graph().constant(LEAST_LOADING));
    return output
        .exceeds(0)
        .choose(units.minus(1e-9).ceiling().dividedBy(units), scope.graph().one());
  }

  private Signal fuelFor(Signal output) {
    return running.times(idleFuelPerUnit).plus(output.times(slope));
  }

  private Signal fuelPrice() {
    return burner.map(Burner::price).orElse(scope.graph().zero());
  }
}
