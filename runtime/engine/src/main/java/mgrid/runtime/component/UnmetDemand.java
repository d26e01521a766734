package mgrid.runtime.component;

import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Shortage;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Schedules;
import mgrid.runtime.result.CostLine;

/** The cost and the indices of what a heat load or a deferrable load goes without. */
final class UnmetDemand {
  private final PartScope scope;
  private final Signal demand;

  /** A flag: whether an outage that serves others has disconnected the load. */
  private final Signal switchedOff;

  UnmetDemand(PartScope scope, Signal demand, Signal switchedOff) {
    this.scope = scope;
    this.demand = demand;
    this.switchedOff = switchedOff;
  }

  double penalty() {
    return Load.penalty(scope.part(), scope.part());
  }

  /** Enters what a step lacks, and gives the part of it that is more than rounding. */
  Signal enter(Signal lacking) {
    CaseScope context = scope.context();
    Signal shed = lacking.times(lacking.exceeds(Ledger.NEGLIGIBLE_KW));
    scope.pay(CostLine.PENALTIES, shed.times(penalty()));
    context.ledger().addIndices(scope.part(), demand, shed);
    if (isUnpriced()) {
      Demand.serveInFull(scope, scope.part(), shed.times(switchedOff.complement()));
    }
    return shed;
  }

  /** What goes unmet in each step of a programme. */
  Linear constrain(Formulation plan) {
    Linear lacking = plan.flow(demand.times(switchedOff.complement()));
    if (isUnpriced()) {
      plan.forbid(plan.yearly(lacking));
    }
    Linear shed = switchedOff.is(0) ? lacking : lacking.plus(plan.flow(demand.times(switchedOff)));
    plan.schedule(scope.part(), Schedules.Role.SHED, shed);
    scope.in(plan).pay(CostLine.PENALTIES, shed.times(penalty()));
    SystemPlan.addIndices(plan, metric -> metric.of(scope.part()), demand, shed);
    return shed;
  }

  private boolean isUnpriced() {
    return Shortage.isUnpriced(scope.part(), scope.part(), scope.context().model());
  }
}
