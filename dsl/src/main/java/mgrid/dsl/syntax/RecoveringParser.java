package mgrid.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.ModelFile;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Source;
import org.eclipse.emf.ecore.EObject;

/** Parses a text again and again, each time without the statement that it got stuck in. */
final class RecoveringParser {
  private static final int MOST_ERRORS = 20;

  private final Source source;
  private final List<Token> scanned;
  private final List<Token> tokens;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Set<String> skippedWords = new HashSet<>();

  RecoveringParser(Source source) {
    this.source = source;
    boolean fits = source.text().length() <= ModelLimits.FILE_BYTES;
    scanned = fits ? Scanner.scan(source.text()) : List.of();
    tokens = new ArrayList<>(scanned);
    if (!fits) {
      errors.add(Diagnostic.of(SourceFiles.tooLarge(source.name()), source.span(0, 0)));
    }
  }

  Parsed<ModelFile> file() {
    refuseExcess();
    supplyHeader();
    closeBlocks();
    while (true) {
      Tokens visible = new Tokens(tokens);
      OptionalInt cutShort = SyntaxErrors.firstCutShort(visible);
      GrammarParser.Outcome outcome = GrammarParser.parse("ModelFile", tokens);
      if (outcome instanceof GrammarParser.Tree tree && cutShort.isEmpty()) {
        return result(Optional.of((ModelFile) tree.root()));
      }
      int stuck = outcome instanceof GrammarParser.Stuck at ? at.index() : Integer.MAX_VALUE;
      SyntaxErrors.Fault fault =
          new SyntaxErrors(source, visible).explain(Math.min(stuck, cutShort.orElse(stuck)));
      errors.add(fault.diagnostic());
      if (errors.size() >= MOST_ERRORS || fault.from() < 2 || fault.from() >= fault.to()) {
        skip(visible, 2, visible.size());
      } else {
        skip(visible, fault.from(), fault.to());
      }
    }
  }

  Parsed<Assignment> assignment() {
    refuseExcess();
    if (errors.isEmpty()) {
      GrammarParser.Outcome outcome = GrammarParser.parse("Assignment", tokens);
      if (outcome instanceof GrammarParser.Tree tree) {
        return result(Optional.of((Assignment) tree.root()));
      }
      int stuck = ((GrammarParser.Stuck) outcome).index();
      errors.add(new SyntaxErrors(source, new Tokens(tokens)).explainOption(stuck));
    }
    return result(Optional.empty());
  }

  private <T extends EObject> Parsed<T> result(Optional<T> tree) {
    tree.ifPresent(root -> Spans.attach(root, source));
    return new Parsed<>(source, scanned, tree, List.copyOf(errors), Set.copyOf(skippedWords));
  }

  /** The parser recurses, so depth is refused before it runs. */
  private void refuseExcess() {
    Tokens visible = new Tokens(tokens);
    Optional<Diagnostic> excess = Brackets.excess(source, visible);
    if (excess.isPresent()) {
      errors.add(excess.get());
      skip(visible, 0, visible.size());
    }
  }

  private void supplyHeader() {
    Tokens visible = new Tokens(tokens);
    boolean hasKeyword = visible.get(0).is("microgrid") || visible.get(0).is("library");
    boolean hasName =
        visible.get(1).isWord() && !(visible.get(1).startsLine() && visible.startsStatement(1));
    Token third = visible.get(2);
    if (hasKeyword && hasName && (third.startsLine() || visible.startsStatement(2))) {
      return;
    }
    if (errors.isEmpty()) {
      errors.add(new SyntaxErrors(source, visible).badHeader(hasKeyword));
    }
    if (hasKeyword || SyntaxErrors.isMisspeltHeader(visible)) {
      int lineEnd = 1;
      while (!visible.get(lineEnd).startsLine()) {
        lineEnd++;
      }
      skip(visible, 0, lineEnd);
    }
    String keyword = visible.get(0).is("library") ? "library" : "microgrid";
    tokens.addAll(
        0,
        List.of(
            Token.missing(Token.Type.WORD, keyword, 0),
            Token.missing(Token.Type.WORD, "Unnamed", 0)));
  }

  private void closeBlocks() {
    for (Brackets.Unclosed block : Brackets.unclosed(source, new Tokens(tokens))) {
      int index = tokens.size();
      while (tokens.get(index - 1).end() > block.end()) {
        index--;
      }
      tokens.add(index, Token.missing(Token.Type.SYMBOL, "}", block.end()));
      if (errors.size() < MOST_ERRORS) {
        block.diagnostic().ifPresent(errors::add);
      }
    }
  }

  /** Turns some of the visible tokens into comments. */
  private void skip(Tokens visible, int from, int to) {
    Set<Token> skipped = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = from; i < to; i++) {
      skipped.add(visible.get(i));
      skippedWords.add(visible.get(i).text());
    }
    tokens.replaceAll(token -> skipped.contains(token) ? token.as(Token.Type.COMMENT) : token);
  }
}
