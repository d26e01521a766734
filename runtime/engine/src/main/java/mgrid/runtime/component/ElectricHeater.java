package mgrid.runtime.component;

import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Heater;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.result.Trace;

/** A resistance heater or a heat pump. */
public final class ElectricHeater implements Taker {
  private final PartScope scope;
  private final Signal cop;

  ElectricHeater(PartScope scope) {
    this.scope = scope;
    cop = scope.signal(Heater.COP);
  }

  @Override
  public Port port() {
    return scope.port();
  }

  /** The heat for each kW that it takes. */
  public Signal cop() {
    return cop;
  }

  public boolean runsOnDemand() {
    return scope.part().settings().flag(Heater.ON_DEMAND);
  }

  /** Whatever heat is wanted: dispatch keeps the heat balance. */
  @Override
  public Signal room() {
    return scope
        .available(Heater.RATING)
        .times(LoadSwitching.isOff(scope.context(), scope.part(), scope.part()).complement());
  }

  @Override
  public void take(Signal intake) {
    scope.add(Heater.CONSUMED, scope.yearly(intake));
    scope.context().ledger().addUsedForHeat(intake);
    scope.record("input", Trace.Role.INTAKE, intake);
    scope.giveHeat(Equipment.OUTPUT, intake.times(cop));
  }

  @Override
  public void constrain(Formulation plan) {
    PartPlan part = scope.in(plan);
    Linear intake = part.takes(room());
    plan.add(SystemPlan.Total.HEAT, intake.times(cop));
    plan.add(SystemPlan.Total.USED_FOR_HEAT, intake);
    part.add(Equipment.OUTPUT, intake.times(cop));
    part.add(Heater.CONSUMED, intake);
  }
}
