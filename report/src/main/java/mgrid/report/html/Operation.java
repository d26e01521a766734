package mgrid.report.html;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.report.Amounts;
import mgrid.report.Calendar365;
import mgrid.report.Table;
import mgrid.runtime.result.Trace.Channel;
import mgrid.runtime.result.Trace.Role;
import mgrid.runtime.time.TimeGrid;

/** The charts of what a design does over time. */
record Operation(Channels channels, TimeGrid time) {

  /** Who gives energy in each month, and below the axis who takes it besides the load. */
  DomContent monthlyEnergy(String title) {
    int[] monthOfStep = IntStream.range(0, time.steps()).map(time::month).toArray();
    int[] months = IntStream.of(monthOfStep).distinct().toArray();
    List<BarChart.Layer> layers = new ArrayList<>();
    for (Channel channel :
        channels.shown(Role.SUPPLY, Role.SHED, Role.INTAKE, Role.LOSS, Role.SPILLED)) {
      double sign = gives(channel) ? 1 : -1;
      double[] byMonth = new double[12];
      for (int step = 0; step < monthOfStep.length; step++) {
        byMonth[monthOfStep[step]] += channel.values()[step];
      }
      double[] energy =
          IntStream.of(months).mapToDouble(m -> sign * byMonth[m] * time.stepHours()).toArray();
      layers.add(new BarChart.Layer(channels.name(channel), channels.colour(channel), energy));
    }
    List<String> names = IntStream.of(months).mapToObj(Calendar365.MONTHS::get).toList();
    return months.length < 2
        ? Blocks.NOTHING
        : new BarChart(title + horizon(), "kWh", names, layers).draw();
  }

  private String horizon() {
    return time.hours() == TimeGrid.HOURS_PER_YEAR
        ? ""
        : ", within the horizon of " + Amounts.of(time.hours(), "h");
  }

  /** The same flows, summed over the horizon. */
  DomContent balance(String title) {
    List<List<String>> rows = new ArrayList<>();
    double given = 0;
    double taken = 0;
    for (Channel channel :
        channels.shown(Role.SUPPLY, Role.SHED, Role.DEMAND, Role.INTAKE, Role.LOSS, Role.SPILLED)) {
      double energy = DoubleStream.of(channel.values()).sum() * time.stepHours();
      if (gives(channel)) {
        given += energy;
        rows.add(List.of(channels.name(channel), Amounts.brief(energy), ""));
      } else {
        taken += energy;
        rows.add(List.of(channels.name(channel), "", Amounts.brief(energy)));
      }
    }
    if (rows.size() > 2) {
      rows.add(List.of("Total", Amounts.brief(given), Amounts.brief(taken)));
    }
    return Blocks.table(new Table(title + horizon() + " (kWh)", List.of("", "In", "Out"), rows, 1));
  }

  private static boolean gives(Channel channel) {
    return channel.role() == Role.SUPPLY || channel.role() == Role.SHED;
  }

  DomContent dispatch(String title) {
    return new DispatchChart(channels, time.minuteOfYear(0), time.stepMinutes()).draw(title);
  }

  DomContent shortfall() {
    double[] shed = new double[time.steps()];
    for (Channel channel : channels.shown(Role.SHED)) {
      for (int step = 0; step < shed.length; step++) {
        shed[step] += channel.values()[step];
      }
    }
    return new ShortfallMap(time, shed).draw();
  }
}
