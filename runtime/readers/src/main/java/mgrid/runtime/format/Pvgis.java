package mgrid.runtime.format;

import java.util.Optional;
import java.util.Set;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;

/** PVGIS's typical years and hourly series: readings at instants in UTC. */
final class Pvgis {
  private static final Set<String> OWN_NAMES = Set.of("gh", "gi", "gbi", "hsun");

  private Pvgis() {}

  static Optional<RecognisedFile> read(Head head, DataTable table) {
    boolean named =
        table.columns().stream()
            .anyMatch(
                c -> c.name().matches(".*[(_].*") && OWN_NAMES.contains(Column.fold(c.name())));
    boolean stamped = table.sample().get(0).cell(0).matches("\\d{8}:\\d{4}");
    if (!(named || stamped) || table.withKey("time").isEmpty()) {
      return Optional.empty();
    }
    Preamble preamble = new Preamble(table);
    Location location = head.location(preamble, Double.NaN);
    double late = preamble.number("irradiancetimeoffset");
    Clock clock = Clock.UNKNOWN.atOffset(0.0).instantsAfter(Double.isNaN(late) ? 0 : late);
    boolean typical = table.columns().stream().anyMatch(c -> Column.fold(c.name()).equals("gh"));
    double tilt = preamble.number("slope");
    double fromSouth = preamble.number("azimuth");
    return Optional.of(
        new RecognisedFile(
                typical ? "PVGIS TMY" : "PVGIS hourly", withPowerUnit(table), clock, location)
            .onPlane(
                Double.isNaN(tilt + fromSouth) ? null : new Sunlight.Plane(tilt, 180 + fromSouth)));
  }

  private static DataTable withPowerUnit(DataTable table) {
    return table.withColumns(
        table.columns().stream().map(c -> c.name().equals("P") ? c.labelled("W") : c).toList());
  }
}
