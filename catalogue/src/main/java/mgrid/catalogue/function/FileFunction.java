package mgrid.catalogue.function;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Choice;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;

/** {@code file(...)}. Every argument but the path settles something a file may leave in doubt. */
public final class FileFunction {
  /** Where in its interval a row's stamp lies. */
  public enum Stamps {
    BEGINNING,
    ENDING,
    INSTANT
  }

  /** The order of day, month and year in a date. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** The mark before the fraction of a number. */
  public enum Decimal {
    POINT,
    COMMA
  }

  private static final ValueType NAME_OR_NUMBER =
      ValueType.Either.of(ValueType.Text.COLUMN, Quantity.whole(1, 9999).fixed());

  public static final Property PATH =
      Property.of(
          "path",
          ValueType.Text.PATH,
          "The path of the data file, relative to the file that names it.");
  public static final Property COLUMN =
      Property.of("column", NAME_OR_NUMBER, "The column's name, or its number from 1.")
          .orAbsent("the only column of numbers");
  public static final Property CHANNEL =
      Property.of(
              "channel",
              ValueType.Text.PLAIN,
              "The meter, direction or register to read, by its label or by words from it.")
          .orAbsent("the only channel of consumption");
  public static final Property UNIT =
      Property.of("unit", new ValueType.UnitName(), "The unit of the values.")
          .orAbsent("the header's, or none");
  public static final Property YEAR =
      Property.of(
              "year",
              ValueType.Either.of(Choice.of("all"), Quantity.whole(1800, 2300).fixed()),
              "The year to read from a file that covers several years. With all, each whole year is simulated.")
          .orAbsent("the only whole year");
  public static final Property SHEET =
      Property.of("sheet", ValueType.Text.PLAIN, "The name of a workbook's sheet.")
          .orAbsent("the only sheet with data");
  public static final Property STEP =
      Property.of(
              "step",
              Parameters.fixed(1.0 / 3600, 24, "h"),
              "The time between rows, for a file without timestamps.")
          .orAbsent("the rows fill one year, or the horizon");
  public static final Property STAMPS =
      Property.of(
              "stamps",
              Choice.of("beginning", "ending", "instant"),
              "Whether a timestamp marks the beginning of its interval, its end, or"
                  + " an instantaneous reading.")
          .orAbsent("the format's convention, or inferred from the first and last timestamps");
  public static final Property TIME_ZONE =
      Property.of(
              "time_zone",
              ValueType.Text.PLAIN,
              "The time zone of the timestamps, such as \"UTC\", \"+05:30\","
                  + " \"Europe/Paris\" or \"standard\".")
          .orAbsent("the file's, or else the site's");
  public static final Property DATE_ORDER =
      Property.of(
              "date_order",
              Choice.of("dmy", "mdy", "ymd"),
              "The order of day, month and year in a date such as 01/02/03.")
          .orAbsent("the only order that fits every row");
  public static final Property DECIMAL =
      Property.of("decimal", Choice.of("point", "comma"), "The decimal mark.")
          .orAbsent("inferred from the numbers");
  public static final Property MISSING =
      Property.of("missing", Quantity.of(Range.ANY).fixed(), "A number that marks a missing value.")
          .orAbsent("the format's marks, and -999, -9999 and the like");
  public static final Property MAX_GAP =
      Property.of(
              "max_gap",
              Parameters.fixed(0, 2000, "h"),
              "The longest gap in the data that is filled in.")
          .or(6);
  public static final Property CUMULATIVE =
      Property.of("cumulative", Choice.FLAG, "Whether the values are cumulative meter readings.")
          .orWord("false");
  public static final Property GHI = weatherColumn("ghi", "global horizontal irradiance");
  public static final Property DNI = weatherColumn("dni", "direct normal irradiance");
  public static final Property DHI = weatherColumn("dhi", "diffuse horizontal irradiance");
  public static final Property POA = weatherColumn("poa", "plane-of-array irradiance");
  public static final Property TEMPERATURE = weatherColumn("temperature", "air temperature");
  public static final Property WIND_SPEED = weatherColumn("wind_speed", "wind speed");
  public static final Property HEIGHT =
      Property.of("height", Parameters.fixed(1, 500, "m"), "The height the wind was measured at.")
          .orAbsent("the file's, or 10 m");

  public static final DataFunction FILE =
      new DataFunction(
          "file",
          "Data from a file.",
          List.of(
              PATH,
              COLUMN,
              UNIT,
              YEAR,
              SHEET,
              STEP,
              STAMPS,
              TIME_ZONE,
              DATE_ORDER,
              DECIMAL,
              MISSING,
              MAX_GAP,
              CUMULATIVE,
              GHI,
              DNI,
              DHI,
              TEMPERATURE,
              WIND_SPEED,
              HEIGHT,
              CHANNEL,
              POA),
          EnumSet.complementOf(
              EnumSet.of(ValueType.Content.ENERGY_BLOCKS, ValueType.Content.DEMAND_BLOCKS)),
          arguments -> Optional.empty());

  private FileFunction() {}

  /** Whether a call says {@code year = all}. */
  public static boolean readsEveryYear(Call call) {
    return call.function().equals(FILE)
        && call.arguments().find(YEAR, Value.Word.class).isPresent();
  }

  /** The call, as if it named this year. */
  public static Call inYear(Call call, int year) {
    Map<String, Value> values = new LinkedHashMap<>(call.arguments().values());
    values.put(YEAR.name(), Value.of(year, Unit.NONE));
    return new Call(
        call.function(), new Settings(values, call.arguments().written()), call.folder());
  }

  private static Property weatherColumn(String name, String what) {
    return Property.of(name, NAME_OR_NUMBER, "The column of " + what + ".")
        .orAbsent("found by its name");
  }
}
