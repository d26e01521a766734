package mgrid.runtime.component;

import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Hydro;
import mgrid.catalogue.kind.HydrogenTank;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;

/** Water turbines below a reservoir, in m3. Water that finds no room flows over the weir. */
public final class HydroPlant implements Supplier {
  /** The weight of a m3 of water, 9.81 kN, falling a metre: kJ, turned into kWh. */
  private static final double KWH_PER_M3_AND_METRE = 9.81 / 3600;

  private final PartScope scope;
  private final Store reservoir;
  private final Signal kwhPerM3;
  private final Signal capability;
  private Signal running;

  HydroPlant(PartScope scope) {
    this.scope = scope;
    Signal built =
        scope
            .signal(Hydro.RATING)
            .times(scope.signal(Equipment.COUNT))
            .exceeds(0)
            .times(scope.isThere());
    reservoir =
        new Store(
            scope,
            scope.signal(Hydro.RESERVOIR).times(built),
            scope.signal(HydrogenTank.MIN_LEVEL),
            scope.optional(Hydro.INITIAL_LEVEL));
    reservoir.receive(scope.inBaseUnits(Hydro.INFLOW));
    kwhPerM3 =
        scope.signal(Hydro.HEAD).times(scope.signal(Hydro.EFFICIENCY)).times(KWH_PER_M3_AND_METRE);
    capability = scope.available(Hydro.RATING).min(reservoir.outflowLimit().times(kwhPerM3));
    running = scope.graph().zero();
  }

  @Override
  public Port port() {
    return scope.port();
  }

  @Override
  public Relief relief() {
    return hasMinimumLoad() ? Relief.NEVER : Relief.SECOND;
  }

  @Override
  public boolean hasMinimumLoad() {
    return !scope.signal(Generator.MIN_LOAD).is(0);
  }

  @Override
  public Signal offer(Signal need) {
    Signal possible = need.min(capability);
    Commitment plan = Commitment.of(scope, possible, possible).limitedTo(scope, capability);
    running = plan.units();
    return plan.output();
  }

  @Override
  public Signal capability() {
    return capability;
  }

  @Override
  public Signal lowestOutput() {
    return Commitment.lowestOutput(scope, running);
  }

  @Override
  public void give(Signal output) {
    Signal flow = output.per(kwhPerM3);
    reservoir.draw(flow);
    scope.supply("output", output);
    scope.add(Hydro.WATER_USED, scope.yearly(flow));
    Signal stillRunning = running.min(Commitment.of(scope, output, output).units());
    scope.add(Generator.RUNNING_HOURS, scope.yearly(stillRunning));
  }

  @Override
  public void endStep() {
    reservoir.endStep();
    reservoir.watchBalance(Hydro.INITIAL_LEVEL, kwhPerM3);
  }

  @Override
  public void constrain(Formulation plan) {
    PartPlan part = scope.in(plan);
    Linear water = part.gives(scope.available(Hydro.RATING)).per(kwhPerM3);
    plan.add(reservoir, Linear.of(scope.inBaseUnits(Hydro.INFLOW)).minus(water));
    reservoir.constrain(plan);
    part.add(Hydro.WATER_USED, water);
  }
}
