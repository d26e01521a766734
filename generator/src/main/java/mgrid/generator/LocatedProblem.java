package mgrid.generator;

import java.nio.file.Path;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.dsl.source.DataAccess;

/**
 * A problem and where it is written.
 *
 * @param file as the user named it, or {@code --set} for the text of that option
 * @param line from 1; 0 where the problem is with the file as a whole
 * @param column from 1, in UTF-16 units of {@code sourceLine}; 0 where {@code line} is
 * @param length of the text at fault, cut at the end of its first line
 */
public record LocatedProblem(
    Problem problem, String file, int line, int column, int length, String sourceLine)
    implements DataAccess.Finding {

  /** At a stretch of a model, a library or an option. */
  public static LocatedProblem at(Problem problem, mgrid.dsl.source.Span span) {
    String line = span.source().line(span.line() - 1);
    int length =
        Math.max(0, Math.min(span.end() - span.start(), line.length() - span.column() + 1));
    return new LocatedProblem(
        problem, span.source().name(), span.line(), span.column(), length, line);
  }

  public static LocatedProblem ofFile(Problem problem, Path file) {
    return new LocatedProblem(problem, file.toString(), 0, 0, 0, "");
  }

  public Severity severity() {
    return problem.severity();
  }

  public String code() {
    return problem.code();
  }

  /** The cause, then the cure. */
  public String message() {
    return problem.message();
  }
}
