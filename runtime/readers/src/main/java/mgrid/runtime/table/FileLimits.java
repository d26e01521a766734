package mgrid.runtime.table;

import mgrid.catalogue.problem.BadInputException;

/** The largest data file that is read. Ten years of minute data are 5.3 million rows. */
public final class FileLimits {
  public static final long BYTES = 2_000_000_000L;
  public static final int ROWS = 20_000_000;
  public static final int COLUMNS = 2000;
  public static final int LINE_BYTES = 4_000_000;

  /** The characters of all the different texts in a workbook. */
  static final int SHARED_TEXT = 40_000_000;

  private FileLimits() {}

  public static BadInputException exceeded(Origin origin, String limit) {
    return origin.error(
        "file-too-large",
        "has more than " + limit + ", which is the limit",
        "keep only the year and the columns that the model needs");
  }

  static void checkBytes(Origin origin, long bytes) {
    if (bytes > BYTES) {
      throw exceeded(origin, BYTES / 1_000_000_000 + " GB of data");
    }
  }

  static void checkColumns(Origin origin, int columns) {
    if (columns > COLUMNS) {
      throw exceeded(origin, COLUMNS + " columns");
    }
  }

  static void checkLine(Origin origin, long length) {
    if (length > LINE_BYTES) {
      throw exceeded(origin, LINE_BYTES / 1_000_000 + " MB in one line");
    }
  }

  static void checkCell(Origin origin, long length) {
    if (length > LINE_BYTES) {
      throw exceeded(origin, LINE_BYTES / 1_000_000 + " MB in one cell or element");
    }
  }

  public static void checkRows(Origin origin, long rows) {
    if (rows > ROWS) {
      throw exceeded(origin, ROWS / 1_000_000 + " million rows");
    }
  }
}
