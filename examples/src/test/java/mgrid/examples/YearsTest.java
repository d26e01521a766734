package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.YearResult;
import mgrid.runtime.study.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects whose years differ. */
class YearsTest {
  private static final String VILLAGE =
      """
      project { lifetime = 12 yr  discount_rate = 6 %  horizon = 2 day }
      load Town { demand = ieee_rts(peak = 50 kW)  penalty = 2 USD/kWh }
      pv Array {
        rating = 90 kW  capital = 1000 USD/kW  maintenance = 10 USD/kW/yr
        profile = daily([0,0,0,0,0,0,0,0.2,0.4,0.6,0.8,1,1,0.8,0.6,0.4,0.2,0,0,0,0,0,0,0])
      }
      battery Bank { capacity = 200 kWh  charge_efficiency = 90 %  capital = 300 USD/kWh  lifetime = 30 yr }
      generator Genset {
        rating = 45 kW  energy_cost = 0.3 USD/kWh  capital = 500 USD/kW  running_life = 17000 h
      }
      """;

  @TempDir Path folder;

  private CaseResult run(String model, String... overrides) {
    return Mgrid.load(Models.written(folder, model).file(), List.of(overrides))
        .optimize()
        .result()
        .cases()
        .get(0);
  }

  /**
   * The design is that of a search with every year in it. A battery 6 % larger costs 0.5 % more.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aSearchInStagesFollowsTheReplacementsThatWearMoves(int seed) {
    CompiledModel island =
        Models.example(
            "island",
            "Town.growth=2 %",
            "Array.degradation=0.5 %",
            "Bank.calendar_fade=1 %",
            "Bank.cycle_fade=0.003 %");
    double onAllYears = Models.at(island, 2998.7107, 3, 7067.1026, 4).metrics().get("npc");
    CaseResult found =
        island
            .optimize(RunOptions.defaults().withSeed(seed), progress -> {})
            .result()
            .cases()
            .get(0);
    assertThat(found.metrics().get("npc")).isLessThan(1.001 * onAllYears);
  }

  private static void assertSame(Map<String, Double> actual, Map<String, Double> expected) {
    expected.forEach(
        (name, value) ->
            assertThat(actual.get(name))
                .as(name)
                .isCloseTo(value, within(1e-9 * Math.max(1, Math.abs(value)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"derated", "enumerated", "sampled"})
  void withEveryRateAtZeroNothingChanges(String method) {
    String model =
        VILLAGE.replace("running_life", "availability = 90 %  repair_time = 3 h  running_life")
            + "reliability { method = "
            + method
            + "  samples = 5 }";
    CaseResult byYear =
        run(
            model,
            "Town.growth=0 %",
            "Array.degradation=0 %/yr",
            "Bank.calendar_fade=0 %",
            "Bank.cycle_fade=0 %",
            "Genset.installed_in=0 yr");
    assertThat(byYear.years()).hasSize(12);
    assertSame(byYear.metrics(), run(model).metrics());
    assertSame(byYear.standardErrors(), run(model).standardErrors());
  }

  @Test
  void eachYearEqualsAOneYearRunOfThatYear() {
    CaseResult whole =
        run(VILLAGE, "Town.growth=4 %", "Array.degradation=1 %", "Bank.calendar_fade=1.5 %");
    for (YearResult year : whole.years()) {
      int age = year.year() - 1;
      CaseResult alone =
          run(
              VILLAGE,
              "Town.demand=Town.demand * 1.04 ^ " + age,
              "Array.derating=0.99 ^ " + age,
              "Bank.capacity=200 kWh * (1 - 0.015 * " + age + ")");
      Map<String, Double> own = new HashMap<>(year.metrics());
      own.remove("Bank.cycles"); // They are of the new capacity.
      assertSame(alone.metrics(), own);
    }
    ToDoubleFunction<String> sum =
        metric -> whole.years().stream().mapToDouble(year -> year.metrics().get(metric)).sum();
    assertSame(
        whole.metrics(),
        Map.of(
            "loee",
            sum.applyAsDouble("loee") / 12,
            "lpsp",
            sum.applyAsDouble("loee") / sum.applyAsDouble("demanded")));
    double energy =
        whole.years().stream()
            .mapToDouble(year -> year.metrics().get("served") / Math.pow(1.06, year.year()))
            .sum();
    assertSame(whole.metrics(), Map.of("lcoe", whole.metrics().get("npc") / energy));
  }

  @Test
  void aFadedBatteryIsReplacedAtTheEndOfTheYearAndStartsAgain() {
    // It gives its whole capacity each night: 365 cycles at first, then fewer of the new capacity.
    CaseResult result =
        run(
            VILLAGE,
            "Array.rating=900 kW",
            "Bank.charge_efficiency=1",
            "Bank.cycle_fade=0.02 %",
            "Bank.calendar_fade=1 %");
    double health = 1;
    for (YearResult year : result.years()) {
      assertSame(year.metrics(), Map.of("Bank.output", 365 * 200 * health));
      health -= 0.01 + 0.0002 * 365 * health;
      boolean replaced = health < 0.8 && year.year() < 12;
      assertThat(result.cashFlow().get(year.year()).nominal().replacement() >= 60_000)
          .isEqualTo(replaced);
      health = replaced ? 1 : health;
    }
  }

  @Test
  void degradationStartsAgainOnReplacement() {
    List<YearResult> years = run(VILLAGE, "Array.degradation=10 %", "Array.lifetime=5 yr").years();
    double fresh = years.get(0).metrics().get("Array.output");
    assertSame(years.get(4).metrics(), Map.of("Array.output", fresh * 0.6561));
    assertSame(years.get(5).metrics(), Map.of("Array.output", fresh));
  }

  @Test
  void aStagedPartIsPaidForWhenBoughtAndRunsFromTheNextYear() {
    CaseResult result = run(VILLAGE, "Array.installed_in=3 yr", "project.salvage=none");
    assertThat(result.years().get(2).metrics()).containsEntry("Array.output", 0.0);
    assertThat(result.years().get(3).metrics().get("Array.output")).isPositive();
    double upkeep =
        IntStream.rangeClosed(4, 12).mapToDouble(year -> 900 / Math.pow(1.06, year)).sum();
    assertSame(
        result.metrics(),
        Map.of("Array.npc", 90_000 / Math.pow(1.06, 3) + upkeep, "initial_capital", 82_500.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lpsp <= 0 %             | 19 | 10
      in_year(lpsp, 3) <= 0 % | 12 |
      average(lpsp) <= 5 %    | 16 |
      """)
  void aRequirementHoldsInEveryYearUnlessItSaysOtherwise(
      String requirement, double rating, Integer worstYear) {
    // The load is 10 to 19 kW. At 16 kW, 6 of its 145 kW-years are unmet; at 15 kW, 10.
    CaseResult result =
        run(
            """
        project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }
        load Town { demand = 10 kW  growth = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9] }
        generator Genset { rating = 0 kW .. 30 kW step 1 kW  capital = 1 USD/kW  energy_cost = 0 USD/kWh }
        require\s"""
                + requirement);
    assertThat(result.design()).containsEntry("Genset.rating", rating);
    assertThat(result.requirements().get(0).year().isPresent()).isEqualTo(worstYear != null);
  }

  @Test
  void theSearchStagesAnExpansionForTheYearThatNeedsIt() {
    // 10 kW at 10 % a year passes 15 kW in year 6.
    CaseResult result =
        run(
            """
        project { lifetime = 10 yr  discount_rate = 8 % }
        load Town { demand = 10 kW  growth = 10 % }
        generator First { rating = 15 kW  capital = 500 USD/kW  energy_cost = 0.3 USD/kWh }
        generator Second {
          rating = 0 kW .. 30 kW  installed_in = 0 yr .. 9 yr  capital = 500 USD/kW  energy_cost = 0.3 USD/kWh
        }
        require lpsp <= 0 %
        """);
    assertThat(result.design()).containsEntry("Second.installed_in", 5.0);
    assertThat(result.design().get("Second.rating"))
        .isCloseTo(10 * Math.pow(1.1, 9) - 15, withinPercentage(0.05));
  }
}
