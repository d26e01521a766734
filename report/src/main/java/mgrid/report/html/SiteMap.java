package mgrid.report.html;

import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.report.Amounts;
import mgrid.report.ShownUnit;
import mgrid.report.portfolio.SitePlaces;

/** The sites on a grid of latitude and longitude, coloured by their cost of energy. */
final class SiteMap {
  private static final int WIDTH = 960;
  private static final double TALLEST = 520;
  private static final double LEFT = 56;
  private static final double MARGIN = 24;
  private static final double KM_PER_DEGREE = 111.2;

  /** In degrees. A single site gets some ground around it. */
  private static final double LEAST_SPAN = 0.02;

  private static final int MOST_NAMED = 30;

  /** From cheap to dear. They darken in turn, so that they tell apart in grey too. */
  private static final List<String> SHADES =
      List.of("#f7e08a", "#a6c96a", "#41a8a0", "#2f6fb0", "#24306e");

  private final List<SitePlaces.Marker> markers;
  private final ShownUnit unit;

  /** The highest cost of each shade. Each holds about as many sites. */
  private final double[] limits;

  /** Whether the sites lie on both sides of the 180th meridian. */
  private final boolean wraps;

  private final double west;
  private final double north;
  private final double perDegreeNorth;
  private final double perDegreeEast;
  private final double height;

  /** There must be a marker. {@code lcoes} holds those of all sites, the lowest first. */
  SiteMap(List<SitePlaces.Marker> markers, double[] lcoes, ShownUnit unit) {
    this.markers = markers;
    this.unit = unit;
    limits =
        IntStream.rangeClosed(1, lcoes.length == 0 ? 0 : SHADES.size())
            .mapToDouble(shade -> lcoes[(shade * lcoes.length - 1) / SHADES.size()])
            .toArray();
    wraps =
        span(range(each -> (each.longitude() + 360) % 360))
            < span(range(SitePlaces.Marker::longitude)) - 1;
    DoubleSummaryStatistics latitudes = range(SitePlaces.Marker::latitude);
    DoubleSummaryStatistics longitudes = range(this::eastOf);
    double middle = (latitudes.getMin() + latitudes.getMax()) / 2;
    double narrowing = Math.max(0.05, Math.cos(Math.toRadians(middle)));
    perDegreeNorth =
        Math.min(
            (TALLEST - 2 * MARGIN) / span(latitudes),
            (WIDTH - LEFT - 6 * MARGIN) / (span(longitudes) * narrowing));
    perDegreeEast = perDegreeNorth * narrowing;
    height = Math.max(TALLEST / 2, span(latitudes) * perDegreeNorth + 2 * MARGIN);
    north = middle + height / 2 / perDegreeNorth;
    west = (longitudes.getMin() + longitudes.getMax()) / 2 - (WIDTH - LEFT) / 2 / perDegreeEast;
  }

  DomContent draw() {
    String title = "The sites and their cost of energy";
    ContainerTag<?> svg = Svg.canvas(WIDTH, (int) height + 20, title);
    svg.with(Svg.rect(LEFT, 0, WIDTH - LEFT, height).attr("class", "ground"));
    drawGrid(svg);
    markers.forEach(marker -> svg.with(marker(marker)));
    drawScale(svg);
    Stream<DomContent> shades =
        IntStream.range(0, limits.length)
            .filter(shade -> shade == 0 || limits[shade] > limits[shade - 1])
            .mapToObj(shade -> Blocks.key("up to " + unit.brief(limits[shade]), SHADES.get(shade)));
    Stream<DomContent> alarm =
        markers.stream()
            .filter(each -> each.troubled() > 0)
            .limit(1)
            .map(any -> Blocks.key("infeasible or failed", Palette.ALARM));
    return Blocks.figure(title, svg, Blocks.legend(Stream.concat(shades, alarm)));
  }

  private void drawGrid(ContainerTag<?> svg) {
    double east = west + (WIDTH - LEFT) / perDegreeEast;
    double south = north - height / perDegreeNorth;
    for (double longitude : Scale.covering(west, east).ticks()) {
      if (longitude > west && longitude < east) {
        svg.with(Svg.line(x(longitude), 0, x(longitude), height, "grid"));
        svg.with(
            Svg.text(
                x(longitude),
                height + 14,
                "middle",
                degrees(Math.IEEEremainder(longitude, 360), "E", "W")));
      }
    }
    for (double latitude : Scale.covering(south, north).ticks()) {
      if (latitude > south && latitude < north && Math.abs(latitude) <= 90) {
        svg.with(Svg.line(LEFT, y(latitude), WIDTH, y(latitude), "grid"));
        svg.with(Svg.text(LEFT - 6, y(latitude) + 4, "end", degrees(latitude, "N", "S")));
      }
    }
  }

  private void drawScale(ContainerTag<?> svg) {
    double perKm = perDegreeNorth / KM_PER_DEGREE;
    double km = Scale.covering(0, 300 / perKm).step();
    svg.with(Svg.line(WIDTH - 12 - km * perKm, height - 10, WIDTH - 12, height - 10, "wire"));
    svg.with(Svg.text(WIDTH - 12, height - 15, "end", Amounts.of(km, "km")));
  }

  private DomContent marker(SitePlaces.Marker marker) {
    double x = x(eastOf(marker));
    double y = y(marker.latitude());
    String name =
        marker.name()
            + (marker.sites() == 1 ? "" : " and " + Amounts.number(marker.sites() - 1) + " more");
    String cost = marker.priced() == 0 ? "" : ": " + unit.brief(marker.lcoe());
    String trouble =
        marker.troubled() == 0
            ? ""
            : marker.sites() == 1
                ? ": left out of the totals"
                : "; " + Amounts.number(marker.troubled()) + " left out of the totals";
    boolean few = markers.size() <= MOST_NAMED;
    ContainerTag<?> dot =
        Svg.circle(x, y, few ? 6 : 3.5)
            .attr(
                "fill",
                marker.priced() > 0
                    ? shade(marker.lcoe())
                    : marker.troubled() > 0 ? Palette.ALARM : "#fff")
            .attr("stroke", marker.troubled() > 0 ? Palette.ALARM : Palette.INK)
            .attr("stroke-width", marker.troubled() > 0 ? 1.5 : 0.4)
            .with(Svg.tooltip(name + cost + trouble));
    return few ? tag("g").with(dot, Svg.text(x + 9, y + 4, "label", Svg.shortened(name, 20))) : dot;
  }

  private String shade(double lcoe) {
    return SHADES.get(
        (int)
            DoubleStream.of(limits)
                .limit(SHADES.size() - 1L)
                .filter(limit -> limit < lcoe)
                .count());
  }

  private double eastOf(SitePlaces.Marker marker) {
    return wraps ? (marker.longitude() + 360) % 360 : marker.longitude();
  }

  private double x(double longitude) {
    return LEFT + (longitude - west) * perDegreeEast;
  }

  private double y(double latitude) {
    return (north - latitude) * perDegreeNorth;
  }

  private DoubleSummaryStatistics range(ToDoubleFunction<SitePlaces.Marker> degrees) {
    return markers.stream().mapToDouble(degrees).summaryStatistics();
  }

  private static double span(DoubleSummaryStatistics degrees) {
    return Math.max(LEAST_SPAN, degrees.getMax() - degrees.getMin());
  }

  private static String degrees(double angle, String positive, String negative) {
    return Amounts.number(Math.abs(angle))
        + "°"
        + (angle == 0 ? "" : angle < 0 ? " " + negative : " " + positive);
  }
}
