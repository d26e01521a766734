package mgrid.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;

/** Checks of nesting that need only the tokens. */
final class Brackets {
  /** A block that lacks its closing brace, and the offset where it seems to end. */
  record Unclosed(Optional<Diagnostic> diagnostic, int end) {}

  private Brackets() {}

  /** The first place where brackets are too deep, or a value has too many operators. */
  static Optional<Diagnostic> excess(Source source, Tokens tokens) {
    int braces = 0;
    int brackets = 0;
    int operators = 0;
    int[] operatorsOutside = new int[ModelLimits.NESTING + 1];
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("{") || token.is("}")) {
        braces = Math.max(0, braces + (token.opens() ? 1 : -1));
        brackets = 0;
      } else if (token.opens()) {
        operatorsOutside[++brackets] = operators;
      } else if (token.closes()) {
        brackets = Math.max(0, brackets - 1);
      } else if (token.is(",") || tokens.startsStatement(i)) {
        operators = operatorsOutside[brackets];
      }
      operators += token.isOperator() ? 1 : 0;
      if (braces + brackets >= ModelLimits.NESTING || operators > ModelLimits.OPERATORS) {
        return Optional.of(tooMuch(source.span(token.start(), token.end()), token.isOperator()));
      }
    }
    return Optional.empty();
  }

  /** A block is taken to end before the first statement that cannot be inside it. */
  static List<Unclosed> unclosed(Source source, Tokens tokens) {
    int lacking = 0;
    for (int i = 0; i < tokens.size(); i++) {
      lacking += tokens.get(i).is("{") ? 1 : 0;
      lacking -= tokens.get(i).is("}") && lacking > 0 ? 1 : 0;
    }
    List<Unclosed> found = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i <= tokens.size() && found.size() < lacking; i++) {
      while (!open.isEmpty() && found.size() < lacking && cannotBeInside(tokens, i, open.peek())) {
        found.add(unclosed(source, tokens.get(open.pop()), tokens.get(i - 1)));
      }
      if (tokens.get(i).is("{")) {
        open.push(i);
      } else if (tokens.get(i).is("}")) {
        open.poll();
      }
    }
    return found;
  }

  private static Unclosed unclosed(Source source, Token brace, Token last) {
    int end = last.end();
    if (last.type() == Token.Type.STRAY && last.text().contains("}")) {
      // An open string or comment has swallowed the brace, and that is the error.
      return new Unclosed(Optional.empty(), end);
    }
    Diagnostic diagnostic =
        Code.SYNTAX
            .at(
                source.span(brace.start(), brace.end()),
                "this { is never closed",
                "add } after line " + source.span(end, end).line())
            .fixedBy("Add the closing brace", source.span(end, end), source.newline() + "}");
    return new Unclosed(Optional.of(diagnostic), end);
  }

  private static boolean cannotBeInside(Tokens tokens, int index, int brace) {
    if (index == tokens.size()) {
      return true;
    }
    if (!tokens.startsStatement(index)) {
      return false;
    }
    if (!tokens.isDeclaration(index)) {
      return tokens.isDirective(index) && !tokens.isAllowedInside(index, brace);
    }
    int head = tokens.statementStart(brace - 1);
    String outer = tokens.get(tokens.get(head).is("template") ? head + 1 : head).text();
    return Catalogue.kind(outer).stream()
        .flatMap(kind -> kind.children().stream())
        .noneMatch(child -> child.word().equals(tokens.get(index).text()));
  }

  private static Diagnostic tooMuch(Span span, boolean operators) {
    return operators
        ? Code.TOO_LARGE.at(
            span,
            "this value has more than " + ModelLimits.OPERATORS + " operators",
            "move parts of it into params")
        : Code.TOO_DEEP.at(
            span,
            "brackets are nested " + ModelLimits.NESTING + " deep here, which exceeds the limit",
            "close the brackets that are open, or name the inner values with param");
  }
}
