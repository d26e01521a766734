package mgrid.runtime.component;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.economics.BaselineFlows;
import mgrid.runtime.economics.BusinessCase;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Finance;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.economics.RunPeriod;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Schedules;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.time.TimeGrid;

/** What the components of one simulation share, and the place where they find each other. */
public final class CaseScope {
  private final Graph graph;
  private final Signal year;
  private final Case model;
  private final CaseData data;
  private final Outages outages;
  private final Ledger ledger;
  private final Optional<Part> islanding;
  private final TimeGrid time;
  private final DesignValues values;
  private final Optional<Schedules> schedules;
  private final Map<String, Signal> decisions = new HashMap<>();
  private final Map<Part, PartScope> scopes = new HashMap<>();
  private final Map<String, Component> components = new HashMap<>();

  /** In an {@code islanding}, the grid and fuel deliveries are lost for the whole run. */
  public CaseScope(
      Case model,
      CaseData data,
      Outages outages,
      RunPeriod period,
      Optional<Part> islanding,
      BaselineFlows baseline) {
    this.graph = new Graph();
    this.year = graph.input(lane -> lane.year().number());
    this.model = model;
    this.data = data;
    this.outages = outages;
    this.ledger = new Ledger(graph, period, new BusinessCase(Finance.of(model), baseline));
    this.islanding = islanding;
    this.time = TimeGrid.of(model);
    this.values = new DesignValues(model);
    this.schedules =
        Planning.isOptimal(model) ? Optional.of(new Schedules(graph, model)) : Optional.empty();
  }

  /** Present under optimal dispatch. */
  public Optional<Schedules> schedules() {
    return schedules;
  }

  public Graph graph() {
    return graph;
  }

  public Case model() {
    return model;
  }

  public CaseData data() {
    return data;
  }

  public TimeGrid time() {
    return time;
  }

  public Ledger ledger() {
    return ledger;
  }

  public DesignValues values() {
    return values;
  }

  /** The year of the project that a lane simulates, from 1. */
  Signal year() {
    return year;
  }

  Outages outages() {
    return outages;
  }

  /** A flag: whether the grid and fuel deliveries can reach the site. */
  public Signal mainland() {
    return islanding.isPresent() ? graph.zero() : graph.one();
  }

  public Optional<Part> islanding() {
    return islanding;
  }

  public PartScope scope(Part part) {
    return scopes.computeIfAbsent(part, key -> new PartScope(this, part));
  }

  /** The component of a part, made the first time that anything asks for it. */
  public Component component(Part part) {
    Component component = components.get(part.name());
    if (component == null) {
      component = Components.make(scope(part));
      components.put(part.name(), component);
    }
    return component;
  }

  /** The components of a type, outside any plant, as they are declared. */
  <T> List<T> components(Class<T> type) {
    return model.parts().stream()
        .filter(Components::simulates)
        .map(this::component)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** A flag: whether no grid can supply the site. */
  Signal gridIsOff() {
    if (Networks.of(model).isPresent()) {
      return mainland().complement();
    }
    return model.all(Grid.KIND).stream()
        .map(grid -> GridTie.ratingOf(scope(grid)).exceeds(0))
        .reduce(graph.zero(), Signal::max)
        .complement();
  }

  /** Makes a load that the model does not declare: that of the node a plant stands at. */
  public Part addLoad(String name, Signal demand, Part network) {
    Part priced =
        Part.of(Load.KIND, name).with(Load.PENALTY, network.settings().number(Networks.PENALTY));
    Settings prices = scope(network).priced().settings();
    Part load =
        prices.has(Money.ESCALATION)
            ? priced.with(Money.ESCALATION, prices.number(Money.ESCALATION))
            : priced;
    components.put(name, new Demand(scope(load), demand));
    return load;
  }

  /** A flag or a weight for each step. */
  Signal series(IntToDoubleFunction valueOfStep) {
    return graph.series(IntStream.range(0, time.steps()).mapToDouble(valueOfStep).toArray());
  }

  /** A formula over decisions and series, in each lane and step. */
  public Signal signal(Formula formula) {
    if (formula instanceof Formula.Operation operation) {
      Signal left = signal(operation.left());
      Signal right = signal(operation.right());
      return switch (operation.operator()) {
        case ADD -> left.plus(right);
        case SUBTRACT -> left.minus(right);
        case MULTIPLY -> left.times(right);
        case DIVIDE -> left.dividedBy(right);
        case POWER -> left.toThe(right);
        case MIN -> left.min(right);
        case MAX -> left.max(right);
        case AVERAGE, IN_YEAR -> left;
      };
    }
    if (formula instanceof Formula.Variable variable) {
      return variable.source() == Formula.Source.SERIES
          ? graph.series(data.series(variable.name()))
          : decisions.computeIfAbsent(variable.name(), this::decision);
    }
    return graph.constant(formula.constant().orElseThrow());
  }

  /** A formula over decisions and metrics, for each design. */
  public Figure figure(Formula formula) {
    return Figure.of(
        formula,
        variable -> {
          if (variable.source() == Formula.Source.METRIC) {
            return ledger.metric(variable.name());
          }
          int index = values.indexOf(variable.name());
          return Figure.from(List.of(), outcome -> outcome.design()[index]);
        });
  }

  private Signal decision(String name) {
    int index = values.indexOf(name);
    return graph.input(lane -> lane.design()[index]);
  }
}
