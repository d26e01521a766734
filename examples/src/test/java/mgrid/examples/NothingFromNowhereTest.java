package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.generator.LocatedProblem;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search finds no energy and no money that the model does not pay for. */
class NothingFromNowhereTest {
  private static final String PROJECT =
      "project { lifetime = 10 yr discount_rate = 0 % horizon = 24 h }\n";

  @TempDir Path folder;

  @Test
  void aDayUnderCycleChargingCostsWhatAYearDoes() {
    CaseResult day = Faults.best("cyclic-free-energy");
    assertThat(day.metrics().get("Gen.output")).isGreaterThanOrEqualTo(day.metrics().get("served"));
    // 10 kW at 0.33 L/kWh and 1.5 USD/L, for 20 years at 6 %, and a generator of 5,000 USD.
    double alone = 5000 + 87_600 * 0.33 * 1.5 * (1 - Math.pow(1.06, -20)) / 0.06;
    assertThat(day.metrics().get("npc")).isCloseTo(alone, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {130, 700, 2000})
  void aCycleLongerThanTheHorizonIsAveraged(int capacity) {
    String[] design = {"Gen.rating=45 kW", "B.capacity=" + capacity + " kWh"};
    CaseResult day = Faults.best("cyclic-free-energy", design);
    CaseResult year =
        Faults.best("cyclic-free-energy", design[0], design[1], "project.horizon=8760 h");
    assertThat(day.metrics().get("Gen.output")).isGreaterThan(87_600);
    assertThat(year.metrics().get("Gen.output")).isGreaterThan(87_600);
    assertThat(day.metrics().get("Gen.fuel_used"))
        .isCloseTo(year.metrics().get("Gen.fuel_used"), withinPercentage(2));
  }

  @Test
  void aReservoirCarriesSummersWaterIntoWinter() {
    CaseResult result = Faults.best("cyclic-reservoir");
    assertThat(result.design()).containsEntry("Gen.rating", 0.0);
    assertThat(result.metrics().get("npc")).isZero();
    // It is full on 30 September, and gives 100 kW at 0.109 kWh/m3 for the 92 days that follow.
    assertThat(result.metrics().get("H.final_level"))
        .isCloseTo(1 - 92 * 24 * 100 / 0.109 / 5e6, within(1e-9));
  }

  @Test
  void anIslandingStartsFromTheLevelOfOrdinaryOperation() {
    CaseResult result =
        Models.at(
            Models.written(
                folder,
                """
        project { lifetime = 1 yr discount_rate = 0 % }
        load Town { demand = 10 kW }
        pv Array { rating = 10.1 kW profile = monthly([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0]) }
        battery Bank { capacity = 10000 kWh }
        grid Mains { rating = 10 kW buy_price = 0.1 USD/kWh }
        islanding Storm { duration = 100 h }
        """));
    // From January to November it gains 0.1 kW for 334 days, and December's outage needs 1000 kWh.
    assertThat(result.metrics().get("Storm.worst_loee"))
        .isCloseTo(1000 - 0.1 * 334 * 24, within(1e-6));
  }

  @Test
  void aStartLevelThatServesTheLoadIsWarnedOf() {
    assertThat(Faults.warnings(Faults.load("store-drained-battery", "B.initial_charge=15 %")))
        .anyMatch(warning -> warning.matches("store-drained: .*100 % of the energy served.*"));
    assertThat(Faults.best("store-drained-battery", "B.initial_charge=cyclic").feasible())
        .isFalse();
  }

  @Test
  void salvageIsOfWhatWasPaid() {
    assertThat(Faults.best("salvage-above-capital").design().get("P.rating")).isLessThan(60);
    CaseResult fixed = Faults.best("salvage-above-capital", "P.rating=1 kW");
    assertThat(fixed.metrics().get("P.npc"))
        .isCloseTo(400 - 400 * 2 / 3.0 / Math.pow(1.03, 10), within(1e-9));
    CaseResult written =
        Faults.best("salvage-above-capital", "P.rating=1 kW", "P.salvage_base=900 USD/kW");
    assertThat(written.metrics().get("P.npc"))
        .isCloseTo(400 - 600 / Math.pow(1.03, 10), within(1e-9));
    CaseResult negative =
        Faults.best("salvage-above-capital", "P.rating=1 kW", "project.discount_rate=-10 %");
    assertThat(negative.metrics().get("P.npc")).isCloseTo(400 / 3.0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"30, 0", "8, 250"})
  void aFreeGeneratorEarnsSalvageOnlyOnItsReplacement(int life, double cost) {
    CaseResult result =
        Models.at(
            Models.written(
                folder,
                PROJECT
                    + "load Town { demand = 1 kW }\n"
                    + "generator Old { rating = 1 kW capital = 0 USD replacement = 1000 USD lifetime = "
                    + life
                    + " yr }"));
    assertThat(result.metrics().get("Old.npc")).isCloseTo(cost, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      capacity = 9 kWh                                             | unpriced-part
      capacity = 9 kWh capital = 0 USD                             |
      capacity = 0 kWh .. 9 kWh capital = 500 USD                  | free-decision
      capacity = 0 kWh .. 9 kWh capital = 500 USD/kWh              |
      capacity = 9 kWh count = 0 .. 3 capital = 500 USD            |
      capacity = 9 kWh power = 0 kW .. 9 kW capital = 500 USD/kWh  | free-decision
      capacity = 9 kWh power = 0 kW .. 9 kW capital = 9 USD/kW * power |
      """)
  void whatCostsNothingIsWarnedOf(String properties, String code) {
    CompiledModel model =
        Models.written(
            folder,
            PROJECT
                + "load Town { demand = 1 kW }\nbattery Bank { "
                + properties
                + " charge_efficiency = 90 % lifetime = 9 yr }");
    assertThat(model.problems())
        .extracting(LocatedProblem::code)
        .containsExactlyElementsOf(Stream.ofNullable(code).toList());
  }
}
