package mgrid.ide.data;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.DataAccess;
import mgrid.dsl.source.DataAccess.Finding;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;

/**
 * What only a model's data files show. Finding it takes a whole compilation, so it is found now and
 * then, and each problem is shown for as long as its line stays as it was.
 */
public final class DataProblems {
  private final Map<String, List<? extends Finding>> bySource = new ConcurrentHashMap<>();
  private final DataAccess data;

  public DataProblems(DataAccess data) {
    this.data = data;
  }

  /** Reads the data files, which may take long. Libraries are read as they are saved. */
  public void check(Source source) {
    Set<Problem> withoutData =
        Analysis.of(source).diagnostics().stream()
            .map(Diagnostic::problem)
            .collect(Collectors.toSet());
    bySource.put(
        source.name(),
        data.check(source).stream()
            .filter(found -> !withoutData.contains(found.problem()))
            .toList());
  }

  public void forget(Source source) {
    bySource.remove(source.name());
  }

  /**
   * The problems of the last check, at their places in a later version of the text.
   *
   * @param head where to show those that are in a library
   */
  public List<Diagnostic> in(Source source, Span head) {
    return bySource.getOrDefault(source.name(), List.of()).stream()
        .flatMap(
            found ->
                found.file().equals(source.name())
                    ? locate(found, source)
                        .map(span -> Diagnostic.of(found.problem(), span))
                        .stream()
                    : Stream.of(inLibrary(found, head)))
        .toList();
  }

  private static Diagnostic inLibrary(Finding found, Span head) {
    return Diagnostic.of(found.problem(), head)
        .withCause(
            "on line " + found.line() + " of " + found.file() + ", " + found.problem().cause());
  }

  private static Optional<Span> locate(Finding found, Source source) {
    return IntStream.rangeClosed(0, source.lineOf(source.text().length()))
        .filter(line -> source.line(line).equals(found.sourceLine()))
        .boxed()
        .min(Comparator.comparingInt(line -> Math.abs(line + 1 - found.line())))
        .map(line -> source.startOfLine(line) + Math.max(0, found.column() - 1))
        .map(start -> source.span(start, start + found.length()));
  }
}
