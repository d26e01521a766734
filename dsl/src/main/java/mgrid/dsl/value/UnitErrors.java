package mgrid.dsl.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.ast.Between;
import mgrid.dsl.ast.Expression;
import mgrid.dsl.ast.Invocation;
import mgrid.dsl.ast.ListLiteral;
import mgrid.dsl.ast.NumberLiteral;
import mgrid.dsl.ast.Unary;
import mgrid.dsl.ast.WithUnit;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;

/** The errors of a missing or a wrong unit, with the edits that mend them. */
final class UnitErrors {
  private UnitErrors() {}

  /**
   * @param subject what sets the unit, as in "rating" or "a value added to 5 kW"
   */
  static Mistake mismatch(
      Placed value, Unit found, List<Unit> wanted, String subject, String currency) {
    List<String> symbols =
        wanted.stream()
            .map(unit -> unit.symbolIn(currency))
            .filter(each -> !each.isEmpty())
            .toList();
    if (UnitAlgebra.isPlain(found)) {
      return new Mistake(missing(value, symbols, subject));
    }
    String has = ", not in " + found.symbolIn(currency);
    Optional<WithUnit> suffixed = suffixed(value.origin());
    if (wanted.stream().allMatch(UnitAlgebra::isRatio)) {
      Diagnostic error =
          Code.WRONG_UNIT.at(
              value.span(),
              subject + " must be a plain number or a share" + has,
              "remove the unit, or write % for a share");
      return new Mistake(suffixed.map(each -> withoutUnit(error, each)).orElse(error));
    }
    String cause = subject + " must be in " + Wording.anyOf(symbols) + has;
    if (found.symbol().startsWith("%") && wanted.get(0).symbol().startsWith(Units.MONEY)) {
      String example = wanted.get(0).symbol().endsWith("/yr") ? "2 %/yr" : "80 %";
      return new Mistake(
          Code.WRONG_UNIT,
          value.span(),
          cause,
          "say what it is a share of, as in " + example + " * capital");
    }
    if (mixesYearsAndHours(found, wanted)) {
      return new Mistake(
          Code.WRONG_UNIT,
          value.span(),
          cause,
          "convert the number yourself, with 365 days or 8760 h to a year");
    }
    String cure =
        suffixed.isPresent()
            ? "write it in " + symbols.get(nearest(found, wanted))
            : "check the units of the values in its formula";
    Diagnostic error = Code.WRONG_UNIT.at(value.span(), cause, cure);
    if (suffixed.isPresent()) {
      List<String> offered = new ArrayList<>(symbols);
      offered.add(0, offered.remove(nearest(found, wanted)));
      for (String symbol : offered) {
        error = error.fixedBy("Change to " + symbol, Spans.of(suffixed.get().getUnit()), symbol);
      }
    }
    return new Mistake(error);
  }

  private static boolean mixesYearsAndHours(Unit found, List<Unit> wanted) {
    Dimension hoursAYear = Unit.of("h/yr").dimension();
    boolean yearly = found.dimension().exponent(Dimension.Base.YEAR) != 0;
    return wanted.stream()
            .filter(unit -> yearly != (unit.dimension().exponent(Dimension.Base.YEAR) != 0))
            .map(unit -> unit.dimension().per(found.dimension()))
            .anyMatch(ratio -> ratio.equals(hoursAYear) || ratio.equals(hoursAYear.power(-1)))
        && found.symbol().matches("(.*/)?(yr|h|day)");
  }

  private static Diagnostic missing(Placed value, List<String> symbols, String subject) {
    Expression origin = value.origin();
    if (origin.eContainer() instanceof ListLiteral list
        && list.getItems().stream().allMatch(UnitErrors::isBare)) {
      origin = list;
    }
    Span span = Spans.of(origin);
    String cause = subject + " needs a unit: " + Wording.anyOf(symbols);
    if (!takesUnit(origin)) {
      boolean reads = span.text().contains(FileFunction.FILE.name() + "(");
      String cure =
          reads
              ? "state the unit of the file's numbers in the call, with unit = ..."
              : "add a unit to the numbers in it";
      return Code.MISSING_UNIT.at(span, cause, cure);
    }
    String number = Wording.excerpt(Spans.label(span));
    String example =
        Wording.anyOf(symbols.stream().limit(2).map(symbol -> number + " " + symbol).toList());
    Diagnostic error = Code.MISSING_UNIT.at(span, cause, "write it as in " + example);
    for (String symbol : symbols) {
      error = error.fixedBy("Add " + symbol, span.atEnd(), " " + symbol);
    }
    return error;
  }

  /** Whether it is a number as written, with no unit. */
  static boolean isBare(Expression expression) {
    return expression instanceof NumberLiteral
        || (expression instanceof Unary signed && signed.getOperand() instanceof NumberLiteral);
  }

  private static boolean takesUnit(Expression expression) {
    return isBare(expression)
        || expression instanceof ListLiteral
        || (expression instanceof Invocation call
            && call.getFunction().getText().equals(Calls.ONE_OF))
        || (expression instanceof Between range
            && range.getStep() == null
            && isBare(range.getHigh()));
  }

  private static Optional<WithUnit> suffixed(Expression expression) {
    if (expression instanceof Unary signed) {
      return suffixed(signed.getOperand());
    }
    if (expression instanceof Between range && range.getStep() == null && isBare(range.getLow())) {
      return suffixed(range.getHigh());
    }
    return expression instanceof WithUnit value ? Optional.of(value) : Optional.empty();
  }

  private static Diagnostic withoutUnit(Diagnostic error, WithUnit value) {
    Span unit = Spans.of(value.getValue()).atEnd().through(Spans.of(value.getUnit()));
    return error.fixedBy("Remove the unit", unit, "");
  }

  /** The index of the unit whose dimension is fewest factors away. */
  private static int nearest(Unit found, List<Unit> wanted) {
    return IntStream.range(0, wanted.size())
        .boxed()
        .min(
            Comparator.comparingInt(
                i -> found.dimension().per(wanted.get(i).dimension()).exponents().size()))
        .orElseThrow();
  }
}
