package mgrid.runtime.reader.source;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.config.InputFile;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.io.Digests;
import mgrid.runtime.io.RelativePaths;
import mgrid.runtime.reader.CurveReader;
import mgrid.runtime.reader.FileOptions;
import mgrid.runtime.reader.Readings;
import mgrid.runtime.reader.SeriesReader;
import mgrid.runtime.reader.WeatherReader;
import mgrid.runtime.reader.source.SharedFiles.Reading;
import mgrid.runtime.series.Series;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.RowFiles;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.urdb.Urdb;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.wind.PowerCurve;
import org.jspecify.annotations.Nullable;

/** The data files of one compilation. Each is opened once, and each column is read once. */
final class DataFiles {
  private final Path folder;
  private final Consumer<Problem> problems;
  private final SharedFiles shared;
  private final List<Problem> told = new ArrayList<>();
  private final Map<Opening, RecognisedFile> opened = new HashMap<>();
  private final Map<Call, Reading<Readings>> columns = new HashMap<>();
  private final Map<Call, Reading<WeatherReader>> weather = new HashMap<>();
  private final Map<String, InputFile> inputs = new TreeMap<>();

  /** What decides which rows a file gives, and how they are cut into cells. */
  private record Opening(
      Path path, @Nullable Value sheet, @Nullable Value channel, @Nullable Value decimal) {}

  DataFiles(Path folder, SharedFiles shared, Consumer<Problem> problems) {
    this.folder = folder.toAbsolutePath().normalize();
    this.shared = shared;
    this.problems = problems;
  }

  Unit unit(Call call) {
    return SeriesReader.of(open(call), options(call)).unit();
  }

  Series series(Call call, TimeGrid grid, Location site) {
    SeriesReader reader = SeriesReader.of(open(call), options(call));
    return once(
        shared.series,
        call,
        List.of(grid, site),
        () -> reader.atSite(readings(call, reader), grid, site));
  }

  Weather weather(Call call) {
    return once(
        shared.weather,
        call,
        List.of(),
        () -> {
          WeatherReader reader = weatherReader(call);
          return reader.weather(reader.window(options(call).year()));
        });
  }

  List<Integer> wholeYears(Call call, ValueType.Content content) {
    if (content == ValueType.Content.WEATHER) {
      return once(
          shared.wholeYears, call, List.of(content), () -> weatherReader(call).wholeYears());
    }
    SeriesReader reader = SeriesReader.of(open(call), options(call));
    return once(
        shared.wholeYears, call, List.of(content), () -> reader.wholeYears(readings(call, reader)));
  }

  PowerCurve powerCurve(Call call) {
    return CurveReader.read(open(call), options(call));
  }

  RateRecord tariff(Call call) {
    Origin origin = originOf(call);
    Path path = resolve(call.folder(), origin);
    RateRecord record = Urdb.read(path, origin, call.arguments());
    list(path, origin);
    return record;
  }

  List<InputFile> inputs() {
    return List.copyOf(inputs.values());
  }

  private Readings readings(Call call, SeriesReader reader) {
    return retold(columns.computeIfAbsent(anyYear(call), same -> noting(reader::read)));
  }

  private WeatherReader weatherReader(Call call) {
    return retold(
        weather.computeIfAbsent(
            anyYear(call), same -> noting(() -> new WeatherReader(open(call), options(call)))));
  }

  /** Reads only what no compilation that shares files with this one has read. */
  private <T> T once(SharedFiles.Latest<T> known, Call call, List<?> setting, Supplier<T> read) {
    open(call);
    InputFile input =
        Objects.requireNonNull(
            inputs.get(RelativePaths.from(folder, resolve(call.folder(), originOf(call)))));
    SharedFiles.Request request =
        new SharedFiles.Request(input.sha256(), call.arguments(), setting);
    Reading<T> reading = known.get(request);
    if (reading == null) {
      reading = noting(read);
      known.put(request, reading);
    }
    return retold(reading);
  }

  private <T> Reading<T> noting(Supplier<T> read) {
    int before = told.size();
    T value = read.get();
    return new Reading<>(value, told.stream().skip(before).distinct().toList());
  }

  /** Each use of a reading brings its warnings along. The consumer passes over repeats. */
  private <T> T retold(Reading<T> reading) {
    reading.problems().forEach(this::tell);
    return reading.value();
  }

  private void tell(Problem problem) {
    told.add(problem);
    problems.accept(problem);
  }

  private Origin originOf(Call call) {
    return new Origin(call.arguments().text(FileFunction.PATH).orElseThrow(), this::tell);
  }

  /** The rows are read once, whichever years are taken from them. */
  private static Call anyYear(Call call) {
    return FileFunction.inYear(call, 0);
  }

  private static FileOptions options(Call call) {
    return new FileOptions(call.arguments());
  }

  private RecognisedFile open(Call call) {
    Origin origin = originOf(call);
    Map<String, Value> arguments = call.arguments().values();
    Opening opening =
        new Opening(
            resolve(call.folder(), origin),
            arguments.get(FileFunction.SHEET.name()),
            arguments.get(FileFunction.CHANNEL.name()),
            arguments.get(FileFunction.DECIMAL.name()));
    return opened.computeIfAbsent(
        opening,
        same -> {
          RecognisedFile file = options(call).open(opening.path(), origin);
          list(opening.path(), origin);
          return file;
        });
  }

  /** A model that was written on Windows works everywhere. */
  private static Path resolve(Path from, Origin origin) {
    try {
      return from.resolve(origin.name().replace('\\', '/')).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw origin.error(
          "missing-file", "is not a path that this system can open", "rename the file");
    }
  }

  private void list(Path path, Origin origin) {
    String name = RelativePaths.from(folder, path);
    try {
      inputs.put(name, new InputFile(name, Digests.of(path)));
    } catch (IOException e) {
      throw RowFiles.unreadable(origin, e);
    }
  }
}
