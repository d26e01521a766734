package mgrid.runtime.matpower;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgrid.catalogue.problem.BadInputException;

/** Splits the text of a case file into tokens, one at a time. */
final class ScriptTokens {
  /** What a token is. A line's end is a token, as it ends a statement or a row. */
  enum Type {
    NUMBER,
    NAME,
    TEXT,
    SYMBOL,
    LINE_END,
    FILE_END
  }

  /** Inside brackets, the spaces round a sign tell {@code [1 -2]} from {@code [1 - 2]}. */
  record Token(Type type, String text, int line, boolean spaceBefore, boolean spaceAfter) {
    boolean is(String symbol) {
      return type == Type.SYMBOL && text.equals(symbol);
    }
  }

  private static final Pattern NUMBER =
      Pattern.compile("(\\d+(\\.(?![*/^]|\\.\\.)\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");

  private final String file;
  private final String text;
  private final Matcher number;
  private final Matcher name;
  private int at;
  private int line = 1;
  private Token next;

  ScriptTokens(String file, String text) {
    this.file = file;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    number = NUMBER.matcher(this.text);
    name = NAME.matcher(this.text);
    next = scan();
  }

  Token peek() {
    return next;
  }

  Token take() {
    Token taken = next;
    next = scan();
    return taken;
  }

  boolean skip(String symbol) {
    boolean there = next.is(symbol);
    if (there) {
      take();
    }
    return there;
  }

  void expect(String symbol) {
    if (!skip(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  String name() {
    if (next.type() != Type.NAME) {
      throw unexpected("a name");
    }
    return take().text();
  }

  BadInputException unexpected(String wanted) {
    String found =
        switch (next.type()) {
          case LINE_END -> "the end of the line";
          case FILE_END -> "the end of the file";
          default -> "'" + next.text().substring(0, Math.min(30, next.text().length())) + "'";
        };
    return unsupported("expected " + wanted + ", but found " + found);
  }

  /** For what may be good MATLAB, but is not of the part that case files use. */
  BadInputException unsupported(String cause) {
    return error(
        cause,
        "only assignments of numbers, tables and arithmetic on them are read; mend this, or save the case again with MATPOWER's savecase");
  }

  BadInputException error(String cause, String cure) {
    return Matpower.error(file, next.line(), cause, cure);
  }

  private Token scan() {
    int start = at;
    skipBlanks();
    boolean spaceBefore = at > start;
    if (at >= text.length()) {
      return new Token(Type.FILE_END, "", line, spaceBefore, false);
    }
    char first = text.charAt(at);
    if (first == '\n') {
      at++;
      return new Token(Type.LINE_END, "", line++, spaceBefore, false);
    }
    if (number.region(at, text.length()).lookingAt()) {
      return token(Type.NUMBER, number.end(), spaceBefore);
    }
    if (name.region(at, text.length()).lookingAt()) {
      return token(Type.NAME, name.end(), spaceBefore);
    }
    // A quote that touches a value transposes it.
    boolean opensText = spaceBefore || at == 0 || "=[{(,;\n".indexOf(text.charAt(at - 1)) >= 0;
    if ((first == '\'' || first == '"') && opensText) {
      return token(Type.TEXT, endOfText(first), spaceBefore);
    }
    boolean elementwise =
        first == '.' && at + 1 < text.length() && "*/^".indexOf(text.charAt(at + 1)) >= 0;
    return token(Type.SYMBOL, at + (elementwise ? 2 : 1), spaceBefore);
  }

  private Token token(Type type, int end, boolean spaceBefore) {
    String written = text.substring(at, end);
    at = end;
    return new Token(
        type,
        written,
        line,
        spaceBefore,
        at < text.length() && Character.isWhitespace(text.charAt(at)));
  }

  private int endOfText(char quote) {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != '\n') {
      if (text.charAt(end++) == quote) {
        if (end == text.length() || text.charAt(end) != quote) {
          return end;
        }
        end++;
      }
    }
    throw Matpower.error(file, line, "a text has no closing quote", "add " + quote);
  }

  private void skipBlanks() {
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next == '%' || next == '#') {
        skipComment();
      } else if (text.startsWith("...", at)) {
        nextLine();
      } else if (next == ' ' || next == '\t' || next == '\u00a0' || next == '\ufeff') {
        at++;
      } else {
        return;
      }
    }
  }

  /** To the end of its line, or of its block where {@code %}<code>{</code> has a line to itself. */
  private void skipComment() {
    int depth = wholeLine().equals("%{") ? 1 : 0;
    while (depth > 0 && at < text.length()) {
      nextLine();
      depth += wholeLine().equals("%{") ? 1 : wholeLine().equals("%}") ? -1 : 0;
    }
    at = lineEnd();
  }

  private void nextLine() {
    at = Math.min(text.length(), lineEnd() + 1);
    line++;
  }

  private String wholeLine() {
    return text.substring(text.lastIndexOf('\n', at - 1) + 1, lineEnd()).strip();
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }
}
