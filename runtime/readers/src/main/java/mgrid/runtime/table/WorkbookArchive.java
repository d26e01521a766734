package mgrid.runtime.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mgrid.catalogue.problem.BadInputException;

/** The zip archive of an .xlsx workbook, whose parts are XML. */
record WorkbookArchive(Path path, Origin origin) {
  /** The name of the part that lists the sheets. */
  String mainPart() {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      FileLimits.checkBytes(origin, zip.stream().mapToLong(ZipEntry::getSize).sum());
      return zip.stream()
          .map(WorkbookArchive::name)
          .filter(name -> name.matches("(?i)xl/workbook[^/]*\\.xml"))
          .findFirst()
          .orElseThrow(
              () ->
                  origin.error(
                      "unreadable-file",
                      "is a zip archive, but not an .xlsx workbook",
                      "unpack it, or save it as .xlsx or CSV"));
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  /** Walks through a part, and tells whether the archive has it. */
  boolean walk(String part, Consumer<XmlCursor> walker) {
    return read(
        part,
        in -> {
          Reader text = new InputStreamReader(in, StandardCharsets.UTF_8);
          walker.accept(new XmlCursor(text, origin, line -> damaged()));
        });
  }

  /** Refuses a sheet with too many rows in the time it takes to unpack it. */
  void checkRows(String part) {
    read(
        part,
        in -> {
          byte[] buffer = new byte[1 << 16];
          RowTags tags = new RowTags();
          long bytes = 0;
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            bytes += count;
            FileLimits.checkBytes(origin, bytes);
            FileLimits.checkRows(origin, tags.count(buffer, count));
          }
        });
  }

  BadInputException damaged() {
    return origin.error(
        "unreadable-file", "is a damaged workbook", "open it in a spreadsheet and save it again");
  }

  @FunctionalInterface
  private interface PartReader {
    void read(InputStream in) throws IOException;
  }

  private boolean read(String part, PartReader reader) {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      Optional<? extends ZipEntry> entry =
          zip.stream().filter(each -> name(each).equalsIgnoreCase(part)).findFirst();
      if (entry.isPresent()) {
        reader.read(zip.getInputStream(entry.get()));
      }
      return entry.isPresent();
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private static String name(ZipEntry entry) {
    return entry.getName().replace('\\', '/');
  }

  /** Counts the tags that open a row, with or without a prefix, without parsing the XML. */
  private static final class RowTags {
    private static final int ROW = 'r' << 16 | 'o' << 8 | 'w';

    /** The last eight bytes. */
    private long recent;

    private long rows;

    long count(byte[] buffer, int length) {
      long last = recent;
      for (int i = 0; i < length; i++) {
        last = last << 8 | (buffer[i] & 0xFF);
        if ((last & 0xFFFFFF) == ROW && opensTag(last >>> 24)) {
          rows++;
        }
      }
      recent = last;
      return rows;
    }

    private static boolean opensTag(long before) {
      boolean prefixed = (before & 0xFF) == ':';
      while (prefixed && before != 0 && (before & 0xFF) != '<' && (before & 0xFF) != '/') {
        before >>>= 8;
      }
      return (before & 0xFF) == '<';
    }
  }
}
