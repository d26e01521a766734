package mgrid.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Severity;
import mgrid.dsl.MGridStandaloneSetup;
import mgrid.dsl.diagnostic.Code;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** With {@code -Dmgrid.rewrite} the samples take today's output, to be read in a diff. */
class DiagnosticsTest {
  private static final IResourceValidator VALIDATOR =
      new MGridStandaloneSetup()
          .createInjectorAndDoEMFRegistration()
          .getInstance(IResourceValidator.class);

  @TempDir Path folder;

  static List<Path> files() {
    return Stream.of("syntax", "names", "values", "studies", "rules", "heat", "other-tools")
        .map(topic -> Samples.resource("diagnostics/" + topic + ".txt"))
        .toList();
  }

  static Stream<MistakeSample> samples() {
    return files().stream().flatMap(file -> MistakeSample.in(file).stream());
  }

  @BeforeAll
  static void rewriteIfAsked(@TempDir Path scratch) throws IOException {
    for (Path file : Boolean.getBoolean("mgrid.rewrite") ? files() : List.<Path>of()) {
      List<String> texts = new ArrayList<>();
      for (MistakeSample sample : MistakeSample.in(file)) {
        texts.add(sample.textWith(sample.actual(Files.createTempDirectory(scratch, "sample"))));
      }
      Files.writeString(file, String.join("\n", texts));
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesTheExpectedOutput(MistakeSample sample) {
    assertThat(sample.actual(folder)).containsExactlyElementsOf(sample.expected());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theCuresGiveAValidModel(MistakeSample sample) {
    assertThat(sample.afterCures(folder))
        .as("what is left after the quick fixes, or after the sample's lines --- cure OLD => NEW")
        .noneMatch(
            left ->
                left.severity() == Severity.ERROR
                    || sample.expected().toString().contains("[" + left.code() + "]"));
  }

  /** What depends on the values of a series is left to the compiler. */
  static Stream<MistakeSample> samplesForAnEditor() {
    return samples()
        .filter(each -> each.overrides().isEmpty() && !each.title().startsWith("a series that"));
  }

  @ParameterizedTest
  @MethodSource("samplesForAnEditor")
  void xtextFindsWhatTheCompilerFinds(MistakeSample sample) {
    Path model = sample.writeTo(folder);
    List<LocatedProblem> compiled = ModelCompiler.compile(model, List.of()).problems();
    var resource = new XtextResourceSet().getResource(URI.createFileURI(model.toString()), true);

    assertThat(VALIDATOR.validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
        .zipSatisfy(
            compiled,
            (issue, problem) -> {
              assertThat(issue.getCode()).isEqualTo(problem.code());
              assertThat(issue.getMessage()).endsWith(problem.message());
              if (problem.file().equals(model.toString())) {
                assertThat(List.of(issue.getLineNumber(), issue.getColumn()))
                    .containsExactly(problem.line(), problem.column());
              }
            });
  }

  /** {@link LimitsTest} has those that need a file too large or too odd for a sample. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {
        "MISSING_MODEL",
        "UNREADABLE_MODEL",
        "FILE_TOO_LARGE",
        "TOO_MANY_ERRORS",
        "TOO_LARGE"
      })
  void everyCodeHasASample(Code code) {
    assertThat(samples().flatMap(sample -> sample.expected().stream()))
        .anyMatch(line -> line.contains("[" + code.id() + "]"));
  }
}
