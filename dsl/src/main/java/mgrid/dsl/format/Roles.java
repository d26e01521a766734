package mgrid.dsl.format;

import java.util.BitSet;
import mgrid.catalogue.function.FileFunction;
import mgrid.dsl.ast.Argument;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.Baseline;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.ast.Invocation;
import mgrid.dsl.ast.ModelFile;
import mgrid.dsl.ast.Scenario;
import mgrid.dsl.ast.Statement;
import mgrid.dsl.ast.Sweep;
import mgrid.dsl.ast.Unary;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.syntax.Token;
import org.eclipse.emf.ecore.EObject;

/** What the syntax tree says of tokens, by their offsets. */
final class Roles {
  private final BitSet statements = new BitSet();
  private final BitSet longBlocks = new BitSet();

  /** The ends of signs and of functions' names, and all of a unit that has no number. */
  private final BitSet tightAfter = new BitSet();

  private final int headerEnd;

  Roles(ModelFile file) {
    headerEnd = Spans.of(file.getName()).end();
    statements.set(Spans.of(file).start());
    file.eAllContents().forEachRemaining(this::note);
  }

  boolean startsStatement(Token token) {
    return statements.get(token.start());
  }

  /** Whether a declaration or a scenario of several lines starts with this token. */
  boolean startsLongBlock(Token token) {
    return longBlocks.get(token.start());
  }

  boolean clingsToNext(Token token) {
    return tightAfter.get(token.end());
  }

  boolean endsHeader(Token token) {
    return token.end() == headerEnd;
  }

  private void note(EObject node) {
    if (node instanceof Statement
        || (node instanceof Assignment && !(node.eContainer() instanceof Sweep))) {
      Span span = Spans.of(node);
      statements.set(span.start());
      if (node instanceof Declaration || node instanceof Scenario || node instanceof Baseline) {
        Span inside = span.source().span(span.start() + span.text().indexOf('{'), span.end());
        longBlocks.set(span.start(), inside.line() != span.atEnd().line());
      }
    } else if (node instanceof Unary) {
      tightAfter.set(Spans.of(node).start() + 1);
    } else if (node instanceof Invocation call) {
      tightAfter.set(Spans.of(call.getFunction()).end());
    } else if (node instanceof Argument argument && isUnit(argument)) {
      Span unit = Spans.of(argument.getValue());
      tightAfter.set(unit.start() + 1, unit.end());
    }
  }

  private static boolean isUnit(Argument argument) {
    return argument.getName() != null
        && argument.getName().getText().equals(FileFunction.UNIT.name())
        && Spans.of(argument.getValue()).text().matches("[%A-Za-z][\\w/ ]*");
  }
}
