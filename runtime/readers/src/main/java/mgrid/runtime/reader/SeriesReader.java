package mgrid.runtime.reader;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Dimension.Base;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.series.Series;
import mgrid.runtime.series.Span;
import mgrid.runtime.stamp.Gaps;
import mgrid.runtime.stamp.StampColumns;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.stamp.YearWindow;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.HeaderUnit;
import mgrid.runtime.table.Origin;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.weather.Location;

/** One column of a file as a series: a load, a price, an inflow or a profile. */
public final class SeriesReader {
  private final RecognisedFile file;
  private final FileOptions options;
  private final Column column;
  private final Unit written;

  public SeriesReader(RecognisedFile file, Column column, FileOptions options) {
    this.file = file;
    this.options = options;
    this.column = column;
    written = writtenUnit();
  }

  /** Reads the column that the options name, or else the only one that can be meant. */
  public static SeriesReader of(RecognisedFile file, FileOptions options) {
    options.refuse(
        file.origin(),
        "a series",
        FileFunction.GHI,
        FileFunction.DNI,
        FileFunction.DHI,
        FileFunction.TEMPERATURE,
        FileFunction.WIND_SPEED,
        FileFunction.HEIGHT);
    Column column =
        options.column(FileFunction.COLUMN, file.table()).orElseGet(() -> onlyColumn(file));
    return new SeriesReader(file, column, options);
  }

  /** The columns of numbers that do not tell the time. */
  public static List<Column> candidates(DataTable table) {
    Collection<Column> stamps =
        StampColumns.find(table).map(found -> found.byRole().values()).orElse(List.of());
    List<Column> numbers =
        table.columns(Cell.NUMBER).stream()
            .filter(c -> !stamps.contains(c) && !StampColumns.tellsTime(table, c))
            .toList();
    return numbers.stream().filter(column -> !isIdentifier(table, column)).toList();
  }

  public Column column() {
    return column;
  }

  /** The unit of the values as they stand in the file. */
  public Unit unitInFile() {
    return written;
  }

  /** The unit of the series. An energy or a volume for each interval becomes a rate. */
  public Unit unit() {
    if (!isPerInterval()) {
      return written;
    }
    String symbol = written.symbol();
    return Unit.of(symbol.contains("Wh") ? symbol.replaceFirst("Wh", "W") : symbol + "/h");
  }

  public Readings read() {
    return new Readings(file, List.of(column), options);
  }

  /** Each row's value, in {@link #unit}. */
  public double[] rates(Readings readings, Timeline timeline) {
    double[] values = readings.values(column);
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      throw file.origin()
          .error("no-data", "has no values in " + column.title(), "choose another column");
    }
    if (isPerInterval() || options.arguments().flag(FileFunction.CUMULATIVE)) {
      values = new RunningTotal(file.origin(), column, timeline, values).amounts(options);
    }
    double hours = isPerInterval() ? timeline.stepHours() : 1;
    return hours == 1 ? values : Arrays.stream(values).map(value -> value / hours).toArray();
  }

  public YearWindow window(Timeline timeline, double[] rates) {
    return YearWindow.choose(
        file.origin(), timeline, rates, options.year(), options.maxGapSeconds());
  }

  /** The year that the options choose, on the file's clock, with its gaps filled. */
  public Series year(double[] rates, YearWindow window) {
    Origin origin = file.origin();
    double[] values =
        new Gaps(window, window.place(origin, rates))
            .fill(origin, column.title(), options.maxGapSeconds(), Gaps.Filling.STRAIGHT);
    new SeriesChecks(origin, column, window, values).run(unit());
    return new Series(window.span(), values, window.weekends());
  }

  /** The series in the standard time of a site. */
  public Series atSite(Readings readings, TimeGrid grid, Location site) {
    Timeline timeline = readings.timeline(Optional.of(grid));
    double[] rates = rates(readings, timeline);
    Series year = year(rates, window(timeline, rates));
    Location place = site.orFile(file.location());
    Double offset = timeline.offset();
    if (offset != null && offset == 0 && !timeline.saving() && place.utcOffset() == null) {
      file.origin()
          .warn(
              "time-zone-assumed",
              "is in UTC and the site has no utc_offset, so its standard time is taken to be "
                  + Zones.name(place.standardOffset().orElse(0)),
              "add site { utc_offset = ... h }");
    }
    Span span = year.span().later(place.secondsAheadOf(offset));
    span.requireCovers(grid, file.origin().name());
    // What comes from the weather knows no weekends.
    return new Series(span, year.values(), year.weekends().filter(days -> file.isPlain()));
  }

  private boolean isPerInterval() {
    Dimension dimension = written.dimension();
    boolean energy = dimension.exponent(Base.POWER) >= 0 && dimension.exponent(Base.TIME) == 1;
    return (energy && written.symbol().matches("[kMG]?Wh(/m2|/[kM]?W)?"))
        || dimension.equals(Dimension.of(Base.LENGTH).power(3));
  }

  private Unit writtenUnit() {
    Optional<Unit> header = HeaderUnit.of(column);
    Optional<Unit> stated = options.unit();
    if (stated.isPresent() && HeaderUnit.isInCents(column)) {
      throw file.origin()
          .error(
              "unit-differs",
              "gives " + column.title() + " in hundredths of a currency",
              "remove unit and multiply, as in file(...) * 0.01 " + stated.get().symbol());
    }
    if (stated.isPresent() && header.isPresent() && differ(stated.get(), header.get())) {
      file.origin()
          .warn(
              "unit-differs",
              "gives "
                  + column.title()
                  + " in "
                  + header.get().symbol()
                  + ", but it is read as "
                  + stated.get().symbol()
                  + ", with no conversion",
              "remove unit, unless the header is wrong");
    }
    return stated.or(() -> header).orElse(Unit.NONE);
  }

  private static boolean differ(Unit one, Unit other) {
    return !one.dimension().equals(other.dimension())
        || Math.abs(one.factor() / other.factor() - 1) > 1e-9;
  }

  private static Column onlyColumn(RecognisedFile file) {
    List<Column> candidates = candidates(file.table());
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    if (candidates.isEmpty()) {
      throw file.origin()
          .error(
              "no-data",
              "has no column of numbers among " + DataTable.list(file.table().columns()),
              "write plain numbers with the unit in the header, or name the column");
    }
    boolean mayBeOne = file.table().columns().size() == 2 && file.table().rows().separator() == ',';
    throw file.origin()
        .error(
            "which-column",
            "has numbers in the columns " + DataTable.list(candidates),
            "choose one, as in "
                + candidates.get(0).title().replaceFirst(" ", " = ")
                + (mayBeOne ? ", or add decimal = comma if they are one" : ""));
  }

  private static boolean isIdentifier(DataTable table, Column column) {
    return column.key().matches(".*(id|number|no|nr|mpan|mprn|account|meter)")
        && Arrays.stream(table.sampleOf(column)).distinct().count() == 1
        && !column.key().endsWith("grid")
        && table.sampleOf(column)[0] != 0
        && table.columns(Cell.NUMBER).size() > 1
        && HeaderUnit.of(column).isEmpty();
  }
}
