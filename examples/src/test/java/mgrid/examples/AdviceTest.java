package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a result tells its reader, beside its figures. */
class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      critical-tier-drained      | lesser-load-drains-store: .*serves = L.Crit | Storm.serves=L.Crit
      daily-step-no-battery      | coarse-time-step: .*                        | project.time_step=1 h
      dear-grid-before-generator | dearer-source-first: G is asked .* Gen.*    | dispatch.order=[battery, Gen, G]
      reserve-ignored            | reserve-not-kept: .*175200 kWh/yr.*         | Gen.rating=120 kW
      """)
  void aWarningGoesWithItsCause(String name, String warning, String cure) {
    assertThat(Faults.warnings(Faults.load(name))).anyMatch(each -> each.matches(warning));
    assertThat(Faults.warnings(Faults.load(name, cure))).noneMatch(each -> each.matches(warning));
  }

  @Test
  void aBatteryIsSizedForTheTierThatItServes() {
    CaseResult result = Faults.best("critical-tier-drained", "Storm.serves=L.Crit");
    // 2 kW for 12 h at 95 % take 25.3 kWh.
    assertThat(result.design()).containsEntry("B.capacity", 26.0);
    assertThat(result.metrics()).doesNotContainKey("Storm.worst_month");
  }

  @Test
  void aGridsOutageServesOneTierAndIsNamedWhenItGoesUnmet(@TempDir Path folder) {
    String model =
        """
        project { lifetime = 20 yr  discount_rate = 6 % }
        load L { demand = 10 kW  tier Crit { share = 20 % }  tier Rest { share = 80 % } }
        battery B {
          capacity = 0 .. 40 kWh step 1 kWh  discharge_efficiency = 95 %  outage_reserve = 100 %
          capital = 400 USD/kWh
        }
        grid G {
          rating = 100 kW  buy_price = 0.1 USD/kWh
          outage Storm { start = "07-01"  duration = 12 h }
        }
        require L.Crit.loee <= 0 kWh/yr
        """;
    assertThat(Faults.warnings(Models.written(folder, model)))
        .anyMatch(each -> each.matches("lesser-load-drains-store: .*serves = L.Crit"))
        .anyMatch(each -> each.matches("unmet-load: .* on 1 July, all of it during G.Storm.*"));

    CaseResult served =
        Models.written(folder, model.replace("12 h", "12 h  serves = L.Crit"))
            .optimize()
            .result()
            .cases()
            .get(0);
    assertThat(served.design()).containsEntry("B.capacity", 26.0);
    assertThat(served.metrics().get("L.Rest.loee")).isCloseTo(8 * 12, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 7.77, 123.4, 9876})
  void theDesignAsPrintedIsFeasible(double load) {
    String[] scaled = {
      "L.demand=" + load + " kW",
      "P.rating=0 kW .. " + 20 * load + " kW",
      "B.capacity=0 kWh .. " + 50 * load + " kWh"
    };
    String summary = Faults.load("printed-winner-fails", scaled).optimize().summary();
    Stream<String> printed =
        Pattern.compile("(P\\.rating|B\\.capacity)] +([\\d,.]+ kWh?)")
            .matcher(summary)
            .results()
            .map(match -> match.group(1) + "=" + match.group(2).replace(",", ""));
    String[] design = Stream.concat(Stream.of(scaled[0]), printed).toArray(String[]::new);
    assertThat(design).hasSize(3).allMatch(each -> each.replaceAll("\\D", "").length() <= 6);
    assertThat(Faults.load("printed-winner-fails", design).simulate().result().feasible()).isTrue();
  }

  @Test
  void aPartThatIsNotBuiltHasNoChosenValuesAndNoWarnings() {
    CaseResult result =
        Faults.best("salvage-above-capital", "P.capital=1e6 USD/kW", "P.derating=50 % .. 90 %");
    assertThat(result.design()).containsOnly(Map.entry("P.rating", 0.0));
    assertThat(result.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"100, false", "90, true"})
  void noRangeIsAdvisedPastAPropertysLimit(int highest, boolean advised) {
    CaseResult result =
        Faults.best(
            "salvage-above-capital", "P.rating=10 kW", "P.derating=50 % .. " + highest + " %");
    assertThat(result.design()).containsEntry("P.derating", highest / 100.0);
    assertThat(result.problems().stream().anyMatch(each -> each.code().equals("on-bound")))
        .isEqualTo(advised);
  }

  @Test
  void anInfeasibleResultSaysWhenLoadGoesUnmet() {
    assertThat(
            Faults.warnings(
                Faults.load("printed-winner-fails", "B.capacity=0 kWh", "P.rating=100 kW")))
        .anyMatch(each -> each.contains("unmet for 14 h, first at 00:00 on 1 January"));
    assertThat(Faults.warnings(Faults.load("critical-tier-drained", "B.capacity=5 kWh")))
        .anyMatch(each -> each.contains("unmet during Storm"));
  }
}
