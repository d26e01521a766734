package mgrid.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.api.StoredDesigns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecisionsTest extends EditorFixture {
  /** The best generator is the smallest that serves the load. */
  private static final String GENSET =
      HEAD
          + """
          load Town { demand = 30 kW }
          generator Genset { rating = 0 kW .. 100 kW step 10 kW  capital = 500 USD/kW }
          require lpsp <= 0
          """;

  private final StoredDesigns stored = new StoredDesigns();

  private List<String> decisions(String text) {
    return service.decisions(source(text)).stream()
        .map(each -> each.statement().line() + " " + each.name() + " in " + each.caseName())
        .toList();
  }

  private Optional<String> rating(String text, String caseName) {
    return stored.describe(folder.resolve("model.mgrid"), text, caseName, "Genset.rating");
  }

  private Run optimize(String text) throws IOException {
    return Mgrid.load(save("model.mgrid", text)).optimize();
  }

  @Test
  void aDecisionStandsAtTheRangeThatIsInForce() {
    assertThat(
            decisions(
                HEAD
                    + """
                    param peak = 10 kW .. 20 kW
                    template generator Set { rating = 0 kW .. 9 kW }
                    generator A extends Set { }
                    generator B extends Set { rating = 1 kW .. 5 kW }
                    generator C extends Set { rating = peak }
                    load Town { demand = 3 kW }
                    scenario Open { C.rating = 0 kW .. 2 kW  A.rating = 4 kW }
                    """))
        .containsExactly(
            "3 peak in base", "4 A.rating in base", "6 B.rating in base", "9 C.rating in Open");
  }

  @Test
  void aModelWithAnErrorHasNone() {
    assertThat(decisions(GENSET)).containsExactly("4 Genset.rating in base");
    assertThat(decisions(GENSET + "scenario S { Nothing.rating = 1 }")).isEmpty();
  }

  @Test
  void theValueComesFromTheFileThatWasMadeFromThisText() throws IOException {
    assertThat(rating(GENSET, "base")).isEmpty();
    optimize(GENSET).writeLock();
    assertThat(rating(GENSET, "base")).contains("30 kW (locked)");
    String larger = GENSET.replace("30 kW", "55 kW");
    assertThat(rating(larger, "base")).contains("30 kW (locked, model edited since)");

    Path result = save("model.mgrid-out/result.json", optimize(larger).json());
    assertThat(rating(larger, "base")).contains("60 kW (last run)");
    assertThat(rating(GENSET, "base")).contains("30 kW (locked)");

    Files.writeString(result, "{ damaged");
    assertThat(rating(larger, "base")).contains("30 kW (locked, model edited since)");
  }

  @Test
  void aStudyNamesTheCaseAndRanksWhatIsFeasibleFirst() throws IOException {
    String study =
        GENSET
            + "scenario Huge { Town.demand = 500 kW  Genset.capital = 1 USD/kW }\nscenario Small { Town.demand = 10 kW }";
    Run run = optimize(study);
    save("model.mgrid-out/result.json", run.json());
    assertThat(rating(study, "Small")).contains("10 kW (last run, case Small)");
    assertThat(rating(study, "Huge")).contains("100 kW (last run, case Huge, not feasible)");
    assertThat(run.rankings().get(0).rows())
        .extracting(row -> row.get(0) + " " + row.get(1) + " " + row.get(row.size() - 1))
        .containsExactly("1 Small 10 kW", "2 base 30 kW", "- Huge 100 kW");
  }

  @ParameterizedTest
  @ValueSource(strings = {"npc", "2 * npc"})
  void aGoalThatIsMaximizedRanksTheLargestFirst(String goal) throws IOException {
    Run run =
        optimize(GENSET + "maximize " + goal + "\nscenario Dear { Genset.capital = 900 USD/kW }");
    assertThat(run.rankings().get(0).rows())
        .extracting(row -> row.get(1))
        .containsExactly("Dear", "base");
  }
}
