package mgrid.runtime.component;

import java.util.List;
import java.util.Optional;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Shortage;
import mgrid.catalogue.kind.Wiring;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Schedules;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Trace;

/** A load, with its tiers. */
public final class Demand implements Component {

  /**
   * A tier, or a whole load that has none.
   *
   * @param switchedOff what of its demand an outage that serves others has disconnected
   */
  public record Slice(Demand load, Part part, double penalty, Signal demand, Signal switchedOff) {
    public Signal connected() {
      return demand.minus(switchedOff);
    }
  }

  private final PartScope scope;
  private final Signal forecast;
  private final Signal demand;
  private List<Slice> slices = List.of();
  private Signal shed;

  Demand(PartScope scope) {
    this(scope, scope.signal(Load.DEMAND).times(scope.growth()));
  }

  Demand(PartScope scope, Signal forecast) {
    this.scope = scope;
    this.forecast = forecast;
    demand = scope.withNoise(forecast, scope.signal(Equipment.NOISE));
    shed = scope.graph().zero();
  }

  public Equipment.Bus bus() {
    return Wiring.busOf(scope.part());
  }

  Signal demand() {
    return demand;
  }

  /** The demand that is not switched off. */
  public Signal connected() {
    Signal off = scope.graph().sum(slices().stream().map(Slice::switchedOff));
    return off.is(0) ? demand : demand.minus(off).positivePart();
  }

  /** How much more is demanded than was forecast. */
  public Signal forecastError() {
    return demand.minus(forecast);
  }

  /** In the order they are declared. */
  public List<Slice> slices() {
    if (slices.isEmpty()) {
      slices = cutIntoSlices();
    }
    return slices;
  }

  private List<Slice> cutIntoSlices() {
    Part load = scope.part();
    if (load.children().isEmpty()) {
      return List.of(slice(load, demand));
    }
    return load.children().stream()
        .map(tier -> slice(tier, demand.times(scope.context().scope(tier).signal(Load.SHARE))))
        .toList();
  }

  private Slice slice(Part part, Signal power) {
    Signal off = LoadSwitching.isOff(scope.context(), scope.part(), part);
    return new Slice(this, part, Load.penalty(scope.part(), part), power, power.times(off));
  }

  /** Called once for each slice, with what its connected demand lacks. */
  public void shed(Slice slice, Signal lacking) {
    Signal power = lacking.plus(slice.switchedOff());
    shed = shed.plus(power);

    scope.pay(CostLine.PENALTIES, power.times(slice.penalty()));
    if (isUnpriced(slice)) {
      serveInFull(scope, slice.part(), lacking);
    }
    priceOf(slice)
        .map(price -> scope.yearly(slice.demand().minus(power).times(price)))
        .ifPresent(
            revenue -> scope.context().ledger().business().earn(revenue, scope.escalation()));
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

  @Override
  public void constrain(Formulation plan) {
    PartPlan part = scope.in(plan);
    Linear allShed = Linear.of(scope.graph().zero());
    for (Slice slice : slices()) {
      Linear lacking = plan.flow(slice.connected());
      Linear unserved = lacking.plus(slice.switchedOff());
      part.toBus(lacking.minus(slice.connected()));
      plan.schedule(slice.part(), Schedules.Role.SHED, lacking);
      part.pay(CostLine.PENALTIES, unserved.times(slice.penalty()));
      if (isUnpriced(slice)) {
        plan.forbid(plan.yearly(lacking));
      } else if (!plan.isBound()
          && Shortage.losesRevenue(scope.part(), slice.part(), scope.context().model())) {
        part.pay(CostLine.SALES, lacking.times(priceOf(slice).orElseThrow().negated()));
      }
      if (slice.part().is(Load.TIER)) {
        SystemPlan.addIndices(plan, metric -> metric.of(slice.part()), slice.demand(), unserved);
      }
      allShed = allShed.plus(unserved);
    }
    SystemPlan.addIndices(plan, metric -> metric.of(scope.part()), demand, allShed);
    plan.add(SystemPlan.Total.SHED, allShed);
  }

  /** Under optimal dispatch, a search may choose no design that leaves any of this unmet. */
  static void serveInFull(PartScope load, Part slice, Signal lacking) {
    CaseScope context = load.context();
    if (context.schedules().isPresent() && !context.model().decisions().isEmpty()) {
      context
          .ledger()
          .requireNone(
              slice.name() + " is served in full",
              load.yearly(lacking),
              Metrics.LOEE.unit().symbol());
    }
  }

  private boolean isUnpriced(Slice slice) {
    return Shortage.isUnpriced(scope.part(), slice.part(), scope.context().model());
  }

  private Optional<Signal> priceOf(Slice slice) {
    return scope
        .context()
        .scope(slice.part())
        .optional(Money.PRICE)
        .or(() -> scope.optional(Money.PRICE));
  }
}
