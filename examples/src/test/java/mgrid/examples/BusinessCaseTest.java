package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.api.Mgrid;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.YearOfCash;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tax, incentives, loans and returns, against hand calculations. */
class BusinessCaseTest {
  /** PV that covers the whole load saves 8,760 USD a year, for 30,000 USD. */
  private static final String ROOF =
      """
      project { lifetime = 10 yr  nominal_discount_rate = 8 % }
      load Shop { demand = 10 kW }
      grid Mains { rating = 10 kW  buy_price = 0.1 USD/kWh }
      pv Array { rating = 10 kW  profile = 1  capital = 3000 USD/kW }
      baseline Today { Array.rating = 0 kW }
      """;

  @TempDir Path folder;

  private CaseResult run(String model, String... overrides) {
    return Mgrid.load(Models.written(folder, model).file(), List.of(overrides))
        .optimize()
        .result()
        .cases()
        .get(0);
  }

  private static double presentValue(double rate, int years, IntToDoubleFunction amount) {
    return IntStream.rangeClosed(1, years)
        .mapToDouble(year -> amount.applyAsDouble(year) / Math.pow(1 + rate, year))
        .sum();
  }

  private static void assertMetric(CaseResult result, String metric, double expected) {
    assertThat(result.metrics().get(metric))
        .as(metric)
        .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
  }

  @Test
  void returnsAreOfTheSavingsAgainstTheBaseline() {
    CaseResult result = run(ROOF);
    assertMetric(result, "baseline_npc", presentValue(0.08, 10, year -> 8760));
    assertMetric(result, "npv", presentValue(0.08, 10, year -> 8760) - 30_000);
    assertMetric(result, "payback", 30_000 / 8760.0);
    assertThat(presentValue(result.metrics().get("irr"), 10, year -> 8760))
        .isCloseTo(30_000, within(1e-6));
    assertMetric(
        result,
        "discounted_payback",
        4 + (30_000 - presentValue(0.08, 4, year -> 8760)) / (8760 / Math.pow(1.08, 5)));
    assertThat(result.baseline().orElseThrow().name()).isEqualTo("Today");
  }

  @Test
  void paybackWaitsUntilAReplacementIsRepaid() {
    // The sum is positive after 3.4 years, and at -7,440 after the replacement in year 6.
    assertMetric(
        run(ROOF, "Array.lifetime=6 yr", "project.salvage=none"), "payback", 6 + 7440 / 8760.0);
  }

  @ParameterizedTest
  @CsvSource({
    "Array.rating=0 kW, same as the baseline",
    "Array.capital=1e6 USD/kW, does not repay"
  })
  void aReturnThatDoesNotExistIsLeftOutAndMeetsNoRequirement(String change, String reason) {
    CaseResult result = run(ROOF + "require payback <= 7 yr", change);
    assertThat(result.metrics()).doesNotContainKey("payback");
    assertThat(result.feasible()).isFalse();
    assertThat(result.problems())
        .anyMatch(each -> each.cause().contains("no payback") && each.cause().contains(reason));
  }

  @Test
  void inflationAloneMovesNoPresentValue() {
    String real = ROOF.replace("nominal_discount_rate", "discount_rate");
    String[] worn = {"Array.rating=4 kW", "Array.lifetime=3.7 yr", "Array.maintenance=90 USD/yr"};
    CaseResult inflated = run(real, worn[0], worn[1], worn[2], "project.inflation=4 %/yr");
    for (String metric : List.of("npc", "lcoe", "npv")) {
      assertMetric(inflated, metric, run(real, worn).metrics().get(metric));
    }
    assertThat(inflated.cashFlow().get(2).nominal().maintenance())
        .isCloseTo(90 * 1.04 * 1.04, within(1e-9));
  }

  @Test
  void taxGrantCreditAndDepreciation() {
    CaseResult result =
        run(
            ROOF,
            "project.tax_rate=30 %",
            "Mains.escalation=3 %",
            "Array.grant=20 %",
            "Array.tax_credit=30 %",
            "Array.depreciation=macrs5",
            "Array.bonus_depreciation=40 %");
    double basis = 30_000 - 6000 - 4500;
    double[] macrs = {0.2, 0.32, 0.192, 0.1152, 0.1152, 0.0576};
    double shield =
        0.3 * basis * (0.4 / 1.08 + presentValue(0.08, 6, year -> 0.6 * macrs[year - 1]));
    assertMetric(result, "npc", 24_000 - 9000 / 1.08 - shield);
    assertMetric(result, "initial_capital", 30_000);
    assertMetric(
        result, "baseline_npc", presentValue(0.08, 10, year -> 0.7 * 8760 * Math.pow(1.03, year)));
  }

  @Test
  void carriedLossesWaitForTheProjectsOwnProfits() {
    String village =
        """
        project { lifetime = 3 yr  discount_rate = 10 %  tax_rate = 50 %  tax_losses = carried_forward }
        load Village { demand = 1000 kWh / 8760 h  price = 1 USD/kWh }
        pv Array { rating = 1 kW  profile = 1  capital = 1500 USD  depreciation = [100 %] }
        """;
    // Profits of -500, 1000 and 1000 are taxed 0, 250 and 500.
    CaseResult result = run(village);
    assertMetric(result, "npv", -1500 + 1000 / 1.1 + 750 / 1.21 + 500 / 1.331);
    String even = "Village.price=" + result.metrics().get("break_even_price") + " USD/kWh";
    assertThat(run(village, even).metrics().get("npv")).isCloseTo(0, within(1e-7));
    assertMetric(run(village, "Village.price=0 USD/kWh"), "npc", 1500);
  }

  @Test
  void aLoanIsRepaidInLevelPaymentsWhoseInterestIsDeducted() {
    CaseResult result =
        run(
            ROOF + "loan Senior { share = 50 %  rate = 10 %  term = 2 yr }",
            "project.tax_rate=20 %",
            "Array.grant=30 %");
    // 10,500 at 10 % takes two payments of 6,050, with interest of 1,050 and 550.
    assertMetric(result, "lowest_dscr", 0.8 * 8760 / 6050);
    assertMetric(
        result,
        "equity_npv",
        result.metrics().get("npv") + 10_500 - (6050 - 210) / 1.08 - (6050 - 110) / 1.08 / 1.08);
    double[] repaid = {5840, 5940};
    assertThat(
            presentValue(
                result.metrics().get("equity_irr"),
                10,
                year -> 7008 - (year < 3 ? repaid[year - 1] : 0)))
        .isCloseTo(10_500, within(1e-6));
  }

  @Test
  void projectCostsAndCarbonHaveTheirOwnLines() {
    CaseResult result =
        run(
            ROOF
                + """
        cost Wires { capital = 500 USD  yearly = 20 USD/yr }
        cost Overhaul { once = 100 USD/kW * Array.rating  in_year = 4  escalation = 0 % }
        """,
            "project.inflation=2 %",
            "project.co2_price=50 USD/t",
            "Mains.co2=0.4 kg/kWh",
            "Array.rating=5 kW");
    assertMetric(
        result, "Wires.npc", 500 + presentValue(0.08, 10, year -> 20 * Math.pow(1.02, year)));
    assertMetric(result, "Overhaul.npc", 500 / Math.pow(1.08, 4));
    assertThat(result.cashFlow().get(1).nominal().co2())
        .isCloseTo(43_800 * 0.4 * 0.05 * 1.02, within(1e-9));
  }

  @Test
  void existingEquipmentCostsOnlyItsReplacements() {
    CaseResult result =
        run(ROOF, "Array.lifetime=12 yr", "Array.age=8 yr", "Array.price_escalation=-4 %");
    assertMetric(result, "initial_capital", 0);
    assertMetric(
        result, "npc", 30_000 * (Math.pow(0.96 / 1.08, 4) - 0.5 * Math.pow(0.96 / 1.08, 10)));
    assertMetric(run(ROOF, "Array.lifetime=30 yr", "Array.age=1 yr"), "npc", 0);
  }

  @Test
  void aBaselineIsSearchedUnderItsOwnRequirements() {
    CaseResult result =
        run(
            """
        project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }
        param baseline = 10 kW
        load Town { demand = 2 * baseline }
        pv Array { rating = 20 kW  profile = 1  capital = 1000 USD/kW }
        generator Genset { rating = 0 kW .. 50 kW step 5 kW  capital = 100 USD/kW  energy_cost = 0.3 USD/kWh }
        baseline Diesel {
          Array.rating = 0 kW
          require lpsp <= 0 %
        }
        require renewable_fraction >= 90 %
        require lpsp <= 0 %
        """);
    assertThat(result.baseline().orElseThrow().design()).containsEntry("Genset.rating", 20.0);
    assertMetric(result, "npv", 2000 + 0.3 * 20 * 87_600 - 20_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Array.grant=100 %",
        "Array.price_escalation=30 %",
        "Array.tax_credit=100 %",
        "Array.installed_in=9 yr"
      })
  void holdingIdleEquipmentEarnsNothing(String loophole) {
    assertThat(
            run(
                    ROOF,
                    "Array.profile=0",
                    "Array.lifetime=1000 yr",
                    "project.nominal_discount_rate=0 %",
                    loophole)
                .metrics()
                .get("Array.npc"))
        .isGreaterThanOrEqualTo(-1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void theCashFlowAddsUpToNpcAndNpv(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String[] changes =
        Stream.of(
                "project.inflation=%d %%",
                "project.tax_rate=%d %%",
                "Mains.escalation=%d %%",
                "Array.grant=%d %%",
                "Array.tax_credit=%d %%",
                "Array.price_escalation=-%d %%",
                "Array.lifetime=%d.3 yr",
                "Array.installed_in=%d yr",
                "Array.degradation=%d %%",
                "Shop.growth=%d %%",
                "Shop.price=0.%d USD/kWh",
                "Shop.penalty=%d USD/kWh",
                "project.tax_losses=carried_forward",
                "Array.depreciation=straight_line")
            .filter(any -> random.nextInt(3) > 0)
            .map(change -> String.format(Locale.ROOT, change, random.nextInt(1, 9)))
            .toArray(String[]::new);
    CaseResult result = run(ROOF, changes);
    assertMetric(
        result, "npc", result.cashFlow().stream().mapToDouble(YearOfCash::discounted).sum());
    assertMetric(
        result, "npc", result.costs().stream().mapToDouble(part -> part.present().total()).sum());
    assertMetric(
        result,
        "npv",
        result.cashFlow().stream()
            .mapToDouble(year -> year.returns().orElseThrow().discounted())
            .sum());
  }
}
