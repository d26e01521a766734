package mgrid.report.html;

import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.report.Amounts;
import mgrid.report.ArchitectureMap;
import mgrid.report.StudyTables;
import mgrid.runtime.result.CaseResult;

/** Which architecture wins, over two swept values. Each has a colour, and a number for print. */
record WinnerMap(ArchitectureMap map, StudyTables study) {

  private static final int WIDTH = 960;
  private static final double LEFT = 110;
  private static final double TOP = 20;
  private static final double ROW = 34;

  DomContent draw() {
    String title = map.titled("Which architecture wins");
    List<Double> columns = map.columns();
    List<Double> rows = List.copyOf(map.cells().keySet());
    double width = (WIDTH - LEFT) / columns.size();
    double bottom = TOP + ROW * rows.size();
    ContainerTag<?> svg = Svg.canvas(WIDTH, (int) bottom + 38, title);
    svg.with(Svg.text(0, 11, "start", axis(map.down())));
    svg.with(Svg.text((LEFT + WIDTH) / 2, bottom + 33, "middle", axis(map.across())));
    int labelEvery = (int) Math.ceil(48 / width);
    for (int column = 0; column < columns.size(); column += labelEvery) {
      svg.with(
          Svg.text(
              LEFT + width * (column + 0.5),
              bottom + 15,
              "middle",
              tick(map.across(), columns.get(column))));
    }
    Map<String, String> colours = new LinkedHashMap<>();
    map.cells()
        .forEach(
            (value, cases) -> {
              double top = bottom - ROW * (rows.indexOf(value) + 1);
              svg.with(Svg.text(LEFT - 8, top + ROW / 2 + 4, "end", tick(map.down(), value)));
              cases.forEach(
                  (across, result) ->
                      svg.with(
                          cell(
                              result,
                              colours,
                              LEFT + width * columns.indexOf(across),
                              top,
                              width)));
            });
    List<String> winners = List.copyOf(colours.keySet());
    return Blocks.figure(
        title,
        svg,
        Blocks.legend(
            colours.entrySet().stream()
                .map(
                    each ->
                        Blocks.key(
                            (winners.indexOf(each.getKey()) + 1) + ": " + each.getKey(),
                            each.getValue()))));
  }

  /** A winner that is new to the map takes the next colour. */
  private static DomContent cell(
      CaseResult result, Map<String, String> colours, double left, double top, double width) {
    String winner = ArchitectureMap.winner(result);
    colours.putIfAbsent(
        winner, result.feasible() ? Palette.paler(Palette.series(colours.size()), 0.5) : "#e4e8ed");
    int number = List.copyOf(colours.keySet()).indexOf(winner) + 1;
    boolean fits = 6.5 * winner.length() < width;
    return tag("g")
        .attr("class", "cell")
        .with(
            Svg.tooltip(result.name() + ": " + winner),
            Svg.rect(left + 1, top + 1, Math.max(1, width - 2), ROW - 2)
                .attr("fill", colours.get(winner)),
            Svg.text(
                left + width / 2,
                top + ROW / 2 + 4,
                "middle label",
                fits ? winner : Integer.toString(number)));
  }

  private String axis(String sweep) {
    return LineChart.Axis.of(study.vocabulary().words(sweep), study.shownUnit(sweep)).label();
  }

  private String tick(String sweep, double value) {
    return Amounts.number(study.shownUnit(sweep).factor() * value);
  }
}
