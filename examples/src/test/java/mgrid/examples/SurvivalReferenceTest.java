package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.api.Mgrid;
import mgrid.runtime.result.Survival;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The survival curves and the generator failures that REopt's own tests publish. */
class SurvivalReferenceTest {
  /** The published shares have four decimals. */
  private static final double PRINTED = 0.5e-4 + 1e-12;

  private static final String GRID_FIRST = "dispatch { order = [grid, generator, battery] }\n";

  /** Its load is 1, 2, 2 and 1 kW in turn, so the published outage is the one from midnight. */
  private static final String TWO_UNITS =
      """
      load Site { demand = file("load.csv") }
      grid Mains { rating = 100 kW  buy_price = 0.1 USD/kWh }
      battery Bank { capacity = 2 kWh  power = 1 kW  initial_charge = 50 % }
      generator Units { count = 2  rating = 1 kW  mean_time_to_failure = 5 h }
      dispatch { order = [grid, generator, battery]  strategy = cycle_charging  set_point = 100 % }
      islanding Storm { duration = 3 h  starts = all  histories = 16 }
      """;

  private static final String ONE_UNIT =
      """
      load Site { demand = 100 kW }
      grid Mains { rating = 100 kW  buy_price = 0.1 USD/kWh }
      battery Bank { capacity = 400 kWh  power = 100 kW  initial_charge = 100 % }
      generator Unit { rating = 100 kW  availability = 98 %  fails_to_start = 10 %  mean_time_to_failure = 100 h }
      reliability { method = enumerated }
      islanding Storm { duration = 24 h  starts = all  histories = 25 }
      """
          + GRID_FIRST;

  @TempDir Path folder;

  private static JsonNode published(String name) throws IOException {
    return new ObjectMapper()
        .readTree(Models.shared("data/business/sizing/survival/" + name).toFile());
  }

  private Survival run(String model, String... overrides) {
    String project = "project { lifetime = 10 yr  discount_rate = 5 % }\n";
    return Mgrid.load(Models.written(folder, project + model).file(), List.of(overrides))
        .optimize()
        .result()
        .cases()
        .get(0)
        .survival()
        .get(0);
  }

  /** For each hour: the critical load, the PV output per kW, and the stored energy. */
  private static List<double[]> series() throws IOException {
    return Files.readAllLines(Models.shared("data/business/sizing/survival/series.csv")).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** With the generator, by REopt's stated rules and with no engine. */
  private static int hoursSurvived(List<double[]> rows, int start) {
    double stored = rows.get(start)[2];
    double fuel = 200;
    for (int hour = 0; ; hour++) {
      double[] row = rows.get((start + hour) % rows.size());
      double need = row[0] - 408.129 * row[1];
      double output = Math.max(0, Math.min(Math.min(need, 200), (fuel - 0.0067) / 0.0648));
      if (need - output > Math.min(stored, 101.605) + 1e-6) {
        return hour;
      }
      fuel -= output > 0 ? 0.0067 + 0.0648 * output : 0;
      stored =
          Math.min(616.119, stored + (need < 0 ? 0.829 * Math.min(-need, 101.605) : output - need));
    }
  }

  private static double[] shares(List<Survival.Point> curve) {
    return curve.stream().mapToDouble(Survival.Point::survival).toArray();
  }

  /**
   * REopt is given the stored energy of each hour. Here a peak limit steers ordinary operation
   * along it. That takes more charging power than an outage has, so PV is clipped at the outage's.
   */
  private String site() throws IOException {
    List<double[]> rows = series();
    StringBuilder table = new StringBuilder("critical (kW),pv (kW),limit (kW)\n");
    for (int hour = 0; hour < rows.size(); hour++) {
      double[] row = rows.get(hour);
      double pv = Math.min(408.129 * row[1], row[0] + 101.605);
      double gain = rows.get(Math.min(hour + 1, rows.size() - 1))[2] - row[2];
      table.append(
          row[0] + "," + pv + "," + (500 + row[0] - pv + (gain > 0 ? gain / 0.829 : gain)) + "\n");
    }
    Files.writeString(folder.resolve("site.csv"), table);
    return """
        load Critical { demand = file("site.csv", column = "critical") }
        load Rest { demand = 500 kW }
        grid Mains { rating = 2000 kW  buy_price = 0.1 USD/kWh  peak_limit = file("site.csv", column = "limit") }
        pv Array { rating = 408.129 kW  profile = file("site.csv", column = "pv") / 408.129 kW }
        battery Bank {
          capacity = 616.119 kWh  initial_charge = 123.224 / 616.119
          max_discharge = 101.605 kW  max_charge = 125 kW  charge_efficiency = 82.9 %
        }
        islanding Storm { duration = 160 h  starts = all  serves = Critical }
        """
        + GRID_FIRST;
  }

  private static void assertCurve(Survival survival, JsonNode expected, double tolerance) {
    double[] curve = shares(survival.byDuration());
    double[] theirs =
        IntStream.range(0, curve.length)
            .mapToDouble(i -> expected.get("probs_of_surviving").path(i).asDouble(0))
            .toArray();
    assertThat(curve).containsExactly(theirs, within(tolerance));
    assertThat(Arrays.stream(curve).sum())
        .isCloseTo(expected.get("resilience_hours_avg").asDouble(), within(0.005));
    assertThat(Arrays.stream(curve).filter(share -> share == 1).count())
        .isEqualTo(expected.get("resilience_hours_min").asLong());
    assertThat(Arrays.stream(curve).filter(share -> share > 0).count())
        .isEqualTo(expected.get("resilience_hours_max").asLong());
  }

  @Test
  void pvAndABattery() throws IOException {
    assertCurve(run(site()), published("expected.json").get(0).get("expected"), PRINTED);
  }

  /**
   * The stated rules are met exactly. They themselves miss the published curve by up to 3 starts.
   */
  @Test
  void withAGeneratorAndItsTank() throws IOException {
    String generator =
        """
        fuel Diesel { price = 1 USD/L }
        fuel_tank Tank { fuel = Diesel  capacity = 200 L }
        generator Unit { rating = 200 kW  fuel = Diesel  fuel_slope = 0.0648 L/kWh  fuel_intercept = 0.0067 L/kWh / 200 }
        """;
    Survival survival = run(site() + generator);
    List<double[]> rows = series();
    int[] lasted = IntStream.range(0, 8760).map(start -> hoursSurvived(rows, start)).toArray();
    assertThat(survival.byDuration())
        .allMatch(
            point ->
                point.survival()
                    == IntStream.of(lasted).filter(hours -> hours >= point.at()).count() / 8760.0);
    assertCurve(survival, published("expected.json").get(1).get("expected"), 3 / 8760.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 24})
  void byMonthAndByHour(int hours) throws IOException {
    JsonNode expected = published("expected.json").get(0).get("expected");
    Survival survival = run(site(), "Storm.duration=" + hours + " h");
    Map.of(
            "probs_of_surviving_by_month",
            survival.byMonth(),
            "probs_of_surviving_by_hour_of_the_day",
            survival.byHour())
        .forEach(
            (name, curve) -> {
              JsonNode table = expected.get(name);
              assertThat(shares(curve))
                  .as(name)
                  .containsExactly(
                      IntStream.range(0, table.size())
                          .mapToDouble(i -> table.get(i).get(hours).asDouble())
                          .toArray(),
                      within(PRINTED));
            });
  }

  /**
   * REopt runs every unit that works. Here it takes an operating reserve to start the spare one.
   */
  @Test
  void twoUnitsThatFailWhileRunning() throws IOException {
    Files.writeString(folder.resolve("load.csv"), "load (kW)\n" + "1\n2\n2\n1\n".repeat(2190));
    // Without the spare's charge, both must last two hours, and one of them the third.
    assertThat(run(TWO_UNITS).byHour().get(0).survival())
        .isCloseTo(0.64 * 0.64 * 0.96, within(1e-12));
    assertThat(run(TWO_UNITS, "dispatch.reserve=10 kW").byHour().get(0).survival())
        .isCloseTo(
            published("expected-failures.json").get(0).get("survival").asDouble(), within(1e-12));
  }

  @Test
  void aUnitThatMayBeOutOrFailToStart() throws IOException {
    double expected = published("expected-failures.json").get(1).get("survival").asDouble();
    assertThat(run(ONE_UNIT).metrics().get("Storm.survival")).isCloseTo(expected, within(1e-11));
    double standardError = Math.sqrt(expected * (1 - expected) / 8760);
    assertThat(run(ONE_UNIT, "Storm.histories=1").metrics().get("Storm.survival"))
        .isCloseTo(expected, within(standardError));
  }
}
