package mgrid.report.html;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mgrid.report.NetworkTables;
import mgrid.report.html.LineChart.Axis;
import mgrid.report.html.LineChart.Curve;
import mgrid.report.html.LineChart.Point;
import mgrid.runtime.result.NetworkSummary.Branch;
import mgrid.runtime.result.NetworkSummary.Node;

/** A case's network: its layout, its voltage profile and its busiest branches. */
record NetworkSection(NetworkTables tables) {

  List<DomContent> draw() {
    return List.of(
        new NetworkDiagram(tables.network()).draw(),
        Blocks.columns(List.of(voltages(), branches())),
        Blocks.table(tables.overview()));
  }

  private DomContent voltages() {
    List<Curve> curves =
        List.of(curve("lowest", Node::lowestVoltage), curve("highest", Node::highestVoltage));
    return new LineChart(
            "Voltage profile",
            Axis.of("Node", ""),
            Axis.of("Voltage", "pu"),
            LineChart.Join.STRAIGHT,
            curves)
        .draw();
  }

  private Curve curve(String name, ToDoubleFunction<Node> voltage) {
    return new Curve(
        name,
        tables.network().nodes().stream()
            .sorted(Comparator.comparingInt(Node::number))
            .map(
                node ->
                    new Point(
                        node.number(), voltage.applyAsDouble(node), true, node.plant().orElse("")))
            .toList());
  }

  private DomContent branches() {
    boolean rated = tables.isRated();
    List<Branch> branches =
        tables.busiest().stream()
            .filter(each -> each.highestLoading().isPresent() == rated)
            .toList();
    if (branches.isEmpty()) {
      return Blocks.NOTHING;
    }
    double[] values =
        branches.stream()
            .mapToDouble(
                each -> rated ? 100 * each.highestLoading().orElseThrow() : each.highestKva())
            .toArray();
    return new BarChart(
            "The busiest branches",
            rated ? "%" : "kVA",
            branches.stream().map(NetworkTables::name).toList(),
            List.of(
                new BarChart.Layer(
                    rated ? "highest loading" : "highest flow", Palette.series(0), values)))
        .draw();
  }
}
