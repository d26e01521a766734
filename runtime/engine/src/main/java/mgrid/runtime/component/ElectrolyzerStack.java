package mgrid.runtime.component;

import mgrid.catalogue.kind.Electrolyzer;
import mgrid.catalogue.kind.Equipment;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.result.Trace;

/** An electrolyzer. */
final class ElectrolyzerStack implements Taker {
  private final PartScope scope;
  private final HydrogenStore tank;
  private final Signal efficiency;

  ElectrolyzerStack(PartScope scope) {
    this.scope = scope;
    tank = scope.referred(Electrolyzer.TANK, HydrogenStore.class);
    efficiency = scope.signal(Electrolyzer.EFFICIENCY);
  }

  @Override
  public Port port() {
    return scope.port();
  }

  @Override
  public Signal room() {
    return scope.available(Electrolyzer.RATING).min(tank.room().per(efficiency));
  }

  @Override
  public boolean isOpposedBy(Supplier supplier) {
    return supplier instanceof FuelCellStack cell && cell.drawsOn(tank);
  }

  @Override
  public void take(Signal intake) {
    Signal hydrogen = intake.times(efficiency);
    tank.fill(hydrogen);
    scope.add(Equipment.OUTPUT, scope.yearly(hydrogen));
    scope.add(Electrolyzer.CONSUMED, scope.yearly(intake));
    scope.record("input", Trace.Role.INTAKE, intake);
  }

  @Override
  public void constrain(Formulation plan) {
    PartPlan part = scope.in(plan);
    Linear intake = part.takes(scope.available(Electrolyzer.RATING));
    Linear hydrogen = intake.times(efficiency);
    tank.fill(plan, hydrogen);
    part.add(Equipment.OUTPUT, hydrogen);
    part.add(Electrolyzer.CONSUMED, intake);
  }
}
