package mgrid.dsl.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TranslationTest {
  static Stream<Translation> rows() {
    return Translation.ALL.stream();
  }

  /** What a kind requires besides is left out, so only that may be missed afterwards. */
  @ParameterizedTest
  @MethodSource("rows")
  void everyWordIsKnownAndItsFixIsValid(Translation row) {
    List<Kind> kinds = Catalogue.KINDS.stream().filter(row::suits).toList();
    assertThat(kinds).isNotEmpty();
    for (String word : row.targets().isEmpty() ? List.<String>of() : row.words()) {
      String[] parts = (word + ":").split(":", -1);
      for (Kind kind : kinds) {
        boolean isOwn = parts[1].isEmpty() && kind.property(word).isPresent();
        if (!isOwn && Translation.of(word, kind).orElseThrow().equals(row)) {
          String head = kind.word() + (kind.naming() == Kind.Naming.NAMED ? " Part" : "");
          String text = "library L " + head + " { " + parts[0] + " = 2 " + parts[1] + " }";
          assertThat(errors(fixed(text))).as(text).isEmpty();
        }
      }
    }
  }

  private static String fixed(String text) {
    Diagnostic.Fix fix =
        errors(text).stream()
            .flatMap(each -> each.fixes().stream())
            .findFirst()
            .orElseThrow(() -> new AssertionError("no fix for " + text));
    Span span = fix.span();
    return text.substring(0, span.start()) + fix.replacement() + text.substring(span.end());
  }

  private static List<Diagnostic> errors(String text) {
    return Analysis.of(Source.ofText("test", text)).diagnostics().stream()
        .filter(each -> each.isError() && !each.problem().code().equals("missing-property"))
        .toList();
  }
}
