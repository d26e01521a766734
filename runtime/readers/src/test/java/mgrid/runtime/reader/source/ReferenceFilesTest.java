package mgrid.runtime.reader.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.function.SyntheticWind;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.SharedData;
import mgrid.runtime.inspect.Inspection;
import mgrid.runtime.inspect.Inspector;
import mgrid.runtime.synthetic.SunClimate;
import mgrid.runtime.synthetic.SunYear;
import mgrid.runtime.synthetic.WindYear;
import mgrid.runtime.weather.solar.SunPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files against the figures that pvlib and pandas give for them. */
class ReferenceFilesTest {
  /** Half of the last digit that the references give for totals, and for means. */
  private static final double TOTAL = 0.000501;

  private static final double MEAN = 0.0000501;

  static Stream<Map<String, String>> references(String file) throws IOException {
    List<String[]> lines =
        Files.readAllLines(SharedData.file(file)).stream()
            .map(line -> line.split(",", -1))
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .filter(i -> !cells[i].isEmpty())
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])));
  }

  static double number(Map<String, String> reference, String name) {
    return Double.parseDouble(reference.get(name));
  }

  @Test
  void weatherTotals() throws IOException {
    Map<String, String> roles =
        Map.of(
            "ghi_kwh_m2",
            "ghi",
            "dni_kwh_m2",
            "dni",
            "dhi_kwh_m2",
            "dhi",
            "file_plane_kwh_m2",
            "on_plane",
            "mean_temp_c",
            "temperature",
            "mean_wind_ms",
            "wind_speed");
    assertThat(references("weather/expected.csv"))
        .hasSize(12)
        .allSatisfy(
            reference -> {
              Inspection found =
                  Inspector.inspect(
                      SharedData.file("weather/" + reference.get("file")), Folder.arguments());
              Inspection.Time time = found.time().orElseThrow();
              assertThat(found.problems()).isEmpty();
              assertThat(found.rows()).hasToString(reference.get("rows"));
              assertThat(time.rowsUsed()).hasToString(reference.get("rows_used"));
              assertThat(time.stepSeconds() / 60).hasToString(reference.get("step_min"));
              assertThat(time.utcOffset()).hasValue(number(reference, "utc_offset_h"));
              roles.forEach(
                  (name, role) -> {
                    Optional<Inspection.Summary> read =
                        found.columns().stream()
                            .filter(column -> column.role().equals(role))
                            .map(Inspection.Quantity::used)
                            .findFirst();
                    assertThat(read.isPresent()).as(name).isEqualTo(reference.containsKey(name));
                    boolean mean = name.startsWith("mean");
                    read.ifPresent(
                        rows ->
                            assertThat(mean ? rows.mean() : rows.total())
                                .as(name)
                                .isCloseTo(number(reference, name), within(mean ? MEAN : TOTAL)));
                  });
            });
  }

  @Test
  void irradiationOnTheRoofAndTheEastWall() throws IOException {
    assertThat(references("weather/expected.csv").filter(each -> each.containsKey("poa_inputs")))
        .hasSize(9)
        .allSatisfy(
            reference -> {
              WeatherRig plant =
                  WeatherRig.under(SharedData.file("weather/" + reference.get("file")));
              double percent = reference.get("poa_inputs").equals("erbs") ? 1 : 0.5;
              Map.of(
                      "poa30_isotropic_kwh_m2", plant.irradiation("isotropic", 30, 180),
                      "poa30_hdkr_kwh_m2", plant.irradiation("hdkr", 30, 180),
                      "poa_east90_isotropic_kwh_m2", plant.irradiation("isotropic", 90, 90))
                  .forEach(
                      (name, total) ->
                          assertThat(total)
                              .as(name)
                              .isCloseTo(number(reference, name), withinPercentage(percent)));
            });
  }

  @Test
  void irradianceOnAFilesPlaneIsKept() {
    assertThat(
            WeatherRig.under(SharedData.file("weather/pvgis-hourly-glasgow-2023.csv"))
                .irradiation("hdkr", 35, 180))
        .isCloseTo(1098.693, within(TOTAL));
  }

  @Test
  void loadTotals() throws IOException {
    assertThat(references("load/expected.csv"))
        .hasSize(9)
        .allSatisfy(
            reference -> {
              String period = reference.get("period");
              String column = "column=" + reference.get("column");
              Inspection found =
                  Inspector.inspect(
                      SharedData.file("load/" + reference.get("file")),
                      period.equals("all")
                          ? Folder.arguments(column)
                          : Folder.arguments(column, "year=" + period));
              Inspection.Summary rows = found.columns().get(0).used();
              assertThat(found.problems()).allMatch(problem -> problem.severity() == Severity.NOTE);
              assertThat(rows.rows()).hasToString(reference.get("rows"));
              assertThat(found.time().orElseThrow().stepSeconds() / 60)
                  .hasToString(reference.get("step_min"));
              assertThat(rows.total()).isCloseTo(number(reference, "energy_kwh"), within(TOTAL));
              assertThat(rows.mean()).isCloseTo(number(reference, "mean_kw"), within(MEAN));
              assertThat(rows.greatest()).isCloseTo(number(reference, "peak_kw"), within(MEAN));
              assertThat(rows.least()).isCloseTo(number(reference, "min_kw"), within(MEAN));
            });
  }

  @Test
  void aModelGetsEachLoadsEnergyInItsOwnHours() {
    Folder folder = new Folder(SharedData.file("load"));
    double[] steel = folder.year("path=steel-plant-2018-15min.csv", "column=Usage_kWh");
    assertThat(Arrays.stream(steel).sum()).isCloseTo(959636.71, within(1e-6));
    assertThat(steel[0]).isCloseTo(3.17 + 4 + 3.24 + 3.31, within(1e-9));
    assertThat(Arrays.stream(folder.year("path=pjm-ekpc-2013-2018.csv", "year=2017")).sum())
        .isEqualTo(12515661);
    assertThat(folder.year("path=doe-hospital-san-francisco.csv", "column=2"))
        .startsWith(778.007969062)
        .endsWith(815.588583611);
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void powerCurves() {
    Folder folder = new Folder(SharedData.file("turbines"));
    assertThat(folder.curve("path=BergeyExcel10_8.9kW_7.csv").at(1)).isZero();
    assertThat(folder.curve("path=NPS100C-21_100kW_20.7.csv").at(24.5))
        .isCloseTo((98 + 99.2) / 2, within(1e-9));
    assertThat(folder.curve("path=VestasV47_660kW_47.csv").lastSpeed()).isEqualTo(17.91);
  }

  @ParameterizedTest
  @CsvSource({"tmy3-greensboro.csv,36.1,-79.95,-5", "tmy3-sand-point.csv,55.317,-160.517,-9"})
  void syntheticYearsKeepASitesMonthlyMeans(
      String file, double latitude, double longitude, double offset) throws IOException {
    List<Map<String, String>> months =
        references("weather/expected-monthly.csv")
            .filter(each -> each.get("file").equals(file))
            .toList();
    double[] sun = months.stream().mapToDouble(month -> number(month, "ghi_kwh_m2_day")).toArray();
    double[] wind = months.stream().mapToDouble(month -> number(month, "wind_ms")).toArray();
    for (int seed = 1; seed <= 5; seed++) {
      double[] ghi =
          SunYear.of(
                  new SunClimate(sun, new double[0], 0.3, seed),
                  new SunPath(latitude, longitude, offset))
              .sun()
              .ghi();
      double[] speeds =
          WindYear.of(
                  new Arguments(SyntheticWind.FUNCTION)
                      .list(SyntheticWind.SPEED, "m/s", wind)
                      .set(Parameters.SEED, seed)
                      .settings())
              .wind()
              .get(0)
              .speeds();
      for (int month = 0; month < 12; month++) {
        assertThat(WeatherRig.monthlyMean(ghi, month) * 24 / 1000)
            .isCloseTo(sun[month], withinPercentage(1));
        assertThat(WeatherRig.monthlyMean(speeds, month))
            .isCloseTo(wind[month], withinPercentage(1));
      }
    }
  }
}
