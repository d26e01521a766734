package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.study.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Optimal dispatch and the lower bound, against hand calculations. */
class OptimalTest {
  /** 10 kW all day, at 0.1 USD/kWh until noon and 0.3 after it. A kWh of battery saves 730 USD. */
  private static final String SHOP =
      """
      project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }
      load Shop { demand = 10 kW }
      grid Mains { rating = 100 kW  buy_price = daily([0.1, 0.3] USD/kWh) }
      battery Bank { capacity = 0 kWh .. 500 kWh  capital = 400 USD/kWh }
      dispatch { strategy = optimal }
      """
          .replace("[0.1, 0.3]", halves(0.1, 0.3));

  private static final String ROOF =
      """
      project { lifetime = 10 yr  discount_rate = 5 %  start = "01-28"  horizon = 7 day }
      load Shop { demand = daily(DEMAND kW) }
      pv Array { rating = 0 kW .. 60 kW  profile = daily(SUN)  capital = 2500 USD/kW }
      battery Bank { capacity = 0 kWh .. 300 kWh  charge_efficiency = 90 %  capital = 300 USD/kWh }
      grid Mains { rating = 100 kW  tariff = Rate }
      require lpsp <= 0 %
      """
          .replace("DEMAND", halves(8, 20))
          .replace("SUN", halves(0.8, 0.1));

  @TempDir Path folder;

  private static String halves(double morning, double afternoon) {
    return IntStream.range(0, 24)
        .mapToObj(hour -> hour < 12 ? morning : afternoon)
        .toList()
        .toString();
  }

  private CompiledModel load(String model, String... overrides) {
    return Mgrid.load(Models.written(folder, model).file(), List.of(overrides));
  }

  private CaseResult optimize(String model, String... overrides) {
    return load(model, overrides)
        .optimize(RunOptions.defaults().withBound(true), progress -> {})
        .result()
        .cases()
        .get(0);
  }

  private static double npc(CaseResult result) {
    return result.metrics().get("npc");
  }

  private static double bound(CaseResult result) {
    return result.search().orElseThrow().lowerBound().orElseThrow();
  }

  private static List<String> codes(CaseResult result) {
    return result.problems().stream().map(Problem::code).toList();
  }

  private static void assertOptimum(CaseResult result, double expected) {
    assertThat(result.feasible()).isTrue();
    assertThat(npc(result)).isCloseTo(expected, withinPercentage(0.03));
    assertThat(bound(result)).isBetween(expected * (1 - 5e-4), expected * (1 + 1e-9));
  }

  @Test
  void aBatteryMovesTheAfternoonIntoTheMorning() {
    Run run = load(SHOP).optimize();
    CaseResult result = run.result().cases().get(0);
    assertOptimum(result, 120 * 400 + 3650 * 240 * 0.1);
    assertThat(result.bestRule().orElseThrow().npc())
        .isCloseTo(120 * 400 + 3650 * 48, withinPercentage(0.03));
    assertThat(codes(result)).contains("perfect-foresight");
    assertThat(run.summary())
        .contains("[lower_bound]", "This assumes perfect foresight", "(load following)");
    assertThat(run.json()).contains("\"lower_bound\"", "\"gap\"", "\"best_rule\"");
  }

  /**
   * 10 kW until noon and 30 after it. A battery of 120 kWh levels that to 20 kW, for a day of
   * January.
   */
  @Test
  void theRuleThatItIsComparedWithGetsItsBestPeakLimit() {
    CaseResult result =
        optimize(
            """
            project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }
            load Shop { demand = daily(DEMAND kW) }
            grid Mains {
              rating = 100 kW  buy_price = 0.1 USD/kWh  demand_charge = 20 USD/kW
              peak_limit = 0 kW .. 40 kW step 5 kW
            }
            battery Bank { capacity = 120 kWh  capital = 100 USD/kWh }
            dispatch { strategy = optimal }
            """
                .replace("DEMAND", halves(10, 30)));
    assertThat(result.design()).isEmpty();
    assertThat(codes(result)).doesNotContain("on-bound");
    assertThat(result.bestRule().orElseThrow().npc())
        .isCloseTo(120 * 100 + 3650 * (48 + 20 * 20 / 31.0), withinPercentage(0.03));
  }

  @Test
  void theBoundShowsWhatRulesLeaveUnused() {
    CaseResult result = optimize(SHOP + "require lpsp <= 0 %", "dispatch.strategy=load_following");
    assertThat(npc(result)).isCloseTo(3650 * 48, withinPercentage(1e-6));
    assertThat(result.search().orElseThrow().gap().orElseThrow())
        .isCloseTo(1 - 135_600 / 175_200.0, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // Two units of 50 kWh save 330 USD a kWh; a third would be mostly idle.
        "Bank.capacity=0 kWh .. 500 kWh step 50 kWh; 142200",
        // A fixed price of 30,000 USD leaves 9,600 of the saving, and one of 50,000 none.
        "Bank.capital=30000 USD + 400 USD/kWh * Bank.capacity; 165600",
        "Bank.capital=50000 USD + 400 USD/kWh * Bank.capacity; 175200",
        // Half the depth makes a usable kWh cost 800 USD.
        "Bank.depth_of_discharge=50 %; 175200"
      })
  void wholeNumbersAndFixedPricesAreSolvedExactly(String change, double expected) {
    assertOptimum(optimize(SHOP, change), expected);
  }

  /** A whole year is cut into months, and sized on a few of them first. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // As for one day: 120 kWh, and all bought in the morning.
        "rating = 100 kW; 400; 135600",
        // The grid leaves room for 60 kWh of charge, so 60 kWh are bought at the high price.
        "rating = 15 kW; 400; 155400",
        // At 900 USD a kWh only the outage is worth a battery: 60 kWh, which then cycles daily.
        "rating = 100 kW  outage Cut { start = \"08-09\"  at = 12 h  duration = 6 h }; 900; 185400",
        // The same where the outage is the first step of a month. It then costs one more charge.
        "rating = 100 kW  outage Cut { start = \"08-01\"  at = 0 h  duration = 6 h }; 900; 185520"
      })
  void aYearIsSizedInMonths(String grid, int price, double expected) {
    String model =
        SHOP.replace("horizon = 1 day", "time_step = 6 h")
            .replace("rating = 100 kW", grid)
            .replace("400 USD", price + " USD");
    assertOptimum(optimize(model), expected);
  }

  /** The outage needs 60 kWh, so the largest battery comes nearest, and leaves 10 kWh unmet. */
  @Test
  void aYearThatNoSizeCanServeEndsOnTheNearest() {
    String model =
        SHOP.replace("horizon = 1 day", "time_step = 6 h")
            .replace("100 kW", "100 kW  outage Cut { start = \"08-09\"  duration = 6 h }")
            .replace("500 kWh", "50 kWh step 10 kWh");
    CaseResult result = optimize(model + "require lpsp <= 0 %");
    assertThat(result.feasible()).isFalse();
    assertThat(result.design()).containsEntry("Bank.capacity", 50.0);
    assertThat(result.metrics().get("loee")).isCloseTo(10, within(1e-4));
  }

  @Test
  void aRatingTimesACountIsSizedForEachCount() {
    CaseResult result =
        optimize(
            SHOP,
            "Bank.capacity=0 kWh .. 70 kWh",
            "Bank.count=1 .. 3",
            "Bank.maintenance=100 USD/yr");
    assertOptimum(result, 135_600 + 2000);
    assertThat(result.design()).containsEntry("Bank.count", 2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // 50 kWh, and the other 70 in the afternoon.
        "require initial_capital <= 20000 USD; 158700",
        // A tenth of the day's 240 kWh is shed in the afternoon, so 96 kWh are stored.
        "require lpsp <= 10 %; 117240",
        // 5 kW beyond the load fill 60 kWh.
        "require Mains.peak_import <= 15 kW; 155400"
      })
  void linearRequirementsAreMetOnTheirLimits(String requirement, double expected) {
    assertOptimum(optimize(SHOP + requirement), expected);
  }

  @Test
  void aLoadIsShedWhereItsPenaltyIsTheLowestPrice() {
    assertOptimum(optimize(SHOP, "Shop.penalty=0.15 USD/kWh"), 3650 * (12 + 18));
  }

  @Test
  void aPremiumOnExportsBuysNothingToSellIt() {
    CaseResult result = optimize(SHOP, "Bank.capacity=0 kWh", "Mains.sell_price=0.5 USD/kWh");
    assertOptimum(result, 175_200);
    assertThat(result.metrics().get("Mains.exported")).isZero();
  }

  @Test
  void pvMakesWayForImportsThatEarnMoneyAndNothingIsDumped() {
    CaseResult result =
        optimize(
            SHOP + "pv Array { rating = 4 kW  profile = 1  capital = 0 USD }",
            "Bank.capacity=0 kWh",
            "Mains.buy_price=-0.1 USD/kWh");
    assertThat(result.metrics().get("Mains.imported")).isCloseTo(87_600, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "load_following"})
  void aStandbyGeneratorRunsOnlyInAnOutage(String strategy) {
    String model =
        SHOP.replace("rating = 100 kW", "rating = 100 kW  outage Cut { at = 2 h  duration = 3 h }")
                .replace("optimal", strategy + "  order = [generator]")
            + "generator Genset { rating = 20 kW  standby = true  energy_cost = 0.01 USD/kWh }";
    assertThat(optimize(model, "Bank.capacity=0 kWh").metrics().get("Genset.output"))
        .isCloseTo(365 * 30, within(1e-3));
  }

  /** Each year's afternoon is 12 kWh longer, and a kWh that is used in 6 years or more pays. */
  @Test
  void yearsThatDifferAreEachPlannedAndEachBounded() {
    CaseResult result =
        optimize(SHOP, "Shop.growth=[1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9]");
    double least = 168 * 400 + 365 * (0.1 * 240 * 14.5 + 0.2 * 12 * 15);
    assertThat(bound(result)).isBetween(least * (1 - 5e-4), least * (1 + 1e-9));
    assertThat(npc(result)).isBetween(least * (1 - 1e-9), least * 1.01);
    assertThat(result.years()).hasSize(10);
  }

  /**
   * On a convex bill the run, priced by the ordinary bill, meets the programme's own least cost.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "true; price = blocks([0.1, 0.3] USD/kWh, up_to = [5000] kWh)  fixed_charge = 40 USD/month",
        "true; price = 0.1 USD/kWh  demand_charge = blocks([5, 30] USD/kW, up_to = [10] kW)  ratchet = 90 %",
        "true; price = 0.2 USD/kWh  sell_price = 0.05 USD/kWh  minimum_charge = 900 USD/month",
        "true; price = 0.1 USD/kWh  period Peak { from = 16 h  to = 20 h  price = 0.3 USD/kWh  demand_charge = 9 USD/kW }",
        "true; price = 0.2 USD/kWh  metering = net_metering  true_up_price = 0.03 USD/kWh",
        "true; price = 0.2 USD/kWh  metering = net_credit  sell_price = 0.04 USD/kWh",
        "false; price = blocks([0.3, 0.1] USD/kWh, up_to = [5000] kWh)",
        "false; price = 0.1 USD/kWh  sell_price = 0.15 USD/kWh"
      })
  void aTariffIsPlannedExactlyOrOnTheCheapSide(boolean convex, String terms) {
    String model = ROOF + "tariff Rate { " + terms + " }\n";
    CaseResult optimal = optimize(model + "dispatch { strategy = optimal }");
    CaseResult rule =
        load(model + "search auto { population = 32  iterations = 10 }")
            .optimize()
            .result()
            .cases()
            .get(0);
    assertThat(bound(optimal)).isLessThanOrEqualTo(npc(rule) + 1e-6 * Math.abs(npc(rule)));
    assertThat(npc(optimal)).isLessThanOrEqualTo(npc(rule) + 1e-3 * Math.abs(npc(rule)));
    assertThat(optimal.search().orElseThrow().gap().orElseThrow() < 1e-3).isEqualTo(convex);
    assertThat(codes(rule).contains("rules-miss-peaks")).isEqualTo(terms.contains("demand_charge"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "reliability { method = sampled }; sampled outages",
        "minimize npc  minimize co2; several goals",
        "battery Backup { capacity = 1 kWh  outage_reserve = 50 % }; outage_reserve",
        "islanding Storm { duration = 2 h }; the islanding Storm",
        "network Feeder { source = baran_wu()  buy_price = 0.1 USD/kWh }; the network Feeder"
      })
  void whatCannotBePlannedIsRefusedByName(String addition, String name) {
    assertThatThrownBy(() -> load(SHOP + addition))
        .hasMessageContaining("optimal dispatch cannot plan " + name);
  }

  @Test
  void aContinuousDecisionThatIsNoSizeLeavesNoBound() {
    CaseResult result =
        optimize(
            SHOP + "search auto { population = 16  iterations = 5 }",
            "Bank.charge_efficiency=80 % .. 100 %");
    assertThat(result.search().orElseThrow().lowerBound()).isEmpty();
    assertThat(result.problems())
        .anyMatch(
            each ->
                each.code().equals("no-bound") && each.cause().contains("Bank.charge_efficiency"));
  }

  @Test
  void threadsDoNotChangeAByte() {
    CompiledModel model =
        load(
            ROOF
                + """
        tariff Rate { price = 0.2 USD/kWh  demand_charge = 10 USD/kW }
        dispatch { strategy = optimal }
        scenario Dear { Bank.capital = 500 USD/kWh }
        scenario Growing { Shop.growth = 2 %  project.lifetime = 4 yr }
        """);
    assertThat(model.optimize(RunOptions.defaults().withThreads(4), progress -> {}).json())
        .isEqualTo(model.optimize(RunOptions.defaults().withThreads(1), progress -> {}).json());
  }

  @Test
  void theTimeLimitLeavesTheBestSoFar() {
    CaseResult result = optimize(SHOP + "search auto { time_limit = 1e-9 h }");
    assertThat(result.search().orElseThrow().stop()).isEqualTo("time");
    assertThat(135_600.0).isBetween(bound(result), npc(result));
  }

  @Test
  void anInterruptCancelsASizing() {
    CompiledModel model = load(SHOP);
    assertThatThrownBy(
            () ->
                model.optimize(
                    RunOptions.defaults(), progress -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
