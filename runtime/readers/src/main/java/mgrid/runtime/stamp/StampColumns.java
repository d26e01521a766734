package mgrid.runtime.stamp;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.HeaderUnit;
import org.jspecify.annotations.Nullable;

/** The columns that tell the time of a row. */
public record StampColumns(Map<Role, Column> byRole) {

  /** What a column gives. A date may hold the time too. */
  public enum Role {
    DATE,
    YEAR,
    MONTH,
    DAY,
    DAY_OF_YEAR,
    /** A time of day, or the number of the hour or period. */
    TIME,
    MINUTE
  }

  private static final String[] YEARS = {
    "year", "yr", "yyyy", "yy", "jahr", "annee", "ano", "anno"
  };
  private static final String[] MONTHS = {"month", "mo", "mon", "monat", "mois", "mes", "mese"};
  private static final String[] WEEKS = {"week", "weekday", "dayofweek", "dow"};
  private static final String[] DAYS = {"day", "dy", "dd", "dayofmonth", "tag", "jour", "dia"};
  private static final String[] DAYS_OF_YEAR = {"doy", "dayofyear", "julianday", "yday"};
  private static final String[] MINUTES = {"minute", "minutes", "min", "mn", "mi", "minuto"};
  private static final Pattern HOUR_KEY =
      Pattern.compile(
          "(start|end|trade|trading|settlement|delivery|local|opr)?"
              + "(hour|hours|hr|hh|h|he|hb|hhmm|hrmn|time|period|interval|stunde|heure|hora|ora|uur)"
              + "(ending|end|beginning|begin|starting|start|ofday|number|no|id|utc|gmt|lst|[ecmp][sdp]t|[cew]et|mez)?");
  private static final Pattern DATE_KEY =
      Pattern.compile(".*(date|time|stamp|datum|zeit|fecha|epoch|unix|utc).*|dt|ts|t|data|day");
  private static final Set<String> ENDS =
      Set.of("end", "ending", "ends", "he", "to", "until", "bis", "ende", "fin", "hourending");
  private static final Set<String> BEGINNINGS =
      Set.of("start", "starting", "begin", "beginning", "hb", "from", "von", "beginn", "début");

  /** Empty for a table whose rows have no dates. */
  public static Optional<StampColumns> find(DataTable table) {
    Map<Role, Column> roles = new EnumMap<>(Role.class);
    List<Column> dates = new ArrayList<>(table.columns(Cell.DATE));
    boolean inParts = table.withKey(MONTHS).isPresent() && table.withKey(DAYS).isPresent();
    if (dates.isEmpty() && !inParts) {
      table.columns(Cell.NUMBER).stream().filter(c -> isNumericDate(table, c)).forEach(dates::add);
    }
    Optional<Column> timed = prefer(dates.stream().filter(c -> holdsTimes(table, c)).toList());
    if (timed.isPresent()) {
      return Optional.of(new StampColumns(Map.of(Role.DATE, timed.get())));
    }
    prefer(dates)
        .ifPresentOrElse(date -> roles.put(Role.DATE, date), () -> findParts(table, roles));
    if (roles.isEmpty()) {
      return Optional.of(UnnamedStamps.parts(table))
          .filter(parts -> !parts.isEmpty())
          .map(parts -> withMinute(table, new EnumMap<>(parts)));
    }
    prefer(table.columns(Cell.TIME))
        .or(() -> prefer(table.columns().stream().filter(c -> isHour(table, c, roles)).toList()))
        .or(() -> UnnamedStamps.hour(table))
        .ifPresent(time -> roles.put(Role.TIME, time));
    return Optional.of(withMinute(table, roles));
  }

  /** In a table with no stamps, a column that seems to hold times all the same. */
  public static Optional<Column> unread(DataTable table) {
    return table.columns().stream()
        .filter(
            column ->
                UnnamedStamps.isUnreadTime(
                    table,
                    column,
                    column.key().equals("month") || DATE_KEY.matcher(column.key()).matches()))
        .findFirst();
  }

  private static StampColumns withMinute(DataTable table, Map<Role, Column> roles) {
    Column time = roles.get(Role.TIME);
    if (time != null && time.content() != Cell.TIME) {
      table.withKey(MINUTES).ifPresent(minute -> roles.put(Role.MINUTE, minute));
    }
    return new StampColumns(roles);
  }

  /** Whether a column of numbers tells the time or counts the rows, and so is not data. */
  public static boolean tellsTime(DataTable table, Column column) {
    String key = column.key();
    return Stream.of(YEARS, MONTHS, WEEKS, DAYS, DAYS_OF_YEAR, MINUTES)
            .anyMatch(keys -> Arrays.asList(keys).contains(key))
        || (HOUR_KEY.matcher(key).matches() && HeaderUnit.of(column).isEmpty())
        || isNumericDate(table, column)
        || (isIndex(table, column) && table.columns(Cell.NUMBER).size() > 1);
  }

  /** Whether a column numbers the rows from 0 or 1. */
  public static boolean isIndex(DataTable table, Column column) {
    double[] values = table.sampleOf(column);
    return values.length > 2
        && (values[0] == 0 || values[0] == 1)
        && HeaderUnit.of(column).isEmpty()
        && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
  }

  public @Nullable Column get(Role role) {
    return byRole.get(role);
  }

  /** What a header such as "Hour ending" says. */
  Optional<Stamps> convention() {
    Column column = byRole.getOrDefault(Role.TIME, byRole.get(Role.DATE));
    if (column != null && says(column, ENDS) != says(column, BEGINNINGS)) {
      return Optional.of(says(column, ENDS) ? Stamps.ENDING : Stamps.BEGINNING);
    }
    return Optional.empty();
  }

  /** What a header such as "time (UTC)" says. */
  Optional<ZoneId> zone() {
    return Stream.of(Role.TIME, Role.DATE)
        .map(byRole::get)
        .filter(Objects::nonNull)
        .flatMap(column -> Zones.inHeader(column.name() + " " + column.labels()).stream())
        .findFirst();
  }

  private static void findParts(DataTable table, Map<Role, Column> roles) {
    Optional<Column> month = table.withKey(MONTHS).or(() -> table.withKey("mm"));
    Optional<Column> day = table.withKey(DAYS).filter(column -> column.content() == Cell.NUMBER);
    if (month.isPresent() && day.isPresent()) {
      roles.put(Role.MONTH, month.get());
      roles.put(Role.DAY, day.get());
    } else {
      table.withKey(DAYS_OF_YEAR).ifPresent(column -> roles.put(Role.DAY_OF_YEAR, column));
    }
    if (!roles.isEmpty()) {
      table.withKey(YEARS).ifPresent(year -> roles.put(Role.YEAR, year));
    }
  }

  /** Of a start and an end, the start. */
  private static Optional<Column> prefer(List<Column> columns) {
    return columns.size() < 2
        ? columns.stream().findFirst()
        : columns.stream().min(Comparator.comparing(column -> says(column, ENDS)));
  }

  private static boolean says(Column column, Set<String> words) {
    // "1 Jan to 31 Dec" says nothing about a row.
    return !column.name().matches(".*\\d.* to .*")
        && column.words().stream().anyMatch(words::contains);
  }

  private static boolean isHour(DataTable table, Column column, Map<Role, Column> taken) {
    return !taken.containsValue(column)
        && HOUR_KEY.matcher(column.key()).matches()
        && table.sample().stream()
            .limit(3)
            .allMatch(row -> !Double.isNaN(HourNumbers.parse(row.cell(column.index()))));
  }

  private static boolean holdsTimes(DataTable table, Column column) {
    return table.sample().stream()
            .map(row -> StampReader.dateIn(row.cell(column.index()), column))
            .filter(Objects::nonNull)
            .map(stamp -> Math.max(stamp.second(), 0))
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  /** A spreadsheet's serial day, Unix time or 20240131, under a name that suggests a time. */
  private static boolean isNumericDate(DataTable table, Column column) {
    boolean named =
        column.key().isEmpty() ? column.index() == 0 : DATE_KEY.matcher(column.key()).matches();
    if (!named || table.columns().size() < 2) {
      return false;
    }
    double[] values = table.sampleOf(column);
    int rising = 0;
    for (int i = 1; i < values.length; i++) {
      rising += values[i] >= values[i - 1] ? 1 : 0;
    }
    return values.length > 1
        && (column.key().length() > 3 || rising == values.length - 1)
        && Arrays.stream(values).limit(20).allMatch(value -> NumericDates.of(value) != null);
  }
}
