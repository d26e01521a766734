package mgrid.runtime.component;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Part;
import mgrid.runtime.billing.Exchange;
import mgrid.runtime.billing.LinearExchange;
import mgrid.runtime.billing.PlainPricing;
import mgrid.runtime.billing.Pricing;
import mgrid.runtime.billing.Statement;
import mgrid.runtime.billing.TariffPricing;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.config.ScheduledOutages;
import mgrid.runtime.config.WrittenTariff;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Trace;
import org.jspecify.annotations.Nullable;

/** A tie to the grid. It never imports and exports in one step. */
public final class GridTie implements Supplier, Taker {
  private final PartScope scope;
  private final Signal rating;
  private final Pricing pricing;
  private @Nullable Statement statement;
  private Signal planned;
  private Signal exported;

  GridTie(PartScope scope) {
    this.scope = scope;
    CaseScope context = scope.context();
    rating = ratingOf(scope);
    pricing =
        context
            .model()
            .referredBy(scope.part(), Tariffs.NAME)
            .map(this::onTariff)
            .orElseGet(this::onOwnPrices);
    planned = scope.graph().zero();
    exported = scope.graph().zero();
  }

  /** What a grid can give or take in each step. It is 0 while the grid is off. */
  static Signal ratingOf(PartScope grid) {
    CaseScope context = grid.context();
    Signal scheduledOn =
        grid.part().children().isEmpty()
            ? grid.graph().one()
            : grid.graph()
                .series(ScheduledOutages.connected(grid.part().children(), context.time()));
    return grid.available(Grid.RATING).times(scheduledOn.times(context.mainland()));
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

  /** On a tariff, the price of the step's period in its first block. */
  public Signal buyPrice() {
    return pricing.buyPrice();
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
    ledger.addNotRenewable(imported);
    scope
        .optional(Grid.CO2)
        .ifPresent(intensity -> ledger.add(Metrics.CO2, scope.yearly(imported.times(intensity))));
  }

  /** Nothing is left over in a step that imports, so there is no need to check for that. */
  @Override
  public Signal room() {
    return scope
        .optional(Grid.EXPORT_LIMIT)
        .map(rating::min)
        .orElse(rating)
        .times(pricing.takesExports());
  }

  @Override
  public void take(Signal intake) {
    exported = intake;
    scope.add(Grid.EXPORTED, scope.yearly(intake));
    scope.record("export", Trace.Role.INTAKE, intake);
  }

  /** The import or the export of the settled step. */
  public Signal exchange() {
    return planned.plus(exported);
  }

  /**
   * Bills the settled step. Called once.
   *
   * @param generated the renewable power that was put to use; no meter runs while the grid is off
   */
  public void bill(Signal generated) {
    statement =
        pricing.bill(scope.part(), new Exchange(planned, exported, generated.times(isOn())));
    statement.enter(scope.context().ledger(), scope::pay);
  }

  public Statement statement() {
    return Objects.requireNonNull(statement, "not billed yet");
  }

  @Override
  public void constrain(Formulation plan) {
    PartPlan part = scope.in(plan);
    Linear imports = part.gives(rating);
    Linear exports =
        room().is(0) ? Linear.of(room()) : part.takes(rating.times(pricing.takesExports()));
    scope.optional(Grid.EXPORT_LIMIT).ifPresent(limit -> plan.limit(exports, limit));
    pricing.constrain(
        new LinearExchange(plan, imports, exports, fewestConnections(), scope.escalation()));
    forbidResale(plan, imports, exports);

    part.add(Grid.IMPORTED, imports);
    part.add(Grid.EXPORTED, exports);
    plan.add(SystemPlan.Total.NOT_RENEWABLE, imports);
    scope
        .optional(Grid.CO2)
        .ifPresent(
            intensity ->
                plan.metrics().add(Metrics.CO2.name(), plan.yearly(imports.times(intensity))));
    String peakImport = Grid.PEAK_IMPORT.of(scope.part());
    if (scope.context().model().metricsInUse().contains(peakImport)) {
      Linear peak = plan.amount();
      plan.atLeastZero(peak.minus(imports));
      plan.metrics().add(peakImport, peak.once());
    }
  }

  /**
   * Where a step's exports earn more than its imports cost, a programme would do both. A bound only
   * holds exports to the site's own supply. A schedule puts one price on both: that of the flow
   * which the step would have with no dispatch.
   */
  private void forbidResale(Formulation plan, Linear imports, Linear exports) {
    Signal premium = pricing.premiumOnExports();
    plan.afterwards(
        () ->
            plan.atLeastZero(
                plan.total(SystemPlan.Total.OWN_SUPPLY).minus(exports).times(premium.exceeds(0))));
    if (!plan.isBound()) {
      Signal selling = SystemPlan.hasSurplus(scope.context());
      scope
          .in(plan)
          .pay(
              CostLine.PURCHASES,
              imports.times(selling).plus(exports.times(selling.complement())).times(premium));
    }
  }

  /** Those that the utility bills in any design. */
  private Signal fewestConnections() {
    ToDoubleFunction<Property> lowest =
        size ->
            -scope
                .context()
                .model()
                .highest(scope.part().settings().quantity(size).formula().scaled(-1));
    return scope
        .isThere()
        .times(lowest.applyAsDouble(Grid.RATING) > 0 ? lowest.applyAsDouble(Equipment.COUNT) : 0);
  }

  private Pricing onOwnPrices() {
    return new PlainPricing(
        scope.graph(),
        scope.context().ledger(),
        scope.context().time(),
        scope.signal(Grid.BUY_PRICE),
        scope.optional(Grid.SELL_PRICE),
        scope.signal(Grid.DEMAND_CHARGE));
  }

  private Pricing onTariff(Part tariff) {
    CaseScope context = scope.context();

    return new TariffPricing(
        scope.graph(),
        WrittenTariff.of(tariff, context.model(), context.data()),
        this::connections);
  }

  /** Those that the utility bills: none of size 0, and none before they are installed. */
  private double connections(Lane lane) {
    ToDoubleFunction<Property> value =
        property -> scope.context().values().of(scope.part(), property, lane.design());
    boolean exists =
        value.applyAsDouble(Grid.RATING) > 0
            && lane.year().number() > value.applyAsDouble(Years.INSTALLED_IN);
    return exists ? value.applyAsDouble(Equipment.COUNT) : 0;
  }
}
