package mgrid.ide.completion;

import java.util.Optional;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.syntax.Tokens;
import mgrid.ide.text.Entry;
import mgrid.ide.text.EntryMeaning;
import mgrid.ide.text.Skeleton;

/**
 * The place where the user is typing.
 *
 * @param index of the token that is being typed, or else of the next one
 * @param word the text that a proposal replaces; in a string, what is between the quotes
 */
record Cursor(Skeleton skeleton, int offset, int index, Span word, boolean inString) {

  /** Empty in a comment and inside a number, where nothing can be proposed. */
  static Optional<Cursor> at(Skeleton skeleton, int offset) {
    Tokens tokens = skeleton.tokens();
    Source source = skeleton.source();
    int next = tokens.indexFrom(offset);
    Token last = tokens.get(next - 1);
    if (skeleton.scanned().stream().anyMatch(token -> isCommentAround(token, offset))) {
      return Optional.empty();
    }
    if (next == 0 || last.end() < offset) {
      return Optional.of(new Cursor(skeleton, offset, next, source.span(offset, offset), false));
    }
    boolean closed = last.type() == Token.Type.STRING;
    if (last.text().startsWith("\"") && (!closed || offset < last.end())) {
      Span content = source.span(last.start() + 1, closed ? last.end() - 1 : offset);
      return Optional.of(new Cursor(skeleton, offset, next - 1, content, true));
    }
    int first = startOfWord(tokens, next);
    if (first == next && offset < last.end()) {
      return Optional.empty();
    }
    Span word = first == next ? source.span(offset, offset) : skeleton.span(first, next);
    return Optional.of(new Cursor(skeleton, offset, first, word, false));
  }

  Tokens tokens() {
    return skeleton.tokens();
  }

  /** What is typed of the word so far. */
  String prefix() {
    return skeleton.source().text().substring(word.start(), offset);
  }

  /** The token before the word. */
  Token before() {
    return tokens().get(index - 1);
  }

  /** The index of the token after the word. */
  int next() {
    return inString ? index + 1 : tokens().indexFrom(word.end());
  }

  /** The token after the word, if it is on the same line. */
  Optional<Token> following() {
    return Optional.of(tokens().get(next()))
        .filter(token -> token.type() != Token.Type.END && lineOf(token.start()) == lineOf(offset));
  }

  boolean isFollowedBy(String symbol) {
    return following().filter(token -> token.is(symbol)).isPresent();
  }

  boolean startsLine() {
    return index == 0 || lineOf(before().end()) < lineOf(word.start());
  }

  Optional<Entry> block() {
    return skeleton.blockAround(index);
  }

  /** The context of the entry that comes before the word. */
  EntryMeaning context(Structure structure) {
    return new EntryMeaning(skeleton, structure, skeleton.entryOf(index - 1), index);
  }

  private int lineOf(int place) {
    return skeleton.source().lineOf(place);
  }

  /** A unit that is typed up to a slash, as in {@code USD/}, is still one word. */
  private static int startOfWord(Tokens tokens, int next) {
    Token last = tokens.get(next - 1);
    Token unit = tokens.get(next - 2);
    if (last.is("/") && unit.type() == Token.Type.UNIT && unit.end() == last.start()) {
      return next - 2;
    }
    return last.isWord() || last.type() == Token.Type.UNIT ? next - 1 : next;
  }

  private static boolean isCommentAround(Token token, int offset) {
    if (offset <= token.start() || offset > token.end()) {
      return false;
    }
    boolean endsItself = token.type() == Token.Type.COMMENT && token.text().startsWith("/*");
    boolean isComment = token.text().startsWith("//") || token.text().startsWith("/*");
    return isComment && (offset < token.end() || !endsItself);
  }
}
