package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  private Town town;

  @BeforeEach
  void lockTheDesign(@TempDir Path folder) throws IOException {
    town = Town.in(folder);
    assertThat(town.run("optimize", "--lock").status()).isZero();
  }

  @Test
  void anUnchangedModelPassesEvenWithNoTolerance() {
    Invocation run = town.run("verify", "--tolerance", "0");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("the locked design holds", "No input has changed.");
    assertThat(town.out("verify.xml")).content().contains("failures=\"0\"");
  }

  @Test
  void aBusinessCaseIsLockedWithItsReturnsInEveryCaseOfASweep() throws IOException {
    town.replace("demand = level", "demand = level  growth = 2 %");
    town.add(
        """
        param sun = 0 kW .. 5 kW step 1 kW
        pv Array { rating = sun  profile = 1  capital = 3000 USD/kW  installed_in = 0 yr .. 3 yr }
        baseline Today { sun = 0 kW  require lpsp <= 1 % }
        sweep Array.grant = [0, 20] %
        maximize npv
        minimize initial_capital
        """);
    assertThat(town.run("optimize", "--lock").status()).isZero();
    assertThat(town.lock()).content().contains("\"npv\"", "\"payback\"");
    assertThat(town.run("verify", "--tolerance", "0").status()).isZero();

    town.replace("Today { sun = 0 kW", "Today { sun = 1 kW");
    Invocation run = town.run("verify");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("npv was").doesNotContain(" npc was");
  }

  @Test
  void lockingAgainChangesNoByte() throws IOException {
    String first = Files.readString(town.lock());
    town.run("optimize", "--lock");
    assertThat(town.lock()).content().isEqualTo(first).doesNotContain(town.folder().toString());
  }

  @Test
  void aChangeWithNoEffectIsNamedButPasses() throws IOException {
    town.replace("level = 10 kW", "level = 0.01 MW");
    Invocation run = town.run("verify");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("town.mgrid has changed");
  }

  @Test
  void aHigherLoadFailsWithTheReason() throws IOException {
    town.replace("level = 10 kW", "level = 12.5 kW");
    Invocation run = town.run("verify");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "require lpsp <= 1 % is not met: it is 20 %, 19 % past the limit",
            "peak was 10 kW and is now 12.5 kW (+25 %; the tolerance is 0.1 %)",
            "lole was 0 h/yr and is now 8,760 h/yr",
            "town.mgrid has changed");
    assertThat(town.out("verify.xml"))
        .content()
        .contains("<failure message=\"require lpsp &lt;= 1 %");
  }

  /** Fuel is 219,000 of the 224,000 USD, so 2 % more for fuel is 1.96 % more in all. */
  @ParameterizedTest
  @CsvSource({"1.9%,1", "0.019,1", "2 %,0", "0.02,0", "2,2", "-1%,2", "NaN,2"})
  void aDriftIsHeldAgainstTheTolerance(String tolerance, int status) {
    Invocation run =
        town.run("verify", "--set", "fuel_price=1.02 USD/L", "--tolerance=" + tolerance);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "0 kW .. 20 kW,11 kW .. 20 kW,'Genset.rating is locked at 10 kW, which the model no longer allows'",
    "step 1 kW,step 4 kW,no longer allows",
    "0 kW .. 20 kW step 1 kW,'one_of(5 kW, 15 kW)',no longer allows",
    "0 kW .. 20 kW step 1 kW,15 kW,'Genset.rating is locked, but is no longer a decision'",
    "fuel = Diesel,fuel = Diesel count = 1 .. 2,Genset.count is a decision that the lock file has no",
    "require,scenario Dry { level = 5 kW } require,the case Dry is not in the lock file",
    "USD,EUR,'npc was 224,000 USD and is now 224,000 EUR, in another unit'"
  })
  void aLockThatNoLongerFitsFails(String from, String to, String reason) throws IOException {
    town.replace(from, to);
    Invocation run = town.run("verify");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains(reason);
  }

  @Test
  void theOverridesOfTheLockApplyAgain() throws IOException {
    town.run("optimize", "--lock", "--set", "level=15 kW");
    assertThat(town.run("verify", "--format", "json").json().at("/passed").booleanValue()).isTrue();
    assertThat(town.run("verify", "--set", "level = 16 kW").out())
        .contains("FAILS", "--set \"level = 16 kW\" is new");
  }

  @Test
  void aChangedDataFileIsNamed() throws IOException {
    Path load = town.folder().resolve("load.csv");
    Files.writeString(load, "Load (kW)\n" + "10\n".repeat(8760));
    town.replace("demand = level", "demand = file(\"load.csv\")");
    assertThat(town.run("optimize", "--lock").status()).isZero();
    Files.writeString(load, "Load (kW)\n" + "9\n".repeat(8760));
    assertThat(town.run("verify").out())
        .contains("FAILS", "load.csv has changed")
        .doesNotContain("town.mgrid has changed");
  }

  @ParameterizedTest
  @CsvSource({
    "town.mgrid,microgrid Town project {},missing-property",
    "town.mgrid,library Parts,is a library",
    "town.mgrid.lock,{,town.mgrid.lock"
  })
  void aModelThatCannotBeLoadedLeavesAFailingReport(String file, String text, String reason)
      throws IOException {
    assertThat(town.run("verify").status()).isZero();
    Files.writeString(town.folder().resolve(file), text);

    assertThat(town.run("verify").status()).isEqualTo(2);
    assertThat(town.out("verify.xml")).content().contains("failures=\"1\"", reason);
  }

  @ParameterizedTest
  @CsvSource({"--tolerance=much", "--threads=0", "--set=level=1 kg"})
  void soDoesABadOption(String option) {
    assertThat(town.run("verify").status()).isZero();
    assertThat(town.run("verify", option).status()).isEqualTo(2);
    assertThat(town.out("verify.xml")).content().contains("failures=\"1\"");
  }

  @Test
  void anOutputThatCannotBeReplacedLeavesTheEarlierRunWhole() throws IOException {
    String steps = Files.readString(town.out("steps.csv"));
    String lock = Files.readString(town.lock());
    Files.delete(town.out("cases.csv"));
    Files.createDirectory(town.out("cases.csv"));

    Invocation run = town.run("optimize", "--lock", "--set", "level=15 kW");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cases.csv");
    assertThat(town.out("steps.csv")).hasContent(steps);
    assertThat(town.lock()).hasContent(lock);
  }

  @Test
  void aMissingLockSaysHowToMakeOne() throws IOException {
    Files.delete(town.lock());
    Invocation run = town.run("verify");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("there is no lock file", "optimize --lock");
  }
}
