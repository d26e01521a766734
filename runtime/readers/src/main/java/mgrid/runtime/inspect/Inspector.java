package mgrid.runtime.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.inspect.Inspection.Content;
import mgrid.runtime.inspect.Inspection.Plot;
import mgrid.runtime.inspect.Inspection.Quantity;
import mgrid.runtime.reader.CurveReader;
import mgrid.runtime.reader.FileOptions;
import mgrid.runtime.reader.Measure;
import mgrid.runtime.reader.Readings;
import mgrid.runtime.reader.SeriesReader;
import mgrid.runtime.reader.WeatherColumns;
import mgrid.runtime.reader.WeatherColumns.Found;
import mgrid.runtime.reader.WeatherReader;
import mgrid.runtime.stamp.SeriesColumns;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.stamp.YearWindow;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.Origin;
import mgrid.runtime.urdb.Urdb;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.solar.Daylight;
import mgrid.runtime.weather.solar.SunPath;
import mgrid.runtime.wind.PowerCurve;

/** Reads a data file as a model would, and says what it found. */
public final class Inspector {
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final FileOptions options;
  private final RecognisedFile file;

  private Inspector(Path path, Settings arguments) {
    options = new FileOptions(arguments);
    file = options.open(path.toAbsolutePath(), new Origin(path.toString(), problems::add));
  }

  /**
   * A file whose rows cannot be read is refused. One that can be read but not used has an error
   * among its problems.
   *
   * @param arguments of {@code file(...)}
   */
  public static Inspection inspect(Path path, Settings arguments) {
    if (Urdb.looksLikeRecord(path)) {
      List<Problem> problems = new ArrayList<>();
      return Inspection.ofTariff(
          Urdb.read(path, new Origin(path.toString(), problems::add), arguments), problems);
    }
    Inspector inspector = new Inspector(path, arguments);
    if (CurveReader.looksLikeCurve(inspector.file.table())) {
      return inspector.curve();
    }
    boolean weather =
        !arguments.has(FileFunction.COLUMN)
            && WeatherColumns.looksLikeWeather(inspector.file, inspector.options);
    return weather ? inspector.weather() : inspector.series();
  }

  private Inspection curve() {
    PowerCurve curve = CurveReader.read(file, options);
    CurveReader.Columns read = CurveReader.columns(file.table(), options);
    double[] output = new double[Plot.PERIODS];
    for (int i = 0; i < output.length; i++) {
      double speed = (i + 0.5) * Plot.FASTEST_WIND / output.length;
      output[i] = speed <= curve.lastSpeed() ? curve.at(speed) : Double.NaN;
    }
    List<Quantity> columns =
        List.of(
            points(read.speed(), "wind_speed", "m/s", curve.speeds()),
            points(read.power(), "power", "kW", curve.power()));
    Plot plot = new Plot("power", "kW", output, new double[0]);
    return result(Content.POWER_CURVE, curve.speeds().length, Optional.empty(), columns, plot);
  }

  private static Quantity points(Column column, String role, String unit, double[] values) {
    Inspection.Summary summary = RowFigures.summary(Arrays.stream(values), 0);
    return new Quantity(
        column.index() + 1, column.name(), role, Optional.empty(), "", unit, "", summary, Map.of());
  }

  private Inspection weather() {
    WeatherReader reader = new WeatherReader(file, options);
    Optional<YearWindow> window = attempt(reader::window, true);
    window.flatMap(year -> attempt(() -> reader.weather(year), true)).ifPresent(this::checkSun);
    window.ifPresent(this::noteIfShort);
    Found leading = reader.leading();
    double[] leadingValues = Objects.requireNonNull(reader.rows().get(leading));
    RowFigures figures = RowFigures.of(reader.timeline(), window, leadingValues);
    List<Quantity> columns = new ArrayList<>();
    reader.rows().forEach((found, values) -> columns.add(quantity(found, values, figures)));
    Plot plot = figures.plot(role(leading), leading.measure().unit(), leadingValues);
    return result(
        Content.WEATHER,
        reader.timeline().lines().length,
        Optional.of(figures.time()),
        columns,
        plot);
  }

  private void noteIfShort(YearWindow window) {
    if (!window.isWholeYear()) {
      file.origin()
          .note(
              "data-too-short",
              "covers "
                  + Times.duration(window.span().seconds())
                  + ", so the project's horizon must lie within that time");
    }
  }

  private void checkSun(Weather weather) {
    Location place = weather.location();
    if (weather.sun().transposable() && place.latitude() != null && place.longitude() != null) {
      problems.addAll(Daylight.check(weather, weather.spanAt(place), SunPath.of(place)));
    } else {
      double[] light =
          weather.sun().ghi().length > 0 ? weather.sun().ghi() : weather.sun().onPlane();
      boolean local = weather.spanOffset() == null || place.standardOffset().isPresent();
      Daylight.aroundMidnight(weather.source(), light, weather.spanAt(place), place)
          .filter(problem -> local)
          .ifPresent(problems::add);
    }
  }

  private static Quantity quantity(Found found, double[] values, RowFigures figures) {
    boolean sun = found.measure().isSun();
    double perHour = sun ? 1e-3 : 0;
    return new Quantity(
        found.column().index() + 1,
        found.column().name(),
        role(found),
        Optional.of(found.height()).filter(height -> height > 0),
        "",
        found.measure().unit(),
        sun ? "kWh/m2" : "",
        figures.summary(values, perHour),
        figures.years(values, perHour));
  }

  private static String role(Found found) {
    return found.measure() == Measure.WIND
        ? "wind_speed"
        : found.measure().name().toLowerCase(Locale.ROOT);
  }

  private Inspection series() {
    List<Column> candidates = SeriesColumns.of(file.table());
    List<SeriesReader> readers =
        candidates.size() < 2 || options.arguments().has(FileFunction.COLUMN)
            ? List.of(SeriesReader.of(file, options))
            : candidates.stream().map(column -> new SeriesReader(file, column, options)).toList();
    boolean alone = readers.size() == 1;
    Readings readings =
        new Readings(file, readers.stream().map(SeriesReader::column).toList(), options);
    Timeline timeline = readings.timeline(Optional.empty());
    List<Quantity> columns = new ArrayList<>();
    Optional<Inspection.Time> time = Optional.empty();
    Plot plot = null;
    for (SeriesReader reader : readers) {
      double[] rates =
          alone
              ? reader.rates(readings, timeline)
              : attempt(() -> reader.rates(readings, timeline), false).orElse(null);
      if (rates != null) {
        Optional<YearWindow> window = attempt(() -> reader.window(timeline, rates), alone);
        window.ifPresent(year -> attempt(() -> reader.year(rates, year), alone));
        RowFigures figures = RowFigures.of(timeline, window, rates);
        Unit read = reader.unit();
        Unit shown = shownUnit(read);
        Arrays.setAll(rates, row -> read.convert(rates[row], shown));
        columns.add(quantity(reader, shown, rates, figures));
        if (plot == null) {
          window.ifPresent(this::noteIfShort);
          time = Optional.of(figures.time());
          plot = figures.plot(reader.column().title(), shown.symbol(), rates);
        }
      }
    }
    if (plot == null) {
      Problem first =
          problems.stream()
              .filter(each -> each.severity() == Severity.WARNING)
              .findFirst()
              .orElseThrow();
      throw new BadInputException(first.code(), first.cause(), first.cure());
    }
    return result(Content.SERIES, timeline.lines().length, time, columns, plot);
  }

  private static Unit shownUnit(Unit unit) {
    Unit kilowatt = Unit.of("kW");
    return unit.dimension().equals(kilowatt.dimension()) ? kilowatt : unit;
  }

  private static Quantity quantity(
      SeriesReader reader, Unit shown, double[] values, RowFigures figures) {
    // A column with no unit is most often a load, so its sum over time is shown too.
    String totalUnit = Map.of("kW", "kWh", "", "x h").getOrDefault(shown.symbol(), "");
    double perHour = totalUnit.isEmpty() ? 0 : 1;
    return new Quantity(
        reader.column().index() + 1,
        reader.column().name(),
        "",
        Optional.empty(),
        reader.unitInFile().symbol(),
        shown.symbol(),
        totalUnit,
        figures.summary(values, perHour),
        figures.years(values, perHour));
  }

  /**
   * @param decisive whether a fault leaves the file of no use, rather than one column of several
   */
  private <T> Optional<T> attempt(Supplier<T> step, boolean decisive) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      Problem fault = e.problem();
      if (fault.code().equals(YearWindow.WHICH_YEAR)) {
        problems.add(Problem.note(fault.code(), fault.message()));
      } else {
        problems.add(decisive ? fault : Problem.warning(fault.code(), fault.cause(), fault.cure()));
      }
      return Optional.empty();
    }
  }

  private Inspection result(
      Content content,
      int rows,
      Optional<Inspection.Time> time,
      List<Quantity> columns,
      Plot plot) {
    DataTable table = file.table();
    List<String> others =
        SeriesColumns.of(table).stream()
            .filter(
                column -> columns.stream().noneMatch(read -> read.number() == column.index() + 1))
            .map(Column::name)
            .filter(name -> !name.isEmpty())
            .toList();
    return new Inspection(
        file.origin().name(),
        content,
        file.format(),
        table.rows().description(),
        rows,
        time,
        file.location(),
        Optional.ofNullable(file.plane()),
        columns,
        others,
        plot,
        List.copyOf(problems));
  }
}
