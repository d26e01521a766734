package mgrid.report.html;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.span;
import static j2html.TagCreator.tag;

import j2html.tags.DomContent;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import mgrid.report.Amounts;
import mgrid.runtime.result.Trace.Channel;
import mgrid.runtime.result.Trace.Role;

/**
 * The data of a dispatch chart, which the page's script draws.
 *
 * @param startMinute counted from 1 January
 */
record DispatchChart(Channels channels, int startMinute, double stepMinutes) {
  /** A year of quarter hours. Finer steps are shown as means, which keeps the page small. */
  private static final int MOST_POINTS = 35_040;

  /** It opens on one week, and has buttons to move and zoom. */
  DomContent draw(String title) {
    DomContent controls =
        div(
                each(
                    List.of("Day", "Week", "Month", "All", "Earlier", "Later"),
                    name -> button(name).withValue(name)),
                span("Drag across a chart to zoom in; double-click to see it all."))
            .withClass("controls");
    return figure(title, controls);
  }

  /** It shows all its steps, under a note. */
  DomContent drawWhole(String title, String note) {
    return figure(title, Blocks.note(note));
  }

  private DomContent figure(String title, DomContent head) {
    List<Channel> shown =
        channels.shown(
            Role.SUPPLY,
            Role.SHED,
            Role.INTAKE,
            Role.LOSS,
            Role.SPILLED,
            Role.DEMAND,
            Role.LEVEL,
            Role.OTHER);
    if (shown.isEmpty()) {
      return Blocks.NOTHING;
    }
    int merged = (shown.get(0).values().length + MOST_POINTS - 1) / MOST_POINTS;
    String step = Amounts.exact(stepMinutes * merged);
    DomContent chart =
        div(head, each(shown, channel -> data(channel, merged)))
            .withClass("dispatch")
            .withData("start", Integer.toString(startMinute))
            .withData("step", step);
    return Blocks.figure(title + (merged > 1 ? ", as means over " + step + " min" : ""), chart);
  }

  private DomContent data(Channel channel, int merged) {
    double[] steps = channel.values();
    ByteBuffer floats =
        ByteBuffer.allocate(Float.BYTES * ((steps.length + merged - 1) / merged))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0; from < steps.length; from += merged) {
      int to = Math.min(steps.length, from + merged);
      double sum = 0;
      for (int step = from; step < to; step++) {
        sum += steps[step];
      }
      floats.putFloat((float) (sum / (to - from)));
    }
    return tag("data")
        .withData("name", channels.name(channel))
        .withData("role", channel.role().name().toLowerCase(Locale.ROOT))
        .withData("unit", channel.unit())
        .withData("colour", channels.colour(channel))
        .with(rawHtml(Base64.getEncoder().encodeToString(floats.array())));
  }
}
