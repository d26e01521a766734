package mgrid.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.syntax.Tokens;
import mgrid.ide.text.EntryMeaning;

/** The factors that the number before the cursor is multiplied or divided with. */
final class Product {
  private final Cursor cursor;
  private final Tokens tokens;
  private final EntryMeaning context;
  private final Function<Symbol, Optional<List<Unit>>> unitsOfSymbol;
  private final int number;

  Product(
      Cursor cursor, EntryMeaning context, Function<Symbol, Optional<List<Unit>>> unitsOfSymbol) {
    this.cursor = cursor;
    this.tokens = cursor.tokens();
    this.context = context;
    this.unitsOfSymbol = unitsOfSymbol;
    this.number = cursor.index() - 1;
  }

  /** Whether the number is a whole value, or a term of a sum that is one. */
  boolean isAlone() {
    return !isTimes(number - 1) && !isTimes(cursor.next()) && !isInScaledGroup();
  }

  /**
   * Gives the number's dimension from that of the product; empty where some factor is more than a
   * number or a name.
   */
  Optional<UnaryOperator<Dimension>> solver() {
    Optional<Dimension> others = Optional.of(Dimension.NONE).filter(any -> !isInScaledGroup());
    int first = number;
    while (others.isPresent() && isTimes(first - 1)) {
      int last = first - 2;
      first = startOfFactor(last);
      others = join(others.get(), first, last);
    }
    int next = cursor.next();
    while (others.isPresent() && isTimes(next)) {
      int start = next + 1;
      next = tokens.get(start).isWord() ? tokens.afterPath(start) : start + 1;
      next += tokens.get(next).type() == Token.Type.UNIT ? 1 : 0;
      others = join(others.get(), start, next - 1);
    }
    int sign = tokens.get(number - 1).is("/") ? -1 : 1;
    return others.map(rest -> whole -> whole.per(rest).power(sign));
  }

  /** Whether it is in parentheses that something may be multiplied with, or in a power. */
  private boolean isInScaledGroup() {
    return tokens.get(number - 1).is("^")
        || context.brackets().stream()
            .anyMatch(open -> tokens.get(open).is("(") && !tokens.get(open - 1).isWord());
  }

  private int startOfFactor(int last) {
    if (tokens.get(last).isWord()) {
      return last - 2 * (cursor.skeleton().pathEndingAt(last).size() - 1);
    }
    return tokens.get(last).type() == Token.Type.UNIT ? last - 1 : last;
  }

  private Optional<Dimension> join(Dimension product, int first, int last) {
    if (tokens.get(first - 1).is("^") || tokens.get(last + 1).is("^")) {
      return Optional.empty();
    }
    return dimensionOf(last)
        .map(factor -> tokens.get(first - 1).is("/") ? product.per(factor) : product.times(factor));
  }

  private Optional<Dimension> dimensionOf(int last) {
    Token token = tokens.get(last);
    return switch (token.type()) {
      case NUMBER -> Optional.of(Dimension.NONE);
      case UNIT -> Units.parse(token.text()).map(Unit::dimension);
      case WORD ->
          context
              .resolve(cursor.skeleton().pathEndingAt(last))
              .flatMap(unitsOfSymbol)
              .filter(units -> units.size() <= 1)
              .map(units -> units.isEmpty() ? Dimension.NONE : units.get(0).dimension());
      default -> Optional.empty();
    };
  }

  private boolean isTimes(int index) {
    return tokens.get(index).is("*") || tokens.get(index).is("/");
  }
}
