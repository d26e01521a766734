package mgrid.runtime.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** The cells of a line with no quotes. Each is cut out only when asked for, as most never are. */
final class PlainCells extends AbstractList<String> {
  private final String line;
  private int[] ends = new int[16];
  private int size;

  PlainCells(String line, char separator) {
    this.line = line;
    int end = separator == Separators.NONE ? -1 : line.indexOf(separator);
    while (end >= 0 && size < FileLimits.COLUMNS) {
      ends[size++] = end;
      ends = size < ends.length ? ends : Arrays.copyOf(ends, 4 * size);
      end = line.indexOf(separator, end + 1);
    }
    ends[size++] = line.length();
  }

  @Override
  public String get(int index) {
    Objects.checkIndex(index, size);
    return Row.trim(line.substring(index == 0 ? 0 : ends[index - 1] + 1, ends[index]));
  }

  @Override
  public int size() {
    return size;
  }
}
