package mgrid.dsl.value;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.dsl.ast.Between;
import mgrid.dsl.ast.Expression;
import mgrid.dsl.ast.ListLiteral;
import mgrid.dsl.ast.NumberLiteral;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;

/** A range where a list of whole numbers is meant, as in {@code months = 6 .. 9}. */
final class ListedRange {
  private ListedRange() {}

  /** The error, whose cure lists the numbers. Months may run over the end of the year. */
  static Optional<Diagnostic> error(Between range, Property wanted) {
    if (!(wanted.type() instanceof ValueType.ListOf list
        && list.element() instanceof ValueType.Quantity item
        && item.whole()
        && item.range().high() <= list.maxLength()
        && range.getStep() == null)) {
      return Optional.empty();
    }
    OptionalInt first = numberOf(range.getLow(), item);
    OptionalInt last = numberOf(range.getHigh(), item);
    if (first.isEmpty() || last.isEmpty()) {
      return Optional.empty();
    }
    int low = (int) item.range().low();
    int cycle = (int) item.range().high() - low + 1;
    String numbers =
        IntStream.rangeClosed(0, Math.floorMod(last.getAsInt() - first.getAsInt(), cycle))
            .mapToObj(i -> String.valueOf(low + (first.getAsInt() - low + i) % cycle))
            .collect(Collectors.joining(", "));
    String listed = range.eContainer() instanceof ListLiteral ? numbers : "[" + numbers + "]";
    Span span = Spans.of(range);
    return Optional.of(
        Code.WRONG_TYPE
            .at(span, wanted.name() + " takes a list, not a range", "write " + listed)
            .replacedBy(listed));
  }

  private static OptionalInt numberOf(Expression bound, ValueType.Quantity item) {
    return bound instanceof NumberLiteral literal
            && literal.getText().matches("\\d{1,4}")
            && item.range().contains(Integer.parseInt(literal.getText()))
        ? OptionalInt.of(Integer.parseInt(literal.getText()))
        : OptionalInt.empty();
  }
}
