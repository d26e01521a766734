package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.study.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Heat and deferrable loads with optimal dispatch, outages and years, against hand calculations.
 */
class HeatAndFlexibleLoadTest {
  private static final String YEAR = "project { lifetime = 10 yr  discount_rate = 0 % }\n";
  private static final String DAY =
      "project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }\n";
  private static final String OPTIMAL = "dispatch { strategy = optimal }\n";

  /** Its power costs 48 USD a day. */
  private static final String SHOP =
      """
      load Shop { demand = 10 kW  penalty = 5 USD/kWh }
      grid Mains { rating = 100 kW  buy_price = daily(%s USD/kWh) }
      fuel Oil { price = 0.64 USD/L  heating_value = 10 kWh/L }
      """
          .formatted(halves(0.1, 0.3));

  private static final String SCHOOL = "heat_load School { demand = 30 kW }\n";

  /** Its heat costs 0.08 USD/kWh. */
  private static final String BOILER =
      "boiler Boiler { rating = 50 kW  fuel = Oil  efficiency = 80 %  capital = 0 USD }\n";

  /** It drives 60 kWh each afternoon. */
  private static final String VAN =
      "deferrable_load Van { demand = daily(%s kW)  allowed = daily(%s)  rating = 20 kW  storage = 200 kWh  MORE }\n"
          .formatted(halves(0, 5), halves(1, 0));

  @TempDir Path folder;

  private static String halves(double morning, double afternoon) {
    return IntStream.range(0, 24)
        .mapToObj(hour -> hour < 12 ? morning : afternoon)
        .toList()
        .toString();
  }

  private CaseResult run(String model) {
    return Models.written(folder, model).optimize().result().cases().get(0);
  }

  private CaseResult bounded(String model) {
    return Models.written(folder, model)
        .optimize(RunOptions.defaults().withBound(true), progress -> {})
        .result()
        .cases()
        .get(0);
  }

  private static double bound(CaseResult result) {
    return result.search().orElseThrow().lowerBound().orElseThrow();
  }

  private static void assertOptimum(CaseResult result, double expected) {
    assertThat(result.feasible()).isTrue();
    assertThat(result.metrics().get("npc")).isCloseTo(expected, withinPercentage(0.03));
    assertThat(bound(result)).isBetween(expected * (1 - 5e-4), expected * (1 + 1e-9));
  }

  /** A pump of 20 kW makes the day's heat in the morning, and 360 kWh of it are stored. */
  @Test
  void aHeatPumpFillsTheStoreWhilePowerIsCheap() {
    assertOptimum(
        bounded(
            DAY
                + SHOP
                + SCHOOL
                + BOILER
                + OPTIMAL
                + """
        heater Pump { rating = 0 kW .. 50 kW  cop = 3  capital = 100 USD/kW }
        heat_store Buffer { capacity = 0 kWh .. 1000 kWh  capital = 10 USD/kWh }
        """),
        2000 + 3600 + 3650 * (48 + 24));
  }

  /** A boiler of half the peak runs all day. */
  @Test
  void aStoreLetsABoilerBeSmaller() {
    assertOptimum(
        bounded(
            DAY
                + SHOP
                + OPTIMAL
                + """
        heat_load School { demand = daily(%s kW) }
        boiler Boiler { rating = 0 kW .. 100 kW  fuel = Oil  efficiency = 80 %%  capital = 500 USD/kW }
        heat_store Buffer { capacity = 0 kWh .. 1000 kWh  capital = 10 USD/kWh }
        """
                    .formatted(halves(60, 0))),
        15_000 + 3600 + 3650 * (48 + 720 * 0.08));
  }

  /** 30 kW of heat take 40 kW of output, of which the shop uses 10. */
  @Test
  void aGeneratorRunsForItsHeatWhereNothingElseGivesAny() {
    assertOptimum(
        bounded(
            DAY
                + SHOP
                + SCHOOL
                + OPTIMAL
                + "generator Chp { rating = 0 kW .. 100 kW  fuel = Oil  fuel_slope = 0.25 L/kWh  heat_recovery = 50 %  capital = 100 USD/kW }"),
        4000 + 3650 * 24 * 10 * 0.64);
  }

  /** At 10 kW it burns 7.5 L/h, which gives the school all its heat. At full load it would not. */
  @Test
  void theBoundAllowsForTheHeatOfIdleFuel() {
    CaseResult result =
        bounded(
            DAY
                + SHOP
                + """
        heat_load School { demand = 52 kW  penalty = 1 USD/kWh }
        generator Chp { rating = 100 kW  fuel = Oil  fuel_slope = 0.25 L/kWh  fuel_intercept = 0.05 L/kWh  heat_recovery = 80 %  capital = 0 USD }
        battery Bank { capacity = 0 kWh .. 1 kWh  capital = 1000000 USD/kWh }
        dispatch { order = [Chp] }
        """);
    double cost = 3650 * 24 * 7.5 * 0.64;
    assertThat(result.metrics().get("npc")).isCloseTo(cost, withinPercentage(1e-6));
    assertThat(bound(result)).isBetween(0.95 * cost, cost * (1 + 1e-9));
  }

  @Test
  void aPumpRunsWhilePowerIsCheapAsFarAsItsTankPays() {
    assertOptimum(
        bounded(
            DAY
                + SHOP
                + OPTIMAL
                + """
        param tank = 0 kWh .. 200 kWh
        deferrable_load Pump { demand = 5 kW  rating = 20 kW  storage = tank }
        cost Tank { capital = 100 USD/kWh * tank }
        """),
        6000 + 3650 * (48 + 12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", OPTIMAL})
  void growingDemandsAreMetInEachYear(String dispatch) {
    CaseResult result =
        run(
            DAY
                + SHOP
                + BOILER
                + dispatch
                + VAN.replace("MORE", "growth = 10 %")
                + SCHOOL.replace("kW", "kW  growth = 10 %"));
    Map<String, Double> last = result.years().get(9).metrics();
    double growth = Math.pow(1.1, 9);
    assertThat(last.get("Mains.imported"))
        .isCloseTo(365 * (240 + 60 * growth), withinPercentage(1e-4));
    assertThat(last.get("Van.loee")).isZero();
    assertThat(last.get("School.lpsp")).isCloseTo(1 - 50 / (30 * growth), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", OPTIMAL})
  void anOutageThatServesOneLoadSwitchesHeatPumpsOff(String dispatch) {
    String cut =
        SHOP.replace(
                "rating = 100 kW",
                "rating = 100 kW  outage Cut { at = 2 h  duration = 3 h  serves = Shop }")
            .replace("0.3", "0.1");
    Map<String, Double> metrics =
        run(DAY
                + cut
                + SCHOOL
                + BOILER
                + dispatch
                + """
        heater Pump { rating = 50 kW  cop = 3  on_demand = true  capital = 0 USD }
        generator Genset { rating = 100 kW  standby = true  energy_cost = 0.01 USD/kWh  start_cost = 2 USD }
        """)
            .metrics();
    assertThat(metrics.get("Boiler.output")).isCloseTo(365 * 90, within(1e-3));
    assertThat(metrics.get("Genset.output")).isCloseTo(365 * 30, within(1e-3));
    assertThat(metrics.get("Genset.starts")).isCloseTo(365, within(1e-9));
  }

  /** The tank holds 8 h of heat. The van lasts any outage that begins once it is charged. */
  @Test
  void outagesFromEveryStepMeasureHeatAndVehicles() {
    Map<String, Double> metrics =
        run(YEAR
                + SHOP
                + SCHOOL
                + BOILER
                + VAN.replace("MORE", "")
                + """
        fuel_tank Tank { fuel = Oil  capacity = 30 L  refill_interval = 1 h  capital = 0 USD }
        islanding Short { duration = 8 h  starts = all  of = School }
        islanding Long { duration = 10 h  starts = all  of = School }
        islanding Trip { duration = 13 h  starts = all  of = Van }
        """)
            .metrics();
    assertThat(metrics.get("Short.survival")).isEqualTo(1);
    assertThat(metrics.get("Long.loee")).isCloseTo(60, within(1e-6));
    // It charges from 9:00. Starts from 12:00 to 23:00 end before the next trip, and one at 11:00
    // lacks 20 kWh.
    assertThat(metrics.get("Trip.survival")).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aBoilerThatIsOutLeavesItsHeatUnmet() {
    CaseResult result =
        run(
            DAY
                + SHOP
                + SCHOOL
                + BOILER.replace("capital", "availability = 90 %  capital")
                + "reliability { method = enumerated }");
    assertThat(result.metrics().get("School.lpsp")).isCloseTo(0.1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "require lpsp <= 0 %; School",
        "deferrable_load Pump { demand = 1 kW  rating = 2 kW  storage = 5 kWh }; Pump"
      })
  void aSearchMayNotShedThemForNothing(String more, String load) {
    String model = DAY + SHOP + SCHOOL + BOILER.replace("50 kW", "0 kW .. 50 kW") + more;
    assertThatThrownBy(() -> run(model))
        .hasMessageContaining("shedding " + load + " costs nothing");
  }

  @Test
  void aNetworkRefusesThemByName() {
    String model =
        DAY
            + SCHOOL
            + """
      network Feeder { source = baran_wu()  buy_price = 0.1 USD/kWh }
      fuel Oil { price = 1 USD/L  heating_value = 10 kWh/L }
      plant Mill {
        node = 5
        generator Chp { rating = 5 kW  fuel = Oil  fuel_slope = 0.3 L/kWh  heat_recovery = 50 % }
      }
      dispatch { peak_reserve = 5 % }
      """;
    assertThatThrownBy(() -> run(model))
        .hasMessageContainingAll(
            "a heat_load cannot be used with a network",
            "heat cannot be recovered in a plant",
            "peak_reserve cannot");
  }

  @Test
  void theArcticVillageHeatsWithItsSurplusWind() {
    assertThat(Models.example("arctic-village").problems()).isEmpty();
    CaseResult village = Models.searchBriefly("arctic-village", 3).get(0);
    assertThat(village.feasible()).isTrue();
    assertThat(
            Stream.of("npv", "ElectricBoiler.output", "Small.recovered_heat")
                .map(village.metrics()::get))
        .allMatch(value -> value > 0);
  }

  @Test
  void theSummarySaysWhereTheHeatComesFrom() {
    assertThat(
            Models.written(folder, DAY + SHOP + SCHOOL + BOILER.replace("50 kW", "24 kW"))
                .optimize()
                .summary()
                .replaceAll(" +", " "))
        .contains("School unmet 52,600 kWh/yr 20 %", "Boiler from fuel 210,000 kWh/yr 80 %");
  }
}
