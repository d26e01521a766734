package mgrid.runtime.format;

import java.util.List;
import java.util.stream.IntStream;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.HeaderSearch;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.Rows;
import mgrid.runtime.weather.Location;
import org.jspecify.annotations.Nullable;

/** The first rows of a file, in which a format is recognised and its site is looked up. */
record Head(Origin origin, Rows source, List<Row> rows) {

  DataTable table() {
    return HeaderSearch.find(origin, source, rows);
  }

  DataTable table(int first, List<String> names) {
    return HeaderSearch.fixed(origin, source, rows, first, names);
  }

  /** An empty row beyond the last. */
  Row row(int index) {
    return index >= 0 && index < rows.size() ? rows.get(index) : new Row(0, List.of());
  }

  /** The index of the first row whose first cell begins so, but for case and marks; or -1. */
  int indexOf(String start) {
    String wanted = Column.fold(start);
    for (int i = 0; i < rows.size(); i++) {
      if (Column.fold(rows.get(i).cell(0)).startsWith(wanted)) {
        return i;
      }
    }
    return -1;
  }

  /** A site from its numbers, of which any may be NaN. */
  Location location(double latitude, double longitude, double utcOffset, double elevation) {
    double east = longitude > 180 && longitude <= 360 ? longitude - 360 : longitude;
    return new Location(
        checked("latitude", latitude, -90, 90),
        checked("longitude", east, -180, 180),
        checked("time zone", utcOffset, -12, 14),
        elevation >= -500 && elevation <= 9000 ? elevation : null);
  }

  /** The site that is written above a table, under the usual names. */
  Location location(Preamble site, double utcOffset) {
    return location(
        site.number("latitude", "lat"),
        site.number("longitude", "lon", "long", "lng"),
        utcOffset,
        site.number("elevation", "elev", "el", "altitude", "siteelevation"));
  }

  /** For the numbers without which a format's stamps cannot be placed. */
  Location requiredLocation(Row row, int latitude, int longitude, int utcOffset, int elevation) {
    double[] numbers =
        IntStream.of(latitude, longitude, utcOffset, elevation)
            .mapToDouble(index -> NumberText.valueOf(row.cell(index)))
            .toArray();
    if (Double.isNaN(numbers[0] + numbers[1] + numbers[2])) {
      throw origin.error(
          "bad-header",
          Math.max(row.line(), 1),
          "the header lacks the latitude, the longitude or the time zone",
          "correct that line, or download the file again");
    }
    return location(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  private @Nullable Double checked(String what, double value, double low, double high) {
    if (value < low || value > high) {
      throw origin.error("bad-header", "gives a " + what + " of " + value, "correct its header");
    }
    return Double.isNaN(value) ? null : value;
  }
}
