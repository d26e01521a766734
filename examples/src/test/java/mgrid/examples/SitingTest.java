package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import mgrid.api.CompiledModel;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.search.Siting;
import mgrid.runtime.simulation.Workers;
import mgrid.runtime.study.CaseTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default search, where it places plants. */
class SitingTest {
  private static final String FEEDER =
      "project { lifetime = 1 yr discount_rate = 0 horizon = 1 h }\n"
          + "network Net { source = baran_wu() buy_price = 1 USD/kWh }\n";
  private static final String PLANT =
      "plant %s { node = 2 .. 33 connection = parallel generator G { rating = 0 kW .. %d kW } }\n";

  @TempDir private Path folder;

  /** The optimum that studies of this feeder agree on. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void threeGeneratorsReachTheKnownLeastLosses(int seed) {
    CaseResult best =
        written(3000, "minimize Net.losses search auto { seed = " + seed + " }")
            .optimize()
            .result()
            .cases()
            .get(0);
    assertThat(best.metrics().get("Net.losses") / 8760).isCloseTo(71.457, within(5e-4));
    assertThat(best.design().values().stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(new double[] {14, 754, 24, 1099, 30, 1071}, within(0.6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3000|minimize npc|0 0 0",
        "2000|minimize npc|0 0 2",
        "3000|require A.exported + B.exported + C.exported >= 1 kWh/yr|0 0 0",
        "3000|require A.G.rating >= 1 kW require C.G.rating >= 1 kW|0 1 0",
        "3000|require A.G.rating >= B.G.rating|0 1 2",
        "3000|maximize A.G.output|0 1 1"
      })
  void plantsAreAlikeOnlyIfNothingTellsThemApart(int thirdRating, String aims, String families) {
    assertThat(
            siting(written(thirdRating, aims)).plants().stream()
                .map(plant -> String.valueOf(plant.family())))
        .containsExactly(families.split(" "));
  }

  /** One generator is known to do best at node 6. The far end of the main line sags most. */
  @Test
  void theFirstGuessesFollowLossesAndVoltages() {
    List<List<Integer>> guesses =
        siting(Models.written(folder, FEEDER + PLANT.formatted("A", 3000))).firstGuesses();
    assertThat(guesses.get(0).get(0)).isBetween(6, 8);
    assertThat(guesses.get(1).get(0)).isBetween(9, 18);
  }

  private CompiledModel written(int thirdRating, String rest) {
    return Models.written(
        folder,
        FEEDER
            + PLANT.formatted("A", 3000)
            + PLANT.formatted("B", 3000)
            + PLANT.formatted("C", thirdRating)
            + rest);
  }

  private static Siting siting(CompiledModel model) {
    try (Workers workers = new Workers(1)) {
      return CaseTask.of(
              model.configuration().cases().get(0), model.configuration().data(), workers)
          .siting();
    }
  }
}
