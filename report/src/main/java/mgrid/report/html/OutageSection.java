package mgrid.report.html;

import j2html.tags.DomContent;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import mgrid.catalogue.kind.Load;
import mgrid.report.Amounts;
import mgrid.report.Calendar365;
import mgrid.report.ChosenValues;
import mgrid.report.ShownUnit;
import mgrid.report.SurvivalTable;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.Trace;
import mgrid.runtime.result.WorstOutage;

/** How a design fares in one islanding, from every start: its survival, and its worst outage. */
record OutageSection(ChosenValues values, Survival outages) {
  private static final LineChart.Axis SURVIVED =
      LineChart.Axis.of("Outages survived", ShownUnit.PERCENT).on(new Scale(0, 100, 20));

  List<DomContent> draw() {
    ShownUnit time = SurvivalTable.timeUnit(outages);
    List<LineChart.Point> curve = new ArrayList<>(List.of(new LineChart.Point(0, 1)));
    outages
        .byDuration()
        .forEach(point -> curve.add(new LineChart.Point(point.at(), point.survival())));
    LineChart byDuration =
        new LineChart(
            outages.islanding() + ": survival, by length of outage",
            LineChart.Axis.of("Length", time),
            SURVIVED,
            LineChart.Join.PLAIN,
            List.of(new LineChart.Curve("", curve)));
    return List.of(
        Blocks.columns(
            List.of(
                byDuration.draw(),
                byStart("month", outages.byMonth(), month -> Calendar365.MONTHS.get(month - 1)),
                byStart("hour", outages.byHour(), Integer::toString))),
        worst());
  }

  /** Nothing where the start makes no difference. */
  private DomContent byStart(String period, List<Survival.Point> points, IntFunction<String> name) {
    double[] shares = points.stream().mapToDouble(point -> 100 * point.survival()).toArray();
    if (DoubleStream.of(shares).distinct().count() < 2) {
      return Blocks.NOTHING;
    }
    return new BarChart(
            outages.islanding() + ": survival, by " + period + " of the start",
            "%",
            points.stream().map(point -> name.apply((int) point.at())).toList(),
            List.of(new BarChart.Layer("", Palette.series(0), shares)))
        .draw();
  }

  private DomContent worst() {
    WorstOutage worst = outages.worst();
    List<Trace.Channel> channels =
        worst.channels().stream()
            .map(
                each ->
                    new Trace.Channel(
                        each.name(),
                        each.part(),
                        each.role(),
                        each.unit(),
                        each.values().stream().mapToDouble(Double::doubleValue).toArray()))
            .toList();
    LocalDateTime start = Calendar365.at(worst.startMinute());
    String when =
        Calendar365.day(start)
            + " at "
            + start.toLocalTime()
            + worst.year().map(year -> " in year " + year).orElse("")
            + worst.weatherYear().map(year -> ", in the weather of " + year).orElse("");
    String outcome =
        worst.loee() > Amounts.ROUNDING
            ? "Load first goes unmet after "
                + Amounts.brief(worst.survivedHours())
                + " h. The unmet energy is "
                + Amounts.brief(worst.loee())
                + " kWh."
            : "No load goes unmet. This is the outage with the most demand.";
    return new DispatchChart(
            new Channels(values, channels).electric(),
            worst.startMinute(),
            60 * worst.intervalHours())
        .drawWhole(
            outages.islanding() + ": the worst outage",
            "It starts on " + when + ". " + outcome + switchedOff());
  }

  private String switchedOff() {
    return values
        .model()
        .part(outages.islanding())
        .settings()
        .reference(Load.SERVES)
        .map(served -> " Only " + served + " is served. The chart shows all other load as unmet.")
        .orElse("");
  }
}
