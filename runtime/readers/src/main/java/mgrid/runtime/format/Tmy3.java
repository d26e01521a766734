package mgrid.runtime.format;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.weather.Location;

/**
 * NREL's TMY3, and SolarAnywhere's files after it: a line for the site, then named columns;
 * intervals end in local standard time.
 */
final class Tmy3 {
  private Tmy3() {}

  static Optional<RecognisedFile> read(Head head, DataTable table) {
    Set<String> names = new HashSet<>();
    table.columns().forEach(column -> names.add(Column.fold(column.name())));
    boolean tmy3 =
        names.contains("datemmddyyyy")
            && names.contains("timehhmm")
            && table.withKey("ghi").isPresent();
    if (!tmy3 && !names.contains("observationtimelst")) {
      return Optional.empty();
    }
    // The site's line is the one with a number in the latitude's or the longitude's place.
    Location location =
        table.preamble().stream()
            .filter(
                row -> Cell.of(row.cell(4)) == Cell.NUMBER || Cell.of(row.cell(5)) == Cell.NUMBER)
            .findFirst()
            .map(site -> head.requiredLocation(site, 4, 5, 3, 6))
            .orElse(Location.UNKNOWN);
    Clock clock = Clock.UNKNOWN.with(Stamps.ENDING).atOffset(location.utcOffset());
    return Optional.of(
        new RecognisedFile(
            tmy3 ? "TMY3" : "SolarAnywhere", table.withoutLabels(), clock, location));
  }
}
