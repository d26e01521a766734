package mgrid.dsl.syntax;

import java.util.Optional;
import mgrid.catalogue.unit.Units;

/** The cures for forms that other languages allow, where the statement's shape would not help. */
final class ForeignSyntax {
  private ForeignSyntax() {}

  /**
   * @param start the index of the statement's first token
   * @param at the index of the token that does not belong
   */
  static Optional<String> cure(Tokens tokens, int start, int at) {
    Token first = tokens.get(start);
    Token token = tokens.get(at);
    Token before = tokens.get(at - 1);
    if (isRange(before, token)) {
      return Optional.of("write a range with two dots, as in 0 kW .. 100 kW");
    }
    if (before.type() == Token.Type.UNIT
        && token.isWord()
        && Units.parse(token.text()).isPresent()) {
      return Optional.of("a unit has no spaces inside, as in kWh or USD/kW");
    }
    if (first.is("require") && token.text().matches("[<>]=?|==|,|and")) {
      return Optional.of("write one require for each comparison");
    }
    if ((first.is("minimize") || first.is("maximize")) && token.text().matches(",|and")) {
      return Optional.of("write one minimize or maximize for each goal");
    }
    boolean takesName =
        first.is("param") || first.is("scenario") || (tokens.isKind(start) && !tokens.isKey(start));
    return takesName && isInName(tokens, start, at)
        ? Optional.of("a name is one word of letters, digits and _, and starts with a letter")
        : Optional.empty();
  }

  private static boolean isRange(Token before, Token token) {
    return token.is("to")
        || (before.type() == Token.Type.UNIT && before.text().equals("to"))
        || (before.is("..") && token.is("."));
  }

  /** Whether a brace or an equals sign follows on the line, and none comes before. */
  private static boolean isInName(Tokens tokens, int start, int at) {
    int next = start + 1;
    while (!tokens.get(next).startsLine()
        && !tokens.get(next).is("{")
        && !tokens.get(next).is("=")) {
      next++;
    }
    return next > at && tokens.get(next).is(tokens.get(start).is("param") ? "=" : "{");
  }
}
