package mgrid.runtime.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The rows of a CSV or similar file. */
record TextRows(Path path, Origin origin, Charset charset, char separator) implements Rows {

  private static final Pattern GREEN_BUTTON =
      Pattern.compile("naesb\\.org/espi|[<:]IntervalBlock[ >]");

  static Rows open(Path path, Origin origin, byte[] head, boolean decimalComma) {
    Charset charset = Encodings.of(head);
    String text = Row.trim(new String(head, charset));
    if (text.chars().filter(c -> c == 0).count() > 8) {
      throw origin.error("unreadable-file", "is not text", "export the data as CSV or .xlsx");
    }
    if (text.startsWith("<") && GREEN_BUTTON.matcher(text).find()) {
      return new XmlFile(path, origin, charset);
    }
    if (text.regionMatches(true, 0, "<html", 0, 5)
        || text.startsWith("<!")
        || text.startsWith("<?")) {
      throw XmlFile.notData(origin);
    }
    if (text.startsWith("{") && text.contains("\"radiation_db\"")) {
      return new PvgisJsonRows(path, origin);
    }
    if (text.startsWith("{") || text.startsWith("[{")) {
      throw origin.error("unreadable-file", "is JSON", "download the data as CSV");
    }
    checkLines(path, origin);
    return new TextRows(path, origin, charset, Separators.of(text, decimalComma));
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    try (var reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset))) {
      Splitter splitter = new Splitter(reader, separator);
      for (Row row = splitter.next(); row != null; row = splitter.next()) {
        FileLimits.checkColumns(origin, row.cells().size());
        if (!row.isEmpty() && !visitor.test(row)) {
          return;
        }
      }
    } catch (IOException e) {
      throw RowFiles.unreadable(origin, e);
    }
  }

  @Override
  public String description() {
    return charset.name() + ", " + Separators.name(separator);
  }

  @Override
  public Rows uncut() {
    return new TextRows(path, origin, charset, Separators.NONE);
  }

  /** Refuses too many or too long lines in the time it takes to read the bytes. */
  private static void checkLines(Path path, Origin origin) {
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) <= FileLimits.LINE_BYTES) {
        return;
      }
      byte[] buffer = new byte[1 << 16];
      long feeds = 0;
      long returns = 0;
      long length = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          feeds += buffer[i] == '\n' ? 1 : 0;
          returns += buffer[i] == '\r' ? 1 : 0;
          length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
        }
        FileLimits.checkRows(origin, Math.max(feeds, returns));
        FileLimits.checkLine(origin, length);
      }
    } catch (IOException e) {
      throw RowFiles.unreadable(origin, e);
    }
  }
}
