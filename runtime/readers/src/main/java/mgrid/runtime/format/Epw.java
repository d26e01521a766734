package mgrid.runtime.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Row;
import mgrid.runtime.weather.Location;

/** EnergyPlus weather: eight header lines, then fixed columns; hours end in local standard time. */
final class Epw {
  private static final int MINUTE = 4;

  /** Radiation is in Wh/m2 over an hour, so it is a mean in W/m2 at any step. */
  private static final List<String> NAMES =
      List.of(
          ("Year,Month,Day,Hour,Minute,Flags,Dry bulb (C),Dew point (C),Relative humidity (%),"
                  + "Pressure (Pa),ETR (W/m2),ETRN (W/m2),Infrared (W/m2),GHI (W/m2),DNI (W/m2),"
                  + "DHI (W/m2),,,,,Wind direction (deg),Wind speed (m/s)")
              .split(",", -1));

  private Epw() {}

  static Optional<RecognisedFile> read(Head head) {
    int site = head.indexOf("LOCATION");
    int periods = site < 0 ? -1 : head.indexOf("DATA PERIODS");
    if (periods < 0) {
      return Optional.empty();
    }
    Row place = head.row(site);
    // A comma in a place's name moves the station's number to where the latitude should be.
    int at =
        place.width() > 10 && !(Math.abs(NumberText.valueOf(place.cell(6))) <= 90)
            ? place.width() - 4
            : 6;
    Location location = head.requiredLocation(place, at, at + 1, at + 2, at + 3);

    boolean hourly = !(NumberText.valueOf(head.row(periods).cell(2)) > 1);
    List<String> names = new ArrayList<>(NAMES);
    names.set(MINUTE, hourly ? "" : "Minute");
    names.addAll(
        Collections.nCopies(Math.max(head.row(periods + 1).cells().size() - names.size(), 0), ""));
    DataTable table = head.table(periods + 1, names);

    // PVGIS writes its rows in UTC, whatever zone the header states.
    double late = new Preamble(table).number("irradiancetimeoffset");
    if (!Double.isNaN(late)
        || (place.text().contains("ECMWF/ERA") && place.cell(1).equals("unknown"))) {
      Clock clock = Clock.UNKNOWN.atOffset(0.0).instantsAfter(Double.isNaN(late) ? -1 : late);
      return Optional.of(new RecognisedFile("EPW from PVGIS", table, clock, location));
    }
    Clock clock = Clock.UNKNOWN.atOffset(location.utcOffset());
    boolean fromZero = Arrays.stream(table.sampleOf(table.numbered(4))).anyMatch(hour -> hour == 0);
    return Optional.of(
        new RecognisedFile(
            "EPW", table, hourly && !fromZero ? clock.with(Stamps.ENDING) : clock, location));
  }
}
