package mgrid.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.dsl.source.ModelLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that are too large, too deep or not text are refused with a code, never a crash. */
class LimitsTest {
  @TempDir Path folder;

  static Stream<Arguments> excesses() {
    return Stream.of(
        Arguments.of("too-deep", "param a = " + "(".repeat(100_000)),
        Arguments.of("too-deep", "load A {".repeat(10_000)),
        Arguments.of("too-large", "param a = " + "-".repeat(100_000) + "1"),
        Arguments.of("too-large", "param a = 1" + " ^ 1".repeat(100_000)),
        Arguments.of(
            "too-deep", chain(2000, i -> "param p" + i + " = p" + (i + 1)) + "param p2000 = 1"),
        Arguments.of(
            "too-large",
            "param p0 = 0 .. 1\n" + chain(80, i -> "param p" + (i + 1) + " = p" + i + " + p" + i)),
        Arguments.of(
            "wrong-unit",
            "param p0 = 1 kW\n" + chain(80, i -> "param p" + (i + 1) + " = p" + i + " * p" + i)),
        Arguments.of(
            "too-deep",
            chain(40, i -> "template fuel T" + i + " extends T" + (i + 1) + " {}")
                + "template fuel T40 {}"),
        Arguments.of("too-many-cases", chain(1001, i -> "scenario S" + i + " {}")),
        Arguments.of("too-many-cases", "sweep Town.demand = 0 kW .. 1 GW step 1 kW"),
        Arguments.of("unknown-unit", "param a = 1 kW" + "/h".repeat(50_000)),
        Arguments.of("file-too-large", " ".repeat(ModelLimits.FILE_BYTES)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("excesses")
  void refusesAnExcess(String code, String declarations) {
    assertThat(Samples.compile(declarations).problems())
        .extracting(LocatedProblem::code)
        .containsOnly(code);
  }

  @Test
  void takesWhatIsJustInsideTheLimits() {
    String sum = "param a = 1" + " + 1".repeat(ModelLimits.OPERATORS);
    String nested =
        " param b = "
            + "(".repeat(ModelLimits.NESTING - 1)
            + "a"
            + ")".repeat(ModelLimits.NESTING - 1);

    assertThat(Samples.compile(sum + nested).problems()).isEmpty();
  }

  @Test
  void stopsAfterAHundredErrors() {
    assertThat(Samples.compile(chain(500, i -> "param p" + i + " = unknown" + i)).problems())
        .extracting(LocatedProblem::code)
        .hasSize(ModelLimits.ERRORS + 1)
        .endsWith("unknown-name", "too-many-errors");
  }

  @Test
  void refusesWhatIsNoModelFile() throws IOException {
    Path binary = Files.write(folder.resolve("book.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0});
    Path large = Files.write(folder.resolve("large.mgrid"), new byte[ModelLimits.FILE_BYTES + 1]);

    assertThat(
            Stream.of(folder.resolve("none.mgrid"), folder, binary, large)
                .flatMap(file -> ModelCompiler.compile(file, List.of()).problems().stream()))
        .extracting(LocatedProblem::code)
        .containsExactly("missing-model", "missing-model", "unreadable-model", "file-too-large");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void readsAndFormatsAFileInItsOwnEncoding(String encoding, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    String project = "project { lifetime = 9 yr  discount_rate = 0 }\r\n";
    Charset charset = Charset.forName(encoding);
    Path file =
        Files.write(
            folder.resolve("m.mgrid"), (mark + "microgrid  Île\r\n" + project).getBytes(charset));

    assertThat(Samples.configuration(ModelCompiler.compile(file, List.of())).model())
        .isEqualTo("Île");
    assertThat(ModelFormatter.format(file).content())
        .isEqualTo((mark + "microgrid Île\r\n\r\n" + project).getBytes(charset));
  }

  private static String chain(int length, IntFunction<String> line) {
    return IntStream.range(0, length).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
