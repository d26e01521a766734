package mgrid.runtime.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.StampText;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;
import org.jspecify.annotations.Nullable;

/** Renewables.ninja: comment lines that end in JSON; hours begin in UTC, beside a local time. */
final class Ninja {
  private Ninja() {}

  static Optional<RecognisedFile> read(Head head, DataTable table) {
    // The JSON has been cut at its commas, so it is searched rather than parsed.
    String text = new Preamble(table).text().replace("\"", "");
    boolean headed = text.contains("Renewables.ninja");
    if (!headed
        && (table.withKey("localtime").isEmpty()
            || table.withKey("electricity", "radiationsurface").isEmpty())) {
      return Optional.empty();
    }
    double standard =
        find(text, "local_time:? (?:in )?(\\w+/[\\w/+-]+|UTC)")
            .flatMap(Zones::parse)
            .map(zone -> Zones.standardOffset(zone, firstTime(table)))
            .orElse(Double.NaN);
    Location location =
        head.location(number(text, "lat"), number(text, "lon"), standard, Double.NaN);
    boolean inUtc = !table.columns(Cell.DATE).stream().allMatch(Ninja::isLocalTime);
    List<Column> columns =
        table.withoutLabels().columns().stream()
            .map(column -> inUtc && isLocalTime(column) ? column.asText() : withUnit(column, text))
            .toList();
    Clock clock = Clock.UNKNOWN.with(Stamps.BEGINNING);

    double height = number(text, "height");
    return Optional.of(
        new RecognisedFile(
                "Renewables.ninja",
                table.withColumns(columns),
                inUtc ? clock.atOffset(0.0) : clock,
                location)
            .withWindAt(height > 0 ? OptionalDouble.of(height) : OptionalDouble.empty())
            .onPlane(plane(text, location)));
  }

  /** An azimuth of 180 faces the equator, in either hemisphere. */
  private static Sunlight.@Nullable Plane plane(String text, Location location) {
    double tilt = number(text, "tilt");
    double azimuth = number(text, "azim");
    if (Double.isNaN(tilt + azimuth) || number(text, "tracking") > 0) {
      return null;
    }
    boolean south = location.latitude() != null && location.latitude() < 0;
    return new Sunlight.Plane(tilt, south ? (azimuth + 180) % 360 : azimuth);
  }

  private static boolean isLocalTime(Column column) {
    return column.key().equals("localtime");
  }

  private static Column withUnit(Column column, String text) {
    String usual = column.key().startsWith("irradiance") ? "kW/m2" : "";
    return column.labelled(
        find(text, "\\b" + Pattern.quote(column.name()) + " in (\\S+)").orElse(usual));
  }

  private static long firstTime(DataTable table) {
    StampText stamp = StampText.parse(table.sample().get(0).cell(0));
    int year = stamp != null && stamp.hasDate() ? StampText.first(stamp.date()) : 0;
    return Times.startOf(year > 1900 ? year : 2019);
  }

  private static double number(String text, String key) {
    return find(text, "\\b" + key + ": *(-?[\\d.]+)").map(NumberText::valueOf).orElse(Double.NaN);
  }

  private static Optional<String> find(String text, String pattern) {
    Matcher found = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text);
    return found.find() ? Optional.of(found.group(1)) : Optional.empty();
  }
}
