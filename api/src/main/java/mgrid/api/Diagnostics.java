package mgrid.api;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.generator.LocatedProblem;
import mgrid.report.Json;

/** Problems in the form that compilers use and editors link to. */
public final class Diagnostics {
  private static final int WIDEST_EXCERPT = 160;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");

  /** The JSON form of a check. */
  record Outcome(int format, boolean valid, List<Entry> problems) {}

  /** The JSON form of a problem. */
  record Entry(
      String file,
      int line,
      int column,
      int length,
      Severity severity,
      String code,
      String message) {
    static Entry of(LocatedProblem at) {
      return new Entry(
          at.file(), at.line(), at.column(), at.length(), at.severity(), at.code(), at.message());
    }
  }

  private Diagnostics() {}

  /** As {@code mgrid check --format json} prints them. */
  public static String json(List<LocatedProblem> problems) {
    boolean valid = problems.stream().noneMatch(each -> each.severity() == Severity.ERROR);
    return Json.write(new Outcome(1, valid, problems.stream().map(Entry::of).toList()));
  }

  /** As in {@code island.mgrid:7:12: error: the cause; the cure [code]}. */
  public static String oneLine(LocatedProblem located) {
    String place = located.line() == 0 ? "" : ":" + located.line() + ":" + located.column();
    return oneLine(located.file() + place, located.problem());
  }

  /** A problem that has no place in a model, after the name of whatever found it. */
  public static String oneLine(String origin, Problem problem) {
    String severity = problem.severity().name().toLowerCase(Locale.ROOT);
    return printable(
        origin + ": " + severity + ": " + problem.message() + " [" + problem.code() + "]");
  }

  /** That line, then the source line with carets under the text at fault. */
  public static String withSource(LocatedProblem located) {
    if (located.line() == 0) {
      return oneLine(located);
    }
    String source = printable(located.sourceLine());
    int start = Math.max(0, Math.min(located.column() - 1, source.length()));
    int from = source.length() <= WIDEST_EXCERPT ? 0 : Math.max(0, start - WIDEST_EXCERPT / 2);
    int to = Math.min(source.length(), from + WIDEST_EXCERPT);
    String cut = from > 0 ? "..." : "";
    // Tabs are kept, so that the carets line up whatever their width.
    String indent = (cut + source.substring(from, start)).replaceAll("[^\\t]", " ");
    int carets = source.codePointCount(start, Math.min(to, start + located.length()));
    return String.join(
        "\n",
        oneLine(located),
        cut + source.substring(from, to) + (to < source.length() ? "..." : ""),
        indent + "^".repeat(Math.max(1, carets)));
  }

  /** A damaged file must not send commands to the terminal. */
  private static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }
}
