package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.distribution.Sources.SourceFile;
import mgrid.dsl.diagnostic.Code;
import org.junit.jupiter.api.Test;

/** docs/diagnostics.md has a row for every problem code in the source, and for no other. */
class DiagnosticsPageTest {
  private static final Pattern RAISES =
      Pattern.compile("\\b(Problem|BadInputException|[Oo]rigin)\\b|\\berror\\(");

  /**
   * A code of several words, unless it is all that a method is given, as a file's name would be.
   */
  private static final Pattern HYPHENATED =
      Pattern.compile("\"([a-z]+(?:-[a-z][a-z0-9]*)+)\"(?!\\))");

  /** A code of any length, where it is the first argument of a call that makes a problem. */
  private static final Pattern FIRST_ARGUMENT =
      Pattern.compile("\\b(?:error|warning|warn|note|BadInputException)\\(\\s*\"([a-z0-9-]+)\",");

  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\|");

  @Test
  void everyCodeHasARow() throws IOException {
    assertThat(inTheSource()).isSubsetOf(onThePage());
  }

  @Test
  void everyRowHasACodeOfItsOwn() throws IOException {
    assertThat(onThePage()).doesNotHaveDuplicates().isSubsetOf(inTheSource());
  }

  private static List<String> onThePage() throws IOException {
    return found(ROW, Files.readString(Checkout.ROOT.resolve("docs/diagnostics.md"))).toList();
  }

  private static List<String> inTheSource() {
    Stream<String> written =
        Sources.ALL.stream()
            .filter(file -> !List.of("examples", "benchmarks").contains(file.module()))
            .filter(file -> !file.type().startsWith("mgrid.report.html.")) // Its literals are CSS.
            .map(SourceFile::text)
            .filter(text -> RAISES.matcher(text).find())
            .flatMap(text -> Stream.concat(found(HYPHENATED, text), found(FIRST_ARGUMENT, text)));
    return Stream.concat(written, Stream.of(Code.values()).map(Code::id))
        .distinct()
        .sorted()
        .toList();
  }

  private static Stream<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(each -> each.group(1));
  }
}
