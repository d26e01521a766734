package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"init", "check", "compile", "simulate", "optimize", "verify", "format"})
  void everyCommandHasHelpAndAVersion(String command) {
    assertThat(Invocation.of("--help").out()).contains("\n  " + command + " ");
    Invocation help = Invocation.of(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).startsWith("Usage: mgrid " + command);
    assertThat(Invocation.of(command, "--version").out()).matches("mgrid \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void wrongUsageIsStatusTwoWithAHint() {
    assertThat(Invocation.of().status()).isEqualTo(2);
    assertThat(Invocation.of("diff").err()).contains("Missing", "mgrid diff --help");
    Invocation misspelt = Invocation.of("optimise", "town.mgrid");
    assertThat(misspelt.status()).isEqualTo(2);
    assertThat(misspelt.err()).contains("Did you mean: mgrid optimize");
  }

  @Test
  void checkShowsTheLineAndACaret() throws IOException {
    Town town = Town.in(folder);
    assertThat(town.run("check").out()).isEqualTo("1 file checked: 0 errors, 0 warnings\n");

    town.replace("  capital = 500 USD/kW", "\tcapitol = 500 USD/kW");
    Invocation run = town.run("check", "--format", "json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .startsWith(town.model() + ":11:2: error: ")
        .endsWith("\n\tcapitol = 500 USD/kW\n\t^^^^^^^\n");
    assertThat(run.json().at("/valid").booleanValue()).isFalse();
    assertThat(run.json().at("/problems/0/line").intValue()).isEqualTo(11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "compile", "simulate", "optimize", "verify", "format"})
  void aFileThatIsNoModelIsStatusTwo(String command) throws IOException {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    List<Path> files =
        List.of(
            folder.resolve("absent.mgrid"),
            folder,
            Files.write(folder.resolve("noise.mgrid"), noise),
            Files.writeString(folder.resolve("other.json"), "{\"a\": 1}"));
    for (Path file : files) {
      Invocation run = Invocation.of(command, file);
      assertThat(run.status()).as(run.err()).isEqualTo(2);
      assertThat(run.err())
          .contains("error: ", file.toString())
          .doesNotContain("Exception", "\u001b");
    }
  }

  @Test
  void aLibraryIsCheckedButNotRun() throws IOException {
    Path library = Files.writeString(folder.resolve("parts.mgrid"), "library Parts\nparam x = 1\n");
    assertThat(Invocation.of("check", library).status()).isZero();
    assertThat(Invocation.of("optimize", library).err()).contains("is a library");
  }

  @Test
  void initWritesACleanModelAndOverwritesNothing() throws IOException {
    Path project = folder.resolve("new project");
    Path model = project.resolve("microgrid.mgrid");
    assertThat(Invocation.of("init", project).status()).isZero();
    assertThat(Invocation.of("check", model).out()).contains("0 errors, 0 warnings");

    Files.writeString(model, "mine");
    assertThat(Invocation.of("init", project).status()).isEqualTo(2);
    assertThat(model).hasContent("mine");
  }
}
