package mgrid.report.html;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.report.Amounts;
import mgrid.report.CaseTables;
import mgrid.report.ChosenValues;
import mgrid.report.SearchTables;
import mgrid.report.ShownUnit;
import mgrid.report.Table;
import mgrid.report.html.LineChart.Axis;
import mgrid.report.html.LineChart.Curve;
import mgrid.report.html.LineChart.Join;
import mgrid.report.html.LineChart.Point;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.result.SearchSummary;

/** A case's Pareto front, and how its search went. */
record SearchSection(ChosenValues values) {
  private static final String STAGES =
      " Its curve steps back where it changes from a few of the years or outages to all of them.";

  List<DomContent> front() {
    CaseTables tables = values.tables();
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
      String title =
          tables.vocabulary().words(first) + " against " + tables.vocabulary().phrase(other);
      charts.add(
          new LineChart(
                  title,
                  Axis.of(tables, other),
                  Axis.of(tables, first),
                  join,
                  List.of(new Curve("", points)))
              .draw());
    }
    return List.of(Blocks.columns(charts), Blocks.table(new SearchTables(tables).front()));
  }

  List<DomContent> search() {
    SearchTables tables = new SearchTables(values.tables());
    return values
        .result()
        .search()
        .map(
            search ->
                List.of(
                    Blocks.columns(List.of(convergence(search), Blocks.table(decisions()))),
                    Blocks.note(tables.effort().orElse("") + (stepsBack(search) ? STAGES : "")),
                    Blocks.table(tables.runs())))
        .orElse(List.of());
  }

  private boolean stepsBack(SearchSummary search) {
    double sign = values.tables().maximizes() ? -1 : 1;
    double[] goals =
        search.convergence().stream()
            .filter(SearchSummary.Improvement::feasible)
            .mapToDouble(each -> sign * each.goal())
            .toArray();
    Case model = values.model();
    return (Years.differ(model) || !model.all(Islanding.KIND).isEmpty())
        && IntStream.range(1, goals.length).anyMatch(i -> goals[i] > goals[i - 1]);
  }

  /** Nothing where the first design that counts was never bettered. */
  private DomContent convergence(SearchSummary search) {
    boolean anyFeasible = search.convergence().stream().anyMatch(each -> each.feasible());
    List<Point> points = new ArrayList<>();
    search.convergence().stream()
        .filter(each -> each.feasible() || !anyFeasible)
        .forEach(
            each ->
                points.add(
                    new Point((double) each.evaluations(), each.goal(), each.feasible(), "")));
    if (points.size() > 1 && search.runs().isEmpty()) {
      Point last = points.get(points.size() - 1);
      points.add(new Point((double) search.evaluations(), last.y(), last.feasible(), "the end"));
    }
    return new LineChart(
            "Convergence: the best design so far",
            Axis.of("Designs tried", ""),
            Axis.of(values.tables(), values.tables().firstGoal()),
            Join.STEP,
            List.of(new Curve("", points)))
        .draw();
  }

  private Table decisions() {
    CaseTables tables = values.tables();
    List<List<String>> rows = new ArrayList<>();
    for (Decision decision : values.model().decisions()) {
      String name = decision.name();
      String chosen =
          tables.result().design().containsKey(name) ? tables.decision(name) : "not built";
      ShownUnit unit = tables.vocabulary().unit(name, decision.unit().symbolIn(tables.currency()));
      rows.add(List.of(tables.vocabulary().label(name), range(decision.domain(), unit), chosen));
    }
    return new Table("Decisions", List.of("Decision", "Allowed", "Chosen"), rows, 2);
  }

  private static String range(Domain domain, ShownUnit unit) {
    if (domain instanceof Domain.OneOf choice) {
      return choice.values().stream()
          .map(unit::full)
          .collect(Collectors.joining("; ", "one of ", ""));
    }
    String range = Amounts.number(unit.factor() * domain.low()) + " to " + unit.full(domain.high());
    return domain instanceof Domain.Stepped stepped
        ? range + ", by " + Amounts.number(unit.factor() * stepped.step())
        : range;
  }

  private String design(FrontPoint point) {
    CaseTables tables = values.tables();
    return point.design().keySet().stream()
        .map(name -> tables.vocabulary().words(name) + ": " + tables.decision(name, point.design()))
        .collect(Collectors.joining("\n"));
  }

  private static double goal(FrontPoint point, String name) {
    return Objects.requireNonNull(point.goals().get(name));
  }
}
