package mgrid.runtime.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.reader.WeatherColumns.Found;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.Gaps;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.stamp.YearWindow;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.HeaderUnit;
import mgrid.runtime.table.Origin;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.WindLevel;

/** A file as a year of weather. */
public final class WeatherReader {
  private static final double[] NONE = {};

  /** Two months of daylight, and a whole year anywhere, rise above these, in W/m2. */
  private static final double DIMMEST_PEAK = 20;

  private static final double DIMMEST_SUMMER = 550;
  private static final int MOST_MARKS = 30;

  /** So many marks are too many, where they outnumber the possible values. */
  private static final int FEW_MARKS = 4;

  /** Daylight in kW/m2 stays below this. */
  private static final double BRIGHTEST_IN_KILOWATTS = 1.5;

  private final RecognisedFile file;
  private final FileOptions options;
  private final Origin origin;
  private final Timeline timeline;
  private final Map<Found, double[]> rows = new LinkedHashMap<>();

  public WeatherReader(RecognisedFile file, FileOptions options) {
    this.file = file;
    this.options = options;
    origin = file.origin();
    List<Found> found = columns();
    Readings readings = new Readings(file, found.stream().map(Found::column).toList(), options);
    timeline = readings.timeline(Optional.empty());
    for (Found each : found) {
      double[] values = converted(each, readings.values(each.column()));
      // Some converters fill a column that they have no data for with zeros.
      if (Arrays.stream(values).anyMatch(value -> value > 0 || value < 0)) {
        rows.put(each, values);
      }
    }
    addUpGlobal();
    if (rows.keySet().stream().noneMatch(WeatherReader::isResource)) {
      throw origin.error("no-data", "has no values of sun or wind", "download it again");
    }
    if (timeline.stepSeconds() > (leading().measure().isSun() ? 1 : 6) * Year.HOUR) {
      throw origin.error(
          "step-too-long",
          "has steps of "
              + Times.duration(timeline.stepSeconds())
              + ", which are too long to show how the weather changes over a day",
          "download hourly data, or give monthly means to synthetic_sun or synthetic_wind");
    }
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Each column's values, row by row, in the unit of its measure. */
  public Map<Found, double[]> rows() {
    return Collections.unmodifiableMap(rows);
  }

  /** The column that the year is chosen by, and that may have no long gap. */
  public Found leading() {
    return rows.keySet().stream().filter(WeatherReader::isResource).findFirst().orElseThrow();
  }

  public YearWindow window() {
    return window(options.year());
  }

  /** Of a year that is named, or else of the only one that can be meant. */
  public YearWindow window(OptionalInt year) {
    return YearWindow.choose(
        origin, timeline, Objects.requireNonNull(rows.get(leading())), year, slack());
  }

  public List<Integer> wholeYears() {
    return YearWindow.wholeYears(
        origin, timeline, Objects.requireNonNull(rows.get(leading())), slack());
  }

  /** A year of sun may begin at the first dawn and end at the last dusk. */
  private long slack() {
    return Math.max(options.maxGapSeconds(), leading().measure().isSun() ? 23L * Year.HOUR : 0);
  }

  public Weather weather(YearWindow window) {
    Map<Measure, double[]> year = new EnumMap<>(Measure.class);
    List<WindLevel> wind = new ArrayList<>();
    rows.forEach(
        (found, values) -> {
          double[] filled = filled(found, values, window);
          if (found.measure() != Measure.WIND) {
            year.put(found.measure(), filled);
          } else if (filled.length > 0) {
            wind.add(new WindLevel(found.height(), filled));
          }
        });
    return new Weather(
        origin.name(),
        file.location(),
        window.span(),
        timeline.offset(),
        sunlight(year),
        year.getOrDefault(Measure.TEMPERATURE, NONE),
        year.getOrDefault(Measure.PRESSURE, NONE),
        wind);
  }

  /** The direct and the diffuse irradiance on a horizontal plane add up to the global. */
  private void addUpGlobal() {
    Optional<Found> beam = found(Measure.HORIZONTAL_BEAM);
    Optional<Found> diffuse = found(Measure.DHI);
    if (beam.isEmpty() || diffuse.isEmpty()) {
      return;
    }
    double[] global = Objects.requireNonNull(rows.remove(beam.get()));
    double[] scattered = Objects.requireNonNull(rows.get(diffuse.get()));
    Arrays.setAll(global, row -> global[row] + scattered[row]);
    Column direct = beam.get().column();
    Column sum =
        new Column(
            direct.index(),
            direct.name() + " + " + diffuse.get().column().name(),
            List.of(),
            direct.content());
    Map<Found, double[]> others = new LinkedHashMap<>(rows);
    rows.clear();
    rows.put(new Found(Measure.GHI, sum, 0), global);
    rows.putAll(others);
  }

  private Optional<Found> found(Measure measure) {
    return rows.keySet().stream().filter(each -> each.measure() == measure).findFirst();
  }

  private static boolean isResource(Found found) {
    return found.measure().isSun() || found.measure() == Measure.WIND;
  }

  private List<Found> columns() {
    if (options.arguments().has(FileFunction.COLUMN)) {
      throw origin.error(
          "idle-argument",
          "is read as weather, which has several columns",
          "remove column, and name the columns with ghi, poa or wind_speed");
    }
    if (!options.unit().map(WeatherUnits::knows).orElse(true)) {
      throw origin.error(
          "wrong-unit",
          "is read as weather, but unit is not one of irradiance or wind speed",
          "remove unit, or give the one that the file's irradiance or wind speed is in");
    }
    List<Found> found = WeatherColumns.find(file, options);
    if (found.stream().noneMatch(WeatherReader::isResource)) {
      throw origin.error(
          "not-weather",
          "has no column that is known as irradiance or wind speed among "
              + DataTable.list(file.table().columns()),
          "name the global horizontal irradiance with ghi = \"...\","
              + " or the wind speed with wind_speed = \"...\"");
    }
    return found;
  }

  /** A value that cannot occur, such as 99.9 degC or 9999 W/m2, marks a missing one. */
  private double[] converted(Found found, double[] values) {
    Measure measure = found.measure();
    DoubleUnaryOperator conversion =
        WeatherUnits.conversion(
            measure, found.column(), values, timeline.stepHours(), options.unit());
    double[] converted = values.clone();
    int balance = 0;
    Set<Double> impossible = new HashSet<>();
    double peak = 0;
    for (int row = 0; row < values.length; row++) {
      double value = conversion.applyAsDouble(values[row]);
      if (measure.allows(value)) {
        converted[row] = measure.isSun() ? Math.max(value, 0) : value;
        peak = Math.max(peak, value);
        balance += value > 0 ? 1 : 0;
      } else {
        balance -= Double.isNaN(value) ? 0 : 1;
        converted[row] = Double.NaN;
        if (impossible.size() < MOST_MARKS && !Double.isNaN(value)) {
          impossible.add(value);
        }
      }
    }
    // Marks for missing values are few; many different values out of range show a wrong unit.
    boolean extreme = impossible.size() >= (balance < 0 ? FEW_MARKS : MOST_MARKS);
    if (isResource(found)) {
      warnOfUnreadUnit(found);
      checkUnit(found, peak, extreme);
    } else if (extreme) {
      origin.warn(
          "wrong-unit",
          tooFar(found, "extreme") + ", so it is left out",
          "put the unit in its header");
      return NONE;
    }
    return converted;
  }

  private void warnOfUnreadUnit(Found found) {
    Column column = found.column();
    if (file.isPlain() && !WeatherUnits.isGiven(found.measure(), column, options.unit())) {
      HeaderUnit.unread(column)
          .filter(word -> word.length() > 1)
          .or(() -> HeaderUnit.of(column).map(Unit::symbol))
          .ifPresent(
              word ->
                  origin.warn(
                      "unit-unknown",
                      "has "
                          + Origin.quote(word)
                          + " in the header of "
                          + column.title()
                          + ", which mgrid does not know as its unit. The values are read as "
                          + found.measure().unit(),
                      "state their unit with unit = ..., or convert them"));
    }
  }

  private void checkUnit(Found found, double peak, boolean extreme) {
    Measure measure = found.measure();
    if (timeline.stepHours() > 1) {
      return;
    }
    String cure =
        "look up the unit at the data's source, and state it in the header or with unit = ...";
    if (extreme) {
      throw origin.error("wrong-unit", tooFar(found, "large"), cure);
    }
    if (!measure.isSun() || measure == Measure.PLANE_GROUND || peak == 0) {
      return;
    }
    double days = timeline.lines().length * timeline.stepHours() / 24;
    if (days > 60 && peak < DIMMEST_PEAK) {
      throw origin.error("wrong-unit", tooFar(found, "small"), cure);
    }
    if (measure == Measure.GHI
        && peak < (days > 300 ? DIMMEST_SUMMER : days >= 1 ? BRIGHTEST_IN_KILOWATTS : 0)) {
      origin.warn("wrong-unit", tooFar(found, "small"), cure);
    }
  }

  private static String tooFar(Found found, String how) {
    return "has values in "
        + found.column().title()
        + " that are too "
        + how
        + " for "
        + found.measure().unit();
  }

  private double[] filled(Found found, double[] values, YearWindow window) {
    double[] placed = window.place(origin, values);
    if (found.measure().isSun()) {
      Nights.darken(placed, window);
    }
    Gaps gaps = new Gaps(window, placed);
    Gaps.Filling filling =
        found.measure().isSun() ? Gaps.Filling.LIKE_NEXT_DAYS : Gaps.Filling.STRAIGHT;
    try {
      return gaps.fill(origin, found.column().title(), options.maxGapSeconds(), filling);
    } catch (BadInputException e) {
      boolean needed = found.measure().isSun() && (leading().measure() != Measure.GHI);
      if (needed || found.equals(leading())) {
        throw e;
      }
      origin
          .problems()
          .accept(
              Problem.warning("column-left-out", e.problem().cause(), "the column is left out"));
      return NONE;
    }
  }

  private Sunlight sunlight(Map<Measure, double[]> year) {
    double[] ghi = year.getOrDefault(Measure.GHI, NONE);
    double[] dhi = year.getOrDefault(Measure.DHI, NONE);
    double[] diffuse = year.getOrDefault(Measure.PLANE_DIFFUSE, NONE);
    double[] beam = year.getOrDefault(Measure.PLANE_BEAM, NONE);
    double[] ground = year.getOrDefault(Measure.PLANE_GROUND, new double[beam.length]);
    double[] onPlane = year.getOrDefault(Measure.ON_PLANE, NONE);
    if (onPlane.length == 0 && beam.length > 0 && diffuse.length > 0) {
      onPlane = new double[beam.length];
      Arrays.setAll(onPlane, i -> beam[i] + diffuse[i] + (i < ground.length ? ground[i] : 0));
    }
    Sunlight.Plane plane = file.plane();
    double instant = timeline.instantSeconds();
    if (ghi.length == 0 && plane != null && plane.tilt() == 0) {
      return new Sunlight(instant, onPlane, NONE, diffuse, NONE, null);
    }
    Sunlight level =
        new Sunlight(instant, ghi, year.getOrDefault(Measure.DNI, NONE), dhi, NONE, null);
    return level.transposable() ? level : new Sunlight(instant, NONE, NONE, NONE, onPlane, plane);
  }
}
