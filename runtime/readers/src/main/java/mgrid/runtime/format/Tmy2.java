package mgrid.runtime.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgrid.catalogue.function.FileFunction;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.DerivedRows;
import mgrid.runtime.table.HeaderSearch;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.Rows;
import mgrid.runtime.weather.Location;

/**
 * NREL's TMY2, after Marion and Urban, User's Manual for TMY2s: a line for the site, then fields of
 * fixed width; hours end in local standard time.
 */
final class Tmy2 {
  private static final Pattern SITE =
      Pattern.compile(
          ".* ([-+]?\\d\\d?) +([NS]) *(\\d\\d?) +(\\d\\d?) +([EW]) *(\\d{1,3}) +(\\d\\d?) +(-?\\d+)");

  /** A field, by the manual's positions. They count from 1, and the first is a space. */
  private record Field(String name, int first, int last, boolean inTenths) {
    String in(String line) {
      String text = line.length() < last - 1 ? "" : line.substring(first - 2, last - 1).strip();
      double number = NumberText.valueOf(text);
      return inTenths && Double.isFinite(number) ? Double.toString(number / 10) : text;
    }
  }

  private static final List<Field> FIELDS =
      List.of(
          new Field("Year", 2, 3, false),
          new Field("Month", 4, 5, false),
          new Field("Day", 6, 7, false),
          new Field("Hour", 8, 9, false),
          new Field("GHI (Wh/m2)", 18, 21, false),
          new Field("DNI (Wh/m2)", 24, 27, false),
          new Field("DHI (Wh/m2)", 30, 33, false),
          new Field("Dry bulb (C)", 68, 71, true),
          new Field("Pressure (mbar)", 85, 88, false),
          new Field("Wind speed (m/s)", 96, 98, true));

  private Tmy2() {}

  static Optional<RecognisedFile> read(Head head) {
    Matcher site = SITE.matcher(String.join(" ", head.row(0).cells()));
    if (!site.matches()) {
      return Optional.empty();
    }
    Location location =
        head.location(
            degrees(site, 2),
            degrees(site, 5),
            Double.parseDouble(site.group(1)),
            Double.parseDouble(site.group(8)));
    Rows lines = head.source().uncut();
    Rows fields =
        DerivedRows.of(
            lines,
            head.row(0).line() + 1,
            row ->
                new Row(row.line(), FIELDS.stream().map(field -> field.in(row.cell(0))).toList()));
    Rows rows = new DerivedRows("fields of fixed width", ',', fields::scan);
    DataTable table =
        HeaderSearch.fixed(
            head.origin(),
            rows,
            rows.head(HeaderSearch.HEAD_ROWS),
            0,
            FIELDS.stream().map(Field::name).toList());
    Clock clock = Clock.UNKNOWN.with(FileFunction.Stamps.ENDING).atOffset(location.utcOffset());
    return Optional.of(new RecognisedFile("TMY2", table, clock, location));
  }

  /** From three groups: the hemisphere, the degrees and the minutes. */
  private static double degrees(Matcher site, int group) {
    double size =
        Double.parseDouble(site.group(group + 1)) + Double.parseDouble(site.group(group + 2)) / 60;
    return "SW".contains(site.group(group)) ? -size : size;
  }
}
