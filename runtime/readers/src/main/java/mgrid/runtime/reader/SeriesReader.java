package mgrid.runtime.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.meter.Channels;
import mgrid.runtime.series.Series;
import mgrid.runtime.series.Span;
import mgrid.runtime.stamp.Gaps;
import mgrid.runtime.stamp.SeriesColumns;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.stamp.YearWindow;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.table.CellUnit;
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
        FileFunction.POA,
        FileFunction.TEMPERATURE,
        FileFunction.WIND_SPEED,
        FileFunction.HEIGHT);
    Column column =
        options.column(FileFunction.COLUMN, file.table()).orElseGet(() -> onlyColumn(file));
    return new SeriesReader(file, column, options);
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
    if (!HeaderUnit.isPerInterval(written)) {
      return written;
    }
    String symbol = written.symbol();
    String rate = symbol.replaceFirst("(W|var|VA)h", "$1");
    return Unit.of(rate.equals(symbol) ? symbol + "/h" : rate);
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
    boolean perInterval = HeaderUnit.isPerInterval(written);
    double[] amounts =
        perInterval || options.arguments().flag(FileFunction.CUMULATIVE)
            ? new RunningTotal(file.origin(), column, timeline, values).amounts(options)
            : values;
    // A cell that shows 80 % holds 0.8 of any other unit.
    boolean hundredths =
        !written.symbol().equals("%")
            && CellUnit.of(file.table().sample(), column.index()).equals("%");
    double divisor = (perInterval ? timeline.stepHours() : 1) * (hundredths ? 100 : 1);
    if (divisor == 1) {
      return amounts;
    }
    double[] rates = amounts == values ? new double[values.length] : amounts;
    Arrays.setAll(rates, row -> amounts[row] / divisor);
    return rates;
  }

  public YearWindow window(Timeline timeline, double[] rates) {
    return YearWindow.choose(
        file.origin(), timeline, rates, options.year(), options.maxGapSeconds());
  }

  public List<Integer> wholeYears(Readings readings) {
    Timeline timeline = readings.timeline(Optional.empty());
    return YearWindow.wholeYears(
        file.origin(), timeline, rates(readings, timeline), options.maxGapSeconds());
  }

  /** The year that the options choose, on the file's clock, with its gaps filled. */
  public Series year(double[] rates, YearWindow window) {
    Origin origin = file.origin();
    double[] values =
        new Gaps(window, window.place(origin, rates))
            .fill(origin, column.title(), options.maxGapSeconds(), Gaps.Filling.STRAIGHT);
    new SeriesChecks(origin, column, window, values).run(unit());
    return new Series(window.span(), values, window.calendar());
  }

  /** The series in the standard time of a site. */
  public Series atSite(Readings readings, TimeGrid grid, Location site) {
    Timeline timeline = readings.timeline(Optional.of(grid));
    double[] rates = rates(readings, timeline);
    Series year = year(rates, window(timeline, rates));
    Location place = site.orFile(file.location());
    Double offset = timeline.offset();
    if (offset != null && place.utcOffset() == null) {
      warnOfAssumedZone(timeline, offset, place);
    }
    Span span = year.span().later(place.secondsAheadOf(offset));
    span.requireCovers(grid, file.origin().name());
    // What comes from the weather knows no weekends.
    return new Series(span, year.values(), year.calendar().filter(days -> file.isPlain()));
  }

  private void warnOfAssumedZone(Timeline timeline, double offset, Location place) {
    double assumed = place.standardOffset().orElse(offset);
    if ((offset == 0 && !timeline.saving()) || (assumed != offset && file.isPlain())) {
      file.origin()
          .warn(
              "time-zone-assumed",
              "is in "
                  + Zones.name(offset)
                  + " and the site has no utc_offset, so its standard time is taken to be "
                  + Zones.name(assumed),
              "add site { utc_offset = ... h }");
    }
  }

  /** A unit that the user states settles what the header's word means. */
  private void reportUnread(String word, Optional<Unit> stated, Unit read) {
    String cause =
        "has "
            + Origin.quote(word)
            + " in the header of "
            + column.title()
            + ", which mgrid does not know as a unit. The values are read as "
            + (read.symbol().isEmpty() ? "plain numbers" : read.symbol());
    if (stated.isPresent()) {
      file.origin().note("unit-unknown", cause);
    } else {
      file.origin()
          .warn(
              "unit-unknown",
              cause,
              "state their unit with unit = ..., or write unit = pu and multiply file(...) by a factor");
    }
  }

  private Unit writtenUnit() {
    Optional<Unit> header = HeaderUnit.of(column);
    Optional<Unit> stated = options.unit();
    if (stated.isPresent()
        && !stated.get().dimension().equals(Dimension.NONE)
        && HeaderUnit.isInCents(column)) {
      throw file.origin()
          .error(
              "unit-differs",
              "gives " + column.title() + " in hundredths of a currency, such as cents",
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
    Unit read = stated.or(() -> header).orElse(Unit.NONE);
    HeaderUnit.unread(column).ifPresent(word -> reportUnread(word, stated, read));
    return read;
  }

  private static boolean differ(Unit one, Unit other) {
    return !one.dimension().equals(other.dimension())
        || Math.abs(one.factor() / other.factor() - 1) > 1e-9;
  }

  private static Column onlyColumn(RecognisedFile file) {
    List<Column> candidates = SeriesColumns.of(file.table());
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
    Optional<Column> consumption = Channels.consumption(file.origin(), candidates);
    if (consumption.isPresent()) {
      return consumption.get();
    }
    boolean mayBeOne = file.table().columns().size() == 2 && file.table().rows().separator() == ',';
    throw file.origin()
        .error(
            "which-column",
            "has numbers in the columns " + DataTable.list(candidates),
            "choose one with column = "
                + (candidates.get(0).name().isEmpty() ? "..." : "\"...\"")
                + (mayBeOne ? ", or add decimal = comma if they are one" : ""));
  }
}
