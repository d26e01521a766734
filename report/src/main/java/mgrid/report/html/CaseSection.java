package mgrid.report.html;

import static j2html.TagCreator.div;
import static j2html.TagCreator.h3;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.report.Amounts;
import mgrid.report.BusinessTables;
import mgrid.report.CaseTables;
import mgrid.report.ChosenValues;
import mgrid.report.NetworkTables;
import mgrid.report.Table;
import mgrid.report.html.LineChart.Axis;
import mgrid.report.html.LineChart.Curve;
import mgrid.report.html.LineChart.Join;
import mgrid.report.html.LineChart.Point;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.SearchSummary;
import mgrid.runtime.result.Trace;
import mgrid.runtime.result.YearOfCash;

/** All that follows the answer of one case: its system, money, operation and search. */
record CaseSection(Case model, CaseTables tables, ChosenValues values, Optional<Trace> trace) {

  DomContent draw() {
    List<DomContent> blocks = new ArrayList<>();
    NetworkTables.of(tables)
        .ifPresent(network -> blocks.addAll(new NetworkSection(network).draw()));
    blocks.addAll(OneLineDiagram.of(model, values));
    blocks.addAll(money());
    BusinessTables business = new BusinessTables(tables);
    Stream.of(
            business.returns(),
            business.baselineDesign(),
            business.years(1),
            business.weatherYears())
        .map(Blocks::table)
        .forEach(blocks::add);
    trace.ifPresent(steps -> blocks.addAll(operation(new Operation(values, steps))));
    blocks.addAll(front());
    tables.result().search().ifPresent(search -> blocks.addAll(search(search)));
    return div().with(blocks);
  }

  private List<DomContent> money() {
    List<PartCost> parts = tables.pricedParts();
    List<YearOfCash> years = tables.result().cashFlow();
    BarChart byPart =
        BarChart.ofCosts(
            "Present cost, by component and type",
            tables.currency(),
            parts.stream().map(PartCost::part).toList(),
            parts.stream().map(PartCost::present).toList());
    BarChart byYear =
        BarChart.ofCosts(
            "Yearly cash flow, not discounted",
            tables.currency(),
            years.stream().map(year -> Integer.toString(year.year())).toList(),
            years.stream().map(YearOfCash::nominal).toList());
    return parts.isEmpty()
        ? List.of()
        : List.of(
            h3("Cost"),
            Blocks.columns(List.of(byPart.draw(), byYear.draw())),
            Blocks.table(tables.costs()));
  }

  private List<DomContent> operation(Operation operation) {
    DomContent caveat =
        switch (tables.result().reliability().method()) {
          case "enumerated" ->
              Blocks.note("The charts show every unit in order. The figures include outages.");
          case "sampled" ->
              Blocks.note("The charts show the first sample. The figures are means of all.");
          default -> Blocks.NOTHING;
        };
    return List.of(
        h3("Operation"),
        caveat,
        Blocks.columns(List.of(operation.monthlyEnergy(), Blocks.table(partFigures()))),
        operation.dispatch(),
        operation.shortfall());
  }

  /** The metrics of single parts that neither the costs nor the reliability table shows. */
  private Table partFigures() {
    Set<String> shownElsewhere =
        Stream.concat(Stream.of(Metrics.NPC), Metrics.OF_DEMAND.stream())
            .map(Metric::name)
            .collect(Collectors.toSet());
    Map<String, StringJoiner> byPart = new LinkedHashMap<>();
    for (String name : tables.result().metrics().keySet()) {
      int dot = name.lastIndexOf('.');
      String metric = name.substring(dot + 1);
      if (dot >= 0 && !shownElsewhere.contains(metric)) {
        byPart
            .computeIfAbsent(name.substring(0, dot), part -> new StringJoiner("; "))
            .add(metric + " " + Blocks.unbroken(tables.metric(name)));
      }
    }
    List<List<String>> rows =
        byPart.entrySet().stream()
            .map(each -> List.of(each.getKey(), each.getValue().toString()))
            .toList();
    return new Table("Figures of the parts", List.of(), rows, 2);
  }

  private List<DomContent> front() {
    List<FrontPoint> front = tables.result().front();
    if (front.isEmpty()) {
      return List.of();
    }
    List<String> goals = List.copyOf(front.get(0).goals().keySet());
    String first = goals.get(0);
    List<DomContent> charts = new ArrayList<>();
    for (String other : goals.subList(1, goals.size())) {
      List<Point> points =
          front.stream()
              .map(
                  each ->
                      new Point(
                          goal(each, other),
                          goal(each, first),
                          tables.result().feasible(),
                          design(each)))
              .sorted(Comparator.comparingDouble(Point::x))
              .toList();
      Join join = goals.size() == 2 ? Join.STRAIGHT : Join.NONE;
      String title = first + " against " + other;
      charts.add(
          new LineChart(title, axis(other), axis(first), join, List.of(new Curve("", points)))
              .draw());
    }
    return List.of(h3("Pareto front"), Blocks.columns(charts), Blocks.table(tables.front()));
  }

  private List<DomContent> search(SearchSummary search) {
    boolean anyFeasible = search.convergence().stream().anyMatch(each -> each.feasible());
    List<Point> points = new ArrayList<>();
    search.convergence().stream()
        .filter(each -> each.feasible() || !anyFeasible)
        .forEach(
            each ->
                points.add(
                    new Point((double) each.evaluations(), each.goal(), each.feasible(), "")));
    if (!points.isEmpty() && search.runs().isEmpty()) {
      Point last = points.get(points.size() - 1);
      points.add(new Point((double) search.evaluations(), last.y(), last.feasible(), "the end"));
    }
    LineChart convergence =
        new LineChart(
            "Convergence: the best design so far",
            Axis.of("designs tried", ""),
            axis(tables.firstGoal()),
            Join.STEP,
            List.of(new Curve("", points)));
    return List.of(
        h3("Search"),
        Blocks.columns(List.of(convergence.draw(), Blocks.table(decisions()))),
        Blocks.note("Search: " + tables.search().orElse("") + "."),
        Blocks.table(tables.runs()));
  }

  private Table decisions() {
    List<List<String>> rows = new ArrayList<>();
    for (Decision decision : model.decisions()) {
      String name = decision.name();
      String chosen =
          tables.result().design().containsKey(name) ? tables.decision(name) : "not built";
      rows.add(List.of(name, range(decision.domain(), tables.unit(name)), chosen));
    }
    return new Table("Decisions", List.of("decision", "allowed", "chosen"), rows, 2);
  }

  private static String range(Domain domain, String unit) {
    if (domain instanceof Domain.OneOf choice) {
      Stream<String> values = choice.values().stream().map(value -> Amounts.of(value, unit));
      return values.collect(Collectors.joining("; ", "one of ", ""));
    }
    String range = Amounts.number(domain.low()) + " to " + Amounts.of(domain.high(), unit);
    return domain instanceof Domain.Stepped stepped
        ? range + ", by " + Amounts.number(stepped.step())
        : range;
  }

  private String design(FrontPoint point) {
    return point.design().entrySet().stream()
        .map(
            each ->
                each.getKey() + " = " + Amounts.chosen(each.getValue(), tables.unit(each.getKey())))
        .collect(Collectors.joining("\n"));
  }

  private static double goal(FrontPoint point, String name) {
    return Objects.requireNonNull(point.goals().get(name));
  }

  private Axis axis(String name) {
    return Axis.of(name, tables.unit(name));
  }
}
