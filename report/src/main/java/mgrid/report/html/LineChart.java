package mgrid.report.html;

import static j2html.TagCreator.span;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import mgrid.report.CaseTables;
import mgrid.report.ShownUnit;

/** Curves over two numeric axes. */
record LineChart(String title, Axis across, Axis up, Join join, List<Curve> curves) {
  private static final int MOST_IN_LEGEND = 9;
  private static final int MANY_POINTS = 15;

  /** How a curve gets from one point to the next. */
  enum Join {
    STRAIGHT,
    /** Straight, with no mark at the points. */
    PLAIN,
    /** The value holds until the next point. */
    STEP,
    NONE
  }

  /** A named quantity. Without a scale of its own, it gets one that covers the points. */
  record Axis(String name, ShownUnit unit, Optional<Scale> scale) {
    static Axis of(String name, String unit) {
      return of(name, ShownUnit.of(unit));
    }

    static Axis of(String name, ShownUnit unit) {
      return new Axis(name, unit, Optional.empty());
    }

    /** A metric or a decision of a case. */
    static Axis of(CaseTables tables, String name) {
      return of(tables.vocabulary().words(name), tables.unit(name));
    }

    Axis on(Scale fixed) {
      return new Axis(name, unit, Optional.of(fixed));
    }

    double factor() {
      return unit.factor();
    }

    String label() {
      return unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")";
    }

    String amount(double value) {
      return unit.full(value);
    }
  }

  /** A point that is not feasible is drawn hollow. */
  record Point(double x, double y, boolean feasible, String note) {
    Point(double x, double y) {
      this(x, y, true, "");
    }
  }

  /** Points in the order they are joined. */
  record Curve(String name, List<Point> points) {}

  DomContent draw() {
    List<Point> points = curves.stream().flatMap(curve -> curve.points().stream()).toList();
    if (points.size() < 2) {
      return Blocks.NOTHING;
    }
    Scale horizontal =
        across.scale().orElseGet(() -> scale(points, point -> across.factor() * point.x()));
    Frame frame =
        new Frame(up.scale().orElseGet(() -> scale(points, point -> up.factor() * point.y())), 38);
    ContainerTag<?> svg = frame.draw(title, up.label());
    for (double tick : horizontal.ticks()) {
      svg.with(Svg.text(x(horizontal, tick), Frame.BOTTOM + 15, "middle", horizontal.label(tick)));
    }
    svg.with(Svg.text((Frame.LEFT + Frame.RIGHT) / 2, Frame.BOTTOM + 33, "middle", across.label()));
    List<DomContent> keys = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      if (curves.get(i).points().isEmpty()) {
        continue;
      }
      drawCurve(svg, horizontal, frame, curves.get(i), Palette.series(i));
      if (curves.size() > 1 && curves.size() <= MOST_IN_LEGEND) {
        keys.add(Blocks.key(curves.get(i).name(), Palette.series(i)));
      }
    }
    if (!points.stream().allMatch(Point::feasible)) {
      keys.add(span("○ not feasible"));
    }
    return Blocks.figure(title, svg, Blocks.legend(keys.stream()));
  }

  private void drawCurve(
      ContainerTag<?> svg, Scale horizontal, Frame frame, Curve curve, String colour) {
    StringBuilder path = new StringBuilder();
    List<DomContent> marks = new ArrayList<>();
    for (Point point : curve.points()) {
      double x = x(horizontal, across.factor() * point.x());
      double y = frame.y(up.factor() * point.y());
      if (path.isEmpty()) {
        path.append('M').append(Svg.at(x)).append(' ');
      } else if (join == Join.STEP) {
        path.append('H').append(Svg.at(x)).append('V');
      } else {
        path.append('L').append(Svg.at(x)).append(' ');
      }
      path.append(Svg.at(y));
      String tip = across.amount(point.x()) + ", " + up.amount(point.y()) + "\n" + point.note();
      marks.add(
          Svg.circle(x, y, join == Join.STEP || curve.points().size() > MANY_POINTS ? 2 : 3.2)
              .attr("stroke", colour)
              .attr("fill", point.feasible() ? colour : "#fff")
              .with(Svg.tooltip(tip.strip())));
    }
    if (join != Join.NONE) {
      svg.with(Svg.path(path.toString(), "curve").attr("stroke", colour));
    }
    if (join != Join.PLAIN) {
      svg.with(marks);
    }
  }

  private static double x(Scale horizontal, double value) {
    return Frame.LEFT + (Frame.RIGHT - Frame.LEFT) * horizontal.share(value);
  }

  private static Scale scale(List<Point> points, ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
    return Scale.covering(range.getMin(), range.getMax());
  }
}
