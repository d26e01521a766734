package mgrid.runtime.meter;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.Rows;
import org.jspecify.annotations.Nullable;

/**
 * AEMO's interval meter data. A 200 record names a channel, each 300 record after it holds a day,
 * and 400 records give the quality of parts of that day.
 */
public final class Nem12 {
  /** The market keeps Australian Eastern Standard Time all year, in every state. */
  private static final double MARKET_OFFSET = 10;

  /** Western Australia and the Northern Territory lie outside the market, and keep local time. */
  private static final Pattern OUTSIDE_MARKET = Pattern.compile("(80(0[1-9]|1\\d|20)|WAAA|250).*");

  private static final Pattern UNIT = Pattern.compile("(?i)([km]?)(wh?|varh?|vah?)");
  private static final int FIRST_VALUE = 2;

  /**
   * What a 200 record says.
   *
   * @param factor from the record's unit to {@code unit}
   */
  private record Details(String nmi, String suffix, String unit, double factor, int seconds) {
    /** The customer's import is E, although the market calls that an export from its pool. */
    Direction direction() {
      if (!unit.matches("kWh?") || !suffix.matches("[EB].*")) {
        return Direction.OTHER;
      }
      return suffix.startsWith("E") ? Direction.IMPORT : Direction.EXPORT;
    }

    String label() {
      String kind =
          switch (direction()) {
            case IMPORT -> "Import ";
            case EXPORT -> "Export ";
            case OTHER -> "";
          };
      return (nmi + " " + suffix + " " + kind + unit).strip();
    }
  }

  private final Origin origin;
  private final Rows rows;

  private Nem12(Origin origin, Rows rows) {
    this.origin = origin;
    this.rows = rows;
  }

  /** Empty for a file of another format. Some networks leave out the 100 record. */
  public static List<Channel> channels(Origin origin, Rows rows, List<Row> head) {
    for (int i = 0; i < Math.min(head.size(), 10); i++) {
      Row row = head.get(i);
      if (row.cell(0).equals("100") && row.cell(1).equalsIgnoreCase("NEM13")) {
        throw origin.error(
            "no-data",
            "is NEM13, which holds only a total for each billing period",
            "ask for interval data, as NEM12");
      }
      boolean headed = row.cell(0).equals("100") && row.cell(1).equalsIgnoreCase("NEM12");
      if (headed
          || (row.cell(0).equals("200")
              && Cell.of(row.cell(4)) == Cell.TEXT
              && i + 1 < head.size()
              && isDay(head.get(i + 1)))) {
        return new Nem12(origin, rows).channels();
      }
    }
    return List.of();
  }

  private static boolean isDay(Row row) {
    return row.cell(0).equals("300") && row.cell(1).matches("\\d{8}");
  }

  private List<Channel> channels() {
    Map<String, Set<Details>> byLabel = new LinkedHashMap<>();
    rows.scan(
        row -> {
          if (row.cell(0).equals("200")) {
            Details details = details(row);
            byLabel.computeIfAbsent(details.label(), label -> new LinkedHashSet<>()).add(details);
          }
          return true;
        });
    if (byLabel.isEmpty()) {
      throw origin.error("no-data", "is NEM12, but has no meter data", "download it again");
    }
    return byLabel.values().stream().map(this::channel).toList();
  }

  private Channel channel(Set<Details> all) {
    Details first = all.iterator().next();
    Set<Integer> lengths = all.stream().map(Details::seconds).collect(Collectors.toSet());
    Clock clock =
        Clock.UNKNOWN
            .with(FileFunction.Stamps.BEGINNING)
            .atOffset(OUTSIDE_MARKET.matcher(first.nmi()).matches() ? null : MARKET_OFFSET);
    return new Channel(
        first.label(),
        first.direction(),
        () ->
            Reading.table(
                origin,
                rows.description(),
                first.unit(),
                lengths,
                visitor -> new Scan(all, visitor).run()),
        clock);
  }

  private Details details(Row row) {
    double minutes = NumberText.valueOf(row.cell(8));
    if (!(minutes >= 1 && minutes == Math.rint(minutes) && 1440 % minutes == 0)) {
      throw origin.error(
          "bad-header",
          row.line(),
          "the 200 record gives "
              + Origin.quote(row.cell(8))
              + " as its interval length in minutes",
          "download the file again");
    }
    String unit = row.cell(7);
    double factor = 1;
    Matcher known = UNIT.matcher(unit.toLowerCase(Locale.ROOT));
    if (known.matches()) {
      unit = "k" + known.group(2).replace("w", "W").replaceFirst("va(?!r)", "VA");
      factor = known.group(1).isEmpty() ? 1e-3 : known.group(1).equals("m") ? 1e3 : 1;
    }
    return new Details(
        row.cell(1), row.cell(4).toUpperCase(Locale.ROOT), unit, factor, (int) (minutes * 60));
  }

  /** One pass over the days of one channel. A day is held back until its 400 records are read. */
  private final class Scan {
    private final Set<Details> wanted;
    private final Predicate<Reading> visitor;
    private final List<Reading> day = new ArrayList<>();
    private @Nullable Details current;

    Scan(Set<Details> wanted, Predicate<Reading> visitor) {
      this.wanted = wanted;
      this.visitor = visitor;
    }

    void run() {
      rows.scan(this::take);
      release();
    }

    private boolean take(Row row) {
      if (row.cell(0).equals("400")) {
        markNull(
            row.cell(3),
            (int) NumberText.valueOf(row.cell(1)),
            (int) NumberText.valueOf(row.cell(2)));
        return true;
      }
      if (!release()) {
        return false;
      }
      if (row.cell(0).equals("200")) {
        current = details(row);
      } else if (row.cell(0).equals("300") && current != null && wanted.contains(current)) {
        readDay(row, current);
      }
      return true;
    }

    private boolean release() {
      boolean goOn = day.stream().allMatch(visitor);
      day.clear();
      return goOn;
    }

    private void readDay(Row row, Details details) {
      int count = Year.DAY / details.seconds();
      String quality = row.cell(FIRST_VALUE + count);
      if (row.width() < FIRST_VALUE + count || Cell.of(quality) == Cell.NUMBER) {
        throw wrongCount(row, details);
      }
      long midnight = midnight(row);
      for (int i = 0; i < count; i++) {
        String cell = row.cell(FIRST_VALUE + i);
        double value = NumberText.valueOf(cell);
        if (Double.isNaN(value) && Cell.of(cell) != Cell.MISSING) {
          throw wrongCount(row, details);
        }
        day.add(
            new Reading(
                row.line(),
                midnight + (long) i * details.seconds(),
                details.seconds(),
                value * details.factor()));
      }
      markNull(quality, 1, count);
    }

    /** Quality N means that there is no reading, although a 0 is written. */
    private void markNull(String quality, int first, int last) {
      for (int i = Math.max(first, 1) - 1;
          quality.startsWith("N") && i < Math.min(last, day.size());
          i++) {
        Reading zero = day.get(i);
        day.set(i, new Reading(zero.line(), zero.start(), zero.seconds(), Double.NaN));
      }
    }

    private long midnight(Row row) {
      try {
        return Times.of(LocalDate.parse(row.cell(1), DateTimeFormatter.BASIC_ISO_DATE));
      } catch (DateTimeParseException e) {
        throw origin.error(
            "bad-stamp",
            row.line(),
            Origin.quote(row.cell(1)) + " is not a date such as 20240131",
            "download the file again");
      }
    }

    private BadInputException wrongCount(Row row, Details details) {
      return origin.error(
          "ragged-row",
          row.line(),
          "the 300 record does not hold "
              + Year.DAY / details.seconds()
              + " numbers, one for each "
              + Times.duration(details.seconds()),
          "check the interval length in the 200 record above it, or download the file again");
    }
  }
}
