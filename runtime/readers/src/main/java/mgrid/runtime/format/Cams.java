package mgrid.runtime.format;

import java.util.Optional;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.DataTable;

/** The CAMS radiation service: Wh/m2 over each period, in universal time. */
final class Cams {
  private Cams() {}

  static Optional<RecognisedFile> read(Head head, DataTable table) {
    if (table.withKey("observationperiod").isEmpty()) {
      return Optional.empty();
    }
    Preamble preamble = new Preamble(table);
    if (preamble.value("timereference").contains("solar")) {
      throw head.origin()
          .error("bad-header", "is in true solar time", "download it in universal time");
    }
    DataTable inWattHours =
        table.withColumns(
            table.columns().stream().map(column -> column.labelled("Wh/m2")).toList());
    Clock clock = Clock.UNKNOWN.with(Stamps.BEGINNING).atOffset(0.0);
    return Optional.of(
        new RecognisedFile("CAMS", inWattHours, clock, head.location(preamble, Double.NaN)));
  }
}
