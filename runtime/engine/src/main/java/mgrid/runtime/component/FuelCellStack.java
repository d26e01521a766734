package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.FuelCell;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.kernel.Signal;

/** A fuel cell. */
final class FuelCellStack implements Supplier {
  private final PartScope scope;
  private final HydrogenSource source;
  private final Signal efficiency;
  private final Signal capability;

  FuelCellStack(PartScope scope) {
    this.scope = scope;
    source = scope.referred(FuelCell.SOURCE, HydrogenSource.class);
    efficiency = scope.signal(FuelCell.EFFICIENCY);
    capability = outputLimit();
  }

  @Override
  public Port port() {
    return scope.port();
  }

  @Override
  public Relief relief() {
    return source.isStorage() ? Relief.FIRST : Relief.SECOND;
  }

  @Override
  public Signal offer(Signal need) {
    Signal output = need.min(outputLimit());
    source.plan(output.per(efficiency));
    return output;
  }

  @Override
  public Signal capability() {
    return capability;
  }

  @Override
  public void give(Signal output) {
    source.draw(output.per(efficiency));
    scope.supply("output", output);
    if (!source.isStorage()) {
      scope.context().ledger().addNotRenewable(output);
    }
  }

  @Override
  public Optional<Signal> costPerKwh() {
    return source.costPerKwh().map(hydrogen -> hydrogen.per(efficiency));
  }

  private Signal outputLimit() {
    return scope.available(FuelCell.RATING).min(source.flowLimit().times(efficiency));
  }
}
