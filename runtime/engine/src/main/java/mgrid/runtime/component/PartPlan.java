package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Wiring;
import mgrid.runtime.component.bus.Conversion;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Schedules;
import mgrid.runtime.linear.Sum;
import mgrid.runtime.result.CostLine;

/** One part's entries in a linear programme, as {@link PartScope} makes them in the ledger. */
final class PartPlan {
  private final PartScope scope;
  private final Formulation plan;

  PartPlan(PartScope scope, Formulation plan) {
    this.scope = scope;
    this.plan = plan;
  }

  /** A new flow from its terminals to its bus, which the run follows. */
  Linear gives(Signal most) {
    Linear output = plan.flow(most);
    deliver(output);
    add(Equipment.OUTPUT, output);
    plan.schedule(scope.part(), Schedules.Role.OUTPUT, output);
    return output;
  }

  /** The same, from its bus to its terminals. */
  Linear takes(Signal most) {
    Linear intake = plan.flow(most);
    Optional<Conversion> via = scope.port().via();
    via.ifPresent(own -> plan.limit(intake, own.rating().times(own.efficiency().exceeds(0))));
    toBus(via.map(own -> intake.per(own.efficiency())).orElse(intake).times(-1));
    plan.schedule(scope.part(), Schedules.Role.INTAKE, intake);
    return intake;
  }

  /** Puts the power at its terminals on its bus. */
  void deliver(Linear output) {
    Optional<Conversion> via = scope.port().via();
    via.ifPresent(own -> plan.limit(output, own.rating().per(own.efficiency())));
    toBus(via.map(own -> output.times(own.efficiency())).orElse(output));
    if (!scope.part().is(Grid.KIND)) {
      plan.add(SystemPlan.Total.OWN_SUPPLY, output);
    }
  }

  void toBus(Linear power) {
    boolean twoBuses = Wiring.usesBothBuses(scope.context().model().parts());
    plan.add(twoBuses ? Wiring.busOf(scope.part()) : Equipment.Bus.AC, power);
  }

  /** Adds a rate per hour to one of its yearly metrics. */
  void add(Metric metric, Linear rate) {
    plan.metrics().add(metric.of(scope.part()), plan.yearly(rate));
  }

  /** Pays money per hour, at prices that follow its own escalation or else inflation. */
  void pay(CostLine line, Linear rate) {
    plan.pay(line, plan.yearly(rate), scope.escalation());
  }

  /** Pays for a year's wear. That is an estimate, so a bound leaves it out. */
  void payForWear(Sum yearly) {
    if (!plan.isBound()) {
      plan.pay(
          CostLine.REPLACEMENT,
          yearly,
          scope.finance().escalation(scope.part(), Money.PRICE_ESCALATION));
    }
  }
}
