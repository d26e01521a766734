package mgrid.dsl.syntax;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import mgrid.catalogue.Kind;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.source.ModelLimits;

/**
 * The tokens that matter, without spaces and comments, and what can be told from a token's
 * neighbours alone. That holds in a half-typed file too.
 */
public final class Tokens {
  /** It is a keyword only before a name on its line, since older models may use it as one. */
  public static final String BASELINE = "baseline";

  /** The keywords that begin a statement. */
  public static final List<String> DIRECTIVES =
      List.of(
          "import",
          "param",
          "template",
          "minimize",
          "maximize",
          "require",
          "scenario",
          BASELINE,
          "sweep");

  private static final Set<String> OTHER_KEYWORDS =
      Set.of("microgrid", "library", "extends", "step");
  private static final Set<String> KIND_WORDS =
      Catalogue.allKinds().stream().map(Kind::word).collect(Collectors.toUnmodifiableSet());

  private final List<Token> visible;
  private final Token end;

  public Tokens(List<Token> all) {
    visible = all.stream().filter(token -> !token.isHidden()).toList();
    int length = all.isEmpty() ? 0 : all.get(all.size() - 1).end();
    end = new Token(Token.Type.END, length, length, "", true);
  }

  public static boolean isKeyword(String word) {
    return (DIRECTIVES.contains(word) && !word.equals(BASELINE)) || OTHER_KEYWORDS.contains(word);
  }

  public int size() {
    return visible.size();
  }

  /** The {@code END} token for an index that is out of bounds. */
  public Token get(int index) {
    return index >= 0 && index < visible.size() ? visible.get(index) : end;
  }

  /** The index of the first token that starts at or after an offset. */
  public int indexFrom(int offset) {
    int found =
        Collections.binarySearch(
            visible,
            Token.missing(Token.Type.END, "", offset),
            Comparator.comparingInt(Token::start));
    return found >= 0 ? found : -found - 1;
  }

  /** The index after a dotted name that begins here. */
  public int afterPath(int index) {
    int next = index + 1;
    while (get(next).is(".") && get(next + 1).isWord() && next - index < 4 * ModelLimits.NESTING) {
      next += 2;
    }
    return next;
  }

  /** Whether a name and its {@code =} begin here. */
  public boolean isKey(int index) {
    return get(index).isWord() && !get(index - 1).is(".") && get(afterPath(index)).is("=");
  }

  public boolean isDirective(int index) {
    Token token = get(index);
    return token.isWord()
        && DIRECTIVES.contains(token.text())
        && !get(index - 1).is(".")
        && !get(index + 1).is("=")
        && !get(index + 1).is(".")
        && !get(index + 1).is("{")
        && (!token.is(BASELINE) || namesABaseline(index));
  }

  /** Whether a directive may stand between the braces that open at an index. */
  public boolean isAllowedInside(int directive, int brace) {
    return get(directive).is("require") && get(brace - 2).is(BASELINE);
  }

  private boolean namesABaseline(int index) {
    Token name = get(index + 1);
    return name.isWord()
        && !name.startsLine()
        && (get(index + 2).is("{") || get(index).startsLine());
  }

  public boolean isKind(int index) {
    return get(index).isWord() && KIND_WORDS.contains(get(index).text());
  }

  /** Whether the head of a declaration of a known kind begins here. */
  public boolean isDeclaration(int index) {
    Token next = get(index + 1);
    boolean named = next.isWord() && !next.startsLine();
    return isKind(index)
        && (next.is("{") || (named && (get(index + 2).is("{") || get(index + 2).is("extends"))));
  }

  /** Whether a statement could end with this token. */
  public boolean endsValue(int index) {
    Token token = get(index);
    return switch (token.type()) {
      case NUMBER, UNIT, STRING, STRAY -> true;
      case WORD -> !isKeyword(token.text()) || get(index - 1).is(".") || get(index - 1).is("=");
      default -> token.closes();
    };
  }

  /** Whether a statement, or a property of a declaration, seems to begin here. */
  public boolean startsStatement(int index) {
    Token token = get(index);
    Token before = get(index - 1);
    if (index == 0 || before.is("{") || before.is("}")) {
      return true;
    }
    if (token.startsLine() && (isDirective(index) || isDeclaration(index))) {
      return !before.is("template");
    }
    if (!token.isWord() || !endsValue(index - 1) || continuesStatement(index)) {
      return false;
    }
    return token.startsLine()
        || isKey(index)
        || isDirective(index)
        || (isDeclaration(index) && !isKind(index - 1));
  }

  /** The index of the first token of the statement that holds a token. */
  public int statementStart(int index) {
    int start = Math.max(index, 0);
    while (!startsStatement(start)) {
      start--;
    }
    return start;
  }

  /** The index of the innermost bracket that is still open before a token, or -1. */
  public int openBracket(int index) {
    int closed = 0;
    for (int i = index - 1; i >= 0; i--) {
      Token token = get(i);
      if (token.is("}")) {
        return openBrace(index);
      }
      if (token.is("{") || (token.opens() && closed-- == 0)) {
        return i;
      }
      closed += token.closes() ? 1 : 0;
    }
    return -1;
  }

  /** The index of the brace that opens the block around a token, or -1. */
  public int openBrace(int index) {
    int closed = 0;
    for (int i = index - 1; i >= 0; i--) {
      if (get(i).is("{") && closed-- == 0) {
        return i;
      }
      closed += get(i).is("}") ? 1 : 0;
    }
    return -1;
  }

  private boolean continuesStatement(int index) {
    return (get(index).is("step") || get(index).is("extends")) && !isKey(index);
  }
}
