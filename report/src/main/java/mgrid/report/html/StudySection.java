package mgrid.report.html;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mgrid.report.ArchitectureMap;
import mgrid.report.CaseTables;
import mgrid.report.StudyTables;
import mgrid.report.Table;
import mgrid.report.html.LineChart.Axis;
import mgrid.report.html.LineChart.Curve;
import mgrid.report.html.LineChart.Point;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.PartCost;

/** The cases of a study side by side, and a curve over each sweep. */
record StudySection(StudyTables study) {
  private static final int MOST_BARS = 24;
  private static final int MOST_DECISION_CHARTS = 6;

  DomContent draw(DomContent warnings) {
    List<DomContent> charts = new ArrayList<>();
    if (finished().size() <= MOST_BARS) {
      charts.add(costs());
    }
    List<String> sweeps = study.names(CaseResult::swept);
    for (String sweep : sweeps) {
      study.comparedMetrics().stream()
          .limit(1)
          .forEach(metric -> charts.add(curves(sweep, metric, CaseResult::metrics)));
    }
    if (!sweeps.isEmpty()) {
      study.decisions().stream()
          .limit(MOST_DECISION_CHARTS)
          .forEach(decision -> charts.add(curves(sweeps.get(0), decision, CaseResult::design)));
    }
    List<DomContent> blocks = new ArrayList<>();
    ArchitectureMap.of(study.result()).forEach(map -> blocks.add(new WinnerMap(map, study).draw()));
    study.sideBySide().forEach(table -> blocks.add(Blocks.table(table)));
    blocks.add(Blocks.table(missed()));
    blocks.add(warnings);
    blocks.add(Blocks.columns(charts));
    return Blocks.chapter("Cases side by side", blocks);
  }

  private List<CaseResult> finished() {
    return study.result().cases().stream().filter(each -> !each.failed()).toList();
  }

  private Table missed() {
    List<List<String>> rows = new ArrayList<>();
    for (CaseTables each : study.cases()) {
      List<List<String>> standings = each.requirements().rows();
      for (int i = 0; i < standings.size(); i++) {
        if (!each.result().requirements().get(i).met()) {
          List<String> standing = standings.get(i);
          rows.add(List.of(each.result().name(), standing.get(0), standing.get(2)));
        }
      }
    }
    return new Table(
        "Requirements that are not met", List.of("Case", "Requirement", "Value"), rows, 2);
  }

  private DomContent costs() {
    List<Costs> totals =
        finished().stream()
            .map(
                each ->
                    each.costs().stream().map(PartCost::present).reduce(Costs.NONE, Costs::plus))
            .toList();
    // A bar has room for the swept values, but not for their names.
    List<String> names =
        finished().stream().map(each -> each.name().replaceAll("[^ ,=]+=", "")).toList();
    return BarChart.ofCosts("Present cost of each case", study.result().currency(), names, totals)
        .draw();
  }

  private DomContent curves(
      String sweep, String quantity, Function<CaseResult, Map<String, Double>> values) {
    Map<String, List<Point>> curves = new LinkedHashMap<>();
    for (CaseResult each : finished()) {
      Double x = each.swept().get(sweep);
      Double y = values.apply(each).get(quantity);
      String name = StudyTables.nameWithout(List.of(sweep), each.name());
      // A curve with no points keeps its place, and so each has one colour in all charts.
      List<Point> curve =
          curves.computeIfAbsent(name.isEmpty() ? "base" : name, key -> new ArrayList<>());
      if (x != null && y != null) {
        curve.add(new Point(x, y, each.feasible(), each.name()));
      }
    }
    if (curves.values().stream().flatMap(List::stream).allMatch(point -> point.y() == 0)) {
      return Blocks.NOTHING;
    }
    curves.values().forEach(points -> points.sort(Comparator.comparingDouble(Point::x)));
    return new LineChart(
            study.vocabulary().words(quantity) + ", by " + study.vocabulary().phrase(sweep),
            axis(sweep),
            axis(quantity),
            LineChart.Join.STRAIGHT,
            curves.entrySet().stream()
                .map(each -> new Curve(each.getKey(), each.getValue()))
                .toList())
        .draw();
  }

  private Axis axis(String name) {
    return Axis.of(study.vocabulary().words(name), study.shownUnit(name));
  }
}
