package mgrid.runtime.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Row;
import mgrid.runtime.weather.Location;

/** SAM's wind resource: a site, a title, then each column's kind, unit and height; no stamps. */
final class Srw {
  private static final Set<String> KINDS =
      Set.of("temperature", "temp", "pressure", "pres", "speed", "velocity", "direction", "dir");

  private Srw() {}

  static Optional<RecognisedFile> read(Head head) {
    return IntStream.range(1, 8)
        .filter(index -> namesKinds(head.row(index)) && givesHeights(head, index))
        .mapToObj(index -> read(head, index))
        .findFirst();
  }

  private static boolean namesKinds(Row row) {
    return row.width() > 0
        && KINDS.contains(Column.fold(row.cell(0)))
        && KINDS.contains(Column.fold(row.cell(1)));
  }

  private static boolean givesHeights(Head head, int kinds) {
    return Cell.of(head.row(kinds + 1).cell(0)) == Cell.TEXT
        && Cell.of(head.row(kinds + 2).cell(0)) == Cell.NUMBER;
  }

  private static RecognisedFile read(Head head, int index) {
    Row kinds = head.row(index);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < kinds.width(); i++) {
      String height = head.row(index + 2).cell(i);
      names.add(kinds.cell(i) + " " + height + " m (" + head.row(index + 1).cell(i) + ")");
    }
    Row site =
        head.rows().stream()
            .limit(index)
            .filter(
                row -> IntStream.range(5, 10).anyMatch(i -> Cell.of(row.cell(i)) == Cell.NUMBER))
            .findFirst()
            .orElse(head.row(-1));
    // The ninth cell is the time zone in some files and the step in others, which is never
    // negative.
    double zone = NumberText.valueOf(site.cell(8));
    Location location =
        head.location(
            NumberText.valueOf(site.cell(5)),
            NumberText.valueOf(site.cell(6)),
            zone < 0 ? zone : Double.NaN,
            NumberText.valueOf(site.cell(7)));
    Clock clock = Clock.UNKNOWN.atOffset(location.utcOffset());
    return new RecognisedFile("SAM wind resource", head.table(index + 3, names), clock, location);
  }
}
