package mgrid.runtime.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Cuts lines into cells by RFC 4180, except that a quote which does not close properly is plain
 * text. CSV libraries let such a quote, in a title or in a comment that holds JSON, swallow the
 * rest of the file.
 */
final class Splitter {
  /** The most line breaks inside one quoted cell. */
  private static final int LOOKAHEAD = 8;

  private static final char QUOTE = '"';

  private final BufferedReader reader;
  private final char separator;
  private final List<String> ahead = new ArrayList<>();
  private int lineNumber;
  private String line = "";
  private int at;

  Splitter(BufferedReader reader, char separator) {
    this.reader = reader;
    this.separator = separator;
  }

  /** Null at the end of the file. */
  @Nullable Row next() throws IOException {
    String text = ahead.isEmpty() ? reader.readLine() : ahead.remove(0);
    if (text == null) {
      return null;
    }
    int first = ++lineNumber;
    if (separator == Separators.SPACES) {
      // A unit in brackets stays with its name.
      return new Row(
          first, List.of(Row.trim(text).split("\\s++(?![(\\[])", FileLimits.COLUMNS + 1)));
    }
    if (text.indexOf(QUOTE) < 0) {
      return new Row(first, new PlainCells(text, separator));
    }
    line = text;
    List<String> cells = new ArrayList<>();
    for (at = 0; at <= line.length() && cells.size() <= FileLimits.COLUMNS; at++) {
      int end = endOfCell(line, at);
      String cell = Row.trim(line.substring(at, end));
      String quoted = !cell.isEmpty() && cell.charAt(0) == QUOTE ? quoted() : null;
      at = quoted == null ? end : at;
      cells.add(quoted == null ? cell : Row.trim(quoted));
    }
    return new Row(first, cells);
  }

  private int endOfCell(String text, int from) {
    int end = separator == Separators.NONE ? -1 : text.indexOf(separator, from);
    return end < 0 ? text.length() : end;
  }

  /** Takes the quoted cell that begins here; null, with nothing taken, if there is none. */
  private @Nullable String quoted() throws IOException {
    StringBuilder cell = new StringBuilder();
    String text = line;
    int from = line.indexOf(QUOTE, at) + 1;
    for (int breaks = 0; text != null; text = peek(breaks++), from = 0) {
      int close = text.indexOf(QUOTE, from);
      while (close >= 0 && text.startsWith("\"\"", close)) {
        close = text.indexOf(QUOTE, close + 2);
      }
      if (close >= 0) {
        int end = endOfCell(text, close);
        if (!text.substring(close + 1, end).isBlank()) {
          return null;
        }
        ahead.subList(0, breaks).clear();
        lineNumber += breaks;
        line = text;
        at = end;
        return cell.append(text, from, close).toString().replace("\"\"", "\"");
      }
      cell.append(text, from, text.length()).append(' ');
    }
    return null;
  }

  private @Nullable String peek(int index) throws IOException {
    if (index == ahead.size() && index < LOOKAHEAD) {
      Optional.ofNullable(reader.readLine()).ifPresent(ahead::add);
    }
    return index < ahead.size() ? ahead.get(index) : null;
  }
}
