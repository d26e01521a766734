package mgrid.runtime.component;

import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Metrics;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.LinearMetrics;
import mgrid.runtime.linear.LinearRequirements;
import mgrid.runtime.linear.Sum;
import mgrid.runtime.time.TimeGrid;

/** The linear programme of a whole microgrid: each component's statements, and what joins them. */
public final class SystemPlan {
  /** What components add up between them, in kW. Each bus is such a balance too. */
  enum Total {
    /** All that is given, but not by a grid. */
    OWN_SUPPLY,
    /** The PV and wind output that has no variable, and is curtailed as a bus's surplus. */
    CURTAILABLE,
    NOT_RENEWABLE,
    SHED,
    /** What heaters take. */
    USED_FOR_HEAT,
    /** The balance of the heat network, without the recovered heat. */
    HEAT,
    RECOVERED_HEAT
  }

  private SystemPlan() {}

  public static Formulation of(CaseScope context, Formulation.Purpose purpose) {
    Formulation plan =
        new Formulation(
            context.graph(), context.time(), context.ledger().business().finance(), purpose);
    context.components(Component.class).forEach(component -> component.constrain(plan));
    plan.close();

    Linear surplus = Linear.of(context.graph().zero());
    for (Equipment.Bus bus : Equipment.Bus.values()) {
      plan.atLeastZero(plan.total(bus));
      surplus = surplus.plus(plan.total(bus));
    }
    // Nothing is bought to be dumped, even where buying it earns money.
    plan.atLeastZero(plan.total(Total.CURTAILABLE).minus(surplus).times(isPaidToImport(context)));

    balanceHeat(plan);
    measure(context, plan);
    ProjectAccounts.constrain(context, plan);
    LinearRequirements.enter(context.model(), plan, context::signal);
    return plan;
  }

  /** A flag: whether some grid's price is negative. */
  public static Signal isPaidToImport(CaseScope context) {
    return context.components(GridTie.class).stream()
        .map(grid -> grid.buyPrice().negated().exceeds(0))
        .reduce(context.graph().zero(), Signal::max);
  }

  /** A flag: whether PV and wind give more than the loads take. */
  static Signal hasSurplus(CaseScope context) {
    Graph graph = context.graph();
    return graph
        .sum(context.components(Renewable.class).stream().map(Renewable::output))
        .exceeds(graph.sum(context.components(Demand.class).stream().map(Demand::connected)));
  }

  /** Enters the reliability indices of the system, a load or a tier. */
  static void addIndices(
      Formulation plan, Function<Metric, String> name, Signal demand, Linear shed) {
    LinearMetrics metrics = plan.metrics();
    Sum demanded = plan.yearly(Linear.of(demand));
    Sum hoursOfWholeLoad = plan.yearly(shed.per(demand));
    Sum meanShare = hoursOfWholeLoad.times(1.0 / TimeGrid.HOURS_PER_YEAR);
    metrics.add(name.apply(Metrics.DEMANDED), demanded);
    metrics.add(name.apply(Metrics.LOEE), plan.yearly(shed));
    metrics.addRatio(name.apply(Metrics.LPSP), plan.yearly(shed), demanded);
    metrics.add(name.apply(Metrics.ELF), meanShare);
    metrics.add(name.apply(Metrics.LOLE), hoursOfWholeLoad);
    metrics.understate(name.apply(Metrics.LOLE));
    metrics.add(name.apply(Metrics.WORST_SHED), meanShare);
    metrics.understate(name.apply(Metrics.WORST_SHED));
  }

  /** Only recovered heat may be spilled. */
  private static void balanceHeat(Formulation plan) {
    if (!plan.total(Total.HEAT).isZero()) {
      Linear used = plan.flow();
      plan.limit(used.minus(plan.total(Total.RECOVERED_HEAT)), plan.graph().zero());
      plan.zero(plan.total(Total.HEAT).plus(used));
    }
  }

  private static void measure(CaseScope context, Formulation plan) {
    Signal demand =
        context
            .graph()
            .sum(
                Stream.concat(
                    context.components(Demand.class).stream().map(Demand::demand),
                    context.components(DeferredDemand.class).stream().map(DeferredDemand::demand)));
    addIndices(plan, Metric::name, demand, plan.total(Total.SHED));
    Sum served = plan.yearly(Linear.of(demand).minus(plan.total(Total.SHED)));
    plan.metrics().add(Metrics.SERVED.name(), served);
    Sum used = served.plus(plan.yearly(plan.total(Total.USED_FOR_HEAT)));
    plan.metrics()
        .addRatio(
            Metrics.RENEWABLE_FRACTION.name(),
            used.minus(plan.yearly(plan.total(Total.NOT_RENEWABLE))),
            used);
  }
}
