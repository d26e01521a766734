package mgrid.runtime.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import mgrid.catalogue.function.FileFunction;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.DerivedRows;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.Rows;
import mgrid.runtime.table.StampText;
import mgrid.runtime.weather.Location;

/**
 * Tables of ECMWF's ERA5, in UTC. Irradiation is in J/m2 over the hour before its timestamp, or in
 * ERA5-Land since midnight. Wind is given by its eastward and northward components.
 */
final class Era5 {
  private static final Pattern EASTWARD =
      Pattern.compile("u(10|100)|(10|100)u|(10|100)mucomponentofwind|ucomponentofwind(10|100)m");

  /** No irradiance in W/m2 comes near this, so larger values are in J/m2. */
  private static final double BRIGHTEST = 5000;

  /** ERA5 packs its values, which lets a sum fall by a little. In J/m2. */
  private static final double NOISE = 2000;

  private record Wind(Column east, Column north, String height) {}

  private final DataTable table;
  private final Column time;
  private final Optional<Column> sun;
  private final List<Wind> winds = new ArrayList<>();
  private double peak;
  private int fallsAtOne;
  private int otherFalls;

  private Era5(DataTable table, Column time) {
    this.table = table;
    this.time = time;
    sun = table.withKey("ssrd", "surfacesolarradiationdownwards");
    for (Column east : table.columns(Cell.NUMBER)) {
      if (EASTWARD.matcher(east.key()).matches()) {
        table
            .withKey(east.key().replace('u', 'v'))
            .ifPresent(north -> winds.add(new Wind(east, north, east.key().replaceAll("\\D", ""))));
      }
    }
  }

  static Optional<RecognisedFile> read(Head head, DataTable table) {
    return table
        .withKey("validtime")
        .or(() -> table.columns(Cell.DATE).stream().findFirst())
        .flatMap(time -> new Era5(table, time).recognised(head));
  }

  private Optional<RecognisedFile> recognised(Head head) {
    sun.ifPresent(this::survey);
    // Whoever converted the irradiation or worked out the speed may have moved the clock too.
    boolean original =
        sun.isPresent()
            ? peak > BRIGHTEST
            : !winds.isEmpty()
                && table.columns().stream()
                    .noneMatch(c -> c.key().matches("ws.*|.*speed.*|wind\\d*m?|ghi"));
    if (!original) {
      return Optional.empty();
    }
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      boolean otherTime =
          !column.equals(time)
              && (column.content() == Cell.DATE || column.content() == Cell.TIME)
              && time.key().equals("validtime");
      columns.add(
          otherTime
              ? column.asText()
              : sun.equals(Optional.of(column)) ? column.labelled("J/m2") : column);
    }
    if (columns.stream().anyMatch(column -> column.key().matches("ws.*|.*speed.*"))) {
      winds.clear();
    }
    for (Wind wind : winds) {
      columns.add(
          new Column(columns.size(), "wind_speed_" + wind.height() + "m", List.of(), Cell.NUMBER));
    }
    Rows rows = new DerivedRows(table.rows().description(), table.rows().separator(), this::scan);
    Clock clock =
        Clock.UNKNOWN.with(
            sun.isPresent() ? FileFunction.Stamps.ENDING : FileFunction.Stamps.INSTANT);
    Location location =
        head.location(
            coordinate("latitude", "lat"), coordinate("longitude", "lon"), Double.NaN, Double.NaN);
    return Optional.of(
        new RecognisedFile(
            isAccumulated() ? "ERA5-Land" : "ERA5",
            table.withColumns(columns).over(rows),
            time.key().contains("local") ? clock : clock.atOffset(0.0),
            location));
  }

  private double coordinate(String... keys) {
    return table.withKey(keys).map(table::constant).map(NumberText::valueOf).orElse(Double.NaN);
  }

  private void survey(Column irradiation) {
    double[] before = {Double.NaN};
    table.scan(
        row -> {
          double value = value(row, irradiation);
          peak = value > peak ? value : peak;
          if (value < before[0] - NOISE) {
            fallsAtOne += hour(row) == 1 ? 1 : 0;
            otherFalls += hour(row) == 1 ? 0 : 1;
          }
          before[0] = value;
        });
  }

  /** A sum since midnight falls only at 01:00, when it starts again. */
  private boolean isAccumulated() {
    return fallsAtOne > 10 * otherFalls;
  }

  private void scan(Predicate<Row> visitor) {
    Row[] before = {new Row(0, List.of())};
    DerivedRows.of(
            table.rows(),
            table.sample().get(0).line(),
            row -> {
              Row completed = completed(row, before[0]);
              before[0] = row;
              return completed;
            })
        .scan(visitor);
  }

  /** With the hour's own irradiation, and the wind speeds. */
  private Row completed(Row row, Row before) {
    List<String> cells = new ArrayList<>();
    table.columns().forEach(column -> cells.add(row.cell(column.index())));
    if (isAccumulated() && hour(row) != 1) {
      Column irradiation = sun.orElseThrow();
      boolean follows = (hour(before) + 1) % 24 == hour(row);
      double own = follows ? value(row, irradiation) - value(before, irradiation) : Double.NaN;
      cells.set(irradiation.index(), Double.toString(own));
    }
    for (Wind wind : winds) {
      cells.add(
          Double.toString(StrictMath.hypot(value(row, wind.east()), value(row, wind.north()))));
    }
    return new Row(row.line(), cells);
  }

  /** -1 for a row that has no time. */
  private int hour(Row row) {
    StampText stamp = StampText.parse(row.cell(time.index()));
    return stamp == null ? -1 : Math.max(stamp.second(), 0) / Year.HOUR;
  }

  private static double value(Row row, Column column) {
    return NumberText.valueOf(row.cell(column.index()));
  }
}
