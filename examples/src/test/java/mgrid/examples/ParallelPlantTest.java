package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import mgrid.api.CompiledModel;
import mgrid.api.InvalidModelException;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.problem.Severity;
import mgrid.generator.LocatedProblem;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Trace;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Plants beside a line of 0.1 pu, worked out by hand. An import of 1000 kW loses 100 kW in it, and
 * one of 500 kW loses 25 kW.
 */
class ParallelPlantTest {
  private static final String HOUR = "lifetime = 1 yr horizon = 1 h";
  private static final String DAY = "lifetime = 1 yr horizon = 24 h";
  private static final String YEAR = "lifetime = 1 yr";
  private static final String PRICED = "buy_price = 2 USD/kWh ";
  private static final String EVENING = "load_shape = daily([" + "0.3, ".repeat(22) + "1, 1]) ";

  @TempDir private Path folder;

  @Test
  void itLeavesItsNodesLoadOnTheNetwork() {
    assertHourly(
        run(
            HOUR,
            PRICED + "feed_in_price = 1 USD/kWh",
            "1500 kW",
            plant(2, "pv Roof { rating = 600 kW profile = 1 }")),
        Map.of(
            "Net.demanded",
            1500.0,
            "P.exported",
            600.0,
            "Net.losses",
            100.0,
            "npc",
            2.0 * 1000 - 600));
  }

  @Test
  void itImportsWhatItsOwnLoadLacks() {
    assertHourly(
        run(
            HOUR,
            PRICED,
            "400 kW",
            plant(2, "load Works { demand = 700 kW } pv Roof { rating = 200 kW profile = 1 }")),
        Map.of("P.imported", 500.0, "Net.imported", 1000.0, "loee", 0.0, "demanded", 1100.0));
  }

  /** 600 kW at 0.8 bring 450 kvar, which is all that the node draws. */
  @Test
  void itsPowerFactorGivesReactivePower() {
    assertHourly(
        run(
            HOUR,
            PRICED,
            "1500 kW reactive_demand = 450 kvar",
            plant(2, "power_factor = 0.8 pv Roof { rating = 600 kW profile = 1 }")),
        Map.of("Net.losses", 100.0));
  }

  @Test
  void thePowerFactorMayBeADecision() {
    CompiledModel model =
        model(
            HOUR,
            PRICED,
            "1500 kW reactive_demand = 450 kvar",
            plant(2, "power_factor = 0.5 .. 1 pv Roof { rating = 600 kW profile = 1 }"));
    assertThat(model.optimize().result().cases().get(0).design().get("P.power_factor"))
        .isCloseTo(0.8, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "rating = 600 kW energy_cost = 1 USD/kWh, '', 600, 0",
    "rating = 600 kW energy_cost = 3 USD/kWh, '', 0, 0",
    "rating = 600 kW energy_cost = 1 USD/kWh standby = true, '', 0, 0",
    "rating = 2000 kW energy_cost = 1 USD/kWh, '', 1500, 0",
    "rating = 900 kW energy_cost = 3 USD/kWh, import_limit = 1000 kW, 600, 0",
    "rating = 400 kW energy_cost = 3 USD/kWh, import_limit = 1000 kW, 400, 200"
  })
  void aGeneratorRunsWhereItIsCheaperOrSavesLoad(
      String generator, String limit, double output, double shed) {
    assertHourly(
        run(HOUR, PRICED + limit, "1500 kW", plant(2, "generator G { " + generator + " }")),
        Map.of("P.G.output", output, "loee", shed));
  }

  @Test
  void itsOwnLoadIsShedAfterTheNodes() {
    assertHourly(
        run(
            HOUR,
            PRICED + "import_limit = 1000 kW",
            "400 kW",
            plant(2, "load Works { demand = 950 kW }")),
        Map.of("Net.loee", 400.0, "P.Works.loee", 50.0));
  }

  /** Each of the two peak hours lacks 1500 - 900 kW. */
  @ParameterizedTest
  @CsvSource({"2000, 1200, 1000", "900, 900, 1394.449"})
  void aBatteryShavesThePeakLossesIncluded(int capacity, double discharged, double peak) {
    CaseResult result =
        run(
            DAY,
            PRICED + EVENING + "peak_limit = 1000 kW",
            "1500 kW",
            plant(2, "battery B { capacity = " + capacity + " kWh }"));
    assertHourly(
        result, Map.of("P.B.output", discharged / 24, "P.imported", discharged / 24, "loee", 0.0));
    assertThat(result.metrics().get("Net.peak_import")).isCloseTo(peak, within(1e-2));
  }

  @Test
  void aBatteryEarnsNoFeedInPriceOnWhatItImported() {
    String network = "buy_price = daily([" + "1, ".repeat(22) + "3, 3]) USD/kWh ";
    String battery = plant(2, "battery B { capacity = 400 kWh charge_below = 2 USD/kWh }");
    CaseResult plain = run(DAY, network, "500 kW", battery);
    assertHourly(plain, Map.of("P.exported", 400.0 / 24));
    assertThat(
            run(DAY, network + "feed_in_price = 9 USD/kWh", "500 kW", battery).metrics().get("npc"))
        .isEqualTo(plain.metrics().get("npc"));
  }

  /** The load of 475 kW grows to 900 kW, and the tariff's prices rise by 10 % a year. */
  @Test
  void aTariffBillsTheSubstationAsItsLoadGrows() {
    CaseResult result =
        run(
            "lifetime = 2 yr",
            "tariff = Bulk growth = [1, 900 / 475]",
            "475 kW",
            "tariff Bulk { price = 2 USD/kWh demand_charge = 10 USD/kW escalation = 10 % }");
    double perKw = 2 * 8760 + 12 * 10;
    assertThat(
            result.years().stream().mapToDouble(year -> year.metrics().get("Net.bill")).toArray())
        .containsExactly(new double[] {500 * perKw, 1000 * perKw}, within(1.0));
    assertThat(result.metrics().get("npc"))
        .isCloseTo(perKw * (500 * 1.1 + 1000 * 1.21), within(1.0));
    assertThat(result.bills()).hasSize(12);
  }

  @Test
  void aBaselineWithNoPlantNeedsNoNodeForIt() {
    String plant =
        "plant P { node = 1 .. 2 connection = parallel pv Roof { rating = 425 kW profile = 1 } }";
    CaseResult result =
        model(HOUR, PRICED, "900 kW", plant + " baseline Today { P.Roof.rating = 0 kW }")
            .optimize()
            .result()
            .cases()
            .get(0);
    assertHourly(result, Map.of("npv", 2.0 * (1000 - 500)));
    assertThat(result.design()).containsEntry("P.node", 2.0);
    assertThat(result.baseline().orElseThrow().design()).isEmpty();
  }

  /** From the far end of the line, the load takes 1000 kW. The last 500 kWh deliver 475 kWh. */
  @ParameterizedTest
  @CsvSource({
    "monthly, 2001, 1, 0",
    "all, 2001, 1, 0",
    "monthly, 1500, 0, 425",
    "all, 1500, 0, 425"
  })
  void inAnOutageItCarriesTheLoadAndTheLosses(
      String starts, int capacity, double survival, double unmet) {
    CaseResult result =
        run(
            YEAR,
            PRICED,
            "900 kW",
            plant(1, "battery B { capacity = " + capacity + " kWh outage_reserve = 100 % }")
                + "islanding Storm { duration = 2 h starts = "
                + starts
                + " }");
    assertThat(result.metrics().get("Storm.survival")).isEqualTo(survival);
    assertThat(result.metrics().get("Storm.loee")).isCloseTo(unmet, within(1e-3));
  }

  /** The near node has 300 kW and is shed first. The generator gives 1000 kW, or 500 kW. */
  @ParameterizedTest
  @CsvSource({
    "1000, '', 300",
    "1000, of = Net.End, 0",
    "1000, of = Net.Source, 300",
    "500, of = Net.End, 425",
    "500, serves = Net.Source, 0",
    "500, serves = Net.Source of = Net.End, 900"
  })
  void anOutageMayMeasureOrServeOneNode(int rating, String which, double unmet) {
    assertUnmetInAnHour(
        plant(1, "generator G { rating = " + rating + " kW energy_cost = 3 USD/kWh }"),
        which,
        unmet);
  }

  @ParameterizedTest
  @CsvSource({"'', 300", "of = Net.End, 0", "serves = Net.End, 0", "serves = Net.Source, 300"})
  void inAnOutageAnIslandCarriesOnlyItsNode(String which, double unmet) {
    assertUnmetInAnHour(
        "plant P { node = 2 pv Roof { rating = 5000 kW profile = 1 } }", which, unmet);
  }

  private void assertUnmetInAnHour(String plant, String which, double unmet) {
    String text =
        text(YEAR, PRICED, "900 kW", plant + " islanding Storm { duration = 1 h " + which + " }");
    CaseResult result =
        Models.at(
            Models.written(folder, text.replace("slack = true", "slack = true demand = 300 kW")));
    assertThat(result.metrics().get("Storm.loee")).isCloseTo(unmet, within(1e-3));
  }

  /** The line can deliver 2500 kW at most. */
  @Test
  void anOutageWithNoPowerFlowSolutionServesNothing() {
    CaseResult result =
        run(
            YEAR,
            PRICED,
            "2600 kW",
            plant(1, "generator G { rating = 9000 kW }") + "islanding Storm { duration = 1 h }");
    assertThat(result.metrics().get("Storm.loee")).isEqualTo(2600);
  }

  @Test
  void randomPlantsBalanceAndKeepTheImportLimit() {
    String parts =
        """
      load Works { demand = 0 kW .. 300 kW }
      pv Roof { rating = 0 kW .. 1500 kW bus = dc profile = daily([%s0]) }
      converter Inverter { rating = 0 kW .. 900 kW efficiency = 90 %% }
      battery B { capacity = 0 kWh .. 3000 kWh bus = dc charge_efficiency = 90 %% outage_reserve = 0 .. 1 }
      generator G { rating = 0 kW .. 400 kW min_load = 30 %% energy_cost = 1 USD/kWh .. 3 USD/kWh }
      export_limit = 0 kW .. 900 kW
      power_factor = 0.8 .. 1
      """
            .formatted("0, ".repeat(8) + "1, ".repeat(8) + "0, ".repeat(7));
    CompiledModel model =
        model(
            DAY,
            PRICED + EVENING + "peak_limit = 500 kW import_limit = 700 kW",
            "1500 kW",
            plant(1, parts) + plant(2, parts).replace("plant P", "plant Q"));
    Case first = model.configuration().cases().get(0);
    Simulator simulator = new Simulator(first, model.configuration().data());
    for (double[] design :
        Optimizer.spreadOver(first.decisions().stream().map(Decision::domain).toList(), 60)) {
      Trace trace = simulator.trace(design);
      for (Trace.Channel channel : trace.channels()) {
        double most =
            Map.of("Net.import", 700.0, "P.shed", 0.0, "Q.shed", 0.0)
                .getOrDefault(channel.name(), Double.MAX_VALUE);
        assertThat(Arrays.stream(channel.values()).max().orElseThrow())
            .as(channel.name())
            .isLessThanOrEqualTo(most);
      }
      assertThat(Models.imbalances(trace)).containsExactly(new double[24], within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tariff = T|tariff T { price = 1 USD/kWh sell_price = 1 USD/kWh metering = buy_all }|bad-tariff",
        "tariff = T buy_price = 1 USD/kWh|tariff T { price = 1 USD/kWh }|price-beside-tariff",
        "buy_price = 1 USD/kWh|plant P { node = 2 battery B { capacity = 1 kWh outage_reserve = 1 } }|no-grid"
      })
  void whatCannotWorkIsRefusedByName(String network, String rest, String code) {
    InvalidModelException refusal =
        catchThrowableOfType(InvalidModelException.class, () -> model(YEAR, network, "1 kW", rest));
    assertThat(refusal.problems())
        .filteredOn(each -> each.problem().severity() == Severity.ERROR)
        .extracting(LocatedProblem::code)
        .containsExactly(code);
  }

  private static String plant(int node, String parts) {
    return "plant P { node = " + node + " connection = parallel " + parts + " }\n";
  }

  private static String text(String project, String network, String demand, String rest) {
    return """
      project { discount_rate = 0 %s }
      network Net {
        voltage = 1 kV %s
        node Source { number = 1 slack = true }
        node End { number = 2 demand = %s }
        line L { from = Source to = End resistance = 0.1 ohm reactance = 0 ohm }
      }
      %s
      """
        .formatted(project, network, demand, rest);
  }

  private CompiledModel model(String project, String network, String demand, String rest) {
    return Models.written(folder, text(project, network, demand, rest));
  }

  private CaseResult run(String project, String network, String demand, String rest) {
    return Models.at(model(project, network, demand, rest));
  }

  private static void assertHourly(CaseResult result, Map<String, Double> expected) {
    expected.forEach(
        (metric, value) ->
            assertThat(result.metrics().get(metric) / 8760)
                .as(metric)
                .isCloseTo(value, within(1e-3)));
  }
}
