package mgrid.ide.text;

import java.util.List;
import java.util.Optional;
import mgrid.dsl.source.Source;
import mgrid.dsl.syntax.Token;

/** What an editor types for the user: closing brackets and quotes, and indents. */
public final class Typing {
  private static final String OPENING = "{[(\"";
  private static final String CLOSING = "}])\"";
  private static final String INDENT = "  ";

  private final Source source;
  private final List<Token> tokens;
  private final int offset;
  private final String before;
  private final String after;

  /**
   * What a key does in place of its usual effect.
   *
   * @param cursor where the cursor is afterwards
   */
  public record Typed(Edit edit, int cursor) {}

  public Typing(Source source, int offset) {
    this.source = source;
    this.offset = offset;
    tokens = new Skeleton(source).scanned();
    int line = source.lineOf(offset);
    String text = source.line(line);
    int column = Math.min(text.length(), offset - source.startOfLine(line));
    before = text.substring(0, column);
    after = text.substring(column);
  }

  public static boolean isBracket(char key) {
    return (OPENING + CLOSING).indexOf(key) >= 0;
  }

  /** Empty where the character is simply inserted. */
  public Optional<Typed> type(char key) {
    Optional<Token> quoted = stringOrComment();
    if (quoted.isPresent()) {
      return quoted
          .filter(
              token -> key == '"' && token.type() == Token.Type.STRING && token.end() == offset + 1)
          .map(token -> stepOver(key));
    }
    int pair = OPENING.indexOf(key);
    if (pair >= 0) {
      return endsValue() && unclosed(pair) >= 0
          ? Optional.of(typed(offset, offset, "" + key, "" + CLOSING.charAt(pair)))
          : Optional.empty();
    }
    if (after.startsWith("" + key) && unclosed(CLOSING.indexOf(key)) <= 0) {
      return Optional.of(stepOver(key));
    }
    return key == '}' && before.isBlank() && before.endsWith(INDENT)
        ? Optional.of(typed(offset - INDENT.length(), offset, "}", ""))
        : Optional.empty();
  }

  /**
   * A new line keeps the indent, and has one more after a brace. A closing brace moves below it.
   */
  public Typed enter(String newline) {
    String next = newline + before.substring(0, before.length() - before.stripLeading().length());
    if (!before.stripTrailing().endsWith("{") || stringOrComment().isPresent()) {
      return typed(offset, offset, next, "");
    }
    String rest = after.stripLeading();
    return typed(
        offset,
        offset + after.length() - rest.length(),
        next + INDENT,
        rest.startsWith("}") ? next : "");
  }

  /** Backspace in an empty pair deletes both halves. */
  public Optional<Typed> backspace() {
    int pair = before.isEmpty() ? -1 : OPENING.indexOf(before.charAt(before.length() - 1));
    boolean empty =
        pair >= 0
            && after.startsWith("" + CLOSING.charAt(pair))
            && tokens.stream().anyMatch(token -> token.start() == offset - 1)
            && unclosed(pair) <= 0;
    return empty ? Optional.of(typed(offset - 1, offset + 1, "", "")) : Optional.empty();
  }

  /** One that is not closed, and a comment to the end of the line, go on at their end. */
  private Optional<Token> stringOrComment() {
    return tokens.stream()
        .filter(
            token ->
                token.text().startsWith("\"")
                    || token.text().startsWith("/*")
                    || token.text().startsWith("//"))
        .filter(
            token -> {
              boolean open = token.type() == Token.Type.STRAY || token.text().startsWith("//");
              return token.start() < offset && offset < token.end() + (open ? 1 : 0);
            })
        .findFirst();
  }

  /** A bracket that is typed in front of a value is meant to enclose it. */
  private boolean endsValue() {
    return after.isBlank() || after.matches("\\s*([,)\\]}]|//).*");
  }

  private long unclosed(int pair) {
    return count(OPENING.charAt(pair)) - count(CLOSING.charAt(pair));
  }

  private long count(char symbol) {
    return tokens.stream().filter(token -> token.is("" + symbol)).count();
  }

  private Typed stepOver(char key) {
    return typed(offset, offset + 1, "" + key, "");
  }

  private Typed typed(int start, int end, String beforeCursor, String afterCursor) {
    return new Typed(
        new Edit(source.span(start, end), beforeCursor + afterCursor),
        start + beforeCursor.length());
  }
}
