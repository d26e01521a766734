package mgrid.runtime.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells what separates the cells of a text file. */
final class Separators {
  static final char NONE = 0;
  static final char SPACES = ' ';

  private static final int SAMPLE = 200;
  private static final Pattern BAR_IN_NAME = Pattern.compile("(?<=[A-Z]{3})\\|(?=[A-Z])");

  private Separators() {}

  static char of(String head, boolean decimalComma) {
    List<String> lines = head.lines().filter(line -> !line.isBlank()).limit(SAMPLE).toList();
    List<String> data =
        lines.stream().filter(line -> !line.startsWith("#") && isMostlyFigures(line)).toList();
    List<String> sample = data.isEmpty() ? lines : data;
    // A bar between letters belongs to a name, such as ENTSO-E's BZN|FR.
    List<String> unnamed =
        sample.stream().map(line -> BAR_IN_NAME.matcher(line).replaceAll("")).toList();
    // A comma comes last, since it also stands inside numbers.
    for (char separator : new char[] {';', '\t', '|'}) {
      if (inMost(unnamed, separator)) {
        return separator;
      }
    }
    boolean commas = inMost(sample, ',');
    List<String> spaced = sample.stream().filter(Separators::isSpacedValues).toList();
    // Spaces also stand between thousands.
    if (2 * spaced.size() > sample.size()
        && spaced.stream().anyMatch(line -> Cell.of(line.strip()) != Cell.NUMBER)
        && !(commas && inHeader(lines, spaced))) {
      return SPACES;
    }
    return commas && !isOneColumn(lines, data, decimalComma) ? ',' : NONE;
  }

  static String name(char separator) {
    return switch (separator) {
      case NONE -> "one column";
      case SPACES -> "separated by spaces";
      case '\t' -> "separated by tabs";
      case ';' -> "separated by semicolons";
      case '|' -> "separated by bars";
      default -> "separated by commas";
    };
  }

  private static boolean isMostlyFigures(String line) {
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < line.length(); i++) {
      digits += Character.isDigit(line.charAt(i)) ? 1 : 0;
      letters += Character.isLetter(line.charAt(i)) ? 1 : 0;
    }
    return digits > 0 && 3 * digits > letters;
  }

  private static boolean inMost(List<String> lines, char separator) {
    int found = 0;
    for (String line : lines) {
      boolean quoted = false;
      int at = 0;
      while (at < line.length() && (quoted || line.charAt(at) != separator)) {
        quoted ^= line.charAt(at++) == '"';
      }
      found += at < line.length() ? 1 : 0;
    }
    return 2 * found > lines.size();
  }

  /** Whether the line above the first of values has a comma, or there is no such line. */
  private static boolean inHeader(List<String> lines, List<String> spaced) {
    int first = lines.indexOf(spaced.get(0));
    return first == 0 || lines.get(first - 1).contains(",");
  }

  private static boolean isSpacedValues(String line) {
    String text = line.strip();
    if (text.indexOf(' ') < 0 || text.contains(", ")) {
      return false;
    }
    for (String part : text.split(" +", -1)) {
      Cell cell = Cell.of(part);
      if (cell == Cell.TEXT || (cell != Cell.NUMBER && part.contains(","))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the commas lie inside the numbers of a single column, as in 12,5. */
  private static boolean isOneColumn(List<String> lines, List<String> data, boolean decimalComma) {
    List<String> numbers =
        data.stream().filter(line -> NumberText.parse(line.strip()) != null).toList();
    if (numbers.size() < 0.95 * data.size() || numbers.isEmpty()) {
      return false;
    }
    int first = lines.indexOf(numbers.get(0));
    if (decimalComma || numbers.stream().filter(line -> line.indexOf(',') < 0).count() > 2) {
      return true;
    }
    return first > 0 && lines.get(first - 1).indexOf(',') < 0 && !countsUp(numbers);
  }

  /** A title above rows such as "1,40" and "2,38" does not make them one column. */
  private static boolean countsUp(List<String> lines) {
    int first = lines.get(0).startsWith("0") ? 0 : 1;
    return IntStream.range(0, Math.min(lines.size(), 12))
        .allMatch(i -> lines.get(i).startsWith((first + i) + ","));
  }
}
