package mgrid.distribution.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.api.Mgrid;
import mgrid.catalogue.model.Case;
import mgrid.report.Json;
import mgrid.report.ResultJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The models, runtime configurations, results and lock files of a release. The release itself wrote
 * them, and none is ever written again.
 */
class StoredFilesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Fields whose wording may change, or that tell how a design was found and not what it is. */
  private static final Set<String> FREE_TO_CHANGE =
      Set.of(
          "release",
          "problems",
          "model_problems",
          "evaluations",
          "iterations",
          "stop",
          "convergence");

  @TempDir Path folder;

  static Stream<String> models() {
    return Stream.of("village", "hydrogen", "campus", "feeder");
  }

  @BeforeEach
  void copyTheRelease() throws IOException {
    try (Stream<Path> files = Files.list(PromisedNamesTest.RELEASE)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  @Test
  void theModelsUseEveryKindOfTheRelease() throws IOException {
    Stream<String> used =
        models()
            .flatMap(name -> Mgrid.load(file(name, ".mgrid")).configuration().cases().stream())
            .flatMap(Case::allParts)
            .map(part -> part.kind().word());
    assertThat(used)
        .containsAll(
            Files.readAllLines(folder.resolve(Offer.LANGUAGE.fileName())).stream()
                .filter(line -> line.endsWith(" is a property") && !line.contains("()"))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelGivesItsReleasedResult(String name) throws IOException {
    assertGivesReleasedResult(name, file(name, ".mgrid"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aRuntimeConfigurationGivesItsReleasedResult(String name) throws IOException {
    assertGivesReleasedResult(name, file(name, ".configuration.json"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aResultOpensWhole(String name) throws IOException {
    Path stored = file(name, ".result.json");
    JsonNode reopened = JSON.readTree(Json.write(ResultJson.read(stored)));
    assertHolds("cases", JSON.readTree(stored.toFile()).get("cases"), reopened.get("cases"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aLockedDesignStillHolds(String name) {
    Console verify = Console.run("verify", file(name, ".mgrid"), "--tolerance", "0");
    assertThat(verify.status()).as(verify.out() + verify.err()).isZero();
    assertThat(verify.out()).contains("written by an earlier release", "docs/upgrading.md");
  }

  @Test
  void theTablesKeepTheirColumns() throws IOException {
    Path out = folder.resolve("out");
    Console.run("optimize", file("village", ".mgrid"), "--out", out);
    for (String line : Files.readAllLines(folder.resolve("village.headers.txt"))) {
      String[] nameAndHeader = line.split(": ", 2);
      String header = Files.readAllLines(out.resolve(nameAndHeader[0])).get(0);
      assertThat(header.split(",")).containsSubsequence(nameAndHeader[1].split(","));
    }
  }

  @Test
  void theExitStatusesKeepTheirMeanings() {
    Path model = file("village", ".mgrid");
    assertThat(Console.run("check", model).status()).isZero();
    assertThat(Console.run("verify", model, "--set", "Oil.price=9 USD/L").status()).isEqualTo(1);
    assertThat(Console.run("optimize", model, "--set", "Town.demand=9 MW").status()).isEqualTo(1);
    assertThat(Console.run("check", model, "--set", "Oil.price=9 kW").status()).isEqualTo(2);
    assertThat(Console.run("check", "--no-such-option").status()).isEqualTo(2);
    assertThat(Console.run("--help").out()).containsPattern("3 +An internal fault");
  }

  private void assertGivesReleasedResult(String name, Path input) throws IOException {
    Console run = Console.run("optimize", input, "--format", "json");
    assertThat(run.status()).as(run.err()).isZero();
    assertHolds(name, JSON.readTree(file(name, ".result.json").toFile()), JSON.readTree(run.out()));
  }

  /** Today's document may have more fields, but has each released one with its value. */
  private static void assertHolds(String path, JsonNode released, JsonNode today) {
    assertThat(today).as(path).isNotNull();
    String field = path.substring(path.lastIndexOf('.') + 1);
    if (FREE_TO_CHANGE.contains(field)) {
      assertThat(today.getNodeType()).as(path).isEqualTo(released.getNodeType());
    } else if (released.isObject()) {
      released
          .properties()
          .forEach(
              each ->
                  assertHolds(
                      path + "." + each.getKey(), each.getValue(), today.get(each.getKey())));
    } else if (released.isArray()) {
      assertThat(today.size()).as(path).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertHolds(path + "[" + i + "]", released.get(i), today.get(i));
      }
    } else if (released.isNumber()) {
      double rounding = 1e-9 * Math.max(1, Math.abs(released.doubleValue()));
      assertThat(today.isNumber()).as(path).isTrue();
      assertThat(today.doubleValue()).as(path).isCloseTo(released.doubleValue(), within(rounding));
    } else {
      assertThat(today).as(path).isEqualTo(released);
    }
  }

  private Path file(String name, String ending) {
    return folder.resolve(name + ending);
  }
}
