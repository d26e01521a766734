package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.kind.HydrogenTank;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;

/** A hydrogen tank, counted in kWh of heating value. Its losses fall on withdrawal. */
final class HydrogenStore implements HydrogenSource {
  private final PartScope scope;
  private final Store store;
  private final Signal efficiency;
  private Signal filling;

  HydrogenStore(PartScope scope) {
    this.scope = scope;
    efficiency = scope.signal(HydrogenTank.EFFICIENCY);
    store =
        new Store(
            scope,
            scope
                .signal(HydrogenTank.CAPACITY)
                .times(scope.signal(HydrogenTank.HEATING_VALUE))
                .times(scope.units().holding()),
            scope.signal(HydrogenTank.MIN_LEVEL),
            scope.optional(HydrogenTank.INITIAL_LEVEL));
    filling = scope.graph().zero();
    scope.add(Equipment.OUTPUT, Figure.ZERO);
  }

  @Override
  public Signal flowLimit() {
    return store.outflowLimit().times(efficiency).times(scope.units().reach(scope.graph()));
  }

  @Override
  public void plan(Signal flow) {
    store.plan(flow.per(efficiency));
  }

  @Override
  public void draw(Signal flow) {
    store.draw(flow.per(efficiency));
    scope.add(Equipment.OUTPUT, scope.yearly(flow));
  }

  @Override
  public void draw(Formulation plan, Linear flow) {
    plan.add(store, flow.per(efficiency).times(-1));
    scope.in(plan).add(Equipment.OUTPUT, flow);
  }

  @Override
  public boolean isStorage() {
    return true;
  }

  /** What it can still take in this step. */
  Signal room() {
    Signal room = store.inflowLimit().times(scope.units().reach(scope.graph()));
    return filling.is(0) ? room : room.minus(filling).positivePart();
  }

  void fill(Signal flow) {
    filling = filling.plus(flow);
    store.fill(flow);
  }

  void fill(Formulation plan, Linear flow) {
    plan.add(store, flow);
  }

  @Override
  public void constrain(Formulation plan) {
    store.constrain(plan);
  }

  @Override
  public void endStep() {
    store.endStep();
    store.watchBalance(HydrogenTank.INITIAL_LEVEL, efficiency.times(bestCellEfficiency()));
  }

  private Signal bestCellEfficiency() {
    CaseScope context = scope.context();
    return context.model().all(FuelCell.KIND).stream()
        .filter(
            cell ->
                cell.settings().reference(FuelCell.SOURCE).equals(Optional.of(scope.part().name())))
        .map(cell -> context.scope(cell).signal(FuelCell.EFFICIENCY))
        .reduce(scope.graph().zero(), Signal::max);
  }
}
