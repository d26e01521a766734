package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Heat;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.result.CostLine;

/** The identical units of one generator. */
public final class GeneratorSet implements Generating {

  /** A plan prices a unit as if it ran at this share of its rating or more. */
  private static final double LEAST_LOADING = 0.01;

  private final PartScope scope;
  private final Optional<Burner> burner;
  private final FuelRate fuel;
  private final Starts starts;
  private Signal running;

  GeneratorSet(PartScope scope) {
    this.scope = scope;

    burner = scope.has(Generator.FUEL) ? Optional.of(new Burner(scope)) : Optional.empty();
    fuel = new FuelRate(scope);
    starts = new Starts(scope);
    running = scope.graph().zero();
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

  /** The units that may not stop yet. */
  Signal mustRun() {
    return starts.mustRun();
  }

  /** Runs the fewest units that cover the request, and any that may not stop yet. */
  @Override
  public Signal start(Request request) {
    Commitment fewest = Commitment.of(scope, request.covered(), request.wanted());
    return run(
        mustRun().is(0)
            ? fewest
            : Commitment.loaded(scope, fewest.units().max(mustRun()), request.wanted()));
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
        utmost.units().times(costPerUnitHour()).plus(starts.hourlyCost(utmost.units())),
        marginalCost());
  }

  /** What all its units could give, as far as they are in order and have fuel. */
  public Signal utmostOutput() {
    return quote(scope.units().inOrder()).highest();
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
        .map(stock -> fuel.outputFrom(plan.units(), stock))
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
    return Optional.of(marginalCost().plus(costPerUnitHour().per(unitRating())))
        .filter(any -> !recoversHeat());
  }

  @Override
  public boolean recoversHeat() {
    return scope.has(Heat.RECOVERY);
  }

  @Override
  public Signal heatAt(Signal output) {
    return recovered(fuelFor(output), output);
  }

  @Override
  public Signal heatPerKw() {
    return recovered(fuel.steepestSlope(), scope.graph().one()).times(running.exceeds(0));
  }

  private Signal recovered(Signal burnt, Signal output) {
    return recoversHeat()
        ? burnt
            .times(burner.orElseThrow().heatingValue())
            .minus(output)
            .positivePart()
            .times(scope.signal(Heat.RECOVERY))
        : scope.graph().zero();
  }

  /** El-Zonkoly's equation 3, multiplied out so that a price below its fuel's always wins. */
  @Override
  public Signal undercuts(Signal need, Signal price) {
    Signal canStart = scope.available(Generator.RATING).exceeds(Ledger.NEGLIGIBLE_KW);
    return need.times(price.minus(marginalCost()))
        .exceeds(costPerUnitHour().plus(starts.hourlyCost(scope.graph().one())))
        .times(canStart);
  }

  private Signal unitRating() {
    return Commitment.unitRating(scope);
  }

  /** Money for each hour that a unit runs, whatever its output: fuel, upkeep and wear. */
  private Signal costPerUnitHour() {
    return fuel.idlePerUnit()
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
    return fuel.slope().times(fuelPrice()).plus(scope.signal(Generator.ENERGY_COST));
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
    starts.enter(running);
    scope.recoverHeat(heatAt(output));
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
    boolean linear = fuel.isProportional() && costPerUnitHour().is(0) && !hasMinimumLoad();
    Signal ratingPerKw = linear ? scope.graph().one() : runningRatingPerKw(plan.earlier(wanted));
    Signal outputPerKw =
        ratingPerKw.times(scope.signal(Generator.MIN_LOAD)).max(scope.graph().one());
    Linear output = wanted.times(outputPerKw);
    Linear runningRating = wanted.times(ratingPerKw);
    Linear units = runningRating.per(unitRating());
    part.pay(
        CostLine.RUNNING,
        units
            .times(scope.signal(Generator.RUNNING_COST))
            .plus(output.times(scope.signal(Generator.ENERGY_COST))));
    part.payForWear(plan.yearly(units.times(wearPerUnitHour())));
    Linear burnt =
        wanted.times(plan.isBound() ? fuel.leastPerKwh() : fuel.ofRating(ratingPerKw, outputPerKw));
    burner.ifPresent(fire -> burn(plan, fire, burnt, output));
    if (!scope.part().settings().flag(Generator.RENEWABLE)) {
      plan.add(SystemPlan.Total.NOT_RENEWABLE, output);
    }
  }

  /**
   * A run that burns more than the least also recovers more heat. So a bound may burn more too, up
   * to the fuel of all units at full load.
   */
  private void burn(Formulation plan, Burner fire, Linear least, Linear output) {
    Linear burnt = least;
    if (recoversHeat()) {
      double heatingValue = fire.heatingValue();
      if (plan.isBound() && (!fuel.isProportional() || hasMinimumLoad())) {
        Signal rating = scope.available(Generator.RATING);
        Signal atFullLoad = fuel.ofRating(scope.graph().one(), scope.graph().one());
        burnt = least.plus(plan.flow().times(1 / heatingValue));
        plan.limit(burnt.times(heatingValue), rating.times(atFullLoad).times(heatingValue));
      }
      plan.add(
          SystemPlan.Total.RECOVERED_HEAT,
          burnt.times(heatingValue).minus(output).times(scope.signal(Heat.RECOVERY)));
    }
    fire.burn(plan, burnt, fuel.isProportional());
  }

  /** The rating that must run for each kW of an output; 1 where that is 0. */
  private Signal runningRatingPerKw(Signal output) {
    Signal units = output.per(unitRating()).max(scope.graph().constant(LEAST_LOADING));
    return output
        .exceeds(0)
        .choose(units.minus(1e-9).ceiling().dividedBy(units), scope.graph().one());
  }

  private Signal fuelFor(Signal output) {
    return fuel.ofUnits(running, output);
  }

  private Signal fuelPrice() {
    return burner.map(Burner::price).orElse(scope.graph().zero());
  }
}
