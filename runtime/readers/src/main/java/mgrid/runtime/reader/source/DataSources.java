package mgrid.runtime.reader.source;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.function.BlocksFunction;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.function.Shapes;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.config.InputFile;
import mgrid.runtime.config.SiteWeather;
import mgrid.runtime.config.WrittenNetwork;
import mgrid.runtime.config.WrittenTariff;
import mgrid.runtime.io.Digests;
import mgrid.runtime.series.ModelCalendar;
import mgrid.runtime.series.RepeatingShapes;
import mgrid.runtime.series.Series;
import mgrid.runtime.series.TimeOfUsePrices;
import mgrid.runtime.series.YearCalendar;
import mgrid.runtime.synthetic.LoadYear;
import mgrid.runtime.synthetic.SunClimate;
import mgrid.runtime.synthetic.WindYear;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.tariff.WrittenBlocks;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.wind.PowerCurve;

/**
 * The data behind the calls of one compilation. Each file is parsed once. What the user must mend
 * is thrown as a {@link BadInputException}; warnings and notes go to the consumer, once each. Not
 * for use by several threads.
 */
public final class DataSources {
  private final DataFiles files;
  private final Consumer<Problem> once;
  private final Map<ModelCalendar, WeekdayChecks> weekdays = new HashMap<>();
  private final Map<String, double[]> series = new LinkedHashMap<>();
  private final Map<String, Weather> weather = new LinkedHashMap<>();
  private final Map<String, SunClimate> sunClimates = new LinkedHashMap<>();
  private final Map<String, PowerCurve> curves = new LinkedHashMap<>();
  private final Map<String, RateRecord> tariffs = new LinkedHashMap<>();
  private final Map<String, WrittenBlocks> blocks = new LinkedHashMap<>();
  private final Map<String, YearCalendar> calendars = new LinkedHashMap<>();
  private final Map<YearCalendar, String> calendarIds = new HashMap<>();
  private final NetworkFiles networks;
  private final Map<String, String> seriesIds = new HashMap<>();
  private final Map<Request, String> datasetIds = new HashMap<>();

  private record Request(
      String function, Settings arguments, Path folder, ValueType.Content content) {}

  /**
   * @param folder of the model; {@link #inputs} are relative to it
   */
  public DataSources(Path folder, Consumer<Problem> problems) {
    this(folder, new SharedFiles(), problems);
  }

  /** For one of many compilations that read the same files. */
  public DataSources(Path folder, SharedFiles shared, Consumer<Problem> problems) {
    networks = new NetworkFiles(folder, problems);
    Set<Problem> told = new HashSet<>();
    once =
        problem -> {
          if (told.add(problem)) {
            problems.accept(problem);
          }
        };
    files = new DataFiles(folder, shared, once);
  }

  /** The unit of a series. An energy per interval is given as a power. */
  public Unit unit(Call call) {
    return call.function().seriesUnit().apply(call.arguments()).orElseGet(() -> files.unit(call));
  }

  /** As the other {@code values}, in a year that starts on a Monday. */
  public double[] values(Call call, TimeGrid grid, Part site) {
    return values(call, grid, site, ModelCalendar.UNDATED);
  }

  /**
   * The mean of a series over each step, in its {@link #unit}.
   *
   * @param site the case's site, whose datasets came from {@link #dataset}
   */
  public double[] values(Call call, TimeGrid grid, Part site, ModelCalendar calendar) {
    Settings arguments = call.arguments();
    ModelCalendar own = calendar.forCall(arguments);
    Series year =
        switch (call.function().name()) {
          case "file" -> read(call, grid, site);
          case "ieee_rts" -> RepeatingShapes.ieeeRts(arguments.number(Shapes.PEAK), own);
          case "daily" -> RepeatingShapes.daily(arguments.numbers(Shapes.HOURS));
          case "monthly" -> RepeatingShapes.monthly(arguments.numbers(Shapes.MONTHS));
          case "time_of_use" -> TimeOfUsePrices.of(arguments, unit(call), own);
          case "synthetic_load" -> LoadYear.of(arguments, own);
          default -> throw new IllegalArgumentException(call.function().name() + " is no series");
        };
    weekdayChecks(calendar).add(call, unit(call), year);
    return year.onto(grid);
  }

  /** The true days of the week of a series that is read from a file with dates. */
  public Optional<YearCalendar> dates(Call call, TimeGrid grid, Part site) {
    return call.arguments()
        .text(FileFunction.PATH)
        .flatMap(path -> read(call, grid, site).calendar().map(days -> days.from(path)));
  }

  /** The calendar years that a file of weather, or of a series, has in full. */
  public List<Integer> wholeYears(Call call, ValueType.Content content) {
    return files.wholeYears(call, content);
  }

  /** Compares the weekends of a tariff, which follows the model's calendar, with the loads'. */
  public void checkWeekends(Part tariff, ModelCalendar calendar) {
    if (WrittenTariff.followsWeekdays(tariff, data())) {
      weekdayChecks(calendar).addTariff(tariff.name());
    }
  }

  /** Loads what is not a series, and gives the id for a {@link Value.Dataset}. */
  public String dataset(Call call, ValueType.Content content) {
    return datasetIds.computeIfAbsent(
        new Request(call.function().name(), call.arguments(), call.folder(), content),
        request -> load(call, content));
  }

  /** Keeps a series for the configuration, and gives its id. Equal series share one. */
  public String register(double[] values) {
    return seriesIds.computeIfAbsent(Digests.of(values), digest -> add(series, "series", values));
  }

  /** Keeps a calendar for the configuration, and gives the id for a {@link Value.Dataset}. */
  public String register(YearCalendar calendar) {
    return calendarIds.computeIfAbsent(calendar, same -> add(calendars, "calendar", calendar));
  }

  /** All that has been registered or loaded so far. */
  public CaseData data() {
    return new CaseData(
        new LinkedHashMap<>(series),
        new LinkedHashMap<>(weather),
        new LinkedHashMap<>(sunClimates),
        new LinkedHashMap<>(curves),
        networks.loaded(),
        new LinkedHashMap<>(tariffs),
        new LinkedHashMap<>(blocks),
        new LinkedHashMap<>(calendars));
  }

  /** The data files that were read, in the order of their paths. */
  public List<InputFile> inputs() {
    return Stream.concat(files.inputs().stream(), networks.inputs())
        .sorted(Comparator.comparing(InputFile::path))
        .toList();
  }

  /** Checks a whole case against its data. Call it once the case passes the catalogue's rules. */
  public List<Problem> check(Case model) {
    return Stream.concat(
            new WeatherChecks(model, data()).run().stream(),
            WrittenNetwork.check(model, data()).stream())
        .toList();
  }

  private Series read(Call call, TimeGrid grid, Part site) {
    return files.series(call, grid, new SiteWeather(site, data()).location());
  }

  private WeekdayChecks weekdayChecks(ModelCalendar calendar) {
    return weekdays.computeIfAbsent(calendar, same -> new WeekdayChecks(calendar, once));
  }

  private String load(Call call, ValueType.Content content) {
    String function = call.function().name();
    if (content == ValueType.Content.NETWORK) {
      return networks.load(call);
    }
    if (content == ValueType.Content.POWER_CURVE) {
      return add(curves, "curve", files.powerCurve(call));
    }
    if (content == ValueType.Content.TARIFF) {
      return add(tariffs, "tariff", files.tariff(call));
    }
    if (call.function().equals(BlocksFunction.FUNCTION)) {
      return add(
          blocks,
          "blocks",
          WrittenBlocks.of(call.arguments(), content == ValueType.Content.DEMAND_BLOCKS));
    }
    if (content != ValueType.Content.WEATHER) {
      throw new IllegalArgumentException(function + " gives no dataset of " + content);
    }
    return switch (function) {
      case "synthetic_sun" -> add(sunClimates, "sun", SunClimate.of(call.arguments()));
      case "synthetic_wind" -> add(weather, "weather", WindYear.of(call.arguments()));
      default -> add(weather, "weather", files.weather(call));
    };
  }

  private static <T> String add(Map<String, T> known, String prefix, T value) {
    String id = prefix + (known.size() + 1);
    known.put(id, value);
    return id;
  }
}
