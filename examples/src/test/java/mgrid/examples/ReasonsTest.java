package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.runtime.result.Alternative;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Sensitivity;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Alternatives and sensitivity, against enumeration and hand calculations. */
class ReasonsTest {
  private static final RunOptions ALTERNATIVES =
      RunOptions.defaults().withExplanations(new Explanations(true, false));
  private static final RunOptions SENSITIVITY =
      RunOptions.defaults().withExplanations(new Explanations(false, true));
  private static final RunOptions BOTH =
      RunOptions.defaults().withExplanations(new Explanations(true, true));
  private static final String PROJECT =
      "project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }\n";

  private static final String VILLAGE =
      PROJECT
          + """
      load Town { demand = daily([4,4,4,4,4,5,7,9,8,7,7,7,8,7,7,7,9,12,14,13,10,7,5,4] kW) }
      pv Array {
        rating = 0 kW .. 60 kW step 12 kW  capital = 900 USD/kW
        profile = daily([0,0,0,0,0,0,0.1,0.3,0.5,0.7,0.8,0.9,0.9,0.8,0.7,0.5,0.3,0.1,0,0,0,0,0,0])
      }
      battery Bank { capacity = one_of(0 kWh, 20 kWh, 60 kWh, 120 kWh)  capital = 700 USD/kWh }
      generator Genset { rating = 5 kW  count = 0 .. 3  capital = 500 USD/kW  energy_cost = 0.2 USD/kWh }
      require lpsp <= 2 %
      """;

  /** Each kW costs 1000 USD, and its energy 8760 USD. The best is 9 kW, for 87,840 USD. */
  private static final String MILL =
      PROJECT
          + """
      load Town { demand = 10 kW }
      generator Genset { rating = 0 kW .. 20 kW  capital = 1000 USD/kW  energy_cost = 0.1 USD/kWh }
      require lpsp <= 10 %
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "search ga { population = 8  iterations = 30 }"})
  void eachAlternativeIsTheBestOfItsArchitecture(String search) {
    CompiledModel model = Models.written(folder, VILLAGE + search);
    Map<List<String>, Double> cheapest = new HashMap<>();
    for (double pv = 0; pv <= 60; pv += 12) {
      for (double bank : new double[] {0, 20, 60, 120}) {
        for (double sets = 0; sets <= 3; sets++) {
          CaseResult one = Models.at(model, pv, bank, sets);
          List<String> parts =
              Stream.of(pv > 0 ? "Array" : "", bank > 0 ? "Bank" : "", sets > 0 ? "Genset" : "")
                  .filter(name -> !name.isEmpty())
                  .toList();
          cheapest.merge(parts, one.feasible() ? npc(one) : Double.POSITIVE_INFINITY, Math::min);
        }
      }
    }
    CaseResult result = best(model, ALTERNATIVES);
    List<Alternative> ranked = result.reasons().alternatives();
    assertThat(ranked).hasSize(8);
    List<Double> costs =
        ranked.stream()
            .map(each -> each.feasible() ? each.metrics().get("npc") : Double.POSITIVE_INFINITY)
            .toList();
    assertThat(costs)
        .isSorted()
        .isEqualTo(ranked.stream().map(each -> cheapest.get(each.parts())).toList());
    assertThat(ranked.get(0).design()).isEqualTo(result.design());
    assertThat(ranked.get(0).parts()).isEqualTo(result.reasons().parts());
  }

  /** A search of four designs does not land on 0 kW, where the useless array belongs. */
  @Test
  void anAlternativeThatBeatsTheSearchWins() {
    CompiledModel model =
        Models.written(
            folder,
            PROJECT
                + """
        load Town { demand = 10 kW  penalty = 1 USD/kWh }
        generator Genset { rating = 10 kW  capital = 100 USD/kW }
        pv Shaded { rating = 0 kW .. 100 kW  profile = 0  capital = 50 USD/kW }
        search ga { population = 4  iterations = 1 }
        """);
    assertThat(npc(best(model, RunOptions.defaults()))).isGreaterThan(1000);
    CaseResult result = best(model, ALTERNATIVES);
    assertThat(result.design()).containsExactly(Map.entry("Shaded.rating", 0.0));
    assertThat(npc(result)).isEqualTo(1000);
    assertThat(result.reasons().alternatives())
        .extracting(Alternative::parts)
        .containsExactly(List.of("Genset"), List.of("Genset", "Shaded"));
  }

  /** A flat load has no peak to shave, so the battery only costs. */
  @Test
  void aPeakLimitGoesWithItsBattery() {
    CompiledModel model =
        Models.written(
            folder,
            PROJECT
                + """
        load Shop { demand = 10 kW }
        grid Mains { rating = 50 kW  buy_price = 0.1 USD/kWh  peak_limit = 0 kW .. 50 kW }
        battery Bank { capacity = 0 kWh .. 20 kWh step 10 kWh  capital = 400 USD/kWh }
        require lpsp <= 0 %
        """);
    CaseResult result = best(model, ALTERNATIVES);
    assertThat(result.design()).containsOnlyKeys("Bank.capacity");
    assertThat(npc(result)).isCloseTo(87_600, within(1e-6));
    assertThat(result.reasons().alternatives().get(1).design()).containsKey("Mains.peak_limit");
  }

  @Test
  void aPartThatOnlyCostsIsAToken() {
    String useless =
        "pv Shaded { rating = 0 kW .. 100 kW  count = 0 .. 2  profile = 0  capital = 50 USD/kW }";
    List<Alternative> ranked =
        best(Models.written(folder, MILL + useless), ALTERNATIVES).reasons().alternatives();
    assertThat(ranked).hasSize(4);
    assertThat(ranked.get(0).tokenParts()).isEmpty();
    assertThat(ranked.get(1).tokenParts()).containsExactly("Shaded");
    assertThat(ranked.get(1).goal().orElseThrow()).isCloseTo(87_840 + 0.01 * 50, within(0.01));
  }

  @Test
  void theMillAgreesWithAHandCalculation() {
    Sensitivity found = sensitivity(MILL);
    Map<String, Sensitivity.Swing> swings = swings(found);
    assertThat(swings.keySet())
        .containsExactly(
            "Genset.energy_cost", "project.discount_rate", "Genset.capital", "Town.demand");
    assertThat(higher(swings, "Genset.energy_cost")).isCloseTo(9000 + 1.2 * 78_840, within(1e-6));
    assertThat(higher(swings, "Genset.capital")).isCloseTo(1.2 * 9000 + 78_840, within(1e-6));
    assertThat(higher(swings, "project.discount_rate"))
        .isCloseTo(9000 + 7884 * (1 - Math.pow(1.02, -10)) / 0.02, within(1e-6));
    assertThat(swings.get("Town.demand").higher().missed()).containsExactly("lpsp <= 10 %");
    assertThat(swings.get("Town.demand").lower().missed()).isEmpty();
    assertThat(found.requirementCosts())
        .extracting(Sensitivity.RequirementCost::newLimit)
        .containsExactly(0.05, 0.2);
    assertThat(found.requirementCosts().get(0).goal().orElseThrow())
        .isCloseTo(9.5 * 9760, within(2.0));
    assertThat(found.requirementCosts().get(1).goal().orElseThrow())
        .isCloseTo(8 * 9760, within(2.0));
    assertThat(found.sizeRanges().get(0).low()).isCloseTo(9, within(2e-4));
    assertThat(found.sizeRanges().get(0).high()).isCloseTo(9.09, within(2e-4));
  }

  /** A bill of 8,760 USD that rises for ten years is a geometric series. */
  @Test
  void anEscalationMovesByAPoint() {
    String shop =
        """
        load Shop { demand = 10 kW }
        tariff Rate { price = 0.1 USD/kWh  escalation = 3 % }
        grid Mains { rating = 10 kW .. 20 kW step 10 kW  tariff = Rate  capital = 1 USD/kW }
        require lpsp <= 0 %
        """;
    assertThat(higher(swings(sensitivity(PROJECT + shop)), "Rate.escalation"))
        .isCloseTo(10 + 8760 * 1.04 * (Math.pow(1.04, 10) - 1) / 0.04, within(1e-6));
  }

  @Test
  void aRequirementMayBeWrittenEitherWayRound() {
    assertThat(sensitivity(MILL.replace("lpsp <= 10 %", "10 % >= lpsp")).requirementCosts())
        .extracting(each -> each.design().get("Genset.rating"))
        .containsExactly(9.5, 8.0);
  }

  /** Two sets share 10 kW, and a kW of the dearer costs 25 USD more. 1 % is 100 USD, or 4 kW. */
  @Test
  void theOtherSizesAreFittedAnew() {
    Sensitivity.SizeRange cheap =
        sensitivity(
                PROJECT
                    + """
        load Town { demand = 10 kW }
        generator Cheap { rating = 0 kW .. 20 kW  capital = 1000 USD/kW }
        generator Dear { rating = 0 kW .. 20 kW  capital = 1025 USD/kW }
        require lpsp <= 0 %
        """)
            .sizeRanges()
            .get(0);
    assertThat(cheap.low()).isCloseTo(6, within(0.01));
    assertThat(cheap.lowDesign().get("Dear.rating")).isCloseTo(4, within(0.01));
    assertThat(cheap.high()).isCloseTo(10.1, within(0.01));
  }

  /** A bus of 100 kW buys what its plant does not give: 80 kW at best, for 700,800 USD. */
  @Test
  void aNetworkHasAlternativesAndATornado() {
    CaseResult result =
        best(
            Models.written(
                folder,
                PROJECT
                    + """
        network Feeder {
          voltage = 11 kV  buy_price = 0.1 USD/kWh
          node Source { number = 1  slack = true  demand = 80 kW }
          node End { number = 2  demand = 20 kW }
          line Cable { from = Source  to = End  resistance = 0.0001 ohm  reactance = 0.0001 ohm }
        }
        plant Farm { node = 2  pv Array { rating = one_of(0 kW, 20 kW)  profile = 1  capital = 10 USD/kW } }
        require Farm.lpsp <= 1 %
        """),
            BOTH);
    assertThat(result.reasons().alternatives())
        .extracting(Alternative::parts)
        .containsExactly(List.of("Farm.Array"), List.of());
    assertThat(higher(swings(result.reasons().sensitivity().orElseThrow()), "Feeder.buy_price"))
        .isCloseTo(200 + 1.2 * 700_800, within(1.0));
  }

  /** The array halves the 87,600 kWh that are bought in a year, and the peak of 10 kW. */
  @Test
  void aTariffMovesInTheBaselineToo() {
    Map<String, Sensitivity.Swing> swings =
        swings(
            sensitivity(
                """
        project { lifetime = 10 yr  discount_rate = 0 % }
        load Town { demand = 10 kW  penalty = 10 USD/kWh }
        tariff Rate {
          price = blocks([0.2, 0.1] USD/kWh, up_to = [100] kWh)
          demand_charge = 10 USD/kW  fixed_charge = 30 USD/month
        }
        grid Mains { rating = 20 kW  tariff = Rate }
        pv Array { rating = 5 kW  profile = 1  capital = 1000 USD/kW }
        baseline Today { Array.rating = 0 kW }
        maximize npv
        """));
    assertThat(higher(swings, "tariff energy prices"))
        .isCloseTo(1.2 * 43_800 + 6000 - 5000, within(1e-4));
    assertThat(higher(swings, "tariff demand charges"))
        .isCloseTo(43_800 + 1.2 * 6000 - 5000, within(1e-4));
    assertThat(higher(swings, "Array yield")).isCloseTo(1.1 * (43_800 + 6000) - 5000, within(1e-4));
    assertThat(swings).doesNotContainKey("tariff fixed charges");
  }

  @Test
  void sampledOutagesAndYearsGiveTheSameBytesOnAnyThreads() {
    CompiledModel model =
        Models.written(
            folder,
            VILLAGE
                    .replace("10 yr", "3 yr")
                    .replace("kW) }", "kW)  growth = 3 % }")
                    .replace(
                        "count = 0 .. 3", "count = 0 .. 3  availability = 99 %  repair_time = 2 h")
                + "reliability { method = sampled  samples = 4 }");
    Run one = model.optimize(BOTH.withThreads(1), progress -> {});
    assertThat(one.result().cases().get(0).reasons().sensitivity()).isPresent();
    assertThat(model.optimize(BOTH.withThreads(3), progress -> {}).json()).isEqualTo(one.json());
    CompiledModel compiled = Mgrid.load(model.writeTo(folder));
    assertThat(best(compiled, BOTH).reasons()).isEqualTo(one.result().cases().get(0).reasons());
  }

  @Test
  void aResumedStudyKeepsItsReasonsAndNeverBorrowsNone() {
    CompiledModel model =
        Models.written(folder, VILLAGE + "sweep Genset.energy_cost = [0.1, 0.2] USD/kWh");
    RunOptions resuming = BOTH.withThreads(1).resumingFrom(folder.resolve("finished"));
    for (RunOptions options : List.of(resuming.withExplanations(Explanations.NONE), resuming)) {
      assertThatThrownBy(
              () ->
                  model.optimize(
                      options,
                      progress -> {
                        if (progress.casesDone() == 1) {
                          throw new CancellationException();
                        }
                      }))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(model.optimize(resuming, progress -> {}).json())
        .isEqualTo(model.optimize(BOTH, progress -> {}).json());
  }

  @Test
  void twoSweepsGiveAMapOfArchitectures() {
    Run run =
        Models.written(
                folder,
                PROJECT
                    + """
        load Town { demand = 1 kW }
        generator Diesel { rating = one_of(0 kW, 1 kW)  capital = 1 USD }
        generator Gas { rating = one_of(0 kW, 1 kW)  capital = 1 USD }
        sweep Diesel.energy_cost = [0.1, 0.3] USD/kWh
        sweep Gas.energy_cost = [0.2, 0.4] USD/kWh
        require lpsp <= 0 %
        """)
            .optimize();
    assertThat(run.summary().replaceAll(" +", " "))
        .contains(" 0.1 USD/kWh Diesel Diesel\n 0.3 USD/kWh Gas Diesel\n");
  }

  @Test
  void refusesByName() {
    String many =
        IntStream.range(0, 7)
            .mapToObj(
                i -> "pv P" + i + " { rating = 0 kW .. 1 kW  profile = 1  capital = 1 USD/kW }\n")
            .collect(Collectors.joining());
    String offset =
        "param size = 0 kW .. 9 kW\npv Roof { rating = max(0 kW, size - 2 kW)  profile = 1  capital = 1 USD/kW }";
    Map.of(
            many,
            "8 sizes may be 0",
            offset,
            "cannot tell when Roof is built",
            "minimize npc\nminimize co2",
            "compares designs on one goal")
        .forEach(
            (more, message) ->
                assertThatThrownBy(() -> best(Models.written(folder, MILL + more), BOTH))
                    .hasMessageContaining(message));
  }

  private Sensitivity sensitivity(String model) {
    return best(Models.written(folder, model), SENSITIVITY).reasons().sensitivity().orElseThrow();
  }

  private static Map<String, Sensitivity.Swing> swings(Sensitivity sensitivity) {
    Map<String, Sensitivity.Swing> swings = new LinkedHashMap<>();
    sensitivity.tornado().forEach(each -> swings.put(each.input(), each));
    return swings;
  }

  private static double higher(Map<String, Sensitivity.Swing> swings, String input) {
    return swings.get(input).higher().goal().orElseThrow();
  }

  private static CaseResult best(CompiledModel model, RunOptions options) {
    return model.optimize(options, progress -> {}).result().cases().get(0);
  }

  private static double npc(CaseResult result) {
    return result.metrics().get("npc");
  }
}
