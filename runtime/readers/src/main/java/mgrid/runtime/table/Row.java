package mgrid.runtime.table;

import java.util.List;

/**
 * A row of a file, with no space round its cells.
 *
 * @param line counted from 1
 */
public record Row(int line, List<String> cells) {

  /** How far the full-width forms of East Asian text lie from ASCII. */
  private static final int FULL_WIDTH = 0xFEE0;

  /** Empty beyond the row's end. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  boolean isEmpty() {
    return cell(0).isEmpty() && width() == 0;
  }

  /** The number of cells up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The cells as one line, for titles that a separator has cut up. */
  public String text() {
    return String.join(",", cells.subList(0, width()));
  }

  /** Removes white space, stray byte-order marks and end-of-file marks, and narrows wide forms. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    String trimmed = cell.substring(from, to);
    for (int i = from; i < to; i++) {
      char c = cell.charAt(i);
      if (c >= FULL_WIDTH + '!' && c <= FULL_WIDTH + '~') {
        trimmed = trimmed.replace(c, (char) (c - FULL_WIDTH));
      }
    }
    return trimmed;
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }
}
