package mgrid.report.html;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import mgrid.report.Amounts;
import mgrid.report.Calendar365;
import mgrid.runtime.time.TimeGrid;

/**
 * When load is shed: a column for each day, and a row for each hour.
 *
 * @param shed kW in each step
 */
record ShortfallMap(TimeGrid time, double[] shed) {
  private static final String TITLE = "Unmet load, by day and hour";
  private static final int SHADES = 5;
  private static final int WIDTH = 960;
  private static final double LEFT = 44;
  private static final double TOP = 6;
  private static final double ROW = 6;

  static boolean isNotRounding(double kilowatts) {
    return kilowatts > Amounts.ROUNDING;
  }

  DomContent draw() {
    double[] hourly = highestOfEachHour();
    int days = (hourly.length + 23) / 24;
    double worst = DoubleStream.of(hourly).max().orElse(0);
    if (!isNotRounding(worst)) {
      return Blocks.NOTHING;
    }
    ContainerTag<?> svg = axes(days);
    List<DomContent> keys = new ArrayList<>();
    for (int shade = 1; shade <= SHADES; shade++) {
      StringBuilder cells = new StringBuilder();
      for (int hour = 0; hour < hourly.length; hour++) {
        if (isNotRounding(hourly[hour]) && Math.ceil(SHADES * (hourly[hour] / worst)) == shade) {
          cells.append(cell(hour, days));
        }
      }
      String colour = Palette.paler("#9b1010", 0.72 * (SHADES - shade) / (SHADES - 1));
      svg.with(Svg.path(cells.toString(), "shed").attr("fill", colour));
      keys.add(Blocks.key("up to " + Amounts.brief(worst * shade / SHADES) + " kW", colour));
    }
    return Blocks.figure(TITLE, svg, Blocks.legend(keys.stream()));
  }

  private double[] highestOfEachHour() {
    long minutes = time.stepMinutes();
    double[] hourly = new double[(int) ((time.steps() * minutes + 59) / 60)];
    for (int step = 0; step < shed.length; step++) {
      for (int hour = (int) (step * minutes / 60); hour * 60L < (step + 1) * minutes; hour++) {
        hourly[hour] = Math.max(hourly[hour], shed[step]);
      }
    }
    return hourly;
  }

  private static String cell(int hour, int days) {
    String width = Svg.at(Math.max(1, (WIDTH - LEFT) / days));
    String corner = Svg.at(x(hour / 24, days)) + " " + Svg.at(TOP + ROW * (hour % 24));
    return "M" + corner + "h" + width + "v" + ROW + "h-" + width + "z";
  }

  private ContainerTag<?> axes(int days) {
    double bottom = TOP + 24 * ROW;
    ContainerTag<?> svg = Svg.canvas(WIDTH, (int) bottom + 20, TITLE);
    svg.with(Svg.rect(LEFT, TOP, WIDTH - LEFT, 24 * ROW).attr("class", "ground"));
    for (int hour = 0; hour <= 24; hour += 6) {
      svg.with(Svg.text(LEFT - 6, TOP + hour * ROW + 4, "end", hour + ":00"));
    }
    double lastLabel = Double.NEGATIVE_INFINITY;
    for (int day = 0; day < days; day++) {
      LocalDateTime date = Calendar365.startOf(time, day * time.stepsPerDay());
      double x = x(day, days);
      if ((days <= 62 || date.getDayOfMonth() == 1) && x - lastLabel > 50 && x < WIDTH - 40) {
        svg.with(Svg.line(x, TOP, x, bottom + 4, "grid"));
        svg.with(Svg.text(x, bottom + 15, "start", Calendar365.day(date)));
        lastLabel = x;
      }
    }
    return svg;
  }

  private static double x(int day, int days) {
    return LEFT + (WIDTH - LEFT) * day / days;
  }
}
