package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.api.Run;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.MonthlyBill;
import mgrid.runtime.result.Reasons;
import mgrid.runtime.result.Sensitivity;
import mgrid.runtime.result.WeatherYears;
import mgrid.runtime.result.YearResult;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that are read with {@code year = all}. */
class WeatherYearsTest {
  /** The sun gives 10, 8 and 6 kW in the three years, so the grid gives 0, 2 and 4 kW. */
  private static final String FARM =
      """
      project { lifetime = 1 yr  discount_rate = 0 % }
      load Farm { demand = 10 kW }
      pv Array { rating = 10 kW  profile = file("sun.csv", year = all)  capital = 100 USD/kW }
      """;

  private static final String GRID = "grid Mains { rating = 10 kW  buy_price = 0.1 USD/kWh }\n";

  @TempDir Path folder;

  /** Hourly, from one date up to another. */
  private void write(String name, String header, String from, String to, IntFunction<String> ofYear)
      throws IOException {
    LocalDateTime end = LocalDate.parse(to).atStartOfDay();
    Files.writeString(
        folder.resolve(name),
        Stream.iterate(
                LocalDate.parse(from).atStartOfDay(), end::isAfter, time -> time.plusHours(1))
            .map(time -> time + "," + ofYear.apply(time.getYear()))
            .collect(Collectors.joining("\n", "time," + header + "\n", "\n")));
  }

  @BeforeEach
  void writeThreeYearsAndAHalf() throws IOException {
    write(
        "sun.csv",
        "share",
        "2019-01-01",
        "2022-07-01",
        year -> String.valueOf((10 - 2 * (year - 2019)) / 10.0));
  }

  /** The grid gives 2 kW on average. With 9 kW of sun it would give 2.8 kW, and with none 10 kW. */
  @Test
  void alternativesAndSensitivityAreOfAllTheYears() {
    RunOptions both = RunOptions.defaults().withExplanations(new Explanations(true, true));
    String model =
        FARM.replace("rating = 10 kW", "rating = one_of(0 kW, 9 kW, 10 kW)")
            + GRID
            + "require lpsp <= 0 %";
    Reasons reasons =
        Models.written(folder, model)
            .optimize(both, progress -> {})
            .result()
            .cases()
            .get(0)
            .reasons();
    assertThat(reasons.alternatives().get(0).goal().orElseThrow())
        .isCloseTo(1000 + 2 * 876, within(1e-6));
    assertThat(reasons.alternatives().get(1).goal().orElseThrow()).isCloseTo(8760, within(1e-6));
    Sensitivity.Swing sun =
        reasons.sensitivity().orElseThrow().tornado().stream()
            .filter(each -> each.input().equals("Array yield"))
            .findFirst()
            .orElseThrow();
    assertThat(sun.lower().goal().orElseThrow()).isCloseTo(1000 + 2.8 * 876, within(1e-6));
  }

  private CaseResult run(String model) {
    return Models.written(folder, model).optimize().result().cases().get(0);
  }

  @Test
  void costsAndBillsAreTheMeanOfTheWholeYears() {
    CaseResult result = run(FARM + GRID + "baseline Today { Array.rating = 0 kW }");
    assertThat(result.metrics().get("npc")).isCloseTo(1000 + 2 * 876, within(1e-6));
    assertThat(result.metrics().get("npv")).isCloseTo(8 * 876 - 1000, within(1e-6));
    assertThat(result.bills().stream().mapToDouble(MonthlyBill::total).sum())
        .isCloseTo(2 * 876, within(1e-6));
    WeatherYears weather = result.weatherYears().orElseThrow();
    assertThat(weather.years()).extracting(YearResult::year).containsExactly(2019, 2020, 2021);
    assertThat(weather.worst()).isEqualTo(2021);
    assertThat(weather.p50().get("Mains.bill")).isCloseTo(2 * 876, within(1e-6));
    assertThat(weather.p90().get("Mains.bill")).isCloseTo(0.4 * 876, within(1e-6));
  }

  @Test
  void theReportDrawsEachWeatherYear() throws IOException {
    Models.written(folder, FARM).simulate().writeTo(folder);

    assertThat(folder.resolve(Run.REPORT_FILE))
        .content()
        .contains("Demand not served, by weather year", "<title>2021: 40 %</title>");
  }

  @Test
  void aSearchSizesForTheWorstYear() {
    CaseResult result =
        run(
            FARM.replace("rating = 10 kW", "rating = 0 .. 30 kW step 1 kW")
                + "require lpsp <= 0 %");
    assertThat(result.design()).containsEntry("Array.rating", 17.0);
  }

  @Test
  void aMissedRequirementNamesItsYear() {
    CaseResult result = run(FARM + "require lpsp <= 30 %");
    assertThat(result.metrics().get("lpsp")).isCloseTo(0.2, within(1e-9));
    assertThat(result.feasible()).isFalse();
    assertThat(result.requirements().get(0).weatherYear()).contains(2021);
  }

  @Test
  void eachWeatherYearEqualsARunOfThatYear() throws IOException {
    write(
        "mast.csv", "wind_speed", "2019-01-01", "2021-01-01", year -> String.valueOf(year - 2013));
    String model =
        """
        project { lifetime = 3 yr  discount_rate = 5 % }
        site { wind = file("mast.csv", year = all) }
        load Farm { demand = 10 kW  growth = 10 % }
        wind Mill { rating = 30 kW  curve = cubic  cut_in = 3 m/s  rated_speed = 12 m/s  cut_out = 25 m/s }
        """
            + GRID;
    List<YearResult> years = run(model).weatherYears().orElseThrow().years();
    assertThat(years).hasSize(2);
    assertThat(years.get(0).metrics().get("npc")).isGreaterThan(years.get(1).metrics().get("npc"));
    for (YearResult each : years) {
      assertThat(each.metrics())
          .isEqualTo(run(model.replace("year = all", "year = " + each.year())).metrics());
    }
  }

  @Test
  void filesAreMatchedByDate() throws IOException {
    write("load.csv", "Load (kW)", "2021-01-01", "2023-01-01", year -> "9");
    String model = FARM.replace("demand = 10 kW", "demand = file(\"load.csv\", year = all)") + GRID;
    assertThat(Models.warnings(Models.written(folder, model)))
        .anyMatch(each -> each.startsWith("years-differ") && each.contains("2021"));
    assertThat(run(model).metrics().get("Mains.bill")).isCloseTo(3 * 876, within(1e-6));

    write("load.csv", "Load (kW)", "2015-01-01", "2016-01-01", year -> "9");
    assertThatThrownBy(() -> run(model)).hasMessageContaining("no whole year in common");
  }

  @Test
  void aFileWithNoWholeYearIsRefused() throws IOException {
    write("sun.csv", "share", "2019-07-01", "2020-07-01", year -> "1");
    assertThatThrownBy(() -> run(FARM)).hasMessageContaining("no whole calendar year");
    Files.writeString(folder.resolve("sun.csv"), "share\n" + "1\n".repeat(8760));
    assertThatThrownBy(() -> run(FARM)).hasMessageContaining("remove year = all");
  }
}
