package mgrid.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.Spelling;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;

/** Says in plain words why the parser got stuck at a token, and which tokens to do without. */
final class SyntaxErrors {
  private static final String PROPERTY_FORM = "write each property as name = value";
  private static final Map<String, String> FORMS =
      Map.of(
          "import",
          "import \"parts.mgrid\"",
          "param",
          "param name = value",
          "template",
          "template kind Name { property = value }",
          "minimize",
          "minimize npc",
          "maximize",
          "maximize renewable_fraction",
          "require",
          "require lpsp <= 1 %, with one of <, <=, ==, >= and >",
          "scenario",
          "scenario Name { Part.property = value }",
          "baseline",
          "baseline Name { Part.property = value }",
          "sweep",
          "sweep name = [1, 2, 3] kW");

  private final Source source;
  private final Tokens tokens;

  /** An error, and the tokens from one index up to another that the parser should skip. */
  record Fault(Diagnostic diagnostic, int from, int to) {}

  SyntaxErrors(Source source, Tokens tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  /**
   * The first declaration that follows an unfinished statement. The grammar would take its kind for
   * the value or the name that is missing.
   */
  static OptionalInt firstCutShort(Tokens tokens) {
    return IntStream.range(3, tokens.size())
        .filter(i -> tokens.get(i).startsLine() && tokens.isDeclaration(i))
        .filter(i -> !tokens.get(i - 1).is("template") && followsUnfinished(tokens, i))
        .findFirst();
  }

  static boolean isMisspeltHeader(Tokens tokens) {
    return Spelling.nearest(tokens.get(0).text(), List.of("microgrid", "library")).isPresent();
  }

  Diagnostic badHeader(boolean hasKeyword) {
    if (hasKeyword) {
      return error(
          0,
          tokens.get(0).text() + " must be followed by a name",
          "write one word of letters, digits and _, as in " + tokens.get(0).text() + " My_Island");
    }
    String cause = "a file must start with microgrid or library, and a name";
    if (isMisspeltHeader(tokens)) {
      return Spelling.unknown(Code.SYNTAX, span(0), cause, List.of("microgrid", "library"), "");
    }
    return error(0, cause, "add a line such as microgrid Island")
        .fixedBy("Add the first line", span(0).atStart(), "microgrid Island" + source.newline());
  }

  Diagnostic explainOption(int stuck) {
    String cure = "write it as in --set \"Array.rating=3000 kW\"";
    if (!tokens.isKey(0)) {
      return error(0, "--set needs a name, = and a value", cure);
    }
    return StrayTokens.explain(source, tokens, stuck)
        .or(() -> stuck == tokens.size() ? unclosedBracket(0, stuck) : Optional.empty())
        .orElseGet(() -> stuck == tokens.size() ? missingAfter(stuck - 1, cure) : odd(stuck, cure));
  }

  Fault explain(int stuck) {
    int at = followsLooseWord(blame(stuck)) ? blame(stuck) - 1 : blame(stuck);
    Token token = tokens.get(at);
    boolean inBrackets = tokens.openBracket(at) != tokens.openBrace(at);
    if ((token.text().equals(";") || token.is(",")) && !inBrackets && isSeparator(at)) {
      return removal(at, "statements and properties take no separator");
    }
    if (token.is("}") && tokens.openBrace(at) < 0) {
      return removal(at, "this } closes nothing");
    }
    if (at > 2 && beginsAnew(at) && isUnfinished(at)) {
      int start = tokens.statementStart(at - 1);
      return new Fault(unfinished(start, at), start, at);
    }
    int start = Math.max(2, tokens.statementStart(at));
    Diagnostic diagnostic =
        StrayTokens.explain(source, tokens, at).orElseGet(() -> misplaced(start, at));
    return new Fault(diagnostic, start, endOfStatement(start, at));
  }

  /** A line that is sound in itself is not at fault when the line before it is unfinished. */
  private int blame(int stuck) {
    int first = stuck;
    while (first > 0 && !tokens.get(first).startsLine()) {
      first--;
    }
    boolean atItsEquals = tokens.isKey(first) && stuck <= tokens.afterPath(first);
    boolean sound = atItsEquals || tokens.isDirective(first) || tokens.isDeclaration(first);
    return sound && first > 2 && isUnfinished(first) ? first : stuck;
  }

  /** The parser takes a stray word after a value for a kind, and so gets stuck one token late. */
  private boolean followsLooseWord(int index) {
    Token.Type value = tokens.get(index - 2).type();
    return (value == Token.Type.NUMBER || value == Token.Type.UNIT)
        && (tokens.get(index - 1).isWord() && !Tokens.isKeyword(tokens.get(index - 1).text()))
        && !tokens.startsStatement(index - 1)
        && !tokens.isKind(index - 1);
  }

  private static boolean followsUnfinished(Tokens tokens, int index) {
    if (tokens.get(index - 1).is("{") || tokens.get(index - 1).is("}")) {
      return false;
    }
    return !tokens.endsValue(index - 1) || tokens.statementStart(index - 1) == index - 1;
  }

  /** Whether the statement before a token still lacks something. */
  private boolean isUnfinished(int index) {
    if (tokens.get(index - 1).is("{") || tokens.get(index - 1).is("}")) {
      return false;
    }
    int start = tokens.statementStart(index - 1);
    return start >= 2
        && (!tokens.endsValue(index - 1)
            || tokens.openBracket(index) >= start
            || lacksItsCore(start, index));
  }

  private boolean lacksItsCore(int start, int end) {
    Token first = tokens.get(start);
    if (first.is("minimize") || first.is("maximize") || first.is("import")) {
      return false;
    }
    List<String> core = first.is("require") ? List.of("<", "<=", "==", ">=", ">") : List.of("=");
    return IntStream.range(start, end).noneMatch(i -> core.contains(tokens.get(i).text()));
  }

  private boolean beginsAnew(int index) {
    Token token = tokens.get(index);
    return token.type() == Token.Type.END
        || token.is("}")
        || (token.isWord() && token.startsLine());
  }

  private boolean isSeparator(int index) {
    return !isUnfinished(index)
        && (beginsAnew(index + 1)
            || tokens.isKey(index + 1)
            || tokens.isDirective(index + 1)
            || tokens.isDeclaration(index + 1));
  }

  private Fault removal(int at, String cause) {
    String text = tokens.get(at).text();
    Diagnostic diagnostic =
        error(at, cause, "remove the " + text).fixedBy("Remove the " + text, span(at), "");
    return new Fault(diagnostic, at, at + 1);
  }

  private Diagnostic unfinished(int start, int end) {
    if (isUnknownStatement(start)) {
      return unknownStatement(start);
    }
    Token last = tokens.get(end - 1);
    if (last.type() == Token.Type.SYMBOL && !last.closes() && !last.opens() && !last.is(",")) {
      return missingAfter(end - 1, form(start));
    }
    return unclosedBracket(start, end)
        .orElseGet(
            () -> {
              Span statement = span(start).through(span(end - 1));
              String cause = Wording.excerpt(statement.text()) + " is not complete";
              return Code.SYNTAX.at(statement, cause, form(start));
            });
  }

  private Diagnostic missingAfter(int index, String cure) {
    Token token = tokens.get(index);
    String missing = token.is(".") ? "a name" : "a value";
    return error(index, missing + " is missing after " + token.text(), cure);
  }

  private Optional<Diagnostic> unclosedBracket(int start, int end) {
    int open = tokens.openBracket(end);
    if (open < start || tokens.get(open).is("{")) {
      return Optional.empty();
    }
    String closer = tokens.get(open).is("(") ? ")" : "]";
    return Optional.of(
        error(open, "this " + tokens.get(open).text() + " is never closed", "add " + closer)
            .fixedBy("Add " + closer, span(end - 1).atEnd(), closer));
  }

  private Diagnostic misplaced(int start, int at) {
    boolean inBlock = tokens.openBrace(start) >= 0;
    Token first = tokens.get(start);
    if (!inBlock && tokens.isKey(start)) {
      return error(
              start,
              first.text() + " = ... is outside any declaration",
              "move it between a declaration's braces, or put param before it")
          .fixedBy("Make it a param", span(start).atStart(), "param ");
    }
    if (inBlock
        && tokens.isDirective(start)
        && !tokens.isAllowedInside(start, tokens.openBrace(start))) {
      return error(start, first.text() + " is not allowed inside braces", "move it after the }");
    }
    if (isUnknownStatement(start)) {
      return unknownStatement(start);
    }
    if (first.is("require") && tokens.get(at).is("=")) {
      return error(at, "= does not compare", "write ==, <= or >=").replacedBy("==");
    }
    int open = tokens.openBracket(at);
    if (open >= start && !tokens.get(open).is("{") && tokens.endsValue(at - 1)) {
      String closer = tokens.get(open).is("(") ? ")" : "]";
      return odd(at, "put a comma or an operator before it, or close the bracket with " + closer);
    }
    return odd(at, ForeignSyntax.cure(tokens, start, at).orElseGet(() -> form(start)));
  }

  private boolean isUnknownStatement(int start) {
    return tokens.openBrace(start) < 0
        && tokens.get(start).isWord()
        && !tokens.isKind(start)
        && !tokens.isKey(start)
        && !Tokens.DIRECTIVES.contains(tokens.get(start).text());
  }

  private Diagnostic unknownStatement(int start) {
    String cause = "no statement starts with " + Wording.excerpt(tokens.get(start).text());
    List<String> known = new ArrayList<>(Tokens.DIRECTIVES);
    Catalogue.KINDS.forEach(kind -> known.add(kind.word()));
    return Spelling.unknown(
        Code.SYNTAX,
        span(start),
        cause,
        known,
        "start it with a kind, such as battery, or with " + Wording.anyOf(Tokens.DIRECTIVES));
  }

  private Diagnostic odd(int at, String cure) {
    return error(at, Wording.excerpt(tokens.get(at).text()) + " does not belong here", cure);
  }

  /** How the statement that starts here should look. */
  private String form(int start) {
    String word = tokens.get(start).text();
    int brace = tokens.openBrace(start);
    if ((brace < 0 || tokens.isAllowedInside(start, brace)) && FORMS.containsKey(word)) {
      return "write it as in " + FORMS.get(word);
    }
    Optional<Kind> kind = Catalogue.kind(word);
    if (brace >= 0 && (kind.isEmpty() || tokens.isKey(start) || !tokens.get(start + 1).isWord())) {
      return PROPERTY_FORM;
    }
    String head = kind.map(SyntaxErrors::head).orElse("kind Name");
    return "write it as in " + head + " { property = value }";
  }

  private static String head(Kind kind) {
    return switch (kind.naming()) {
      case NAMED -> kind.word() + " Name";
      case SINGLE -> kind.word();
      case VARIANT -> kind.word() + " " + kind.variants().get(0);
    };
  }

  /** The index after a broken statement, and after any block that it opens. */
  private int endOfStatement(int start, int at) {
    int depth = 0;
    for (int i = start; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean resumes = token.startsLine() && token.isWord() && tokens.startsStatement(i);
      if (depth == 0 && i > start && (token.is("}") || (i > at && resumes))) {
        return i;
      }
      depth += token.is("{") ? 1 : 0;
      if (token.is("}") && --depth == 0) {
        return i + 1;
      }
    }
    return tokens.size();
  }

  private Diagnostic error(int index, String cause, String cure) {
    return Code.SYNTAX.at(span(index), cause, cure);
  }

  private Span span(int index) {
    return source.span(tokens.get(index).start(), tokens.get(index).end());
  }
}
