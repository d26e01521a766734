package mgrid.runtime.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.stamp.SeriesColumns;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.HeaderUnit;

/** Finds the columns of weather in a table, by their names or the user's word. */
public final class WeatherColumns {
  private static final Pattern HEIGHT =
      Pattern.compile(
          "(?i)(\\d+(?:\\.\\d+)?)[ _-]?(?:m(?![/a-z])|m[ns]\\b|meters?|metres?)|[a-z_](\\d\\d+)$");

  private static final Map<Measure, Property> ARGUMENTS =
      Map.of(
          Measure.GHI,
          FileFunction.GHI,
          Measure.DNI,
          FileFunction.DNI,
          Measure.DHI,
          FileFunction.DHI,
          Measure.ON_PLANE,
          FileFunction.POA,
          Measure.TEMPERATURE,
          FileFunction.TEMPERATURE,
          Measure.WIND,
          FileFunction.WIND_SPEED);

  /**
   * A column of weather.
   *
   * @param height of wind, in m; 0 for anything else
   */
  public record Found(Measure measure, Column column, double height) {}

  private final RecognisedFile file;
  private final FileOptions options;

  private WeatherColumns(RecognisedFile file, FileOptions options) {
    this.file = file;
    this.options = options;
  }

  /** In the order of {@link Measure}, and wind from the lowest level up. */
  static List<Found> find(RecognisedFile file, FileOptions options) {
    WeatherColumns finder = new WeatherColumns(file, options);
    List<Found> found = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      List<Column> columns = finder.columnsOf(measure);
      if (finder.isSpare(measure, columns, found)) {
        continue;
      }
      if (measure == Measure.WIND) {
        found.addAll(finder.levels(columns));
      } else if (columns.size() > 1 && measure.isSun()) {
        throw finder.several(measure, columns);
      } else if (!columns.isEmpty()) {
        finder.warnIfBeam(measure, columns.get(0));
        found.add(new Found(measure, columns.get(0), 0));
      }
    }
    return found;
  }

  /** Whether a table that has no stated purpose is weather. */
  public static boolean looksLikeWeather(RecognisedFile file, FileOptions options) {
    WeatherColumns finder = new WeatherColumns(file, options);
    boolean mayBeLoad =
        file.isPlain()
            && SeriesColumns.of(file.table()).stream()
                .anyMatch(
                    column ->
                        !column.key().contains("dir")
                            && Stream.of(Measure.values())
                                .noneMatch(measure -> measure.isNamedBy(column)));
    return ARGUMENTS.values().stream().anyMatch(options.arguments()::has)
        || options.arguments().has(FileFunction.HEIGHT)
        || Stream.of(Measure.values())
            .filter(measure -> measure.isSun() || (measure == Measure.WIND && !mayBeLoad))
            .anyMatch(measure -> !finder.columnsOf(measure).isEmpty());
  }

  /** Whether other columns give the sun, so that these need not be read or told apart. */
  private boolean isSpare(Measure measure, List<Column> columns, List<Found> found) {
    if (!measure.isSun()) {
      return false;
    }
    if (options.arguments().has(FileFunction.POA)) {
      options.refuse(
          file.origin(),
          "plane-of-array irradiance",
          FileFunction.GHI,
          FileFunction.DNI,
          FileFunction.DHI);
      return measure != Measure.ON_PLANE;
    }
    List<Measure> known = found.stream().map(Found::measure).toList();
    boolean horizontal =
        known.contains(Measure.GHI)
            || (known.contains(Measure.DHI)
                && (known.contains(Measure.DNI) || known.contains(Measure.HORIZONTAL_BEAM)));
    return horizontal
        && (measure == Measure.HORIZONTAL_BEAM || (measure.isOnPlane() && columns.size() > 1));
  }

  private void warnIfBeam(Measure measure, Column column) {
    if ((measure == Measure.GHI || measure == Measure.DNI)
        && Measure.HORIZONTAL_BEAM.isNamedBy(column)) {
      String argument = measure.name().toLowerCase(Locale.ROOT);
      file.origin()
          .warn(
              "wrong-column",
              "has the direct irradiance on a horizontal plane in "
                  + column.title()
                  + ", but it is read as "
                  + measure.name(),
              "remove " + argument + ". The direct and the diffuse irradiance are then added up");
    }
  }

  private List<Column> columnsOf(Measure measure) {
    Optional<Column> named = named(measure);
    if (named.isPresent()) {
      return List.of(named.get());
    }
    List<Column> taken =
        ARGUMENTS.keySet().stream().flatMap(other -> named(other).stream()).toList();
    return file.table().columns().stream()
        .filter(column -> column.content() != Cell.TEXT || measure.isSun())
        .filter(column -> measure.isNamedBy(column) && !taken.contains(column))
        .filter(
            column ->
                measure != Measure.WIND
                    || HeaderUnit.of(column).map(WeatherUnits::knows).orElse(true))
        .toList();
  }

  private Optional<Column> named(Measure measure) {
    return Optional.ofNullable(ARGUMENTS.get(measure))
        .flatMap(argument -> options.column(argument, file.table()));
  }

  private List<Found> levels(List<Column> columns) {
    OptionalDouble stated = options.arguments().constant(FileFunction.HEIGHT);
    if (columns.size() == 1 && stated.isPresent()) {
      return List.of(new Found(Measure.WIND, columns.get(0), stated.getAsDouble()));
    }
    List<Found> levels =
        columns.stream()
            .map(column -> new Found(Measure.WIND, column, height(column)))
            .filter(level -> stated.orElse(level.height()) == level.height())
            .sorted(Comparator.comparingDouble(Found::height))
            .toList();
    if (levels.stream().mapToDouble(Found::height).distinct().count() < levels.size()
        || levels.isEmpty() != columns.isEmpty()) {
      throw several(Measure.WIND, columns);
    }
    return levels;
  }

  private double height(Column column) {
    Matcher written = HEIGHT.matcher(column.name());
    if (written.find()) {
      double height = Double.parseDouble(written.group(written.group(1) != null ? 1 : 2));
      if (height >= 1 && height <= 1000) {
        return height;
      }
    }
    if (file.windHeight().isEmpty()) {
      file.origin()
          .note(
              "height-assumed",
              "does not say at what height its wind was measured. 10 m is used, unless height is given");
    }
    return file.windHeight().orElse(RecognisedFile.STATION_HEIGHT);
  }

  private BadInputException several(Measure measure, List<Column> columns) {
    Property argument = ARGUMENTS.get(measure);
    return file.origin()
        .error(
            "which-column",
            "has the columns " + DataTable.list(columns),
            argument == null
                ? "keep only one of them in the file"
                : "choose one with " + argument.name() + " = \"...\"");
  }
}
