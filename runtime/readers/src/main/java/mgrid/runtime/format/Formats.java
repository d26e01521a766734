package mgrid.runtime.format;

import java.util.List;
import java.util.Optional;
import mgrid.catalogue.function.FileFunction;
import mgrid.runtime.meter.Channel;
import mgrid.runtime.meter.Channels;
import mgrid.runtime.meter.GreenButton;
import mgrid.runtime.meter.LabelledRows;
import mgrid.runtime.meter.Nem12;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.DayRows;
import mgrid.runtime.table.DerivedRows;
import mgrid.runtime.table.HeaderSearch;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Rows;
import mgrid.runtime.table.XmlFile;
import mgrid.runtime.weather.Location;

/** Recognises a file's format by its content. A new format is a class and a line here. */
public final class Formats {
  private final Origin origin;
  private final Optional<String> channel;

  private Formats(Origin origin, Optional<String> channel) {
    this.origin = origin;
    this.channel = channel;
  }

  /** For a caller that names no channel. */
  public static RecognisedFile recognise(Origin origin, Rows rows) {
    return recognise(origin, rows, Optional.empty());
  }

  /**
   * Narrows a file that has several channels to one.
   *
   * @param channel the label that the user gave
   */
  public static RecognisedFile recognise(Origin origin, Rows rows, Optional<String> channel) {
    Formats formats = new Formats(origin, channel);
    if (rows instanceof XmlFile xml) {
      return formats.greenButton(xml);
    }
    Head head = new Head(origin, rows, rows.head(HeaderSearch.HEAD_ROWS));
    CrosswiseTables.refuse(head);
    return formats
        .ofChannels("NEM12", Nem12.channels(origin, rows, head.rows()))
        .or(() -> formats.ofChannels(UsgsRdb.NAME, UsgsRdb.channels(head)))
        .or(
            () ->
                Epw.read(head)
                    .or(() -> Srw.read(head))
                    .or(() -> Tmy2.read(head))
                    .map(formats::withoutChannels))
        .orElseGet(() -> formats.byPreamble(head, head.table()));
  }

  private RecognisedFile byPreamble(Head head, DataTable written) {
    DataTable table = DayRows.unfold(written);
    return Tmy3.read(head, table)
        .or(() -> Pvgis.read(head, table))
        .or(() -> NasaPower.read(head, table))
        .or(() -> Ninja.read(head, table))
        .or(() -> OpenMeteo.read(head, table))
        .or(() -> Cams.read(head, table))
        .or(() -> SamCsv.read(head, table))
        .map(this::withoutChannels)
        .orElseGet(() -> plain(head, written));
  }

  private RecognisedFile plain(Head head, DataTable written) {
    List<Channel> channels = LabelledRows.channels(written);
    DataTable rows =
        channels.isEmpty() ? written : narrowed(Channels.choose(origin, channels, channel));
    DataTable table = StatedUnit.apply(rows, DayRows.unfold(rows));
    if (channels.isEmpty() && channel.isPresent()) {
      table = Channels.choose(origin, Channels.ofColumns(table), channel).table().get();
    }
    Optional<RecognisedFile> era5 = Era5.read(head, table);
    if (era5.isPresent()) {
      return era5.get();
    }
    Preamble preamble = new Preamble(table);
    Clock clock =
        Optional.of(preamble.value("timezone"))
            .filter(zone -> !zone.isEmpty())
            .flatMap(Zones::parse)
            .map(Clock.UNKNOWN::in)
            .orElse(Clock.UNKNOWN);
    // Enedis stamps the end of each interval.
    boolean ending =
        !preamble.value("identifiantprm").isEmpty() && preamble.text().contains("Courbe de charge");
    return RecognisedFile.plain(
        "table",
        table,
        ending ? clock.with(FileFunction.Stamps.ENDING) : clock,
        head.location(preamble, Double.NaN));
  }

  private RecognisedFile greenButton(XmlFile xml) {
    Channel chosen = Channels.choose(origin, GreenButton.channels(xml), channel);
    double offset = Zones.standardOffset(chosen.clock().zone().orElseThrow(), 0);
    // A file with no time zone is in UTC, which says nothing about its site.
    Location location = offset == 0 ? Location.UNKNOWN : new Location(null, null, offset, null);
    return RecognisedFile.plain("Green Button", narrowed(chosen), chosen.clock(), location);
  }

  private Optional<RecognisedFile> ofChannels(String format, List<Channel> channels) {
    if (channels.isEmpty()) {
      return Optional.empty();
    }
    Channel chosen = Channels.choose(origin, channels, channel);
    return Optional.of(
        format.equals(UsgsRdb.NAME)
            ? new RecognisedFile(format, narrowed(chosen), chosen.clock(), Location.UNKNOWN)
            : RecognisedFile.plain(format, narrowed(chosen), chosen.clock(), Location.UNKNOWN));
  }

  private RecognisedFile withoutChannels(RecognisedFile weather) {
    if (channel.isPresent()) {
      throw origin.error(
          "no-such-channel",
          "is in the format " + weather.format() + ", which has no channels",
          "remove channel");
    }
    return weather;
  }

  /** The channel's table, whose description names it. */
  private static DataTable narrowed(Channel chosen) {
    DataTable table = chosen.table().get();
    Rows rows = table.rows();
    String description = rows.description() + ", channel " + Origin.quote(chosen.label());
    return new DataTable(
        table.origin(),
        new DerivedRows(description, rows.separator(), rows::scan),
        table.preamble(),
        table.columns(),
        table.sample());
  }
}
