package mgrid.runtime.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.weather.Location;

/** NASA POWER's CSV: a header block that gives each unit; hours begin in UTC or in solar time. */
final class NasaPower {
  private static final String NUMBER = "\\W*?(-?\\d+(?:\\.\\d+)?)";

  private NasaPower() {}

  static Optional<RecognisedFile> read(Head head, DataTable table) {
    boolean hasHeader =
        table.preamble().stream().anyMatch(row -> row.text().contains("-BEGIN HEADER-"));
    if (!hasHeader
        && (table.withKey("mo").isEmpty() || table.withKey("allskysfcswdwn").isEmpty())) {
      return Optional.empty();
    }
    String text = new Preamble(table).text();
    Location location =
        head.location(
            find(text, "latitude" + NUMBER),
            find(text, "longitude" + NUMBER),
            Double.NaN,
            find(text, "elevation.*=" + NUMBER));
    // "Local solar time" is that of the nearest whole-hour meridian.
    Double offset = null;
    if (Pattern.compile("\\bin UTC\\b").matcher(text).find()) {
      offset = 0.0;
    } else if (location.longitude() != null) {
      offset = location.standardOffset().orElseThrow();
    }
    List<Column> columns = table.columns().stream().map(column -> withUnit(column, text)).toList();
    Clock clock = Clock.UNKNOWN.with(Stamps.BEGINNING).atOffset(offset);
    return Optional.of(
        new RecognisedFile("NASA POWER", table.withColumns(columns), clock, location));
  }

  private static Column withUnit(Column column, String header) {
    Matcher line =
        Pattern.compile("(?im)^" + Pattern.quote(column.name()) + " .*\\(([^()\\n]*)\\) *$")
            .matcher(header);
    return line.find() ? column.labelled(line.group(1)) : column;
  }

  private static double find(String text, String pattern) {
    Matcher found = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text);
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }
}
