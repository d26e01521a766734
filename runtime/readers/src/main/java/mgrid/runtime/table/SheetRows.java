package mgrid.runtime.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.series.Year;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The rows of one sheet of an .xlsx workbook, with dates and numbers written out as text. */
record SheetRows(Path path, Origin origin, String sheet) implements Rows {
  private static final Pattern NOT_FIELDS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]hH]*]|[_*].");

  /** A sheet with fewer rows of numbers is a cover or a note, if another has more. */
  private static final int DATA_ROWS = 100;

  @FunctionalInterface
  private interface Reading<T> {
    T from(ReadableWorkbook book) throws IOException;
  }

  static SheetRows open(Path path, Origin origin, Optional<String> wanted) {
    checkArchive(path, origin);
    List<Sheet> sheets = read(path, origin, book -> book.getSheets().toList());
    List<SheetRows> candidates =
        sheets.stream()
            .filter(
                sheet ->
                    wanted
                        .map(name -> name.strip().equalsIgnoreCase(sheet.getName().strip()))
                        .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE))
            .map(sheet -> new SheetRows(path, origin, sheet.getName()))
            .toList();
    List<SheetRows> found = candidates.size() > 1 ? withData(candidates) : candidates;
    if (found.size() == 1) {
      return found.get(0);
    }
    String names =
        sheets.stream().map(each -> Origin.quote(each.getName())).collect(Collectors.joining(", "));
    throw wanted.isPresent()
        ? origin.error(
            "no-such-sheet", "has no sheet " + Origin.quote(wanted.get()), "choose from " + names)
        : origin.error("which-sheet", "has the sheets " + names, "choose one with sheet = \"...\"");
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    read(
        path,
        origin,
        book -> {
          try (var rows = book.findSheet(sheet).orElseThrow().openStream()) {
            Map<String, Boolean> dateFormats = new HashMap<>();
            return rows.map(row -> convert(row, book.isDate1904(), dateFormats))
                .filter(row -> !row.isEmpty())
                .allMatch(visitor);
          }
        });
  }

  @Override
  public String description() {
    return "xlsx, sheet " + Origin.quote(sheet);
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
    return head(2 * DATA_ROWS).stream()
        .filter(row -> row.cells().stream().anyMatch(cell -> Cell.of(cell) == Cell.NUMBER))
        .count();
  }

  private Row convert(
      org.dhatim.fastexcel.reader.Row row, boolean from1904, Map<String, Boolean> dateFormats) {
    FileLimits.checkRows(origin, row.getRowNum());
    String[] cells = new String[Math.min(row.getCellCount(), FileLimits.COLUMNS)];
    for (int i = 0; i < cells.length; i++) {
      var cell = row.getCell(i);
      String text = cell == null || cell.getRawValue() == null ? "" : Row.trim(cell.getRawValue());
      NumberText number =
          text.isEmpty() || cell.getType() == CellType.STRING ? null : NumberText.parse(text);
      if (number == null) {
        cells[i] = text;
      } else if (isDate(cell, dateFormats)) {
        cells[i] = stamp(number.value(), from1904);
      } else {
        // A fourth decimal keeps 1.234 from looking like a number with a thousands mark.
        cells[i] = number.form() == NumberText.Form.EITHER_POINT ? text + "0" : text;
      }
    }
    return new Row(row.getRowNum(), Arrays.asList(cells));
  }

  private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell, Map<String, Boolean> known) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    // ECMA-376 reserves these ids for dates and times, the East Asian ones included.
    if ((id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 58 && id / 2 != 24)) {
      return true;
    }
    return known.computeIfAbsent(
        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
        format -> NOT_FIELDS.matcher(format).replaceAll("").matches("(?i)[^#?]*[ydh][^#?]*"));
  }

  private static String stamp(double serial, boolean from1904) {
    long seconds = Math.round(Math.min(Math.abs(serial), 2e6) * Year.DAY);
    if (seconds <= Year.DAY) {
      return seconds / 3600 + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }
    LocalDateTime zero =
        from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    return zero.plusSeconds(seconds).toString();
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }

  private static void checkArchive(Path path, Origin origin) {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      FileLimits.checkBytes(origin, zip.stream().mapToLong(ZipEntry::getSize).sum());
      if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i)xl.*workbook.*\\.xml"))) {
        throw origin.error(
            "unreadable-file",
            "is a zip archive, but not an .xlsx workbook",
            "unpack it, or save it as .xlsx or CSV");
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(origin);
    }
  }

  private static <T> T read(Path path, Origin origin, Reading<T> reading) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
      return reading.from(book);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damaged XML through unchecked exceptions of many types.
      throw damaged(origin);
    }
  }

  private static BadInputException damaged(Origin origin) {
    return origin.error(
        "unreadable-file", "is a damaged workbook", "open it in a spreadsheet and save it again");
  }
}
