package mgrid.runtime.reader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.stamp.StampColumns;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.HeaderUnit;
import mgrid.runtime.table.Origin;
import mgrid.runtime.wind.PowerCurve;

/** A table of one turbine's power by wind speed. */
public final class CurveReader {
  private static final int MOST_POINTS = 2000;
  private static final double FASTEST = 60;
  private static final Pattern SPEED =
      Pattern.compile(
          ".*(speed|velocity|geschwindigkeit|vitesse|velocidad).*|(wind|ws|v|u|vhub)(ms)?");
  private static final Pattern POWER =
      Pattern.compile(
          "(?!.*(coef|factor|cp$)).*(power|output|leistung|puissance|potencia).*|p|p?[km]?w|value");

  /** The two columns of a curve. */
  public record Columns(Column speed, Column power) {}

  private CurveReader() {}

  /** Whether a table that has no stated purpose is a power curve. */
  public static boolean looksLikeCurve(DataTable table) {
    List<Column> speeds = matching(table.columns(Cell.NUMBER), SPEED);
    if (speeds.size() != 1
        || table.columns(Cell.NUMBER).size() < 2
        || StampColumns.find(table).isPresent()) {
      return false;
    }
    double[] values = table.sampleOf(speeds.get(0));
    return IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }

  public static Columns columns(DataTable table, FileOptions options) {
    List<Column> numbers = new ArrayList<>(table.columns(Cell.NUMBER));
    if (numbers.size() < 2 || StampColumns.find(table).isPresent()) {
      throw notACurve(table.origin(), "is not a table of wind speed and power");
    }
    Column speed =
        options
            .column(FileFunction.WIND_SPEED, table)
            .orElseGet(() -> pick(table, numbers, SPEED, "wind_speed"));
    numbers.remove(speed);
    Column power =
        options
            .column(FileFunction.COLUMN, table)
            .orElseGet(() -> pick(table, numbers, POWER, "column"));
    return new Columns(speed, power);
  }

  public static PowerCurve read(RecognisedFile file, FileOptions options) {
    DataTable table = file.table();
    Origin origin = file.origin();
    options.refuse(
        origin, "a power curve", FileFunction.YEAR, FileFunction.STEP, FileFunction.HEIGHT);
    Columns columns = columns(table, options);
    Column speed = columns.speed();
    Column power = columns.power();
    Readings readings = new Readings(file, List.of(speed, power), options);
    if (readings.lines().length > MOST_POINTS) {
      throw notACurve(origin, "has more than " + MOST_POINTS + " points");
    }
    double toMetres = WeatherUnits.speed(speed, Optional.empty());
    double toKilowatts = kilowatts(origin, power, options);
    Map<Double, Double> points = new TreeMap<>();
    for (int row = 0; row < readings.lines().length; row++) {
      double at = readings.values(speed)[row] * toMetres;
      double output = readings.values(power)[row] * toKilowatts;
      if (!Double.isNaN(at + output)) {
        add(points, at, output, origin, readings.lines()[row]);
      } else if (!Double.isNaN(at)) {
        origin.warn(
            "gaps-filled",
            "has no power on line " + readings.lines()[row],
            "that point is left out");
      }
    }
    PowerCurve curve =
        new PowerCurve(origin.name(), unboxed(points.keySet()), unboxed(points.values()));
    if (points.size() < 2 || curve.peak() == 0) {
      throw notACurve(origin, "has fewer than two points, or no power");
    }
    return curve;
  }

  /** Standby consumption counts as no output. A second point at one speed makes a step there. */
  private static void add(
      Map<Double, Double> points, double speed, double power, Origin origin, int line) {
    if (speed < 0 || speed > FASTEST) {
      throw origin.error(
          "not-a-curve",
          line,
          "the speed is not between 0 and 60 m/s",
          "check wind_speed, and its unit");
    }
    Double other = points.get(speed);
    if (other != null && other != power && Math.min(other, power) > 0) {
      throw origin.error(
          "not-a-curve", line, "this wind speed is listed twice", "keep one turbine's curve");
    }
    points.put(other == null ? speed : speed + 1e-6, Math.max(power, 0));
  }

  private static double kilowatts(Origin origin, Column power, FileOptions options) {
    Unit kilowatt = Unit.of("kW");
    Optional<Unit> unit = options.unit().or(() -> HeaderUnit.of(power));
    if (unit.isEmpty()) {
      origin.note("unit-assumed", "gives no unit for its power, so it is read as kW");
    } else if (!unit.get().dimension().equals(kilowatt.dimension())) {
      throw origin.error(
          "not-a-curve",
          "gives " + power.title() + " in " + unit.get().symbol(),
          "give one turbine's power, as in kW");
    }
    return unit.orElse(kilowatt).convert(1, kilowatt);
  }

  /** By name; or else the speed is the first of two columns, and the power is the other. */
  private static Column pick(
      DataTable table, List<Column> numbers, Pattern names, String argument) {
    List<Column> named = matching(numbers, names);
    if (named.size() == 1) {
      return named.get(0);
    }
    if (table.columns(Cell.NUMBER).size() == 2) {
      return numbers.stream()
          .min(Comparator.comparing(c -> POWER.matcher(c.key()).matches()))
          .orElseThrow();
    }
    throw table
        .origin()
        .error(
            "which-column",
            "has numbers in the columns " + DataTable.list(numbers),
            "choose one with " + argument + " = \"...\"");
  }

  private static List<Column> matching(List<Column> columns, Pattern names) {
    return columns.stream().filter(column -> names.matcher(column.key()).matches()).toList();
  }

  private static double[] unboxed(Collection<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static BadInputException notACurve(Origin origin, String cause) {
    return origin.error(
        "not-a-curve", cause, "give a column of speeds in m/s and one of power in kW");
  }
}
