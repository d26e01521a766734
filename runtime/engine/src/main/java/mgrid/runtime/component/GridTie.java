package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Metrics;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.config.ScheduledOutages;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Trace;
import mgrid.runtime.time.TimeGrid;

/** A tie to the grid. It never imports and exports in one step. */
public final class GridTie implements Supplier, Taker {
  private final PartScope scope;
  private final Signal rating;
  private Signal planned;
  private Signal exported;

  GridTie(PartScope scope) {
    this.scope = scope;
    CaseScope context = scope.context();
    Signal scheduledOn =
        scope.part().children().isEmpty()
            ? scope.graph().one()
            : scope
                .graph()
                .series(ScheduledOutages.connected(scope.part().children(), context.time()));
    rating = scope.available(Grid.RATING).times(scheduledOn.times(context.mainland()));
    planned = scope.graph().zero();
    exported = scope.graph().zero();
  }

  @Override
  public Port port() {
    return scope.port();
  }

  @Override
  public Relief relief() {
    return Relief.SECOND;
  }

  /** A flag. */
  public Signal isOn() {
    return rating.exceeds(0);
  }

  public Signal buyPrice() {
    return scope.signal(Grid.BUY_PRICE);
  }

  /** The import that batteries try to stay under. */
  public Optional<Signal> peakLimit() {
    return scope.optional(Grid.PEAK_LIMIT);
  }

  @Override
  public Signal offer(Signal need) {
    Signal output = need.min(planned.is(0) ? rating : rating.minus(planned).positivePart());
    planned = planned.plus(output);
    return output;
  }

  @Override
  public Signal capability() {
    return rating;
  }

  @Override
  public void give(Signal imported) {
    planned = imported;
    Ledger ledger = scope.context().ledger();
    scope.supply("import", imported);
    scope.add(Grid.IMPORTED, scope.yearly(imported));
    scope.add(Grid.PEAK_IMPORT, Figure.of(scope.graph().highest(imported)));
    scope.pay(CostLine.PURCHASES, imported.times(buyPrice()));
    Figure charges = demandCharges(imported);
    scope.add(Grid.DEMAND_CHARGES, charges);
    scope.pay(CostLine.PURCHASES, charges);
    ledger.addNotRenewable(imported);
    scope
        .optional(Grid.CO2)
        .ifPresent(intensity -> ledger.add(Metrics.CO2, scope.yearly(imported.times(intensity))));
  }

  /** Nothing is left over in a step that imports. Spilling beats selling at a negative price. */
  @Override
  public Signal room() {
    return scope
        .optional(Grid.SELL_PRICE)
        .map(price -> rating.times(price.negated().exceeds(0).complement()))
        .orElse(scope.graph().zero());
  }

  @Override
  public void take(Signal intake) {
    exported = intake;
    scope.add(Grid.EXPORTED, scope.yearly(intake));
    scope.record("export", Trace.Role.INTAKE, intake);
    scope
        .optional(Grid.SELL_PRICE)
        .ifPresent(price -> scope.pay(CostLine.SALES, intake.times(price)));
  }

  /** The import or the export of the settled step. */
  public Signal exchange() {
    return planned.plus(exported);
  }

  private Figure demandCharges(Signal imported) {
    Signal price = scope.signal(Grid.DEMAND_CHARGE);
    if (price.is(0)) {
      return Figure.ZERO;
    }
    Graph graph = scope.graph();
    TimeGrid time = scope.context().time();
    Signal billed = graph.series(GridCalendar.billedShares(time));
    State month = graph.state(graph.zero());
    Signal charge = month.value().max(imported.times(price));
    month.becomes(charge.times(billed.exceeds(0).complement()));
    return scope.yearly(charge.times(billed).times(1 / time.stepHours()));
  }
}
