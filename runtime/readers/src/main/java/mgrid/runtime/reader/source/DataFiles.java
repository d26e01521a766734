package mgrid.runtime.reader.source;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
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
  private final Map<Opening, RecognisedFile> opened = new HashMap<>();
  private final Map<Call, Readings> columns = new HashMap<>();
  private final Map<Call, WeatherReader> weather = new HashMap<>();
  private final Map<String, InputFile> inputs = new TreeMap<>();

  /** What decides which rows a file gives, and how they are cut into cells. */
  private record Opening(
      Path path, @Nullable Value sheet, @Nullable Value channel, @Nullable Value decimal) {}

  DataFiles(Path folder, Consumer<Problem> problems) {
    this.folder = folder.toAbsolutePath().normalize();
    this.problems = problems;
  }

  Unit unit(Call call) {
    return SeriesReader.of(open(call), options(call)).unit();
  }

  Series series(Call call, TimeGrid grid, Location site) {
    SeriesReader reader = SeriesReader.of(open(call), options(call));
    return reader.atSite(readings(call, reader), grid, site);
  }

  Weather weather(Call call) {
    WeatherReader reader = weatherReader(call);
    return reader.weather(reader.window(options(call).year()));
  }

  List<Integer> wholeYears(Call call, ValueType.Content content) {
    if (content == ValueType.Content.WEATHER) {
      return weatherReader(call).wholeYears();
    }
    SeriesReader reader = SeriesReader.of(open(call), options(call));
    return reader.wholeYears(readings(call, reader));
  }

  PowerCurve powerCurve(Call call) {
    return CurveReader.read(open(call), options(call));
  }

  RateRecord tariff(Call call) {
    Origin origin = new Origin(call.arguments().text(FileFunction.PATH).orElseThrow(), problems);
    Path path = resolve(call.folder(), origin);
    RateRecord record = Urdb.read(path, origin, call.arguments());
    list(path, origin);
    return record;
  }

  List<InputFile> inputs() {
    return List.copyOf(inputs.values());
  }

  private Readings readings(Call call, SeriesReader reader) {
    return columns.computeIfAbsent(anyYear(call), same -> reader.read());
  }

  private WeatherReader weatherReader(Call call) {
    return weather.computeIfAbsent(
        anyYear(call), same -> new WeatherReader(open(call), options(call)));
  }

  /** The rows are read once, whichever years are taken from them. */
  private static Call anyYear(Call call) {
    return FileFunction.inYear(call, 0);
  }

  private static FileOptions options(Call call) {
    return new FileOptions(call.arguments());
  }

  private RecognisedFile open(Call call) {
    Origin origin = new Origin(call.arguments().text(FileFunction.PATH).orElseThrow(), problems);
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
