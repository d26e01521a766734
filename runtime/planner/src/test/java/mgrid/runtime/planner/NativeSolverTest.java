package mgrid.runtime.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import mgrid.catalogue.problem.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeSolverTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x86-64",
    "Mac OS X, aarch64, darwin-aarch64",
    "Mac OS X, x86_64, darwin-x86-64",
    "Windows 11, amd64, win32-x86-64"
  })
  void namesThePlatformAsOrToolsDoes(String system, String processor, String platform) {
    assertThat(NativeSolver.platform(system, processor)).isEqualTo(platform);
  }

  @Test
  void aPlatformWithNoSolverIsToldSo() {
    assertThatThrownBy(() -> NativeSolver.load("freebsd-x86-64", Optional.empty()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("OR-Tools has none for freebsd-x86-64");
  }

  @Test
  void aBuildFromAnotherPlatformNamesTheJarThatItLacks() {
    String other =
        System.getProperty("os.name").startsWith("Mac") ? "linux-aarch64" : "darwin-aarch64";
    assertThatThrownBy(() -> NativeSolver.load(other, Optional.empty()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(
            "set MGRID_SOLVER_JAR to the jar of com.google.ortools:ortools-" + other);
  }
}
