package mgrid.runtime.component;

import mgrid.catalogue.kind.Heat;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.result.Trace;

/** A heat load. */
public final class HeatDemand implements Component {
  private final PartScope scope;
  private final Signal demand;
  private final UnmetDemand unmet;

  HeatDemand(PartScope scope) {
    this.scope = scope;
    demand = scope.signal(HeatLoad.DEMAND).times(scope.growth());
    unmet = new UnmetDemand(scope, demand, scope.graph().zero());
  }

  public Signal demand() {
    return demand;
  }

  public double penalty() {
    return unmet.penalty();
  }

  /** Called once, with what it lacks. */
  public void shed(Signal lacking) {
    Signal shed = unmet.enter(lacking);
    scope.context().ledger().add(Heat.SERVED, scope.yearly(demand.minus(shed)));
    scope.record("demand", Trace.Role.OTHER, demand);
    scope.record("shed", Trace.Role.OTHER, shed);
  }

  @Override
  public void constrain(Formulation plan) {
    plan.add(SystemPlan.Total.HEAT, unmet.constrain(plan).minus(demand));
  }
}
