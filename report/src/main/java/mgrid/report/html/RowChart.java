package mgrid.report.html;

import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Bars that run across the page, in labelled rows.
 *
 * @param axis where a vertical line stands, if there is one
 */
record RowChart(String title, List<Row> rows, OptionalDouble axis, List<DomContent> keys) {
  private static final int WIDTH = 960;
  private static final double LEFT = 400;
  private static final double RIGHT = 790;
  private static final double ROW = 22;
  private static final int LONGEST_LABEL = 48;

  /** Its ends are shares of the chart's width. Later bars lie over earlier ones. */
  record Bar(double from, double to, String colour, String tip) {}

  /** The two texts stand at the left and the right end of its bars. */
  record Row(String label, List<Bar> bars, String left, String right) {}

  DomContent draw() {
    if (rows.isEmpty()) {
      return Blocks.NOTHING;
    }
    double height = ROW * rows.size();
    ContainerTag<?> svg = Svg.canvas(WIDTH, (int) height + 4, title);
    for (int i = 0; i < rows.size(); i++) {
      svg.with(draw(rows.get(i), ROW * i));
    }
    axis.ifPresent(at -> svg.with(Svg.line(x(at), 0, x(at), height, "axis")));
    return Blocks.figure(title, svg, Blocks.legend(keys.stream()));
  }

  private static DomContent draw(Row row, double top) {
    ContainerTag<?> group = tag("g").attr("class", "row");
    double baseline = top + 15;
    group.with(Svg.line(0, top + ROW, WIDTH, top + ROW, "grid"));
    group.with(Svg.text(0, baseline, "start label", Svg.shortened(row.label(), LONGEST_LABEL)));
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    for (Bar bar : row.bars()) {
      double left = x(Math.min(bar.from(), bar.to()));
      double width = Math.max(2, x(Math.max(bar.from(), bar.to())) - left);
      group.with(
          Svg.rect(left, top + 4, width, ROW - 8)
              .attr("fill", bar.colour())
              .with(Svg.tooltip(bar.tip())));
      ends.accept(left);
      ends.accept(left + width);
    }
    if (ends.getCount() > 0) {
      group.with(Svg.text(ends.getMin() - 6, baseline, "end", row.left()));
      group.with(Svg.text(ends.getMax() + 6, baseline, "start", row.right()));
    }
    return group;
  }

  private static double x(double share) {
    return LEFT + (RIGHT - LEFT) * share;
  }
}
