package mgrid.ide.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Scanner;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * The statements and blocks of a text, told from its tokens alone. Unlike the syntax tree, it keeps
 * what is half typed.
 */
public final class Skeleton {
  private final Source source;
  private final List<Token> scanned;
  private final Tokens tokens;
  private final List<Entry> top = new ArrayList<>();
  private final Entry[] entryOfToken;

  public Skeleton(Source source) {
    this.source = source;
    scanned =
        source.text().length() <= ModelLimits.FILE_BYTES ? Scanner.scan(source.text()) : List.of();
    tokens = new Tokens(scanned);
    entryOfToken = new Entry[tokens.size()];
    split();
  }

  public Source source() {
    return source;
  }

  /** Every token, with spaces and comments. */
  public List<Token> scanned() {
    return scanned;
  }

  public Tokens tokens() {
    return tokens;
  }

  /** The entries that are in no block. */
  public List<Entry> top() {
    return Collections.unmodifiableList(top);
  }

  /** The innermost entry that holds a token. */
  public Entry entryOf(int index) {
    return entryOfToken[index];
  }

  /** The innermost block around the place before a token. */
  public Optional<Entry> blockAround(int index) {
    Optional<Entry> entry = index == 0 ? Optional.empty() : Optional.of(entryOf(index - 1));
    while (entry.isPresent() && !entry.get().encloses(index)) {
      entry = entry.get().parent();
    }
    return entry;
  }

  /** The index of the token under a cursor, or else of the one that ends there. */
  public OptionalInt tokenAt(int offset) {
    int next = tokens.indexFrom(offset);
    Token ahead = tokens.get(next);
    if (next < tokens.size() && ahead.start() == offset && ahead.type() != Token.Type.SYMBOL) {
      return OptionalInt.of(next);
    }
    return next > 0 && tokens.get(next - 1).end() >= offset
        ? OptionalInt.of(next - 1)
        : OptionalInt.empty();
  }

  public Span span(Token token) {
    return source.span(token.start(), token.end());
  }

  public Span span(Entry entry) {
    return span(entry.first(), entry.end());
  }

  /** From the token {@code first} up to the token {@code end}. */
  public Span span(int first, int end) {
    int start = tokens.get(first).start();
    return source.span(start, end > first ? tokens.get(end - 1).end() : start);
  }

  /** The words of the dotted name that ends with a token. */
  public List<String> pathEndingAt(int index) {
    Deque<String> words = new ArrayDeque<>(List.of(tokens.get(index).text()));
    for (int i = index; tokens.get(i - 1).is(".") && tokens.get(i - 2).isWord(); i -= 2) {
      if (tokens.get(i).startsLine()) {
        break;
      }
      words.push(tokens.get(i - 2).text());
    }
    return List.copyOf(words);
  }

  private void split() {
    Deque<Entry> open = new ArrayDeque<>();
    int lacking = lackingBraces();
    Entry current = null;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is("}") && !open.isEmpty()) {
        entryOfToken[i] = open.pop();
        entryOfToken[i].closeAt(i);
        current = null;
        continue;
      }
      if (current == null || startsEntry(i, open.peek())) {
        for (; lacking > 0 && !open.isEmpty() && cannotBeInside(i, open.element()); lacking--) {
          open.pop().endBefore(i);
        }
        current = begin(i, open.peek());
      }
      entryOfToken[i] = current;
      current.endBefore(i + 1);
      if (tokens.get(i).is("{") && open.size() < ModelLimits.NESTING) {
        current.openAt(i);
        open.push(current);
        current = null;
      }
    }
    open.forEach(block -> block.endBefore(tokens.size()));
  }

  private Entry begin(int index, @Nullable Entry block) {
    Entry entry = new Entry(tokens, index, block);
    if (block == null) {
      top.add(entry);
    } else {
      block.add(entry);
    }
    return entry;
  }

  /** A property at the start of a line also ends a value that was left unfinished. */
  private boolean startsEntry(int index, @Nullable Entry block) {
    if (tokens.startsStatement(index)) {
      return true;
    }
    Token word = tokens.get(index);
    if (!word.startsLine() || !tokens.isKey(index) || isInClosedCall(index)) {
      return false;
    }
    boolean mayBeArgument = tokens.get(index - 1).is(",") || tokens.get(index - 1).is("(");
    return !mayBeArgument
        || (block != null && block.kind().flatMap(kind -> kind.property(word.text())).isPresent());
  }

  private boolean isInClosedCall(int index) {
    int depth = 0;
    for (int i = index + 1; i < tokens.size() && depth >= 0; i++) {
      Token token = tokens.get(i);
      if (token.is("{") || token.is("}") || i - index > ModelLimits.FORMULA_SIZE) {
        return false;
      }
      depth += token.opens() ? 1 : 0;
      depth -= token.closes() ? 1 : 0;
    }
    return depth < 0;
  }

  private int lackingBraces() {
    int lacking = 0;
    for (int i = 0; i < tokens.size(); i++) {
      lacking += tokens.get(i).is("{") ? 1 : 0;
      lacking -= tokens.get(i).is("}") && lacking > 0 ? 1 : 0;
    }
    return lacking;
  }

  private boolean cannotBeInside(int index, Entry block) {
    if (!tokens.isDeclaration(index)) {
      return tokens.isDirective(index) && !tokens.isAllowedInside(index, block.first() + 2);
    }
    return block.kind().stream()
        .flatMap(kind -> kind.children().stream())
        .noneMatch(child -> tokens.get(index).is(child.word()));
  }
}
