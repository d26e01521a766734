package mgrid.ide.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mgrid.catalogue.Kind;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A statement or a property, whole or half typed, as a run of tokens. A block is an entry that has
 * an opening brace.
 */
public final class Entry {
  private final Tokens tokens;
  private final int first;
  private final @Nullable Entry parent;
  private final List<Entry> children = new ArrayList<>();
  private int end;
  private int brace = -1;
  private boolean closed;

  Entry(Tokens tokens, int first, @Nullable Entry parent) {
    this.tokens = tokens;
    this.first = first;
    this.parent = parent;
  }

  /** The index of its first token. */
  public int first() {
    return first;
  }

  /** The index after its last token. */
  public int end() {
    return end;
  }

  /** The index after the tokens that come before its brace; after all of them if it has none. */
  public int headEnd() {
    return isBlock() ? brace : end;
  }

  public boolean isBlock() {
    return brace >= 0;
  }

  public Optional<Entry> parent() {
    return Optional.ofNullable(parent);
  }

  public List<Entry> children() {
    return Collections.unmodifiableList(children);
  }

  /** Whether it begins with this keyword, and does not merely set a property of that name. */
  public boolean is(String keyword) {
    return tokens.get(first).is(keyword) && !tokens.isKey(first);
  }

  /** The index of the word that says what it is, which in a template is the second. */
  public int head() {
    return is("template") ? first + 1 : first;
  }

  /** The kind that it declares. */
  public Optional<Kind> kind() {
    return head() >= end || tokens.isKey(head()) || tokens.get(head() + 1).is(".")
        ? Optional.empty()
        : Catalogue.kind(tokens.get(head()).text());
  }

  /** The word that follows its kind or its keyword. */
  public Optional<Token> name() {
    Token word = tokens.get(head() + 1);
    return head() + 1 < headEnd() && word.isWord() && !word.is("extends")
        ? Optional.of(word)
        : Optional.empty();
  }

  /** The index of the {@code =} of a property, a param, a sweep or an override. */
  public OptionalInt equalsSign() {
    int start = keyStart();
    return !isBlock() && start < end && tokens.isKey(start)
        ? OptionalInt.of(tokens.afterPath(start))
        : OptionalInt.empty();
  }

  /** The dotted name before its {@code =}; empty where it has none. */
  public List<String> key() {
    List<String> words = new ArrayList<>();
    for (int i = keyStart(); i < equalsSign().orElse(0); i += 2) {
      words.add(tokens.get(i).text());
    }
    return words;
  }

  /** Whether the place before a token is between its braces. */
  boolean encloses(int index) {
    return isBlock() && brace < index && index < (closed ? end : end + 1);
  }

  void add(Entry child) {
    children.add(child);
  }

  void endBefore(int index) {
    end = index;
  }

  void openAt(int index) {
    brace = index;
  }

  void closeAt(int index) {
    end = index + 1;
    closed = true;
  }

  private int keyStart() {
    return is("param") || is("sweep") ? first + 1 : first;
  }
}
