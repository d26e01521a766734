package mgrid.dsl.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;

/** The diagnostics of one analysis. A fault that several cases or parts share is kept once. */
public final class DiagnosticLog {
  private record Key(Span span, String code, String cause) {}

  private final Map<Key, Diagnostic> found = new LinkedHashMap<>();
  private final Set<String> unparsedWords = new HashSet<>();
  private String circumstance = "";
  private int errors;
  private int errorsKept;

  public void add(Diagnostic diagnostic) {
    Problem problem = diagnostic.problem();
    errors += diagnostic.isError() ? 1 : 0;
    Key key = new Key(diagnostic.span(), problem.code(), problem.cause());
    if (isFull() || found.containsKey(key)) {
      return;
    }
    errorsKept += diagnostic.isError() ? 1 : 0;
    found.put(
        key,
        isFull()
            ? Code.TOO_MANY_ERRORS.at(
                diagnostic.span(),
                "checking stopped here, after " + ModelLimits.ERRORS + " errors",
                "correct those first")
            : diagnostic.withCause(circumstance + problem.cause()));
  }

  /** Whether it takes no more, so that there is no use in looking for any. */
  public boolean isFull() {
    return errorsKept > ModelLimits.ERRORS;
  }

  /** Adds a mistake's diagnostic, unless it only follows from another. */
  public void add(Mistake mistake) {
    mistake.diagnostic().ifPresentOrElse(this::add, () -> errors++);
  }

  /** Notes the words of text that a syntax error made the parser skip. */
  public void skipped(Collection<String> words) {
    unparsedWords.addAll(words);
  }

  /** Whether a name that seems to be missing may only be in text that was not checked. */
  public boolean wasSkipped(String word) {
    return unparsedWords.contains(word) || isFull();
  }

  /** Says which case the diagnostics that follow were first met in. */
  public void enterCase(String name) {
    circumstance = "in the case " + name + ", ";
  }

  public void leaveCase() {
    circumstance = "";
  }

  /** Counts repeats too, so it tells whether a step met any error. */
  public int errorCount() {
    return errors;
  }

  /** In the order of their sources, then of the text. */
  public List<Diagnostic> inOrder(List<Source> sources) {
    return found.values().stream()
        .sorted(
            Comparator.comparingInt((Diagnostic each) -> sources.indexOf(each.span().source()))
                .thenComparingInt(each -> each.span().start()))
        .toList();
  }
}
