package mgrid.report.html;

import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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

  private record Mark(int number, String colour) {}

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
    List<String> winners =
        winners(map.cells().values().stream().flatMap(row -> row.values().stream()));
    // Of the whole study, so that a winner has one colour in the map of each scenario.
    List<String> coloured = winners(study.result().cases().stream().filter(CaseResult::feasible));
    Map<String, Mark> marks = new LinkedHashMap<>();
    winners.forEach(
        winner -> marks.put(winner, new Mark(marks.size() + 1, colour(coloured.indexOf(winner)))));
    map.cells()
        .forEach(
            (value, cases) -> {
              double top = bottom - ROW * (rows.indexOf(value) + 1);
              svg.with(Svg.text(LEFT - 8, top + ROW / 2 + 4, "end", tick(map.down(), value)));
              cases.forEach(
                  (across, result) ->
                      svg.with(
                          cell(result, marks, LEFT + width * columns.indexOf(across), top, width)));
            });
    return Blocks.figure(
        title,
        svg,
        Blocks.legend(
            marks.entrySet().stream()
                .map(
                    each ->
                        Blocks.key(
                            each.getValue().number() + ": " + each.getKey(),
                            each.getValue().colour()))));
  }

  private static List<String> winners(Stream<CaseResult> cases) {
    return cases.map(ArchitectureMap::winner).distinct().toList();
  }

  /** A case that is not feasible has no place among the winners. */
  private static String colour(int place) {
    return place < 0 ? "#e4e8ed" : Palette.paler(Palette.series(place), 0.5);
  }

  private static DomContent cell(
      CaseResult result, Map<String, Mark> marks, double left, double top, double width) {
    String winner = ArchitectureMap.winner(result);
    Mark mark = Objects.requireNonNull(marks.get(winner));
    boolean fits = 6.5 * winner.length() < width;
    return tag("g")
        .attr("class", "cell")
        .with(
            Svg.tooltip(result.name() + ": " + winner),
            Svg.rect(left + 1, top + 1, Math.max(1, width - 2), ROW - 2)
                .attr("fill", mark.colour()),
            Svg.text(
                left + width / 2,
                top + ROW / 2 + 4,
                "middle label",
                fits ? winner : Integer.toString(mark.number())));
  }

  private String axis(String sweep) {
    return LineChart.Axis.of(study.vocabulary().words(sweep), study.shownUnit(sweep)).label();
  }

  private String tick(String sweep, double value) {
    return Amounts.number(study.shownUnit(sweep).factor() * value);
  }
}
