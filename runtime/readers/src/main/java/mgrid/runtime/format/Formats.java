package mgrid.runtime.format;

import java.util.Optional;
import java.util.OptionalDouble;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.DayRows;
import mgrid.runtime.table.HeaderSearch;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Rows;
import mgrid.runtime.weather.Location;

/** Recognises a file's format by its content. A new format is a class and a line here. */
public final class Formats {
  private Formats() {}

  public static RecognisedFile recognise(Origin origin, Rows rows) {
    Head head = new Head(origin, rows, rows.head(HeaderSearch.HEAD_ROWS));
    return Epw.read(head)
        .or(() -> Srw.read(head))
        .orElseGet(() -> byPreamble(head, DayRows.unfold(head.table())));
  }

  private static RecognisedFile byPreamble(Head head, DataTable table) {
    return Tmy3.read(head, table)
        .or(() -> Pvgis.read(head, table))
        .or(() -> NasaPower.read(head, table))
        .or(() -> Ninja.read(head, table))
        .or(() -> OpenMeteo.read(head, table))
        .or(() -> Cams.read(head, table))
        .or(() -> SamCsv.read(head, table))
        .orElseGet(() -> plain(head, table));
  }

  private static RecognisedFile plain(Head head, DataTable table) {
    Preamble preamble = new Preamble(table);
    Location location = head.location(preamble, Double.NaN);
    Clock clock =
        Optional.of(preamble.value("timezone"))
            .filter(zone -> !zone.isEmpty())
            .flatMap(Zones::parse)
            .map(Clock.UNKNOWN::in)
            .orElse(Clock.UNKNOWN);
    return new RecognisedFile(RecognisedFile.PLAIN, table, clock, location)
        .withWindAt(OptionalDouble.empty());
  }
}
