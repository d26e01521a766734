package mgrid.dsl.value;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.dsl.ast.Expression;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;

/** Spots decimal commas and thousands separators in a list, where they are no syntax error. */
final class Commas {
  private Commas() {}

  /**
   * A warning where some commas between digits have a space and others, never two in a row, none.
   */
  static Optional<Diagnostic> insideNumbers(List<Expression> items) {
    if (items.size() < 3 || !items.stream().allMatch(UnitErrors::isBare)) {
      return Optional.empty();
    }
    List<Span> spans = items.stream().map(Spans::of).toList();
    List<Integer> tight =
        IntStream.range(1, spans.size())
            .filter(i -> spans.get(i).start() == spans.get(i - 1).end() + 1)
            .boxed()
            .toList();
    if (tight.isEmpty()
        || IntStream.range(1, tight.size()).anyMatch(i -> tight.get(i) == tight.get(i - 1) + 1)) {
      return Optional.empty();
    }
    Span pair = spans.get(tight.get(0) - 1).through(spans.get(tight.get(0)));
    return Optional.of(
        Code.COMMA_IN_NUMBER.at(
            pair,
            pair.text() + " is read as two values",
            "if it is one number, write it without the comma, as in 1500 or 0.8; if it is two, add a space"));
  }
}
