package mgrid.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;

/** Writes sheets as an Excel workbook, with the same bytes each time. */
public final class Workbook {
  /** What Excel takes, less the header. A longer table goes on in another sheet. */
  private static final int MOST_ROWS = 1_048_575;

  private static final int MOST_COLUMNS = 16_384;
  private static final int NARROWEST = 12;
  private static final int WIDEST = 40;
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final Pattern CREATED = Pattern.compile("<dcterms:created.*?</dcterms:created>");

  /** Excel would read {@code _x0041_} as the letter A. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private Workbook() {}

  /**
   * The library stamps the time of day into its file, so that is copied without it.
   *
   * @param scratch a folder that holds the first copy for a moment
   */
  public static void write(List<Sheet> sheets, Path scratch, OutputStream out) throws IOException {
    Path stamped = Files.createTempFile(scratch, ".mgrid-", ".tmp");
    try {
      try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(stamped))) {
        org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(file, "mgrid", null);
        book.setCompressionLevel(Deflater.BEST_SPEED);
        for (Sheet sheet : sheets) {
          add(sheet, book);
        }
        book.finish();
      }
      copyWithoutDates(stamped, out);
    } finally {
      Files.deleteIfExists(stamped);
    }
  }

  private static void add(Sheet sheet, org.dhatim.fastexcel.Workbook book) throws IOException {
    int pages = 0;
    for (int row = 0; row < sheet.rows().size(); row += MOST_ROWS) {
      for (int column = 0; column < sheet.header().size(); column += MOST_COLUMNS) {
        pages++;
        fill(
            book.newWorksheet(sheet.name() + (pages == 1 ? "" : " " + pages)),
            slice(sheet.header(), column, MOST_COLUMNS),
            slice(sheet.rows(), row, MOST_ROWS),
            column);
      }
    }
  }

  private static <T> List<T> slice(List<T> all, int from, int most) {
    return all.subList(from, Math.min(all.size(), from + most));
  }

  private static void fill(
      Worksheet page, List<String> header, List<List<Sheet.Cell>> rows, int firstColumn)
      throws IOException {
    for (int column = 0; column < header.size(); column++) {
      int width = header.get(column).length();
      put(page, 0, column, new Sheet.Words(header.get(column)));
      for (int row = 0; row < rows.size(); row++) {
        Sheet.Cell cell = rows.get(row).get(firstColumn + column);
        put(page, row + 1, column, cell);
        width = Math.max(width, cell instanceof Sheet.Words words ? words.text().length() : 0);
      }
      page.width(column, Math.min(WIDEST, Math.max(NARROWEST, width + 2)));
    }
    page.range(0, 0, 0, header.size() - 1).style().bold().set();
    page.freezePane(1, 1);
    page.finish();
  }

  private static void put(Worksheet page, int row, int column, Sheet.Cell cell) {
    if (cell instanceof Sheet.Words words) {
      page.value(row, column, ESCAPE.matcher(words.text()).replaceAll("_x005F_"));
    } else if (cell instanceof Sheet.Flag flag) {
      page.value(row, column, flag.value());
    } else if (cell instanceof Sheet.Numeric number && Double.isFinite(number.value())) {
      page.value(row, column, number.value());
    }
  }

  private static void copyWithoutDates(Path stamped, OutputStream out) throws IOException {
    try (ZipFile from = new ZipFile(stamped.toFile());
        ZipOutputStream to = new ZipOutputStream(out)) {
      for (ZipEntry entry : from.stream().toList()) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(NO_DATE);
        to.putNextEntry(copy);
        try (InputStream in = from.getInputStream(entry)) {
          if (entry.getName().equals("docProps/core.xml")) {
            String properties = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            to.write(CREATED.matcher(properties).replaceAll("").getBytes(StandardCharsets.UTF_8));
          } else {
            in.transferTo(to);
          }
        }
      }
    }
  }
}
