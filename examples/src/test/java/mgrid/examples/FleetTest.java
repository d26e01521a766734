package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unlike generators, against hand calculations and a plain search of every combination. */
class FleetTest {
  @TempDir Path folder;

  private record Engine(double rating, int count, double minLoad, double hourly, double marginal) {}

  @Test
  void theSmallGeneratorServesASmallLoad() {
    CaseResult result = Faults.best("unlike-generators");
    assertThat(result.metrics().get("Big.fuel_used")).isZero();
    assertThat(result.metrics().get("Small.fuel_used"))
        .isCloseTo(8760 * (0.08 * 60 + 0.25 * 50), within(1e-6));
  }

  @Test
  void underAWrittenOrderRunningUnitsBackOff() {
    CaseResult result = Faults.best("generators-dump-power");
    assertThat(result.metrics().get("spilled")).isZero();
    assertThat(result.metrics().get("Mid.output")).isCloseTo(8760 * 111, within(1e-6));
    assertThat(result.metrics().get("Small.output")).isCloseTo(8760 * 130, within(1e-6));
  }

  @Test
  void aNamedGeneratorGoesFirstWhateverItCosts() {
    CaseResult result = Faults.best("unlike-generators", "dispatch.order=[Big]");
    assertThat(result.metrics().get("Big.fuel_used")).isCloseTo(678_900, within(1e-6));
  }

  @Test
  void theFleetCoversTheReserveToo() {
    CaseResult result = Faults.best("unlike-generators", "dispatch.reserve=20 kW");
    assertThat(result.metrics())
        .containsEntry("reserve_shortfall", 0.0)
        .containsEntry("Small.output", 0.0);
  }

  @Test
  void tooManyCombinationsAreNamed() {
    assertThat(Faults.warnings(Faults.load("unlike-generators", "Big.count=30", "Small.count=30")))
        .anyMatch(warning -> warning.startsWith("generators-in-order"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8})
  void eachStepCostsWhatTheCheapestCombinationDoes(int size) {
    SplittableRandom random = new SplittableRandom(size);
    List<Engine> engines =
        Stream.generate(
                () ->
                    new Engine(
                        random.nextInt(20, 300),
                        size > 4 ? 1 : random.nextInt(1, 4),
                        random.nextInt(6) / 10.0,
                        random.nextInt(20),
                        random.nextInt(2, 6) / 10.0))
            .limit(size)
            .toList();
    double capacity = engines.stream().mapToDouble(each -> each.rating() * each.count()).sum();
    int[] loads = random.ints(24, 0, (int) (1.1 * capacity)).toArray();
    StringBuilder text =
        new StringBuilder("project { lifetime = 1 yr discount_rate = 0 % horizon = 24 h }\n");
    text.append("load Town { demand = daily(" + Arrays.toString(loads) + " kW) }\n");
    for (int i = 0; i < size; i++) {
      Engine each = engines.get(i);
      text.append(
          String.format(
              Locale.ROOT,
              "generator G%d { rating = %s kW count = %d min_load = %s running_cost = %s USD/h energy_cost = %s USD/kWh }%n",
              i,
              each.rating(),
              each.count(),
              each.minLoad(),
              each.hourly(),
              each.marginal()));
    }
    CaseResult result = Models.at(Models.written(folder, text.toString()));
    double expected =
        IntStream.of(loads)
            .mapToDouble(load -> cheapest(engines, List.of(), Math.min(load, capacity)))
            .sum();
    assertThat(result.metrics().get("npc")).isCloseTo(365 * expected, withinPercentage(1e-7));
    assertThat(result.metrics().get("loee"))
        .isCloseTo(
            365 * IntStream.of(loads).mapToDouble(load -> Math.max(0, load - capacity)).sum(),
            within(1e-6));
  }

  private static double cheapest(List<Engine> undecided, List<Engine> running, double load) {
    if (undecided.isEmpty()) {
      return inMeritOrder(running, load);
    }
    Engine next = undecided.get(0);
    return IntStream.rangeClosed(0, next.count())
        .mapToObj(
            units ->
                Stream.concat(running.stream(), Collections.nCopies(units, next).stream()).toList())
        .mapToDouble(more -> cheapest(undecided.subList(1, undecided.size()), more, load))
        .min()
        .orElseThrow();
  }

  private static double inMeritOrder(List<Engine> units, double load) {
    double rest = load - units.stream().mapToDouble(each -> each.rating() * each.minLoad()).sum();
    double cost = 0;
    for (Engine unit :
        units.stream().sorted(Comparator.comparingDouble(Engine::marginal)).toList()) {
      double extra = Math.max(0, Math.min(rest, unit.rating() * (1 - unit.minLoad())));
      cost += unit.hourly() + unit.marginal() * (unit.rating() * unit.minLoad() + extra);
      rest -= extra;
    }
    return rest > 1e-9 ? Double.POSITIVE_INFINITY : cost;
  }
}
