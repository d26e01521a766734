package mgrid.runtime.format;

import java.util.Optional;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.weather.Location;

/** Open-Meteo's CSV: one offset for all stamps; radiation is the mean of the step before. */
final class OpenMeteo {
  private OpenMeteo() {}

  static Optional<RecognisedFile> read(Head head, DataTable table) {
    Preamble preamble = new Preamble(table);
    double offset = preamble.number("utcoffsetseconds") / Year.HOUR;
    if (!(Math.abs(offset) <= 14)) {
      return Optional.empty();
    }
    // The offset is that of the day of the download, which may have been in summer.
    double standard =
        Zones.parse(preamble.value("timezone"))
            .filter(zone -> zone.getId().contains("/"))
            .map(zone -> Zones.standardOffset(zone, Times.startOf(2024)))
            .orElse(Double.NaN);
    Location location = head.location(preamble, standard);
    boolean means =
        table
            .withKey(
                "shortwaveradiation",
                "diffuseradiation",
                "directradiation",
                "directnormalirradiance",
                "globaltiltedirradiance")
            .isPresent();
    Clock clock = Clock.UNKNOWN.with(means ? Stamps.ENDING : Stamps.INSTANT).atOffset(offset);
    return Optional.of(new RecognisedFile("Open-Meteo", table, clock, location));
  }
}
