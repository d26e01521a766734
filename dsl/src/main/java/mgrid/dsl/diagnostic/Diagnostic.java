package mgrid.dsl.diagnostic;

import java.util.ArrayList;
import java.util.List;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.dsl.source.Span;

/** A problem at its place in the text, with the edits that would mend it. */
public record Diagnostic(Problem problem, Span span, List<Fix> fixes) {

  /** An edit that an editor can apply. */
  public record Fix(String title, Span span, String replacement) {}

  public static Diagnostic of(Problem problem, Span span) {
    return new Diagnostic(problem, span, List.of());
  }

  public boolean isError() {
    return problem.severity() == Severity.ERROR;
  }

  public Diagnostic fixedBy(String title, Span where, String replacement) {
    List<Fix> more = new ArrayList<>(fixes);
    more.add(new Fix(title, where, replacement));
    return new Diagnostic(problem, span, List.copyOf(more));
  }

  /** Offers to write something else in place of the text at fault. */
  public Diagnostic replacedBy(String replacement) {
    return fixedBy("Change to " + replacement, span, replacement);
  }

  /** The fixes go with the old cure. */
  public Diagnostic withCure(String cure) {
    return of(problem.withCure(cure), span);
  }

  public Diagnostic withCause(String cause) {
    return new Diagnostic(problem.withCause(cause), span, fixes);
  }
}
