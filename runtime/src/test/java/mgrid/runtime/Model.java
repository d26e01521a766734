package mgrid.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.simulation.Simulator;

/**
 * Builds cases for tests, with no language in between. Values are in each property's first unit.
 */
public final class Model {
  private final List<Part> parts = new ArrayList<>();
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();
  private final List<Requirement> requirements = new ArrayList<>();
  private final Map<String, double[]> series = new LinkedHashMap<>();

  /** Starts with a project of 10 years at 0 %, simulated for so many hours. */
  public Model(double hours) {
    add(Project.KIND, "project")
        .set(Project.LIFETIME, 10)
        .set(Project.DISCOUNT_RATE, 0)
        .set(Project.HORIZON, hours);
  }

  /** Starts with a load called Town, whose demand in each hour sets the horizon. */
  public static Model demanding(double... demand) {
    return new Model(demand.length).add(Load.KIND, "Town").series(Load.DEMAND, demand);
  }

  /** Adds a part. The calls that follow set its properties. */
  public Model add(Kind kind, String name) {
    parts.add(Part.of(kind, name));
    return this;
  }

  public Model add(Kind single) {
    return add(single, single.word());
  }

  /** Makes an earlier part the one whose properties are set. It moves to the end. */
  public Model edit(String name) {
    Part part = parts.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    parts.remove(part);
    parts.add(part);
    return this;
  }

  /** The part whose properties are set. */
  public Part last() {
    return parts.get(parts.size() - 1);
  }

  /** Moves the last part inside the one before it. */
  public Model nest() {
    Part child = parts.remove(parts.size() - 1);
    return change(
        part ->
            part.containing(Stream.concat(part.children().stream(), Stream.of(child)).toList()));
  }

  public Model set(Property property, double value) {
    return change(part -> part.with(property, value));
  }

  public Model set(Property property, double value, String unit) {
    return set(property, Value.of(value, Unit.of(unit)));
  }

  public Model set(Property property, Formula formula) {
    return change(part -> part.with(property, formula));
  }

  public Model set(Property property, Value value) {
    return change(part -> part.with(property, value));
  }

  public Model list(Property property, String unit, double... values) {
    return set(
        property,
        new Value.Items(
            DoubleStream.of(values)
                .<Value>mapToObj(value -> Value.of(value, Unit.of(unit)))
                .toList()));
  }

  public Model word(Property property, String word) {
    return set(property, new Value.Word(word));
  }

  public Model refer(Property property, String name) {
    return set(property, new Value.Reference(name));
  }

  public Model order(Property property, String... names) {
    return set(
        property, new Value.Items(Stream.of(names).<Value>map(Value.Reference::new).toList()));
  }

  public Model series(Property property, double... values) {
    String id = "s" + series.size();
    series.put(id, values);
    return set(property, Formula.series(id));
  }

  public Model decide(Property property, Domain domain) {
    String name = parts.get(parts.size() - 1).name() + "." + property.name();
    decisions.add(new Decision(name, domain, property.firstUnit()));
    return set(property, Formula.decision(name));
  }

  public Model decide(Property property, double low, double high) {
    return decide(property, new Domain.Continuous(low, high));
  }

  public Model minimize(String metric) {
    goals.add(new Goal(metric, Goal.Direction.MINIMIZE, Formula.metric(metric), Unit.NONE));
    return this;
  }

  public Model require(String metric, Requirement.Comparison comparison, double limit) {
    String label = metric + " " + comparison.symbol() + " " + limit;
    Formula right = new Formula.Constant(limit);
    requirements.add(new Requirement(label, Formula.metric(metric), comparison, right, Unit.NONE));
    return this;
  }

  public Case build() {
    return build("base");
  }

  public Case build(String name) {
    if (goals.isEmpty()) {
      minimize("npc");
    }
    return new Case(
        name,
        List.of(),
        List.copyOf(parts),
        List.copyOf(decisions),
        List.copyOf(goals),
        List.copyOf(requirements));
  }

  public CaseData data() {
    return CaseData.ofSeries(series);
  }

  public Simulator simulator() {
    return new Simulator(build(), data());
  }

  /** Simulates one design. */
  public Simulated run(double... design) {
    return Simulated.of(simulator(), design);
  }

  private Model change(UnaryOperator<Part> change) {
    parts.add(change.apply(parts.remove(parts.size() - 1)));
    return this;
  }
}
