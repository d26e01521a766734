package mgrid.runtime.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;
import mgrid.catalogue.problem.BadInputException;

/** A file of XML. It has no rows, unless a format knows its elements. */
public record XmlFile(Path path, Origin origin, Charset charset) implements Rows {
  /** Gives a cursor that stands before the first element. */
  public void walk(Consumer<XmlCursor> walker) {
    try (Reader text = new InputStreamReader(Files.newInputStream(path), charset)) {
      walker.accept(
          new XmlCursor(
              text,
              origin,
              line ->
                  origin.error(
                      "unreadable-file", line, "the XML is damaged", "download it again")));
    } catch (IOException e) {
      throw RowFiles.unreadable(origin, e);
    }
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    throw notData(origin);
  }

  @Override
  public String description() {
    return "XML";
  }

  static BadInputException notData(Origin origin) {
    return origin.error(
        "unreadable-file",
        "is a web page, or XML other than Green Button",
        "download the data itself, as CSV");
  }
}
