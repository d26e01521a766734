package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.billing.MonthlyFigures;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.GridTie;
import mgrid.runtime.component.SystemPlan;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.economics.Account;
import mgrid.runtime.economics.BaselineFlows;
import mgrid.runtime.economics.BusinessCase;
import mgrid.runtime.economics.Caution;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.ProjectYear;
import mgrid.runtime.kernel.Total;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.PlannedYear;
import mgrid.runtime.network.Topology;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.result.NetworkSummary;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.Trace;
import mgrid.runtime.siting.NetworkOperation;
import mgrid.runtime.time.TimeGrid;

/** Simulates the designs of one case. */
public final class Simulator {

  private final Case model;
  private final Outages outages;
  private final Simulation year;
  private final List<Simulation> monthly = new ArrayList<>();
  private final Map<Part, EveryStart> everyStart = new LinkedHashMap<>();

  private final ProjectYears years;

  /** With no baseline. */
  public Simulator(Case model, CaseData data) {
    this(model, data, BaselineFlows.nothing(Project.years(model)));
  }

  public Simulator(Case model, CaseData data, BaselineFlows baseline) {
    if (Planning.isOptimal(model)) {
      Planning.firstRefusal(model)
          .ifPresent(
              problem -> {
                throw new BadInputException(problem);
              });
    }
    this.model = model;
    outages = Outages.of(model, TimeGrid.of(model));
    year = Simulation.ofYear(model, data, outages, baseline);
    years = new ProjectYears(model, business());
    for (Part islanding : model.all(Islanding.KIND)) {
      if (Islanding.startsInEveryStep(islanding)) {
        EveryStart events = new EveryStart(year, islanding, outages);
        IslandingMetrics.enter(islanding, events, year.context().ledger());
        everyStart.put(islanding, events);
      } else {
        Simulation events = year.monthly(islanding, outages);
        IslandingMetrics.enter(islanding, events, year.context().ledger());
        monthly.add(events);
      }
    }
  }

  public Case model() {
    return model;
  }

  /** The operation of a year, as a linear programme. */
  public Formulation formulate(Formulation.Purpose purpose) {
    return SystemPlan.of(year.context(), purpose);
  }

  /** The years that get a programme of their own, from a design's first year. */
  public List<PlannedYear> plannedYears(Outcome first, Effort effort) {
    return Years.differ(model)
        ? years.planned(first, effort)
        : List.of(PlannedYear.of(ProjectYear.FIRST, model));
  }

  /** Of another case, on the same data and against the same baseline. */
  public Simulator of(Case other) {
    return new Simulator(other, year.context().data(), business().baseline());
  }

  /** A formula over decisions and metrics. */
  public Figure figure(Formula formula) {
    return year.context().figure(formula);
  }

  /** Every metric of the case: the system's, then each part's. */
  public Map<String, Figure> metrics() {
    Stream<String> ofParts =
        model
            .allParts()
            .flatMap(
                part ->
                    part.kind().metrics().stream()
                        .filter(each -> each.existsFor(part, model))
                        .map(each -> each.of(part)));
    Map<String, Figure> metrics = new LinkedHashMap<>();
    Stream.concat(
            Catalogue.SYSTEM_METRICS.stream()
                .filter(each -> each.existsFor(model.single(Project.KIND), model))
                .map(Metric::name),
            ofParts)
        .forEach(name -> metrics.put(name, year.context().ledger().metric(name)));
    return metrics;
  }

  /** What a design must meet besides the model's requirements. */
  public List<Ledger.Condition> conditions() {
    return year.context().ledger().conditions();
  }

  /** What a user should be told of a design, if its figures call for it. */
  public List<Caution> cautions() {
    return year.context().ledger().cautions();
  }

  /** The monthly bills of each grid as they are declared, or those of a network's tariff. */
  public List<MonthlyFigures> bills() {
    if (year.network().isPresent()) {
      return year.network().get().bills().stream().toList();
    }
    return model.all(Grid.KIND).stream()
        .map(grid -> ((GridTie) year.context().component(grid)).statement().months())
        .toList();
  }

  /** Where the model has a network: its state in the run that {@link #trace} records. */
  public Optional<NetworkSummary> network(double[] design) {
    return year.network().map(each -> each.summary(outages.typical(design), year.windows().get(0)));
  }

  public Optional<Topology> topology() {
    return year.network().map(NetworkOperation::topology);
  }

  public BusinessCase business() {
    return year.context().ledger().business();
  }

  /** In the order the parts are declared. */
  public List<Account> accounts() {
    List<Part> parts = model.allParts().toList();
    return business().accounts().stream()
        .sorted(Comparator.comparingInt(account -> parts.indexOf(account.part())))
        .toList();
  }

  /** Prepares runs that gather what these figures need, and nothing else. */
  public Runner runner(Collection<Figure> figures, Workers workers) {
    Set<Total> wanted =
        new HashSet<>(
            Figure.from(Stream.concat(figures.stream(), years.wear()).toList(), outcome -> 0)
                .needs());
    Predicate<Simulation> isWanted =
        each -> wanted.stream().anyMatch(total -> total.graph() == each.context().graph());
    List<Event> events = new ArrayList<>();
    monthly.stream()
        .filter(isWanted)
        .forEach(
            each ->
                events.add(
                    new Event.Monthly(
                        new Program(each.context().graph(), wanted), each.windows())));
    List<EveryStart> staggered =
        everyStart.values().stream().filter(each -> isWanted.test(each.simulation())).toList();
    staggered.forEach(each -> events.add(Event.InEveryStep.of(each)));
    Graph graph = year.context().graph();
    Optional<Program> ordinary =
        wanted.isEmpty()
            ? Optional.empty()
            : Optional.of(
                staggered.isEmpty()
                    ? new Program(graph, wanted)
                    : Program.withLevels(graph, wanted));
    return new Runner(new Jobs(ordinary, year.windows().get(0), events), outages, years, workers);
  }

  /** A design's outages from every step of each of its years, whatever the islanding's starts. */
  public Survival survival(Part islanding, Outcome outcome) {
    EveryStart events =
        Optional.ofNullable(everyStart.get(islanding))
            .orElseGet(() -> new EveryStart(year, islanding, outages));
    return new SurvivalRun(islanding, year, events, outages).of(outcome);
  }

  /** Of the first year. */
  public Trace trace(double[] design) {
    return trace(design, ProjectYear.FIRST);
  }

  /** A batch of one, with a recorder. */
  public Trace trace(double[] design, ProjectYear when) {
    CaseScope context = year.context();
    Lane lane =
        Program.settled(context.graph(), outages.typical(design).in(when), year.windows().get(0));
    return new Trace(context.time(), year.trace(lane));
  }
}
