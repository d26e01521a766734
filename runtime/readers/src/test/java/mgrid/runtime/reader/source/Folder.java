package mgrid.runtime.reader.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.inspect.FileArguments;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.wind.PowerCurve;

/** A folder of data files, read as a model would read them. Arguments are written "name=value". */
public final class Folder {
  public static final TimeGrid YEAR = new TimeGrid(0, 60, 8760);
  public static final String FILE = "data.csv";

  private static final double[] CLEAN_YEAR = hours(2019).mapToDouble(Folder::load).toArray();

  private final Path path;
  private final List<Problem> problems = new ArrayList<>();
  private DataSources sources;
  private Part site = Part.of(Site.KIND, "site");

  public Folder(Path path) {
    this.path = path;
    sources = new DataSources(path, problems::add);
  }

  /** A load that differs in every hour of a day and on every day of a year. */
  public static double load(LocalDateTime time) {
    return 600.25 + 31 * time.getMonthValue() + time.getDayOfMonth() + 12.5 * time.getHour();
  }

  /** That load for each hour of a common year. */
  public static double[] cleanYear() {
    return CLEAN_YEAR.clone();
  }

  public static Stream<LocalDateTime> hours(int year) {
    LocalDateTime first = LocalDateTime.of(year, 1, 1, 0, 0);
    return times(first, first.plusYears(1), 60);
  }

  public static Stream<LocalDateTime> times(LocalDateTime from, LocalDateTime to, int minutes) {
    return Stream.iterate(from, time -> time.isBefore(to), time -> time.plusMinutes(minutes));
  }

  public static String row(LocalDateTime time) {
    return time + "," + load(time);
  }

  public static String text(String header, Stream<String> rows) {
    return header + "\n" + rows.collect(Collectors.joining("\n")) + "\n";
  }

  public Folder write(String header, Stream<String> rows) {
    return write(text(header, rows), StandardCharsets.UTF_8);
  }

  public Folder write(String text, Charset charset) {
    return write(text.getBytes(charset));
  }

  public Folder write(byte[] bytes) {
    try {
      Files.write(path.resolve(FILE), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    problems.clear();
    sources = new DataSources(path, problems::add);
    return this;
  }

  public Folder atSite(Property property, double value) {
    site = site.with(property, value);
    return this;
  }

  public Path file() {
    return path.resolve(FILE);
  }

  public DataSources sources() {
    return sources;
  }

  public Part site() {
    return site;
  }

  public static Settings arguments(String... arguments) {
    Map<String, String> texts = new HashMap<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      texts.put(parts[0], parts[1]);
    }
    return FileArguments.parse(texts);
  }

  /** A call that reads {@link #FILE}, unless it has a path of its own. */
  public Call call(String... arguments) {
    String[] all =
        Stream.concat(Stream.of("path=" + FILE), Stream.of(arguments)).toArray(String[]::new);
    return new Call(FileFunction.FILE, arguments(all), path);
  }

  public double[] year(String... arguments) {
    return values(YEAR, arguments);
  }

  public double[] values(TimeGrid grid, String... arguments) {
    return sources.values(call(arguments), grid, site);
  }

  public String unit(String... arguments) {
    return sources.unit(call(arguments)).symbol();
  }

  public Weather weather(String... arguments) {
    String id = sources.dataset(call(arguments), ValueType.Content.WEATHER);
    return sources.data().weather().get(id);
  }

  public PowerCurve curve(String... arguments) {
    String id = sources.dataset(call(arguments), ValueType.Content.POWER_CURVE);
    return sources.data().curves().get(id);
  }

  /** The messages so far that are warnings. */
  public List<String> warnings() {
    return messages(Severity.WARNING);
  }

  public List<String> messages(Severity severity) {
    return problems.stream()
        .filter(each -> each.severity() == severity)
        .map(Problem::message)
        .toList();
  }

  /** The file gives {@link #cleanYear}, with no warning. */
  public void readsCleanly(String... arguments) {
    assertSame(year(arguments), CLEAN_YEAR);
    assertThat(warnings()).isEmpty();
  }

  public static void refused(Runnable reading, String... words) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  /** Names the first hour that differs by more than rounding, rather than all of them. */
  public static void assertSame(double[] found, double[] expected) {
    assertThat(found.length).isEqualTo(expected.length);
    IntStream.range(0, found.length)
        .filter(i -> !(Math.abs(found[i] - expected[i]) <= 1e-9))
        .findFirst()
        .ifPresent(i -> assertThat(found[i]).as("hour " + i).isEqualTo(expected[i]));
  }
}
