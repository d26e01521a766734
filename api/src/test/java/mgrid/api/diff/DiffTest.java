package mgrid.api.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import mgrid.api.InvalidModelException;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.report.Comparison;
import mgrid.report.Table;
import mgrid.runtime.config.ConfigurationJson;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.study.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The model's figures are worked out by hand: 10 kW is 87,600 kWh a year, which at 0.1 USD for ten
 * years at 0 % costs 87,600 USD, and its generator 1000 USD.
 */
class DiffTest {
  private static final String MODEL =
      """
      microgrid Mill
      project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }
      load Town { demand = 10 kW }
      generator Genset {
        rating = 0 kW .. 20 kW step 1 kW
        capital = 100 USD/kW
        energy_cost = 0.1 USD/kWh
      }
      require lpsp <= 1 %
      """;

  @TempDir Path folder;

  @Test
  void unitsOrderCommentsAndDefaultsDoNotCount() {
    String rewritten =
        """
        microgrid Mill // renamed nothing
        require 0.01 >= lpsp
        minimize npc
        param price = 100 USD/MWh
        generator Genset { energy_cost = price  capital = 1e5 USD/MW  rating = 0 .. 0.02 MW step 1000 W  count = 1 }
        search auto {}
        load Town { demand = 0.01 MW }
        project { horizon = 24 h  discount_rate = 0  lifetime = 10 yr }
        """;

    Comparison comparison = compare(model("a", MODEL), model("b", rewritten));

    assertThat(comparison.differs()).isFalse();
    assertThat(comparison.tables()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      demand = 10 kW      | demand = 10.001 kW                  | Town.demand, 10 kW, 10.001 kW
      step 1 kW           | step 2 kW                           | Genset.rating, 0 kW .. 20 kW step 1 kW, 0 kW .. 20 kW step 2 kW
      lpsp <= 1 %         | lpsp < 0.02                         | require lpsp, <= 1 %, < 2 %
      horizon = 1 day     | horizon = 1 day  salvage = none     | project.salvage, linear, none
      demand = 10 kW      | demand = 10 kW  growth = 2 %        | Town.growth, -, 2 %
          require             | search ga {} require                | search, auto, ga
      require             | scenario Dry {} require             | case Dry, -, present
      demand = 10 kW      | demand = monthly([9,9,9,9,9,9,9,9,9,9,9,9] kW) | 'Town.demand, 10 kW, series, mean 9 kW, peak 9 kW'
      """)
  void namesTheOneThingThatChanged(String text, String changed, String row) {
    Comparison comparison =
        Diff.of(model("a", MODEL), model("b", MODEL.replace(text, changed)), List.of())
            .withoutSearch();

    assertThat(rows(comparison)).containsExactly(row);
  }

  @Test
  void theOrderOfTwoBatteriesCountsAndThatOfAFleetDoesNot() {
    assertThat(afterSwapping("battery A { capacity = 1 kWh }", "battery B { capacity = 1 kWh }"))
        .containsExactly("order of battery parts, A, B, B, A");
    assertThat(afterSwapping("generator A { rating = 1 kW }", "generator B { rating = 2 kW }"))
        .isEmpty();
  }

  private List<String> afterSwapping(String one, String other) {
    return rows(
        Diff.of(model("a", MODEL + one + other), model("b", MODEL + other + one), List.of())
            .withoutSearch());
  }

  @Test
  void namesAChangeToTheBaseline() {
    String baseline = "baseline Old { Genset.energy_cost = %s USD/kWh }";
    assertThat(
            rows(
                Diff.of(
                        model("a", MODEL + baseline.formatted(2)),
                        model("b", MODEL + baseline.formatted(3)),
                        List.of())
                    .withoutSearch()))
        .containsExactly("baseline: Genset.energy_cost, 2 USD/kWh, 3 USD/kWh");
  }

  @Test
  void seesDataThatDiffersWithTheSameMeanAndPeak() {
    String wind =
        "site { wind = synthetic_wind([5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5] m/s, seed = %d) }\n";
    String flat = ", 5".repeat(22) + "] kW)";
    Path early = model("a", MODEL.replace("= 10 kW", "= daily([9, 5" + flat) + wind.formatted(1));
    Path late = model("b", MODEL.replace("= 10 kW", "= daily([5, 9" + flat) + wind.formatted(2));

    assertThat(rows(Diff.of(early, late, List.of()).withoutSearch()))
        .hasSize(2)
        .allMatch(row -> row.endsWith("with other values"));
  }

  @ParameterizedTest
  @CsvSource({
    "model, model",
    "lock, lock",
    "result, result",
    "lock, model",
    "configuration, result",
    "folder, lock"
  })
  void showsTheEffectOfAFifthMoreLoad(String before, String after) {
    Comparison comparison =
        compare(
            as(before, model("a", MODEL)),
            as(after, model("b", MODEL.replace("= 10 kW", "= 12 kW"))));

    assertThat(comparison.summary())
        .isEqualTo("npc goes from 88,600 USD to 106,320 USD (+20 %); lpsp stays at 0 %.");
    assertThat(rows(comparison))
        .contains("Genset.rating, 10 kW, 12 kW, +20 %", "requirements, met, met, ");
  }

  @Test
  void aLockFileAgreesWithItsOwnResult() {
    Path model = model("a", MODEL.replace("0 %", "7 %"));

    assertThat(compare(as("lock", model), as("result", model)).differs()).isFalse();
  }

  @Test
  void saysWhenRequirementsAreNoLongerMet() {
    Comparison comparison =
        compare(model("a", MODEL), model("b", MODEL.replace("= 10 kW", "= 40 kW")));

    assertThat(comparison.summary())
        .endsWith(
            "lpsp goes from 0 % to 50 % (+50 points); requirements: met before, not met after.");
  }

  /** The array saves half of 87,600 kWh a year, and costs 5000 USD. */
  @Test
  void namesTheParamAndShowsReturnAndBills() {
    String shop =
        """
        microgrid Shop
        param rate = 0.1 USD/kWh
        param size = 5 kW
        project { lifetime = 10 yr  discount_rate = 0 % }
        load Town { demand = 10 kW }
        grid Mains { rating = 20 kW  buy_price = rate }
        pv Array { rating = size  profile = 1  capital = 1000 USD/kW }
        baseline Today { Array.rating = 0 kW }
        """;
    Comparison comparison =
        compare(
            model("a", shop),
            model("b", shop.replace("0.1 USD", "0.2 USD").replace("5 kW", "0.005 MW")));
    assertThat(comparison.summary()).contains("npv goes from 38,800 USD to 82,600 USD");
    assertThat(rows(comparison))
        .contains(
            "param rate, 0.1 USD/kWh, 0.2 USD/kWh",
            "Mains.bill, 4,380 USD/yr, 8,760 USD/yr, +100 %",
            "Mains bill of January, 372 USD, 744 USD, +100 %")
        .noneMatch(row -> row.startsWith("param size"));
  }

  /** Both fronts start from building nothing, so their reported designs are the same. */
  @Test
  void comparesWholeFronts() {
    String front = MODEL.replace("require lpsp <= 1 %", "minimize npc\nminimize lpsp");
    Comparison comparison =
        compare(model("a", front), model("b", front.replace("100 USD/kW", "986 USD/kW")));
    assertThat(comparison.summary()).endsWith("the Pareto front differs.");
    assertThat(rows(comparison))
        .contains(
            "designs, 11, 11, ",
            "designs that the other front beats, 0, 10, ",
            "npc at lpsp <= 50 %, 44,300 USD, 48,730 USD, +10 %");
  }

  @Test
  void givesNoChangeBetweenCurrencies() {
    assertThat(rows(compare(model("a", MODEL), model("b", MODEL.replace("USD", "EUR")))))
        .contains("npc, 88,600 USD, 88,600 EUR, other unit");
  }

  @Test
  void markdownKeepsTextAsText() {
    Table table =
        new Table(
            "Design",
            List.of("what", "after"),
            List.of(List.of("<b>a|b</b>\n_x_ fuel_price", "1")),
            1);

    assertThat(new Comparison("*a*", "b", true, "@all", List.of(table)).asMarkdown())
        .isEqualTo(
            """
            ### \\*a\\* → b

            \\@all

            #### Design

            | what | after |
            | --- | ---: |
            | \\<b\\>a\\|b\\</b\\> \\_x\\_ fuel_price | 1 |
            """);
  }

  @Test
  void refusesWhatItCannotCompare() {
    Path sound = model("a", MODEL);

    assertThatThrownBy(() -> compare(sound, folder.resolve("none")))
        .hasMessageContaining("there is no file");
    assertThatThrownBy(() -> compare(sound, model("b", "library Parts")))
        .hasMessageContaining("is a library");
    assertThatThrownBy(() -> compare(sound, model("c", "{\"format\": 1, \"ca")))
        .hasMessageContaining("is not a whole result");
    assertThatThrownBy(() -> compare(sound, model("d", MODEL + "pv")))
        .isInstanceOf(InvalidModelException.class);
  }

  private Path as(String sort, Path model) {
    Path out = model.resolveSibling("out");
    switch (sort) {
      case "model" -> {
        return model;
      }
      case "lock" -> {
        return Mgrid.load(model).optimize().writeLock();
      }
      case "configuration" ->
          AtomicFiles.write(out, ConfigurationJson.write(Mgrid.load(model).configuration()));
      case "result" -> AtomicFiles.write(out, Mgrid.load(model).optimize().json());
      default ->
          AtomicFiles.write(out.resolve(Run.RESULT_FILE), Mgrid.load(model).optimize().json());
    }
    return out;
  }

  private Path model(String name, String text) {
    Path file = folder.resolve(name).resolve("model.mgrid");
    AtomicFiles.write(file, text);
    return file;
  }

  private static Comparison compare(Path before, Path after) {
    return Diff.of(before, after, List.of()).withEffect(RunOptions.defaults(), progress -> {});
  }

  private static List<String> rows(Comparison comparison) {
    return comparison.tables().stream()
        .flatMap(table -> table.rows().stream())
        .map(cells -> String.join(", ", cells))
        .toList();
  }
}
