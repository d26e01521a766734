package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.InvalidModelException;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.problem.Severity;
import mgrid.generator.LocatedProblem;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Trace;
import mgrid.runtime.search.Algorithm;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.simulation.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks and plants, from their text to their figures. */
class NetworkTest {
  private static final String ONE_HOUR =
      "project { lifetime = 1 yr discount_rate = 0 horizon = 1 h }\n";

  private static final String LINE =
      ONE_HOUR
          + """
      network Net {
        voltage = 1 kV buy_price = 2 USD/kWh loss_price = 3 USD/kWh penalty = 5 USD/kWh %s
        node Source { number = 1 slack = true }
        node End { number = 2 demand = %s kW }
        line L { from = Source to = End resistance = 0.1 ohm reactance = 0 ohm rating = 2 MVA }
      }
      """;

  @TempDir private Path folder;

  /** 0.1 ohm at 1 kV is 0.1 pu of 1 MVA, so 900 kW sags to 0.9 pu and loses 100 kW. */
  @Test
  void aLineLosesAndSagsAsByHand() {
    CaseResult result = simulate(LINE.formatted("", 900));
    assertHourly(
        result, Map.of("Net.losses", 100.0, "Net.imported", 1000.0, "npc", 2.0 * 1000 + 3 * 100));
    assertThat(result.metrics().get("Net.lowest_voltage")).isCloseTo(0.9, within(1e-9));
    assertThat(result.metrics().get("Net.highest_loading")).isCloseTo(0.5, within(1e-9));
    assertThat(result.network().orElseThrow().nodes().get(1).lowestVoltage())
        .isCloseTo(0.9, within(1e-9));
  }

  @Test
  void sheddingHoldsTheImportLimitLossesIncluded() {
    CaseResult result = simulate(LINE.formatted("import_limit = 1000 kW", 1500));
    assertHourly(
        result, Map.of("Net.losses", 100.0, "loee", 600.0, "npc", 2.0 * 1000 + 3 * 100 + 5 * 600));
    assertThat(result.metrics().get("Net.peak_import")).isLessThanOrEqualTo(1000);
  }

  /** Only the far node's load has losses, so they show which node was shed. */
  @ParameterizedTest
  @CsvSource({"0, 100", "2, 0"})
  void theLowestPriorityAndThenTheSmallestLoadIsShedFirst(int priorityOfNear, double loss) {
    String near = "slack = true demand = 800 kW priority = " + priorityOfNear;
    String limit = loss > 0 ? "1000" : "800";
    CaseResult result =
        simulate(
            LINE.formatted("import_limit = " + limit + " kW", 900).replace("slack = true", near));
    assertHourly(result, Map.of("Net.losses", loss, "loee", loss > 0 ? 800.0 : 900));
  }

  @Test
  void aTransformersImpedanceIsOnItsOwnRating() {
    String transformer =
        "transformer T { from = 1 to = 2 rating = 2 MVA resistance = 20 % reactance = 1e-9 }";
    assertHourly(
        simulate(LINE.formatted("", 900).replaceAll("line L .*", transformer)),
        Map.of("Net.losses", 100.0));
  }

  /** 1100 kW sent back raises the far end to 1.1 pu and loses 100 kW. */
  @Test
  void aPlantServesItsNodeAndExportsItsSurplus() {
    CaseResult result =
        simulate(
            LINE.formatted("feed_in_price = 1 USD/kWh sell_price = 0.5 USD/kWh", 400)
                + """
        plant P { node = Net.End export_limit = 1100 kW pv Roof { rating = 1600 kW profile = 1 } }
        """);
    assertHourly(
        result,
        Map.of(
            "P.demanded",
            400.0,
            "P.exported",
            1100.0,
            "spilled",
            100.0,
            "Net.exported",
            1000.0,
            "npc",
            3.0 * 100 - 1100 - 0.5 * 1000));
    assertThat(result.metrics())
        .containsKey("P.Roof.output")
        .doesNotContainKey("P.Roof.irradiation");
    assertThat(result.metrics().get("Net.penetration")).isEqualTo(4);
  }

  @Test
  void aPlantNeitherExportsDieselNorImports() {
    String plant = "plant P { node = 2 generator G { rating = %d kW min_load = 50 %% } }";
    assertHourly(
        simulate(LINE.formatted("", 400) + plant.formatted(1000)),
        Map.of("P.exported", 0.0, "spilled", 100.0));
    assertHourly(
        simulate(LINE.formatted("", 400) + plant.formatted(300)),
        Map.of("Net.imported", 0.0, "P.loee", 100.0, "npc", 5.0 * 100));
  }

  /** The battery wears at 1 USD/kWh, and the generator costs nothing. */
  @ParameterizedTest
  @CsvSource({"'', 400", "dispatch { strategy = load_following }, 0"})
  void aPlantIsFrugalUnlessToldOtherwise(String dispatch, double generated) {
    assertHourly(
        simulate(
            LINE.formatted("", 400)
                + """
        plant P {
          node = 2 %s
          battery B { capacity = 1000 kWh initial_charge = 1 capital = 1000 USD/kWh cycle_life = 1000 }
          generator G { rating = 500 kW }
        }
        """
                    .formatted(dispatch)),
        Map.of("P.G.output", generated));
  }

  @Test
  void aCandidateThatDivergesIsInfeasibleAndTheSearchGoesOn() {
    CompiledModel model =
        Models.written(folder, LINE.formatted("", "0 kW .. 5000") + "maximize served");
    assertThat(Models.at(model, 2600).feasible()).isFalse();
    assertThat(model.optimize().result().cases().get(0).design().get("Net.End.demand"))
        .isBetween(2490.0, 2500.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"ABC", "PSO", "GA"})
  void eachSearchFindsTheEnumeratedSites(Algorithm algorithm) {
    String plant =
        "plant %s { node = 2 .. 33 pv Roof { rating = %s profile = 1 capital = 60 USD/kW } }\n";
    CompiledModel model =
        Models.written(
            folder,
            ONE_HOUR
                + "network Net { source = baran_wu() buy_price = 0 USD/kWh loss_price = 0.1 USD/kWh penalty = 1 USD/kWh }\n"
                + plant.formatted("A", "0 kW .. 2000 kW step 100 kW")
                + plant.formatted("B", "700 kW"));
    List<double[]> all = new ArrayList<>();
    for (int a = 2; a <= 33; a++) {
      for (int b = 2; b <= 33; b++) {
        for (int size = 0; size <= 2000 && a != b; size += 100) {
          all.add(new double[] {a, size, b});
        }
      }
    }
    double least =
        Collections.min(figures(model, all, 2).stream().map(each -> each.get("npc")).toList());
    CaseResult best = Models.bestBy(algorithm, model);
    assertThat(best.metrics().get("npc")).isEqualTo(least);
    assertThat(best.search().orElseThrow().evaluations()).isLessThan(all.size());
    assertThat(Models.at(model, 5, 100, 5).feasible()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"feeder-33", "meshed-ring"})
  void randomDesignsBalanceAndABatchEqualsItsDesignsRunSingly(String name) {
    CompiledModel model = Models.example(name);
    Case first = model.configuration().cases().get(0);
    Random random = new Random(1);
    List<double[]> designs =
        Stream.generate(
                () ->
                    first.decisions().stream()
                        .mapToDouble(
                            each ->
                                Math.rint(
                                    random.nextDouble(each.domain().low(), each.domain().high())))
                        .toArray())
            .limit(20)
            .toList();
    List<Map<String, Double>> batch = figures(model, designs, 1);
    assertThat(figures(model, designs, 2)).isEqualTo(batch);
    for (int i = 0; i < designs.size(); i++) {
      assertThat(figures(model, designs.subList(i, i + 1), 1)).containsExactly(batch.get(i));
      Trace trace = new Simulator(first, model.configuration().data()).trace(designs.get(i));
      assertThat(Models.imbalances(trace)).containsExactly(new double[24], within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slack = true||no-slack|3",
        "to = End|to = 9|unknown-node|7",
        "number = 2|number = 1|repeated-node|6",
        "line L .*||islanded-node|3",
        "voltage = 1 kV||no-voltage|7",
        "number = 2|number = 2 voltage = 2 kV|voltages-differ|7",
        "0.1 ohm|0 ohm|no-impedance|7",
        "\\z|plant P { node = 1 .. 3 }|unknown-node|9",
        "\\z|plant P { node = 2 } plant Q { node = Net.End }|shared-node|9",
        "\\z|plant P { node = 2 pv X { rating = 1 kW profile = 1 } } maximize P.X.irradiation|no-irradiation|9",
        "\\z|load Town { demand = 1 kW }|beside-network|9",
        "\\z|plant P { node = 2 pv X { bus = dc rating = 1 kW profile = 1 } }|no-converter|9"
      })
  void whatCannotWorkGetsALocatedError(String pattern, String replacement, String code, int line) {
    String text = LINE.formatted("", 1).replaceAll(pattern, replacement == null ? "" : replacement);
    InvalidModelException refusal =
        catchThrowableOfType(InvalidModelException.class, () -> Models.written(folder, text));
    assertThat(refusal.problems())
        .filteredOn(each -> each.problem().severity() == Severity.ERROR)
        .extracting(LocatedProblem::code, LocatedProblem::line)
        .containsExactly(tuple(code, line));
  }

  private CaseResult simulate(String text) {
    return Models.at(Models.written(folder, text));
  }

  private static void assertHourly(CaseResult result, Map<String, Double> expected) {
    expected.forEach(
        (metric, value) ->
            assertThat(result.metrics().get(metric) / 8760)
                .as(metric)
                .isCloseTo(value, within(1e-3)));
  }

  private static List<Map<String, Double>> figures(
      CompiledModel model, List<double[]> designs, int threads) {
    Simulator simulator =
        new Simulator(model.configuration().cases().get(0), model.configuration().data());
    Map<String, Figure> figures = simulator.metrics();
    figures
        .keySet()
        .removeIf(name -> !name.matches("npc|loee|.*\\.(losses|lowest_voltage|highest_loading)"));
    try (Workers workers = new Workers(threads)) {
      return simulator.runner(figures.values(), workers).run(designs, Effort.FULL).stream()
          .map(
              outcome ->
                  figures.entrySet().stream()
                      .collect(
                          Collectors.toMap(Map.Entry::getKey, each -> each.getValue().in(outcome))))
          .toList();
    }
  }
}
