package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.result.Trace;

/**
 * A deferrable load: a tank that its demand drains. In the balance of a step it is that demand,
 * beside a store with no losses. So its demand counts in the system's indices when it falls due.
 */
public final class DeferredDemand implements Taker {
  private final PartScope scope;
  private final Signal demand;
  private final Signal limit;
  private final Store tank;
  private final UnmetDemand unmet;

  DeferredDemand(PartScope scope) {
    this.scope = scope;
    Signal off = LoadSwitching.isOff(scope.context(), scope.part(), scope.part());
    demand = scope.signal(DeferrableLoad.DEMAND).times(scope.growth());
    limit =
        scope
            .signal(DeferrableLoad.RATING)
            .times(scope.signal(DeferrableLoad.ALLOWED))
            .times(off.complement());
    tank =
        new Store(
            scope, scope.signal(DeferrableLoad.STORAGE), scope.graph().zero(), Optional.empty());
    unmet = new UnmetDemand(scope, demand, off);
  }

  @Override
  public Port port() {
    return scope.port();
  }

  Signal demand() {
    return demand;
  }

  public double penalty() {
    return unmet.penalty();
  }

  @Override
  public Signal room() {
    return intakeTo(scope.graph().one(), scope.graph().zero());
  }

  /** The power that cannot wait, because the tank would run dry now or before it can be filled. */
  public Signal firm() {
    return intakeTo(
        LookAhead.leastLevel(scope).per(tank.capacity()).min(scope.graph().one()),
        scope.graph().zero());
  }

  /** The power that leaves the tank at a share of its capacity, if some demand goes unmet. */
  public Signal intakeTo(Signal share, Signal shed) {
    return tank.flowTo(share).plus(demand.minus(shed)).positivePart().min(limit);
  }

  @Override
  public void take(Signal intake) {
    Signal lacking = demand.minus(intake).minus(tank.outflowLimit().positivePart()).positivePart();
    Signal shed = unmet.enter(lacking);
    Signal stored = intake.minus(demand).plus(lacking);
    tank.fill(stored);
    scope.record("demand", Trace.Role.DEMAND, demand);
    scope.record("shed", Trace.Role.SHED, shed);
    scope.record("input", Trace.Role.OTHER, intake);
    scope.record("charge", Trace.Role.INTAKE, stored.positivePart());
    scope.record("discharge", Trace.Role.SUPPLY, stored.negated().positivePart());
  }

  @Override
  public void endStep() {
    tank.endStep();
  }

  @Override
  public void constrain(Formulation plan) {
    Linear shed = unmet.constrain(plan);
    plan.add(SystemPlan.Total.SHED, shed);
    plan.add(tank, scope.in(plan).takes(limit).plus(shed).minus(demand));
    tank.constrain(plan);
  }
}
