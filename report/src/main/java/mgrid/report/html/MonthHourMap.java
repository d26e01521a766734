package mgrid.report.html;

import static j2html.TagCreator.p;
import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.report.Amounts;
import mgrid.report.Calendar365;
import mgrid.report.ShownUnit;
import mgrid.runtime.series.Span;
import mgrid.runtime.series.Year;

/**
 * The mean of a series in each hour of the day, month by month, with each month's mean beside it.
 */
final class MonthHourMap {
  private static final int HOURS = 24;
  private static final double LEFT = 30;
  private static final double TOP = 16;
  private static final double CELL = 16.5;
  private static final double ROW = 13;

  private final double[][] sums = new double[Year.MONTHS][HOURS];
  private final double[][] seconds = new double[Year.MONTHS][HOURS];

  /** An interval that crosses an hour counts in each by the time it spends there. */
  MonthHourMap(Span span, double[] values) {
    for (int i = 0; i < values.length; i++) {
      int from = span.secondOfYear(i);
      int end = from + span.stepSeconds();
      while (from < end) {
        int to = Math.min(end, (from / Year.HOUR + 1) * Year.HOUR);
        int month = Year.monthOf(from / Year.DAY % Year.DAYS);
        int hour = from / Year.HOUR % HOURS;
        sums[month][hour] += values[i] * (to - from);
        seconds[month][hour] += to - from;
        from = to;
      }
    }
  }

  /** Not a number where the series does not reach. January is 0. */
  double mean(int month, int hour) {
    return sums[month][hour] / seconds[month][hour];
  }

  /** Nothing where every hour has the same mean. */
  DomContent draw(String title, ShownUnit unit, String colour, Optional<String> source) {
    int[] months =
        IntStream.range(0, Year.MONTHS)
            .filter(month -> DoubleStream.of(seconds[month]).sum() > 0)
            .toArray();
    DoubleSummaryStatistics range =
        IntStream.of(months)
            .boxed()
            .flatMapToDouble(
                month -> IntStream.range(0, HOURS).mapToDouble(hour -> mean(month, hour)))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (!(range.getMax() - range.getMin() > 1e-6 * Math.abs(range.getMax()))) {
      return Blocks.NOTHING;
    }
    Scale scale = new Scale(range.getMin(), range.getMax(), 1);
    double bottom = TOP + ROW * months.length;
    ContainerTag<?> svg =
        Svg.canvas(Frame.WIDTH, (int) bottom + 18, title).attr("class", "month-hour");
    svg.with(Svg.text(Frame.WIDTH, 10, "end", "mean"));
    for (int row = 0; row < months.length; row++) {
      svg.with(row(months[row], TOP + ROW * row, unit, share -> shade(colour, scale.share(share))));
    }
    for (int hour = 0; hour <= HOURS; hour += 6) {
      svg.with(Svg.text(LEFT + CELL * hour, bottom + 13, "middle", hour + ":00"));
    }
    Stream<DomContent> keys =
        DoubleStream.of(0, 0.5, 1)
            .mapToObj(
                share ->
                    Blocks.key(
                        unit.brief(scale.low() + share * (scale.high() - scale.low())),
                        shade(colour, share)));
    return Blocks.figure(
        title,
        svg,
        Blocks.legend(keys),
        source.<DomContent>map(call -> p(call).withClass("source")).orElse(Blocks.NOTHING));
  }

  private DomContent row(int month, double top, ShownUnit unit, DoubleFunction<String> colour) {
    ContainerTag<?> row =
        tag("g").with(Svg.text(0, top + 10, "start", Calendar365.MONTHS.get(month)));
    for (int hour = 0; hour < HOURS; hour++) {
      double mean = mean(month, hour);
      if (Double.isFinite(mean)) {
        row.with(
            Svg.rect(LEFT + CELL * hour, top, CELL, ROW)
                .attr("fill", colour.apply(mean))
                .with(Svg.tooltip(unit.brief(mean))));
      }
    }
    double mean = DoubleStream.of(sums[month]).sum() / DoubleStream.of(seconds[month]).sum();
    return row.with(Svg.text(Frame.WIDTH, top + 10, "end", Amounts.brief(unit.factor() * mean)));
  }

  private static String shade(String colour, double share) {
    return Palette.paler(colour, 0.94 * (1 - share));
  }
}
