package mgrid.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import mgrid.catalogue.model.Case;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.format.Formatter;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.syntax.Scanner;
import mgrid.dsl.syntax.Token;
import mgrid.runtime.config.ConfigurationJson;
import mgrid.runtime.config.RuntimeConfiguration;
import org.junit.jupiter.api.Test;

/** Seeded properties of models that are damaged, half typed, or only laid out differently. */
class DamagedModelsTest {
  private static final int TRIALS = Integer.getInteger("mgrid.trials", 200);
  private static final String MODEL = Samples.everything();
  private static final List<Token> TOKENS = Scanner.scan(MODEL);
  private static final List<String> ODDITIES =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          "..",
          ".",
          ",",
          "=",
          "\"",
          "/*",
          "//",
          "\n",
          "-",
          "^",
          "0",
          "1e308",
          "1e-320",
          "step",
          "extends",
          "template",
          "library",
          "import \"\"",
          "\u0007",
          "😀",
          "npc",
          "project",
          "network",
          "plant",
          "%",
          "[]",
          "money");

  @Test
  void aDamagedModelGivesAConfigurationOrALocatedError() {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      check(damaged(random));
    }
  }

  @Test
  void soDoesAModelThatIsCutOffAnywhere() {
    for (int end = 0; end < MODEL.length(); end += 11) {
      check(MODEL.substring(0, end));
    }
  }

  @Test
  void soDoesADamagedOption() {
    Random random = new Random(2);
    List<String> targets =
        List.of(
            "size=",
            "growth=",
            "Town.demand=",
            "Bank.count=",
            "dispatch.order=",
            "site.weather=",
            "");
    for (int trial = 0; trial < TRIALS / 2; trial++) {
      String option =
          targets.get(random.nextInt(targets.size()))
              + anyWord(random)
              + " "
              + (random.nextBoolean() ? anyWord(random) : "");
      check(MODEL, option);
    }
  }

  @Test
  void layoutChangesNothingAndFormattingSettlesIt() {
    Random random = new Random(3);
    List<String> spaces = List.of(" ", "\t ", "\n", "\n\n\n", " /* a */ ", " // b\n", "\n// c\n");
    List<String> meaning = meaningOf(MODEL);
    for (int trial = 0; trial < TRIALS / 20; trial++) {
      String scattered =
          TOKENS.stream()
              .map(
                  token ->
                      token.type() == Token.Type.SPACE && random.nextInt(4) == 0
                          ? token.text() + spaces.get(random.nextInt(spaces.size()))
                          : token.text())
              .collect(Collectors.joining());
      String formatted = Formatter.format(scattered);

      assertThat(meaningOf(scattered)).isEqualTo(meaning);
      assertThat(meaningOf(formatted)).isEqualTo(meaning);
      assertThat(formatted)
          .doesNotContain("\t", " \n", "\n\n\n")
          .isEqualTo(Formatter.format(formatted));
      assertThat(formatted.replaceAll("\\s", "")).isEqualTo(scattered.replaceAll("\\s", ""));
    }
  }

  private static List<String> meaningOf(String text) {
    RuntimeConfiguration configuration =
        Samples.configuration(ModelCompiler.compileText(Source.ofText("test", text), List.of()));
    return configuration.cases().stream().map(Case::toString).toList();
  }

  private static void check(String text, String... options) {
    Source source = Source.ofText("test", text);
    Compilation compilation;
    try {
      compilation = ModelCompiler.compileText(source, List.of(options));
      compilation
          .configuration()
          .ifPresent(
              each -> assertThat(ConfigurationJson.write(each)).doesNotContain("NaN", "Infinity"));
      Analysis analysis = Analysis.of(source);
      analysis.occurrences().stream()
          .filter(each -> each.symbol() instanceof Symbol.Slot)
          .forEach(each -> analysis.valueOf((Symbol.Slot) each.symbol()));
      analysis
          .diagnostics()
          .forEach(each -> each.fixes().forEach(fix -> assertThat(fix.span().text()).isNotNull()));
      if (analysis.structure().files().main().errors().isEmpty()) {
        String formatted = Formatter.format(text);
        assertThat(Formatter.format(formatted)).isEqualTo(formatted);
      }
      if (!analysis.structure().isLibrary()) {
        assertThat(compilation.configuration().isPresent()).isNotEqualTo(compilation.hasErrors());
      }
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(List.of(options) + "\n" + text, e);
    }
    assertThat(compilation.problems())
        .allSatisfy(
            problem -> {
              assertThat(problem.line()).isPositive();
              assertThat(problem.column() - 1 + problem.length())
                  .isBetween(0, problem.sourceLine().length());
              assertThat(problem.message()).doesNotContain("null", "Exception", "RULE_", "NaN");
            });
  }

  /** Drops, replaces or inserts a few tokens. */
  private static String damaged(Random random) {
    List<String> words = new ArrayList<>(TOKENS.stream().map(Token::text).toList());
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(words.size());
      words.set(
          at,
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> anyWord(random);
            case 2 -> words.get(at) + " " + anyWord(random) + " ";
            default -> sameType(TOKENS.get(at), random);
          });
    }
    return String.join("", words);
  }

  private static String sameType(Token token, Random random) {
    List<Token> alike = TOKENS.stream().filter(each -> each.type() == token.type()).toList();
    return alike.get(random.nextInt(alike.size())).text();
  }

  private static String anyWord(Random random) {
    return random.nextBoolean()
        ? ODDITIES.get(random.nextInt(ODDITIES.size()))
        : TOKENS.get(random.nextInt(TOKENS.size())).text();
  }
}
