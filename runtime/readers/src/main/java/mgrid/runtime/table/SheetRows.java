package mgrid.runtime.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.table.WorkbookParts.Sheet;

/** The rows of one sheet of an .xlsx workbook. */
record SheetRows(WorkbookParts book, Sheet sheet) implements Rows {
  /** A sheet with fewer rows of numbers is a cover or a note, if another has more. */
  private static final int DATA_ROWS = 100;

  static SheetRows open(Path path, Origin origin, Optional<String> wanted) {
    WorkbookParts book = new WorkbookParts(new WorkbookArchive(path, origin));
    List<SheetRows> candidates =
        book.sheets().stream()
            .filter(
                sheet ->
                    wanted
                        .map(name -> name.strip().equalsIgnoreCase(sheet.name().strip()))
                        .orElse(sheet.visible()))
            .map(sheet -> new SheetRows(book, sheet))
            .toList();
    candidates.forEach(rows -> book.archive().checkRows(rows.sheet().part()));
    List<SheetRows> found = candidates.size() > 1 ? withData(candidates) : candidates;
    if (found.size() == 1) {
      return found.get(0);
    }
    String names =
        Origin.list(book.sheets().stream().map(each -> Origin.quote(each.name())).toList());
    throw wanted.isPresent()
        ? origin.error(
            "no-such-sheet", "has no sheet " + Origin.quote(wanted.get()), "choose from " + names)
        : origin.error("which-sheet", "has the sheets " + names, "choose one with sheet = \"...\"");
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    if (!book.archive().walk(sheet.part(), xml -> new SheetScan(book, xml).run(visitor))) {
      throw book.archive().damaged();
    }
  }

  @Override
  public String description() {
    return "xlsx, sheet " + Origin.quote(sheet.name());
  }

  private static List<SheetRows> withData(List<SheetRows> sheets) {
    long[] counts = sheets.stream().mapToLong(SheetRows::rowsOfNumbers).toArray();
    long least = Arrays.stream(counts).anyMatch(count -> count >= DATA_ROWS) ? DATA_ROWS : 2;
    return IntStream.range(0, counts.length)
        .filter(i -> counts[i] >= least)
        .mapToObj(sheets::get)
        .toList();
  }

  private long rowsOfNumbers() {
    try {
      return head(2 * DATA_ROWS).stream()
          .filter(row -> row.cells().stream().anyMatch(cell -> Cell.of(cell) == Cell.NUMBER))
          .count();
    } catch (BadInputException e) {
      // A summary that cannot be read must not hide the data. It is refused once it is chosen.
      return 2;
    }
  }
}
