package mgrid.runtime.component;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.GeneratorFailures;
import mgrid.catalogue.kind.Heat;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.kind.Wiring;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.component.bus.Conversion;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.economics.Account;
import mgrid.runtime.economics.Escalation;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Finance;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.reliability.FailureHistories;
import mgrid.runtime.reliability.ForecastError;
import mgrid.runtime.reliability.UnitsInOrder;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Trace;
import org.jspecify.annotations.Nullable;

/** One part as its component sees it: its properties as signals, and its entries in the ledger. */
public final class PartScope {
  private final CaseScope context;
  private final Part part;
  private @Nullable UnitsInOrder units;

  PartScope(CaseScope context, Part part) {
    this.context = context;
    this.part = part;
  }

  public CaseScope context() {
    return context;
  }

  public Part part() {
    return part;
  }

  public Graph graph() {
    return context.graph();
  }

  public boolean has(Property property) {
    return part.settings().has(property);
  }

  /** A property's value, in the unit that it is stored in. */
  public Signal signal(Property property) {
    return context.signal(part.settings().quantity(property).formula());
  }

  /** A property's value, if it is a number. */
  public Optional<Signal> optional(Property property) {
    return part.settings().find(property, Value.Quantity.class).map(value -> signal(property));
  }

  /** A property's value in the base units: m3 for a volume, and hours for a time. */
  Signal inBaseUnits(Property property) {
    return signal(property).times(part.settings().quantity(property).unit().factor());
  }

  /** A property that does not vary in time, for each design. */
  public Figure figure(Property property) {
    return context.figure(part.settings().quantity(property).formula());
  }

  /** The size of all its units together, in the years that they are there. */
  public Figure installed(Property size) {
    Figure whole = figure(size).times(figure(Equipment.COUNT));
    return isThere().is(1) ? whole : whole.times(context.ledger().mean(isThere()));
  }

  /** A flag: whether it has been bought by the year that is simulated. */
  Signal isThere() {
    Signal installedIn = signal(Years.INSTALLED_IN);
    return installedIn.is(0) ? graph().one() : context.year().exceeds(installedIn);
  }

  /** The share of its output or capacity that the years have left. */
  Signal health() {
    return Years.losesHealth(part) ? graph().input(healthByLane()) : graph().one();
  }

  ToDoubleFunction<Lane> healthByLane() {
    int index = context.model().allParts().filter(Years::losesHealth).toList().indexOf(part);
    return lane -> index < 0 ? 1 : lane.year().healthOf(index);
  }

  /** What the years have multiplied its demand by. */
  public Signal growth() {
    return has(Years.GROWTH)
        ? graph().input(lane -> Years.growthFactor(part, lane.year().number()))
        : graph().one();
  }

  /** The power that really comes, where a forecast has an error. */
  Signal withNoise(Signal forecast, Signal coefficient) {
    return ForecastError.on(
        forecast, coefficient, part, context.model(), graph(), context.islanding().isPresent());
  }

  UnitsInOrder units() {
    if (units == null) {
      Signal count = signal(Equipment.COUNT);
      UnitsInOrder bought =
          Reliability.canFail(part)
              ? context.outages().units(graph(), part, count, signal(Equipment.AVAILABILITY))
              : new UnitsInOrder(count, graph().one(), count);
      if (GeneratorFailures.mayFail(part) && context.islanding().isPresent()) {
        bought =
            new FailureHistories(context.model(), context.islanding().get())
                .strike(bought, part, graph());
      }
      Signal mayRun = Generator.isStandby(part) ? context.gridIsOff() : graph().one();
      if (part.is(Generator.KIND)) {
        // A step that a ban only touches is lost whole.
        mayRun = mayRun.times(signal(Generator.ALLOWED).exceeds(1 - 1e-9));
      }
      units =
          new UnitsInOrder(
              bought.inOrder().times(isThere()).times(mayRun),
              bought.derating(),
              bought.holding().times(isThere()));
    }
    return units;
  }

  /** A power rating, for all the units that are in order. */
  Signal available(Property rating) {
    return signal(rating).times(units().effective());
  }

  /** The component that a property names. */
  <T> T referred(Property property, Class<T> type) {
    return type.cast(context.component(context.model().referredBy(part, property).orElseThrow()));
  }

  Port port() {
    Optional<Conversion> via =
        has(Equipment.VIA)
            ? Optional.of(referred(Equipment.VIA, PowerConverter.class).conversion())
            : Optional.empty();
    return new Port(Wiring.busOf(part), via);
  }

  /** A rate per hour as a total for a year. */
  public Figure yearly(Signal rate) {
    return context.ledger().integral(rate);
  }

  /** Its entries in a linear programme. */
  PartPlan in(Formulation plan) {
    return new PartPlan(this, plan);
  }

  Account account() {
    return context.ledger().business().account(part);
  }

  /** Pays money per hour, at prices that follow its own escalation or else inflation. */
  public void pay(CostLine line, Signal rate) {
    pay(line, rate, this);
  }

  /** The same, at the prices of another part, such as its fuel. */
  public void pay(CostLine line, Signal rate, PartScope seller) {
    account().pay(line, yearly(rate), seller.escalation());
  }

  /** Pays money per year. */
  public void pay(CostLine line, Figure amount) {
    account().pay(line, amount, escalation());
  }

  Escalation escalation() {
    return finance().escalation(priced(), Money.ESCALATION);
  }

  /** The part whose escalation its prices follow: itself, or else its tariff. */
  Part priced() {
    return has(Money.ESCALATION)
        ? part
        : context.model().referredBy(part, Tariffs.NAME).orElse(part);
  }

  Finance finance() {
    return context.ledger().business().finance();
  }

  public void add(Metric metric, Figure amount) {
    context.ledger().add(part, metric, amount);
  }

  /** Enters what it gives to its bus. */
  void supply(String channel, Signal output) {
    add(Equipment.OUTPUT, yearly(output));
    record(channel, Trace.Role.SUPPLY, output);
  }

  /** Enters what it gives to the heat network. */
  void giveHeat(Metric metric, Signal heat) {
    add(metric, yearly(heat));
    record("heat", Trace.Role.OTHER, heat);
  }

  /** The same for a generator or a fuel cell, which has no such channel unless it recovers heat. */
  void recoverHeat(Signal heat) {
    if (has(Heat.RECOVERY)) {
      giveHeat(Heat.RECOVERED, heat);
    } else {
      add(Heat.RECOVERED, Figure.ZERO);
    }
  }

  /** Enters a channel in kW. */
  public void record(String channel, Trace.Role role, Signal power) {
    record(channel, role, "kW", power);
  }

  public void record(String channel, Trace.Role role, String unit, Signal signal) {
    String name = part.name() + "." + channel;
    context.ledger().record(new Ledger.Channel(name, part.name(), role, unit, signal));
  }
}
