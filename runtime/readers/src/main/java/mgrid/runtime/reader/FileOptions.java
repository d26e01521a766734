package mgrid.runtime.reader;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import mgrid.catalogue.Property;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.function.FileFunction.DateOrder;
import mgrid.catalogue.function.FileFunction.Decimal;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.format.Formats;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.RowFiles;

/** The arguments of a call of {@code file}. */
public record FileOptions(Settings arguments) {
  /** The {@code time_zone} of stamps that keep the site's standard time all year. */
  private static final String STANDARD = "standard";

  /** Opens the file and recognises its format. */
  public RecognisedFile open(Path path, Origin origin) {
    boolean decimalComma = decimal().equals(Optional.of(Decimal.COMMA));
    return Formats.recognise(
        origin,
        RowFiles.open(path, origin, arguments.text(FileFunction.SHEET), decimalComma),
        arguments.text(FileFunction.CHANNEL));
  }

  /** The column that an argument names or numbers. */
  public Optional<Column> column(Property argument, DataTable table) {
    OptionalDouble number = arguments.constant(argument);
    return number.isPresent()
        ? Optional.of(table.numbered((int) number.getAsDouble()))
        : arguments.text(argument).map(table::named);
  }

  Optional<Unit> unit() {
    return arguments.text(FileFunction.UNIT).map(Unit::of);
  }

  public OptionalInt year() {
    return arguments.constant(FileFunction.YEAR).stream().mapToInt(year -> (int) year).findFirst();
  }

  OptionalInt stepSeconds() {
    return arguments.constant(FileFunction.STEP).stream()
        .mapToInt(hours -> (int) Math.round(hours * Year.HOUR))
        .findFirst();
  }

  public long maxGapSeconds() {
    return Math.round(arguments.number(FileFunction.MAX_GAP) * Year.HOUR);
  }

  Optional<Decimal> decimal() {
    return choice(FileFunction.DECIMAL, Decimal.class);
  }

  Optional<DateOrder> dateOrder() {
    return choice(FileFunction.DATE_ORDER, DateOrder.class);
  }

  /** The format's clock, with what the user says in its place. */
  Clock clock(RecognisedFile file) {
    Clock clock = file.clock();
    Optional<Stamps> stamps = choice(FileFunction.STAMPS, Stamps.class);
    if (stamps.isPresent()) {
      clock = clock.with(stamps.get());
    }
    String zone = arguments.text(FileFunction.TIME_ZONE).orElse(null);
    if (zone == null) {
      return clock;
    }
    if (zone.equalsIgnoreCase(STANDARD)) {
      return clock.atOffset(null);
    }
    return clock.in(
        Zones.parse(zone)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "bad-time-zone",
                        Origin.quote(zone) + " is not a time zone",
                        "write \"UTC\", an offset such as \"+05:30\", a name such as"
                            + " \"Europe/Paris\", or \"standard\"")));
  }

  /** Refuses arguments that would have no effect on what the file is read as. */
  void refuse(Origin origin, String readAs, Property... idle) {
    for (Property argument : idle) {
      if (arguments.isWritten(argument)) {
        throw origin.error(
            "idle-argument",
            "is read as " + readAs + ", on which " + argument.name() + " has no effect",
            "remove " + argument.name());
      }
    }
  }

  private <E extends Enum<E>> Optional<E> choice(Property argument, Class<E> type) {
    return arguments.has(argument)
        ? Optional.of(arguments.choice(argument, type))
        : Optional.empty();
  }
}
