package mgrid.runtime.component;

import java.util.List;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Wiring;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.reliability.ForecastError;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Trace;

/** A load, with its tiers. */
public final class Demand implements Component {

  /** A tier, or a whole load that has none. */
  public record Slice(Demand load, Part part, double penalty, Signal demand) {}

  private final PartScope scope;
  private final Signal forecast;
  private final Signal demand;
  private Signal shed;

  Demand(PartScope scope) {
    this(scope, scope.signal(Load.DEMAND));
  }

  Demand(PartScope scope, Signal forecast) {
    this.scope = scope;
    this.forecast = forecast;
    demand =
        ForecastError.on(
            forecast,
            scope.signal(Equipment.NOISE),
            scope.part(),
            scope.context().model(),
            scope.graph());
    shed = scope.graph().zero();
  }

  public Equipment.Bus bus() {
    return Wiring.busOf(scope.part());
  }

  public Signal demand() {
    return demand;
  }

  /** How much more is demanded than was forecast. */
  public Signal forecastError() {
    return demand.minus(forecast);
  }

  /** In the order they are declared. */
  public List<Slice> slices() {
    Part load = scope.part();
    if (load.children().isEmpty()) {
      return List.of(new Slice(this, load, Load.penalty(load, load), demand));
    }
    return load.children().stream()
        .map(
            tier ->
                new Slice(
                    this,
                    tier,
                    Load.penalty(load, tier),
                    demand.times(scope.context().scope(tier).signal(Load.SHARE))))
        .toList();
  }

  /** Called once for each slice. */
  public void shed(Slice slice, Signal power) {
    shed = shed.plus(power);
    scope.pay(CostLine.PENALTIES, power.times(slice.penalty()));
    if (slice.part().is(Load.TIER)) {
      scope.context().ledger().addIndices(slice.part(), slice.demand(), power);
      scope.context().scope(slice.part()).record("shed", Trace.Role.OTHER, power);
    }
  }

  @Override
  public void endStep() {
    scope.context().ledger().addIndices(scope.part(), demand, shed);
    scope.record("demand", Trace.Role.DEMAND, demand);
    scope.record("shed", Trace.Role.SHED, shed);
  }
}
