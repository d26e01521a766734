package mgrid.runtime.inspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;

/**
 * What was understood of a data file.
 *
 * @param fileFormat such as "TMY3" or "table"
 * @param storage its encoding and separator, or its sheet
 * @param time absent for a power curve
 * @param otherColumns the names of those that were not read
 * @param problems what a model that used the file would be told
 * @param tariff where the file is a URDB record, which has no rows or columns
 */
public record Inspection(
    String file,
    Content content,
    String fileFormat,
    String storage,
    int rows,
    Optional<Time> time,
    Location location,
    Optional<Sunlight.Plane> plane,
    List<Quantity> columns,
    List<String> otherColumns,
    Plot plot,
    List<Problem> problems,
    Optional<RateRecord> tariff) {

  /** Of a file of rows. */
  @SuppressWarnings("checkstyle:ParameterNumber")
  public Inspection(
      String file,
      Content content,
      String fileFormat,
      String storage,
      int rows,
      Optional<Time> time,
      Location location,
      Optional<Sunlight.Plane> plane,
      List<Quantity> columns,
      List<String> otherColumns,
      Plot plot,
      List<Problem> problems) {
    this(
        file,
        content,
        fileFormat,
        storage,
        rows,
        time,
        location,
        plane,
        columns,
        otherColumns,
        plot,
        problems,
        Optional.empty());
  }

  static Inspection ofTariff(RateRecord tariff, List<Problem> problems) {
    return new Inspection(
        tariff.source(),
        Content.TARIFF,
        "URDB",
        "JSON",
        0,
        Optional.empty(),
        Location.UNKNOWN,
        Optional.empty(),
        List.of(),
        List.of(),
        new Plot("", "", new double[0], new double[0]),
        List.copyOf(problems),
        Optional.of(tariff));
  }

  /** What the file was read as. */
  public enum Content {
    SERIES,
    WEATHER,
    POWER_CURVE,
    TARIFF
  }

  /**
   * The file's clock.
   *
   * @param stamps absent where the rows have none
   * @param instantSeconds how far into its interval the sun of a row stands
   * @param utcOffset of the stamps from UTC, in hours; absent for the site's standard time
   * @param from the start of the first row, in standard time
   * @param to the end of the last row
   * @param rowsUsed those of the chosen year, or all where none is chosen
   */
  public record Time(
      int stepSeconds,
      Optional<Stamps> stamps,
      double instantSeconds,
      Optional<Double> utcOffset,
      boolean daylightSaving,
      Timeline.Calendar calendar,
      String from,
      String to,
      int rowsUsed) {}

  /**
   * A column.
   *
   * @param number from 1
   * @param role what it is read as, such as "ghi"; empty for a series
   * @param unitInFile empty where none is known
   * @param unit of the mean, the least and the greatest; power is in kW
   * @param totalUnit empty where a total means nothing
   * @param used the rows that are used, before any gap is filled
   * @param years each calendar year's rows, where there is more than a year
   */
  public record Quantity(
      int number,
      String name,
      String role,
      Optional<Double> height,
      String unitInFile,
      String unit,
      String totalUnit,
      Summary used,
      Map<Integer, Summary> years) {}

  /** The figures of some rows. They are 0 where no row has a value. */
  public record Summary(
      int rows, int missing, double total, double mean, double least, double greatest) {}

  /**
   * Means to draw. NaN stands where there is nothing.
   *
   * @param byPeriod through the year in equal parts, or by wind speed from 0 to 30 m/s
   * @param byHour of the day, on the file's clock; empty where that means nothing
   */
  public record Plot(String title, String unit, double[] byPeriod, double[] byHour) {
    public static final int PERIODS = 48;
    public static final double FASTEST_WIND = 30;
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
  }
}
