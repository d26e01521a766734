package mgrid.dsl.syntax;

import java.util.List;
import java.util.Objects;
import mgrid.dsl.ast.AstPackage;
import mgrid.dsl.parser.antlr.internal.InternalMGridParser;
import mgrid.dsl.services.MGridGrammarAccess;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * Runs the parser that Xtext generates, up to the first token that cannot continue the text. It is
 * wired by hand, because building Xtext's injector would take longer than compiling a model.
 */
final class GrammarParser extends InternalMGridParser {
  private static final MGridGrammarAccess GRAMMAR = loadGrammar();

  private final Lookahead lookahead;

  /** How a parse ended. */
  sealed interface Outcome {}

  /** The text fits the grammar. */
  record Tree(EObject root) implements Outcome {}

  /** One token does not; the index counts neither spaces nor comments. */
  record Stuck(int index) implements Outcome {}

  private GrammarParser(Lookahead tokens) {
    super(tokens, GRAMMAR);
    lookahead = tokens;
    setTokenTypeMap(AntlrTokens.NAMES);
    setSemanticModelBuilder(new TextKeepingFactory());
  }

  static void prepare() {
    Objects.requireNonNull(AntlrTokens.NAMES);
  }

  static Outcome parse(String rule, List<Token> tokens) {
    GrammarParser parser = new GrammarParser(new Lookahead(tokens));
    try {
      return new Tree(parser.parse(rule).getRootASTElement());
    } catch (WrappedException | RecognitionException e) {
      if (!(e.getCause() instanceof Halt)) {
        throw new IllegalStateException("the parser failed", e);
      }
      List<Token> taken = tokens.subList(0, parser.lookahead.furthest);
      return new Stuck(new Tokens(taken).size());
    }
  }

  @Override
  public void recover(IntStream stream, RecognitionException e) {
    throw new Halt();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
    throw new Halt();
  }

  private static MGridGrammarAccess loadGrammar() {
    Objects.requireNonNull(AstPackage.eINSTANCE);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return new MGridGrammarAccess(new GrammarProvider("mgrid.dsl.MGrid", XtextResourceSet::new));
  }

  private static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Halt() {
      super(null, null, false, false);
    }
  }

  /** The furthest token that the parser has looked at is the one that it could not take. */
  private static final class Lookahead extends XtextTokenStream {
    private int furthest;

    Lookahead(List<Token> all) {
      super(new AntlrTokens(all), () -> AntlrTokens.NAMES);
      setInitialHiddenTokens("RULE_SPACE", "RULE_COMMENT");
    }

    @Override
    public org.antlr.runtime.Token LT(int distance) {
      org.antlr.runtime.Token token = super.LT(distance);
      if (distance > 0) {
        furthest = Math.max(furthest, getTokenIndex(token));
      }
      return token;
    }
  }

  /** Every attribute of the grammar is a flag, or the text as it is written. */
  private static final class TextKeepingFactory implements IAstFactory {
    @Override
    public EObject create(EClassifier type) {
      return EcoreUtil.create((EClass) type);
    }

    @Override
    public void set(EObject owner, String feature, Object value, String rule, INode node) {
      Object plain = value;
      if (value instanceof org.antlr.runtime.Token token) {
        plain = token.getText();
      } else if (value instanceof AntlrDatatypeRuleToken token) {
        plain = token.getText();
      }
      owner.eSet(feature(owner, feature), plain);
    }

    @Override
    @SuppressWarnings("unchecked")
    public void add(EObject owner, String feature, Object value, String rule, INode node) {
      ((List<Object>) owner.eGet(feature(owner, feature))).add(value);
    }

    private static EStructuralFeature feature(EObject owner, String name) {
      return owner.eClass().getEStructuralFeature(name);
    }
  }
}
