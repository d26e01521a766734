package mgrid.dsl.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.ModelFile;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import org.eclipse.emf.ecore.EObject;

/**
 * The syntax tree of a source. Statements with syntax errors are left out of it, so every node that
 * it has is whole.
 *
 * @param tokens all of the text, as the scanner found it
 * @param skippedWords the words of the statements that were left out
 */
public record Parsed<T extends EObject>(
    Source source,
    List<Token> tokens,
    Optional<T> tree,
    List<Diagnostic> errors,
    Set<String> skippedWords) {

  /** Loads the grammar, which the first parse would otherwise wait for. */
  public static void prepare() {
    GrammarParser.prepare();
  }

  /** A model or a library. It always has a tree. */
  public static Parsed<ModelFile> file(Source source) {
    return new RecoveringParser(source).file();
  }

  /** The text of a {@code --set} option. It has a tree only if it has no error. */
  public static Parsed<Assignment> assignment(Source source) {
    return new RecoveringParser(source).assignment();
  }
}
