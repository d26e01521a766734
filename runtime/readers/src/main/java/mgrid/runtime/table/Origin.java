package mgrid.runtime.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;

/**
 * The data file that messages speak of. Each cause continues a sentence that its name begins.
 *
 * @param name as the user wrote it
 */
public record Origin(String name, Consumer<Problem> problems) {
  private static final int LONGEST_QUOTE = 60;
  private static final int LISTED = 12;

  public BadInputException error(String code, String cause, String cure) {
    return new BadInputException(code, name + " " + cause, cure);
  }

  public BadInputException error(String code, int line, String cause, String cure) {
    return new BadInputException(code, name + ", line " + line + ": " + cause, cure);
  }

  public void warn(String code, String cause, String cure) {
    problems.accept(Problem.warning(code, name + " " + cause, cure));
  }

  public void note(String code, String cause) {
    problems.accept(Problem.note(code, name + " " + cause));
  }

  /** Text from the file, made short and safe to print. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + cut.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** The first few of some names, and how many more there are. */
  public static String list(List<String> names) {
    return names.stream().limit(LISTED).collect(Collectors.joining(", "))
        + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
  }

  /** As "1 row" or "3 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
