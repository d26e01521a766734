package mgrid.runtime.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.problem.BadInputException;

/** Opens a file as rows, by its content and whatever its name. */
public final class RowFiles {
  private static final int HEAD_BYTES = 1 << 16;

  /** What people mistake for a table, by its first bytes. */
  private record Foreign(String start, String what, String cure) {}

  private static final List<Foreign> FOREIGN =
      List.of(
          new Foreign(
              "\u00D0\u00CF\u0011",
              "an .xls workbook, or one with a password",
              "save it as .xlsx with no password, or as CSV"),
          new Foreign("\u001F\u008B", "compressed with gzip", "unpack it"),
          new Foreign("%PDF", "a PDF", "export the data as CSV or .xlsx"),
          new Foreign("\u0089HDF", "HDF or NetCDF", "export the data as CSV"),
          new Foreign("CDF\u0001", "NetCDF", "export the data as CSV"),
          new Foreign("PAR1", "Parquet", "export the data as CSV"),
          new Foreign("version https://git-lfs", "a Git LFS pointer", "run git lfs pull"));

  private RowFiles() {}

  /**
   * Refuses a file that is absent, too large or of another kind.
   *
   * @param sheet of a workbook
   * @param decimalComma whether the user says that a comma is the decimal mark
   */
  public static Rows open(Path path, Origin origin, Optional<String> sheet, boolean decimalComma) {
    byte[] head = head(path, origin);
    String start = new String(head, 0, Math.min(head.length, 32), StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\u0003\u0004")) {
      return SheetRows.open(path, origin, sheet);
    }
    for (Foreign foreign : FOREIGN) {
      if (start.startsWith(foreign.start())) {
        throw origin.error("unreadable-file", "is " + foreign.what(), foreign.cure());
      }
    }
    if (sheet.isPresent()) {
      throw origin.error("no-such-sheet", "is text, and has no sheets", "remove sheet");
    }
    return TextRows.open(path, origin, head, decimalComma);
  }

  private static byte[] head(Path path, Origin origin) {
    if (!Files.exists(path)) {
      throw origin.error(
          "missing-file", "does not exist", "check the path; it was looked for at " + path);
    }
    if (!Files.isRegularFile(path)) {
      throw origin.error("missing-file", "is a folder or a device", "name a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      FileLimits.checkBytes(origin, Files.size(path));
      return in.readNBytes(HEAD_BYTES);
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  public static BadInputException unreadable(Origin origin, IOException cause) {
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return origin.error(
        "unreadable-file",
        "cannot be read (" + why + ")",
        "check its permissions, and close any program that holds it open");
  }
}
