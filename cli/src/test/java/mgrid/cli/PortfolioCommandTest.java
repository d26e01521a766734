package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "5,0,All 2 sites meet",
    "50,1,'1 feasible, 1 infeasible'",
    "x,2,'1 feasible, 1 failed'"
  })
  void theExitStatusIsThatOfTheWorstSite(String level, int status, String verdict)
      throws IOException {
    Invocation run = run(level);

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).contains(verdict);
    assertThat(run.err()).contains("1 of 2 sites done", " s left", "portfolio.html");
    assertThat(folder.resolve("out/portfolio.csv")).content().hasLineCount(3);
  }

  @Test
  void aSecondRunSaysWhatItKept() throws IOException {
    run("5");

    assertThat(run("6").err()).contains("Kept from an earlier run: 1 of 2 sites.");
  }

  @Test
  void oneSiteGetsItsOwnReport() throws IOException {
    assertThat(run("5", "--site", "B").words()).contains("112,000 USD");
    assertThat(folder.resolve("out/sites/B/report.html")).isNotEmptyFile();
    assertThat(run("5", "--site", "C").err()).contains("has no site \"C\"");
  }

  @Test
  void aMasterWithoutSparkIsExplained() throws IOException {
    Invocation run = run("5", "--master", "local[2]");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("SPARK_HOME", "[no-spark]");
  }

  private Invocation run(String level, String... options) throws IOException {
    Path table =
        Files.writeString(folder.resolve("sites.csv"), "site,level (kW)\nA,10\nB," + level + "\n");
    return Town.in(folder)
        .run(
            "portfolio",
            Stream.concat(Stream.of(table.toString()), Stream.of(options)).toArray(String[]::new));
  }
}
