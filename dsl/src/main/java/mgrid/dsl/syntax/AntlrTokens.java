package mgrid.dsl.syntax;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import mgrid.dsl.parser.antlr.MGridAntlrTokenFileProvider;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;

/** Hands the scanner's tokens to the generated parser. */
final class AntlrTokens implements TokenSource {
  /** A terminal is named as in {@code RULE_ID}, and a keyword is in single quotes. */
  static final Map<Integer, String> NAMES = readNames();

  private static final Map<String, Integer> NUMBERS =
      NAMES.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

  private final Iterator<Token> tokens;

  AntlrTokens(List<Token> tokens) {
    this.tokens = tokens.iterator();
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    if (!tokens.hasNext()) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    Token token = tokens.next();
    CommonToken converted = new CommonToken(numberOf(token), token.isMissing() ? "" : token.text());
    converted.setStartIndex(token.start());
    converted.setStopIndex(token.end() - 1);
    return converted;
  }

  @Override
  public String getSourceName() {
    return "mgrid";
  }

  private static int numberOf(Token token) {
    String name =
        switch (token.type()) {
          case WORD ->
              Tokens.isKeyword(token.text()) || token.is(Tokens.BASELINE)
                  ? "'" + token.text() + "'"
                  : "RULE_ID";
          case SYMBOL -> "'" + token.text() + "'";
          default -> "RULE_" + token.type();
        };
    return Objects.requireNonNull(NUMBERS.get(name));
  }

  private static Map<Integer, String> readNames() {
    AntlrTokenDefProvider provider = new AntlrTokenDefProvider();
    provider.setAntlrTokenFileProvider(new MGridAntlrTokenFileProvider());
    return provider.getTokenDefMap();
  }
}
