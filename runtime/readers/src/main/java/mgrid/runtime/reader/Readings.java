package mgrid.runtime.reader;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.stamp.CountedRows;
import mgrid.runtime.stamp.StampColumns;
import mgrid.runtime.stamp.StampReader;
import mgrid.runtime.stamp.StampedRows;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.stamp.WrittenStamps;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.Origin;
import mgrid.runtime.time.TimeGrid;
import org.jspecify.annotations.Nullable;

/** Some columns of a file, row by row as they were written, with the time of each row. */
public final class Readings {
  private static final double[] MISSING_MARKS = {
    -999, -999.9, -999.99, -9900, -9999, -9999.9, -9999.99, -99999, -999999
  };

  /** These mark a missing value only where they are far above every other. */
  private static final double[] HIGH_MARKS = {9999, 9999.9, 99999, 999999, 9999999};

  /** NetCDF and its like mark a missing value with 1e20 or more. */
  private static final double FILL_VALUES = 1e19;

  private final RecognisedFile file;
  private final FileOptions options;
  private final Map<Column, double[]> values = new LinkedHashMap<>();
  private final Map<Column, BadInputException> faults = new HashMap<>();
  private int[] lines;
  private @Nullable WrittenStamps written;
  private @Nullable Timeline timeline;

  /** Reads the file. A fault in one column is thrown only when that column is asked for. */
  public Readings(RecognisedFile file, List<Column> wanted, FileOptions options) {
    this.file = file;
    this.options = options;
    DataTable table = file.table();
    StampReader stamps =
        StampColumns.find(table).map(c -> new StampReader(table.origin(), c)).orElse(null);
    Optional<Column> index =
        stamps != null
            ? Optional.empty()
            : table.columns(Cell.NUMBER).stream()
                .filter(
                    c ->
                        !wanted.contains(c)
                            && StampColumns.isIndex(table, c)
                            && table.sample().size() > 60)
                .findFirst();
    List<Column> all = Stream.concat(wanted.stream(), index.stream()).distinct().toList();
    RowScan scan = new RowScan(table, all, stamps);
    lines = scan.run();
    for (Column column : all) {
      try {
        values.put(column, unmarked(scan.numbers(column).finish(options.decimal())));
      } catch (BadInputException e) {
        faults.put(column, e);
      }
    }
    if (stamps != null) {
      written = stamps.finish(lines, options.dateOrder());
    } else {
      StampColumns.unread(table).ifPresent(this::warnOfUnreadTime);
      dropTotals();
      index.ifPresent(this::requireInOrder);
    }
  }

  public int[] lines() {
    return lines;
  }

  /** With NaN where a value is missing. */
  public double[] values(Column column) {
    BadInputException fault = faults.get(column);
    if (fault != null) {
      throw fault;
    }
    return Objects.requireNonNull(values.get(column));
  }

  /**
   * When each row begins.
   *
   * @param horizon that rows with no stamps may fill, if they are fewer than a year
   */
  public Timeline timeline(Optional<TimeGrid> horizon) {
    Origin origin = file.origin();
    Clock clock = options.clock(file);
    if (written == null) {
      options.refuse(origin, "rows with no dates", FileFunction.STAMPS, FileFunction.DATE_ORDER);
      Double offset =
          clock.zone().map(zone -> Zones.standardOffset(zone, Times.startOf(2024))).orElse(null);
      double[] first = values.values().stream().findFirst().orElse(new double[0]);
      return CountedRows.timeline(origin, lines, first, options.stepSeconds(), horizon, offset);
    }
    if (timeline == null) {
      timeline = new StampedRows(origin, written, lines).timeline(clock, emptyRows());
    }
    int step = timeline.stepSeconds();
    if (options.stepSeconds().orElse(step) != step) {
      throw origin.error(
          "no-step", "has timestamps " + Times.duration(step) + " apart", "remove step");
    }
    return timeline;
  }

  private void warnOfUnreadTime(Column column) {
    String first = Origin.quote(file.table().sample().get(0).cell(column.index()));
    file.origin()
        .warn(
            "dates-unread",
            "has "
                + first
                + " in "
                + column.title()
                + ", which is not read as a date. The rows are taken in order from midnight on 1 January",
            "if that is wrong, write dates as in 2024-01-31 13:30");
  }

  private BitSet emptyRows() {
    BitSet empty = new BitSet();
    empty.set(0, lines.length);
    for (double[] column : values.values()) {
      for (int row = 0; row < column.length; row++) {
        if (!Double.isNaN(column[row])) {
          empty.clear(row);
        }
      }
    }
    return empty;
  }

  private double[] unmarked(double[] numbers) {
    double stated = options.arguments().constant(FileFunction.MISSING).orElse(Double.NaN);
    double highest = 0;
    for (int row = 0; row < numbers.length; row++) {
      if (numbers[row] == stated
          || Math.abs(numbers[row]) >= FILL_VALUES
          || (numbers[row] < 0 && isOneOf(numbers[row], MISSING_MARKS))) {
        numbers[row] = Double.NaN;
      } else if (numbers[row] > highest && !isOneOf(numbers[row], HIGH_MARKS)) {
        highest = numbers[row];
      }
    }
    for (int row = 0; row < numbers.length && highest > 0; row++) {
      numbers[row] = numbers[row] > 2 * highest ? Double.NaN : numbers[row];
    }
    return numbers;
  }

  private static boolean isOneOf(double number, double[] marks) {
    for (double mark : marks) {
      if (number == mark) {
        return true;
      }
    }
    return false;
  }

  /** With no stamps, only its size gives away a last row that adds up the others. */
  private void dropTotals() {
    int last = lines.length - 1;
    boolean total =
        last >= 24
            && values.values().stream()
                .anyMatch(
                    column -> {
                      double sum = Arrays.stream(column, 0, last).filter(Double::isFinite).sum();
                      return sum != 0 && Math.abs(column[last] / sum - 1) < 1e-3;
                    });
    if (total) {
      lines = Arrays.copyOf(lines, last);
      values.replaceAll((column, numbers) -> Arrays.copyOf(numbers, last));
    }
  }

  private void requireInOrder(Column index) {
    double[] numbers = values(index);
    for (int row = 1; row < numbers.length; row++) {
      if (numbers[row] != numbers[row - 1] + 1 && numbers[row] != numbers[0]) {
        throw file.origin()
            .error(
                "row-order",
                lines[row],
                index.title() + " counts the rows, but skips or repeats a number here",
                "restore the missing or moved rows, or give each row a date and time");
      }
    }
  }
}
