package mgrid.runtime.component;

import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Sum;
import mgrid.runtime.result.Trace;

/** A battery. Its power limits and its cycles are counted at its terminals. */
public final class BatteryBank implements Supplier, Taker {
  private final PartScope scope;
  private final Store store;
  private final Signal chargeEfficiency;
  private final Signal dischargeEfficiency;
  private final Signal capability;
  private Optional<Signal> allowance = Optional.empty();
  private Signal keptShare;
  private Signal planned;

  BatteryBank(PartScope scope) {
    this.scope = scope;
    chargeEfficiency = scope.signal(Battery.CHARGE_EFFICIENCY);
    dischargeEfficiency = scope.signal(Battery.DISCHARGE_EFFICIENCY);
    store =
        new Store(
            scope,
            scope.signal(Battery.CAPACITY).times(scope.units().holding()).times(scope.health()),
            scope.signal(Battery.DEPTH_OF_DISCHARGE).complement(),
            scope.optional(Battery.INITIAL_CHARGE));
    keptShare = scope.graph().zero();
    planned = scope.graph().zero();
    capability = dischargeLimit();
  }

  public PartScope scope() {
    return scope;
  }

  @Override
  public Port port() {
    return scope.port();
  }

  @Override
  public Relief relief() {
    return Relief.FIRST;
  }

  /** In kWh, of all its units that are there. */
  public Signal capacity() {
    return store.capacity();
  }

  /** Holds a share of its capacity back from every later offer. */
  public void keep(Signal share) {
    keptShare = share;
  }

  /** Holds all its offers of this step to a power. */
  public void allow(Signal power) {
    allowance = Optional.of(power);
  }

  @Override
  public Signal offer(Signal need) {
    Signal output =
        allowance
            .map(most -> need.min(most.minus(planned).positivePart()))
            .orElse(need)
            .min(dischargeLimit());
    store.plan(output.per(dischargeEfficiency));
    planned = planned.plus(output);
    return output;
  }

  @Override
  public Signal capability() {
    return capability;
  }

  @Override
  public void give(Signal output) {
    store.draw(output.per(dischargeEfficiency));
    scope.supply("discharge", output);
    planned = output;
  }

  @Override
  public Signal room() {
    return chargeLimit(store.inflowLimit());
  }

  /** The power that would bring it to a share of its capacity, as far as its limit allows. */
  public Signal roomTo(Signal share) {
    return chargeLimit(store.inflowTo(share));
  }

  /** The power that would bring it down to a share of its capacity, as far as its limit allows. */
  public Signal outputTo(Signal share) {
    return store.outflowKeeping(share).times(dischargeEfficiency).min(capability);
  }

  @Override
  public void take(Signal intake) {
    store.fill(intake.times(chargeEfficiency));
    scope.record("charge", Trace.Role.INTAKE, intake);
    Figure cycles =
        scope.yearly(planned.plus(intake)).per(scope.installed(Battery.CAPACITY).times(2), 0);
    scope.add(Battery.CYCLES, cycles);
    Ownership.wear(scope, Battery.CYCLE_LIFE, cycles);
    Settings settings = scope.part().settings();
    Figure byAge = Figure.constant(settings.constant(Years.CALENDAR_FADE).orElse(0));
    double perCycle = settings.constant(Years.CYCLE_FADE).orElse(0);
    scope.account().fade(perCycle == 0 ? byAge : byAge.plus(cycles.times(perCycle)));
  }

  /** In kWh: what it lacks to a share of its capacity, after this step. */
  public Signal shortOf(Signal share) {
    return store.capacity().times(share).minus(store.held());
  }

  /** The wear of each kWh that it gives: its replacement, over all it gives in its cycle life. */
  public Signal cyclingCost() {
    Signal roundTrip = chargeEfficiency.times(dischargeEfficiency);
    // A cycle moves twice the capacity, in and out together.
    Signal givenInACycle =
        scope
            .signal(Battery.CAPACITY)
            .times(2)
            .times(roundTrip)
            .per(roundTrip.plus(scope.graph().one()));
    Settings settings = scope.part().settings();
    Optional<Signal> untilFaded =
        settings.constant(Years.CYCLE_FADE).stream()
            .filter(fade -> fade > 0)
            .mapToObj(
                fade -> scope.graph().constant((1 - settings.number(Years.END_OF_LIFE)) / fade))
            .findFirst();
    return Stream.concat(scope.optional(Battery.CYCLE_LIFE).stream(), untilFaded.stream())
        .reduce(Signal::min)
        .map(cycles -> Ownership.unitReplacement(scope).per(givenInACycle.times(cycles)))
        .orElse(scope.graph().zero());
  }

  @Override
  public void endStep() {
    store.endStep();
    store.watchBalance(Battery.INITIAL_CHARGE, dischargeEfficiency);
  }

  @Override
  public void constrain(Formulation plan) {
    PartPlan part = scope.in(plan);
    Signal wholeCapacity = store.capacity().times(1 / plan.time().stepHours());
    Linear output =
        part.gives(
            scope.has(Battery.MAX_DISCHARGE)
                ? scope.available(Battery.MAX_DISCHARGE)
                : wholeCapacity);
    Linear intake =
        part.takes(
            scope.has(Battery.MAX_CHARGE)
                ? scope.available(Battery.MAX_CHARGE)
                : wholeCapacity.per(chargeEfficiency));
    plan.add(store, intake.times(chargeEfficiency).minus(output.per(dischargeEfficiency)));
    store.constrain(plan);

    Signal nameplate = scope.signal(Battery.CAPACITY).times(scope.signal(Equipment.COUNT));
    Sum cycled = plan.yearly(output.plus(intake)).times(0.5);
    plan.metrics().addRatio(Battery.CYCLES.of(scope.part()), cycled, Linear.of(nameplate).once());
    if (!plan.isBound() && !cyclingCost().is(0)) {
      // Cycles are free for as long as the calendar ends its life first.
      Signal free =
          scope.has(Years.CYCLE_FADE)
              ? scope.graph().zero()
              : scope
                  .optional(Equipment.LIFETIME)
                  .map(scope.signal(Battery.CYCLE_LIFE)::per)
                  .orElse(scope.graph().zero());
      Linear wearing = plan.amount();
      plan.atLeastZero(wearing.plus(nameplate.times(free)).once().minus(cycled));
      part.payForWear(wearing.times(cyclingCost()).once());
    }
  }

  /** What it could still give in this step, above the share that it keeps. */
  public Signal dischargeLimit() {
    Signal limit = store.outflowKeeping(keptShare).times(dischargeEfficiency).times(reach());
    if (!scope.has(Battery.MAX_DISCHARGE)) {
      return limit;
    }
    Signal power = scope.available(Battery.MAX_DISCHARGE);
    return limit.min(planned.is(0) ? power : power.minus(planned).positivePart());
  }

  private Signal chargeLimit(Signal inflow) {
    Signal limit = inflow.per(chargeEfficiency).times(reach());
    return scope.has(Battery.MAX_CHARGE) ? limit.min(scope.available(Battery.MAX_CHARGE)) : limit;
  }

  private Signal reach() {
    return scope.units().reach(scope.graph());
  }
}
