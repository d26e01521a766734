package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mgrid.report.ResultJson;
import mgrid.runtime.result.Reasons;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandsTest {
  private Town town;

  @BeforeEach
  void writeModel(@TempDir Path folder) throws IOException {
    town = Town.in(folder);
  }

  @Test
  void theSummaryGivesTheDesignItsCostAndItsMargins() {
    Invocation run = town.run("optimize");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.words())
        .contains(
            "Town: every requirement met",
            "The recommended system has 10 kW of generator capacity.\n",
            " Genset rating [Genset.rating] 10 kW\n",
            " Net present cost [npc] 224,000 USD\n",
            " Cost of energy [lcoe] 0.256 USD/kWh\n",
            " Part Capital Fuel Total\n Genset 5,000 219,000 224,000\n",
            " Unmet energy [loee] 0 kWh/yr\n",
            " Demand not served: at most 1 % [lpsp <= 1 %] met 0 % 1 % 1 %\n");
  }

  @Test
  void jsonIsAloneOnStandardOutputAndEqualsTheFile() throws IOException {
    Invocation run = town.run("optimize", "--format", "json", "--algorithm", "ga", "--seed", "7");
    JsonNode result = run.json();
    assertThat(result.at("/format").intValue()).isEqualTo(1);
    assertThat(result.at("/model").asText()).isEqualTo("Town");
    assertThat(result.at("/currency").asText()).isEqualTo("USD");
    JsonNode base = result.at("/cases/0");
    assertThat(base.at("/name").asText()).isEqualTo("base");
    assertThat(base.at("/feasible").booleanValue()).isTrue();
    assertThat(base.at("/design/Genset.rating").doubleValue()).isEqualTo(10);
    assertThat(base.at("/metrics/npc").doubleValue()).isCloseTo(224_000, within(1e-6));
    assertThat(base.at("/search/algorithm").asText()).isEqualTo("ga");
    assertThat(base.at("/search/seed").longValue()).isEqualTo(7);
    assertThat(town.out("result.json")).hasContent(run.out());
  }

  @Test
  void aConfigurationRunsWithoutItsModel() throws IOException {
    String direct = town.run("optimize", "--format", "json").out();
    assertThat(town.out("configuration.json")).doesNotExist();
    String printed = town.run("compile", "--format", "json").out();
    Path configuration = town.out("configuration.json");
    assertThat(configuration).hasContent(printed);
    Files.delete(town.model());

    assertThat(
            Invocation.of("optimize", configuration, "--out", town.out(""), "--format", "json")
                .out())
        .isEqualTo(direct);
    assertThat(Invocation.of("optimize", configuration, "--set", "level=1 kW").err())
        .contains("--set cannot change it");
  }

  @Test
  void theTablesHoldTheHandCalculation() throws IOException {
    town.run("optimize");
    assertThat(Files.readAllLines(town.out("cash-flow.csv")))
        .hasSize(12)
        .contains(
            "base,0,5000,0,0,0,0,0,0,0,0,5000,5000", "base,1,0,0,0,21900,0,0,0,0,0,21900,21900");
    assertThat(Files.readAllLines(town.out("cases.csv")).get(1)).startsWith("base,true,10,224000,");
    List<String> steps = Files.readAllLines(town.out("steps.csv"));
    int output = List.of(steps.get(0).split(",")).indexOf("Genset.output (kW)");
    assertThat(steps).hasSize(25).last().asString().startsWith("base,24,1,1,23:00,");
    assertThat(steps.get(24).split(",")[output]).isEqualTo("10");
  }

  @Test
  void anUnmetRequirementIsStatusOneWithTheResultWritten() {
    Invocation run = town.run("simulate", "--set", "Genset.rating=8 kW");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.words())
        .contains(
            "1 requirement NOT MET",
            " Genset, generator 8 kW\n",
            "[lpsp <= 1 %] NOT MET 20 % 1 % -19 %");
    assertThat(ResultJson.read(town.out("result.json")).feasible()).isFalse();
  }

  @Test
  void simulateKeepsTheReportOfAnOptimization() throws IOException {
    assertThat(town.run("optimize", "--alternatives", "--sensitivity").words())
        .contains(
            " 2 nothing 0 USD not feasible ",
            " 2 misses the limit on demand not served 0 kW\n",
            " Diesel price [Diesel.price] 20 % -43,800 USD +43,800 USD\n");
    assertThat(Files.readAllLines(town.out("alternatives.csv")).get(1))
        .startsWith("base,1,Genset,true,10,224000,");
    Reasons stored = ResultJson.read(town.out("result.json")).cases().get(0).reasons();
    assertThat(stored.alternatives()).hasSize(2);
    assertThat(stored.sensitivity().orElseThrow().goal()).isEqualTo(224_000);
    String report = Files.readString(town.out("report.html"));
    Invocation first = town.run("simulate", "--set", "Genset.rating=12 kW");
    assertThat(first.status()).isZero();
    assertThat(first.err()).contains("kept in " + town.out("last-optimization"));
    assertThat(town.run("simulate", "--set", "Genset.rating=14 kW").err()).doesNotContain("kept");
    assertThat(Files.readString(town.out("last-optimization/report.html"))).isEqualTo(report);
    assertThat(ResultJson.read(town.out("result.json")).cases().get(0).metrics())
        .containsEntry("npc", 226_000.0);
  }

  @Test
  void simulateRefusesAnOpenDecisionAtItsLine() {
    Invocation run = town.run("simulate", "--format", "json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("town.mgrid:8:", "Genset.rating is left to the search", "^");
    assertThat(town.out("")).doesNotExist();
  }

  @Test
  void aStudyShowsItsCasesSideBySide() throws IOException {
    town.add("sweep fuel_price = [1, 2, 3] USD/L\nscenario Busy { level = 30 kW }");
    Invocation run = town.run("optimize", "--detail", "2");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.words())
        .contains(
            "Town: 3 of 6 cases feasible", "yes 443,000 USD", "yes 662,000 USD", "NOT MET 33.3 %");
    assertThat(run.err()).contains("6 of 6 cases done");
    assertThat(Files.readAllLines(town.out("steps.csv"))).hasSize(1 + 2 * 24);
    assertThat(town.out("finished-cases")).doesNotExist();
  }

  @Test
  void twoGoalsGiveAFront() throws IOException {
    town.replace("require lpsp <= 1 %", "minimize npc\nminimize lpsp");
    assertThat(town.run("optimize").words()).contains("Pareto front", " 112,000 USD 50 % 5 kW\n");
    assertThat(Files.readAllLines(town.out("front.csv")))
        .startsWith("case,npc (USD),lpsp,Genset.rating (kW)")
        .contains("base,112000,0.5,5", "base,224000,0,10");
  }

  @Test
  void repeatedRunsShowTheirSpread() {
    assertThat(town.run("optimize", "--runs", "3", "--seed", "5", "--algorithm", "pso").words())
        .contains(
            "Spread of 3 runs", " 5 yes 224,000 USD 0 % 10 kW", " 7 yes 224,000 USD 0 % 10 kW");
  }

  @Test
  void sampledFiguresCarryTheirErrors() throws IOException {
    town.replace("fuel = Diesel", "fuel = Diesel availability = 90 % repair_time = 2 h");
    town.replace(
        "require lpsp <= 1 %",
        "require lpsp <= 15 %\nreliability { method = sampled samples = 200 }");
    assertThat(town.run("optimize").words())
        .contains("200 samples", "On fresh samples")
        .containsPattern("lpsp] [\\d.]+ \\+/- [\\d.]+ % ");
  }

  @Test
  void theBarIsDrawnOnAScreenAloneAndThenWiped() {
    Invocation onScreen = Invocation.onScreen("optimize", town.model(), "--out", town.out(""));
    assertThat(onScreen.err())
        .containsPattern("\r\\[[#-]{24}] \\d+ % ")
        .containsPattern("\r {40,}");
    assertThat(onScreen.out()).doesNotContain("\r");
    assertThat(town.run("optimize").err()).doesNotContain("\r");
  }

  @Test
  void theThreadsDoNotChangeAnyFile() throws IOException {
    town.run("optimize", "--threads", "1");
    List<Path> files = Stream.of("result.json", "report.html", "steps.csv").map(town::out).toList();
    List<String> first = new ArrayList<>();
    for (Path file : files) {
      first.add(Files.readString(file));
    }
    town.run("optimize", "--threads", "3");
    files.forEach(
        file -> assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(first.remove(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "--threads,0,threads cannot be 0",
    "--runs,0,runs cannot be 0",
    "--seed,-1,seed cannot be -1",
    "--seed,x,'x' is not a long",
    "--algorithm,best,'choose one of auto, pso, ga, abc'",
    "--format,xml,--format",
    "--set,Genset.ratng=3 kW,rating",
    "--sed,1,--seed"
  })
  void aBadOptionIsStatusTwo(String option, String value, String message) {
    Invocation run = town.run("optimize", option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("error: ", message).doesNotContain("Exception");
  }

  @Test
  void anOutputFolderThatIsAFileIsRefusedBeforeTheRun() {
    Invocation run = Invocation.of("optimize", town.model(), "--out", town.model().resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("town.mgrid is not a folder");
  }
}
