package mgrid.runtime.format;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.weather.Location;

/**
 * SAM's CSV, which the NSRDB and the WIND Toolkit deliver: the site, then columns from year to
 * hour. With a column of minutes a row is a reading at that instant; without, its hour begins
 * there.
 */
final class SamCsv {
  /** From version 3 on, the NSRDB's wind is that of MERRA-2 at this height in m. */
  private static final double NSRDB_WIND_HEIGHT = 2;

  private SamCsv() {}

  static Optional<RecognisedFile> read(Head head, DataTable table) {
    Preamble site = new Preamble(table);
    double latitude = site.number("latitude", "lat");
    double ofRows = site.number("datatimezone", "timezone", "tz");
    if (Double.isNaN(latitude + ofRows) || table.withKey("hour", "hr").isEmpty()) {
      return Optional.empty();
    }

    double ofSite = site.number("localtimezone", "sitetimezone");
    Location location = head.location(site, Double.isNaN(ofSite) ? ofRows : ofSite);
    Clock clock =
        Clock.UNKNOWN.atOffset(head.location(latitude, Double.NaN, ofRows, Double.NaN).utcOffset());
    if (table.withKey("minute", "min").isPresent()) {
      clock = clock.with(Stamps.INSTANT);
    }
    boolean nsrdb = site.text().toUpperCase(Locale.ROOT).contains("NSRDB");
    RecognisedFile file =
        new RecognisedFile(nsrdb ? "NSRDB" : "SAM CSV", withUnits(table, site), clock, location);
    boolean lowWind = nsrdb && site.value("version").matches("(?i)v?[3-9].*|unknown");
    return Optional.of(lowWind ? file.withWindAt(OptionalDouble.of(NSRDB_WIND_HEIGHT)) : file);
  }

  /** The cells above a column belong to the site, so its unit is looked up by name. */
  private static DataTable withUnits(DataTable table, Preamble site) {
    return table.withColumns(
        table.withoutLabels().columns().stream()
            .map(column -> column.labelled(site.value(column.key() + "units")))
            .toList());
  }
}
