package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.WorstOutage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Outages from every step, against hand calculations. */
class SurvivalTest {
  private static final String GRID =
      """
    project { lifetime = 4 yr  discount_rate = 5 % }
    grid Mains { rating = 500 kW  buy_price = 0.1 USD/kWh }
    """;

  /** Demand is 10 kW, and 30 kW from 10 to 19 March. */
  private static final String SHOP =
      GRID
          + """
      load Shop { demand = file("load.csv") }
      battery Bank { capacity = 100 kWh  outage_reserve = 100 %  capital = 100 USD/kWh }
      islanding Storm { duration = 10 h  starts = all }
      """;

  private static final String STEADY =
      GRID
          + """
      load Shop { demand = 100 kW }
      islanding Storm { duration = 10 h  starts = all }
      """;

  @TempDir Path folder;

  private CompiledModel load(String model, String... overrides) {
    return Mgrid.load(Models.written(folder, model).file(), List.of(overrides));
  }

  private CaseResult run(String model, String... overrides) {
    return load(model, overrides).optimize().result().cases().get(0);
  }

  private void demand(IntToDoubleFunction ofHour) throws IOException {
    Files.writeString(
        folder.resolve("load.csv"),
        IntStream.range(0, 8760)
            .mapToObj(hour -> ofHour.applyAsDouble(hour) + "\n")
            .collect(Collectors.joining("", "load (kW)\n", "")));
  }

  @BeforeEach
  void writeDemand() throws IOException {
    demand(hour -> hour / 24 >= 68 && hour / 24 < 78 ? 30 : 10);
  }

  private static void assertMetric(CaseResult result, String metric, double expected) {
    assertThat(result.metrics().get("Storm." + metric))
        .as(metric)
        .isCloseTo(expected, within(1e-9));
  }

  /** An outage fails if it meets one of the 240 busy hours, and lacks 20 kWh for each. */
  @Test
  void everyStartIsTried() {
    CaseResult result = run(SHOP);
    assertMetric(result, "survival", 1 - 249 / 8760.0);
    assertMetric(result, "loee", 240 * 10 * 20 / 8760.0);
    assertMetric(result, "worst_loee", 200);
    assertMetric(result, "worst_lole", 7);
    assertMetric(result, "worst_lpsp", 2 / 3.0);
    assertMetric(result, "worst_month", 3);
    Survival curves = result.survival().get(0);
    assertThat(curves.byDuration().get(2)).isEqualTo(new Survival.Point(3, 1));
    assertThat(curves.byDuration().get(3).survival()).isCloseTo(1 - 237 / 8760.0, within(1e-12));
    assertThat(curves.byMonth().get(2).survival()).isCloseTo(1 - 249 / 744.0, within(1e-12));
    assertThat(curves.byHour().get(14).survival()).isCloseTo(1 - 10 / 365.0, within(1e-12));
    assertThat(curves.byHour().get(15).survival()).isCloseTo(1 - 11 / 365.0, within(1e-12));
  }

  @Test
  void theWorstOutageComesWithItsDispatch() {
    WorstOutage worst = run(SHOP).survival().get(0).worst();
    assertThat(worst.startMinute()).isEqualTo(68 * 1440);
    assertThat(worst.survivedHours()).isEqualTo(3);
    assertThat(worst.channels())
        .filteredOn(each -> each.name().equals("Shop.shed"))
        .singleElement()
        .extracting(WorstOutage.Channel::values)
        .isEqualTo(List.of(0.0, 0.0, 0.0, 20.0, 30.0, 30.0, 30.0, 30.0, 30.0, 30.0));
  }

  @Test
  void outagesWrapRoundTheYear() throws IOException {
    demand(hour -> hour == 0 ? 30 : 10);
    assertThat(run(SHOP).survival().get(0).byMonth().get(11).survival())
        .isCloseTo(1 - 9 / 744.0, within(1e-12));
  }

  @Test
  void aMonthlyWinnerIsCheckedFromEveryStart() {
    String sized = SHOP + "require Storm.worst_loee <= 0 kWh";
    CaseResult result =
        run(sized, "Storm.starts=monthly", "Bank.capacity=50 kWh .. 400 kWh step 50 kWh");
    assertThat(result.design()).containsEntry("Bank.capacity", 100.0);
    assertMetric(result, "survival", 1);
    assertThat(result.problems())
        .anyMatch(
            each ->
                each.code().equals("worse-from-other-starts") && each.cause().contains("97.2 %"));
    assertThat(run(sized, "Storm.starts=monthly", "Bank.capacity=300 kWh").problems())
        .noneMatch(each -> each.code().equals("worse-from-other-starts"));
  }

  /** Ordinary operation empties it in the first ten hours, and nothing charges it again. */
  @Test
  void aStoreThatStartsTheYearFullIsNotFullAtEveryStart() {
    assertMetric(
        run(SHOP, "Bank.outage_reserve=0", "Bank.initial_charge=100 %"), "survival", 1 / 8760.0);
  }

  /** The battery must hold the 95th percentile of the energy of ten hours in a row. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.95, 1})
  void sizingFindsThePercentile(double share) throws IOException {
    double[] load = new Random(7).doubles(8760, 5, 50).toArray();
    demand(hour -> load[hour]);
    double[] needs =
        IntStream.range(0, 8760)
            .mapToDouble(
                start ->
                    IntStream.range(start, start + 10).mapToDouble(hour -> load[hour % 8760]).sum())
            .sorted()
            .toArray();
    double exact = needs[(int) Math.round(share * 8760) - 1];
    CaseResult result =
        run(SHOP + "require Storm.survival >= " + share, "Bank.capacity=0 kWh .. 1000 kWh");
    assertThat(result.feasible()).isTrue();
    assertThat(result.design().get("Bank.capacity")).isBetween(exact - 1e-5, exact * 1.001);
  }

  @Test
  void aFrontTradesCostForSurvival() {
    CaseResult result =
        run(
            SHOP + "minimize npc\nmaximize Storm.survival",
            "Bank.capacity=0 kWh .. 400 kWh step 100 kWh");
    assertThat(result.front().stream().map(point -> point.design().get("Bank.capacity")))
        .containsExactly(0.0, 100.0, 200.0, 300.0);
  }

  @Test
  void servesSparesTheStoreAndATankRunsDry() {
    String model =
        GRID
            + """
        load Shop { demand = 100 kW  tier Vital { share = 40 % }  tier Rest { share = 60 % } }
        fuel Oil { price = 1 USD/L }
        fuel_tank Tank { fuel = Oil  capacity = 70 L }
        generator Unit { rating = 100 kW  fuel = Oil  fuel_slope = 0.25 L/kWh }
        islanding Storm { duration = 10 h  starts = all  serves = Shop.Vital }
        """;
    CaseResult result = run(model);
    assertMetric(result, "loee", 120);
    assertThat(result.survival().get(0).byDuration().stream().map(Survival.Point::survival))
        .containsExactly(1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0);
  }

  /** The large unit carries the load alone, and the two small ones together. */
  @Test
  void unlikeGeneratorsFailIndependently() {
    String model =
        STEADY
            + """
        generator Large { rating = 100 kW  fails_to_start = 20 %  mean_time_to_failure = 50 h }
        generator Small { rating = 50 kW  count = 2  fails_to_start = 10 % }
        """;
    double expected = 1 - (1 - 0.8 * Math.pow(0.98, 10)) * (1 - 0.81);
    assertMetric(run(model, "Storm.histories=44"), "survival", expected);
    assertThat(run(model).metrics().get("Storm.survival"))
        .isCloseTo(expected, within(2 * Math.sqrt(expected * (1 - expected) / 8760)));
  }

  @Test
  void samplesShareTheStartsOut() {
    CaseResult result =
        run(
            STEADY
                + """
        generator Unit { rating = 100 kW  availability = 80 %  repair_time = 25 h }
        reliability { method = sampled  samples = 24 }
        """);
    double staysIn = 0.8 + 0.2 * Math.exp(-1 / (0.8 * 25));
    double error = result.standardErrors().get("Storm.survival");
    assertThat(error).isBetween(0.002, 0.008);
    assertThat(result.metrics().get("Storm.survival"))
        .isCloseTo(0.8 * Math.pow(staysIn, 9), within(3 * error));
    assertMetric(result, "survival", result.survival().get(0).byDuration().get(9).survival());
  }

  @Test
  void survivalIsRequiredInEveryYear() {
    String model =
        STEADY
            + """
        battery Bank { capacity = 1250 kWh  outage_reserve = 100 % }
        require Storm.survival >= 95 %
        """;
    CaseResult result = run(model, "Shop.growth=10 %/yr");
    assertThat(result.years().stream().map(year -> year.metrics().get("Storm.survival")))
        .containsExactly(1.0, 1.0, 1.0, 0.0);
    assertThat(result.feasible()).isFalse();
    assertThat(result.survival().get(0).byDuration().get(9).survival()).isEqualTo(0.75);
    assertThat(result.survival().get(0).worst().year()).contains(4);
  }

  @Test
  void survivalIsRequiredInEveryWeatherYear() throws IOException {
    LocalDateTime first = LocalDateTime.of(2021, 1, 1, 0, 0);
    Files.writeString(
        folder.resolve("years.csv"),
        IntStream.range(0, 2 * 8760)
            .mapToObj(hour -> first.plusHours(hour) + "," + (hour < 8760 ? 10 : 12) + "\n")
            .collect(Collectors.joining("", "time,load (kW)\n", "")));
    CaseResult result =
        run(
            SHOP.replace("\"load.csv\"", "\"years.csv\", year = all")
                + "require Storm.survival >= 40 %");
    assertMetric(result, "survival", 0.5);
    assertThat(result.feasible()).isFalse();
    assertThat(result.survival().get(0).byMonth()).allMatch(point -> point.survival() == 0.5);
    assertThat(result.survival().get(0).worst().weatherYear()).contains(2022);
  }

  /** A tilt that is a decision takes another path through the engine than a fixed one. */
  @Test
  void anOpenTiltMeetsTheSunOfEachStart() {
    String[] fixed = {
      "Roof.rating=900 kW",
      "Bank.capacity=900 kWh",
      "Standby.rating=150 kW",
      "Tank.capacity=1500 L",
      "Roof.tilt=35 deg"
    };
    double expected = Models.at(Models.example("hospital", fixed)).metrics().get("Storm.loee");
    fixed[4] = "Roof.tilt=0 deg .. 60 deg";
    assertThat(expected).isPositive();
    assertMetric(Models.at(Models.example("hospital", fixed), 35), "loee", expected);
  }

  @Test
  void theCurvesAreWrittenAndSurvivalIsLocked() throws IOException {
    CompiledModel model =
        load(
            SHOP + "baseline Today { Bank.capacity = 0 kWh }\nrequire Storm.survival >= 95 %",
            "Bank.capacity=0 kWh .. 200 kWh step 50 kWh");
    Run run = model.optimize();
    run.writeTo(folder.resolve("out"));
    assertThat(run.writeLock()).content().contains("\"Storm.survival\": 0.971575342");
    assertThat(Files.readAllLines(folder.resolve("out/survival.csv")))
        .hasSize(1 + 10 + 12 + 24)
        .startsWith("case,islanding,duration (h),month,hour,survival", "base,Storm,1,,,1")
        .contains("base,Storm,10,1,,1");
    assertThat(run.summary()).contains("in March");
    assertMetric(run.result().cases().get(0).baseline().orElseThrow(), "survival", 0);
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    String failing = STEADY + "generator Unit { rating = 100 kW  fails_to_start = 1 % }";
    assertThatThrownBy(() -> load(failing, "Storm.starts=monthly")).hasMessageContaining("too few");
    assertThatThrownBy(() -> load(failing, "Unit.count=51"))
        .hasMessageContaining("at most 50 units");
    assertThatThrownBy(() -> load(STEADY, "project.time_step=1 min"))
        .hasMessageContaining("525,600 outages of 600 steps");
  }
}
