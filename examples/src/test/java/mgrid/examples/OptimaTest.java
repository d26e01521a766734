package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of the best design of any small space, which the search tries in full. */
class OptimaTest {
  private static final double ROUNDING = 1e-9;

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOptimumGetsNothingFromNowhere(int seed) {
    Map<String, Double> best = optimum(parts(seed));
    double made =
        Stream.of("Array.output", "Dam.output", "Large.output", "Small.output", "Mains.imported")
            .mapToDouble(best::get)
            .sum();
    assertThat(best.get("served") + best.get("Mains.exported"))
        .isLessThanOrEqualTo(made * (1 + ROUNDING));
    // 8 m at 80 % give 0.01744 kWh/m3, and the river brings 0.05 m3/s.
    assertThat(best.get("Dam.output"))
        .isLessThanOrEqualTo(0.01744 * 0.05 * 3600 * 8760 * (1 + ROUNDING));
    for (String part : List.of("Array", "Bank", "Dam", "Large", "Small")) {
      assertThat(best.get(part + ".npc")).as(part).isNotNegative();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anOptionalPartNeverRaisesTheOptimum(int seed) {
    List<String> parts = parts(seed);
    double withIt = optimum(parts).get("npc");
    parts.remove(seed % 5);
    assertThat(withIt).isLessThanOrEqualTo(optimum(parts).get("npc") * (1 + ROUNDING));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOrderOfTheGeneratorsDoesNotMatter(int seed) {
    List<String> parts = parts(seed);
    double before = optimum(parts).get("npc");
    Collections.swap(parts, 3, 4);
    assertThat(optimum(parts).get("npc")).isCloseTo(before, withinPercentage(100 * ROUNDING));
  }

  private Map<String, Double> optimum(List<String> parts) {
    CaseResult result =
        Models.written(folder, String.join("\n", parts)).optimize().result().cases().get(0);
    assertThat(result.search().orElseThrow().stop()).isEqualTo("exhausted");
    return result.metrics();
  }

  /** The first five are optional. Batteries and reservoirs may be huge and nearly free. */
  private static List<String> parts(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Function<String, String> pick =
        words -> words.split(",")[random.nextInt(words.split(",").length)];
    IntFunction<String> prices =
        scale ->
            "capital = "
                + random.nextInt(1, scale)
                + " USD/kW replacement = "
                + random.nextInt(1, 3 * scale)
                + " USD/kW lifetime = "
                + random.nextInt(3, 60)
                + " yr";
    Function<String, String> engine =
        head ->
            "generator "
                + head
                + " fuel = Oil fuel_slope = "
                + pick.apply("0.25,0.3")
                + " L/kWh fuel_intercept = 0.08 L/kWh min_load = "
                + pick.apply("0,0.3,0.7")
                + " "
                + prices.apply(600)
                + " }";
    return new ArrayList<>(
        List.of(
            "pv Array { rating = one_of(0, 30, 900) kW profile = daily([0,0,0,0,0,0,0,0.2,0.4,0.6,0.8,1,1,0.8,0.6,0.4,0.2,0,0,0,0,0,0,0]) "
                + prices.apply(3000)
                + " }",
            "battery Bank { capacity = one_of(0, 60, 500, 9000) kWh charge_efficiency = 90 % capital = "
                + pick.apply("1,20,300")
                + " USD/kWh outage_reserve = "
                + pick.apply("0,0.5")
                + " }",
            "hydro Dam { rating = one_of(0, 20) kW head = 8 m efficiency = 80 % inflow = 0.05 m3/s reservoir = "
                + pick.apply("0,3000,1e7")
                + " m3 "
                + prices.apply(5000)
                + " }",
            engine.apply("Large { rating = one_of(0, 40, 90) kW"),
            engine.apply("Small { rating = 12 kW count = 0 .. 2"),
            "grid Mains { rating = "
                + pick.apply("0,5")
                + " kW buy_price = 0.3 USD/kWh sell_price = 0.02 USD/kWh }",
            "fuel Oil { price = 1.2 USD/L }",
            "load Town { demand = daily("
                + Arrays.toString(random.ints(24, 2, 35).toArray())
                + " kW) penalty = 3 USD/kWh }",
            "dispatch { strategy = " + pick.apply("load_following,cycle_charging,frugal") + " }",
            "project { lifetime = 15 yr discount_rate = "
                + pick.apply("-5,0,6")
                + " % horizon = "
                + pick.apply("1,2,7")
                + " day }"));
  }
}
