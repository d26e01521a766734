package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Severity;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.inspect.Inspection;
import mgrid.runtime.inspect.Inspector;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Weather;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files in the layouts of utilities and services. Their figures were worked out by hand. */
class SampleFilesTest {
  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  static byte[] sample(String name) {
    try (InputStream in = SampleFilesTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Inspection inspect(String name, String... arguments) {
    return Inspector.inspect(folder.write(sample(name)).file(), Folder.arguments(arguments));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      sce-kilowatt-hours.csv,,                            96,   15, BEGINNING, 48,     3
      energy-unit-spellings.csv,      column=A,           96,   15, BEGINNING, 192,    12
      energy-unit-spellings.csv,      column=B,           96,   15, BEGINNING, 192,    12
      energy-unit-spellings.csv,      column=C,           96,   15, BEGINNING, 192,    12
      energy-unit-spellings.csv,      column=D,           96,   15, BEGINNING, 192,    12
      energy-unit-spellings.csv,      column=E,           96,   15, BEGINNING, 192,    12
      energy-unit-spellings.csv,      column=F,           96,   15, BEGINNING, 192,    12
      energy-unit-spellings.csv,      column=G,           96,   15, BEGINNING, 0.192,  0.012
      energy-unit-spellings.csv,      column=H,           96,   15, BEGINNING, 192000, 12000
      energy-unit-spellings.csv,      column=I,           96,   15, BEGINNING, 192000, 12000
      sce-delivered-and-received.csv,,                    96,   15, BEGINNING, 48,     3
      sce-delivered-and-received.csv, channel=Delivered,  96,   15, BEGINNING, 48,     3
      esb-import-export.csv,,                             96,   30, ENDING,    48,     1.5
      esb-import-export.csv,          channel=Import,     96,   30, ENDING,    48,     1.5
      esb-import-export.csv,          channel=Export,     96,   30, ENDING,    0,      0
      nem12.csv,,                                         144,  30, BEGINNING, 72,     1.5
      enedis-unit-in-preamble.csv,,                       96,   30, ENDING,    24,     0.7
      repeated-rows-total.csv,,                           48,   60, BEGINNING, 96,     3
      isodate.xlsx,,                                      8760, 60, BEGINNING, 649200, 100
      nostyles.xlsx,,                                     8760, 60, BEGINNING, 649200, 100
      tmy2.tm2,,                                          24,   60, ENDING,    4,      500
      era5-ssrd.csv,,                                     72,   60, ENDING,    18.384, 793
      era5-ssrd.csv,                  ghi=ssrd,           72,   60, ENDING,    18.384, 793
      open-meteo-direct.csv,,                             48,   60, ENDING,    13.788, 892
      several-planes.csv,             ghi=GHI,            48,   60, BEGINNING, 13.784, 892
      """)
  void totalsAndPeaks(
      String name,
      String argument,
      int rows,
      int minutes,
      Stamps stamps,
      double total,
      double peak) {
    Inspection found = argument == null ? inspect(name) : inspect(name, argument);
    Inspection.Time time = found.time().orElseThrow();
    assertThat(time.rowsUsed()).isEqualTo(rows);
    assertThat(time.stepSeconds()).isEqualTo(60 * minutes);
    assertThat(time.stamps()).contains(stamps);
    Inspection.Quantity first = found.columns().get(0);
    assertThat(first.role() + " " + first.totalUnit()).isIn(" kWh", "ghi kWh/m2");
    assertThat(first.used().total()).isCloseTo(total, within(1e-9 * total));
    assertThat(first.used().greatest()).isCloseTo(peak, within(1e-9 * peak));
    assertThat(found.problems()).allMatch(problem -> problem.severity() == Severity.NOTE);
  }

  @ParameterizedTest
  @CsvSource({
    "pjm-day-rows-h2dst.csv, unit=USD/MWh, 336, 1, USD/MWh, 32.5, 44",
    "usgs-rdb.txt, column=4, 365, 24, ft3/s, 109.9726, 120",
    "usgs-rdb.txt, unit=cfs, 365, 24, cfs, 109.9726, 120",
    "usgs-rdb.txt, column=Discharge, 365, 24, ft3/s, 109.9726, 120",
    // 519,360 kWh from 100 kW in 8760 h.
    "percent.xlsx, column=Output, 8760, 1, %, 59.2877, 80"
  })
  void meansAndPeaks(
      String name, String argument, int rows, int hours, String unit, double mean, double peak) {
    Inspection found = inspect(name, argument);
    assertThat(found.rows()).isEqualTo(rows);
    assertThat(found.time().orElseThrow().stepSeconds()).isEqualTo(3600 * hours);
    Inspection.Quantity column = found.columns().get(0);
    assertThat(column.unit()).isEqualTo(unit);
    assertThat(column.used().mean()).isCloseTo(mean, within(5e-5));
    assertThat(column.used().greatest()).isEqualTo(peak);
    assertThat(found.problems()).allMatch(problem -> problem.severity() == Severity.NOTE);
  }

  @Test
  void cubicFeetConvert() {
    assertThat(Unit.of("ft3/s").convert(109.9726, Unit.of("m3/s"))).isCloseTo(3.1141, within(5e-5));
    assertThat(Unit.of("cfs").convert(120, Unit.of("m3/s"))).isCloseTo(3.398, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "power-curves-by-row.csv|a power curve in each row",
        "nasa-climatology.csv|synthetic_sun(ghi = [5.8, 6.0, 6.2, 6.0, 5.6, 5.1, 4.5, 4.2, 4.8, 5.4, 5.9, 5.8] kWh/m2/day)",
        "formula-nocache.xlsx|recalculate it and save it"
      })
  void refusalsNameTheCure(String name, String words) {
    refused(() -> inspect(name), words);
  }

  @Test
  void tmy2GivesItsSiteAndItsTenths() {
    Weather weather = folder.write(sample("tmy2.tm2")).weather();
    assertThat(weather.location()).isEqualTo(new Location(25.0, -80.0, -5.0, 2.0));
    assertThat(weather.temperature()).containsOnly(20);
    assertThat(weather.pressure()[0]).isCloseTo(101.7, within(1e-9));
    assertThat(weather.wind().get(0).speeds()).containsOnly(5);
  }

  @Test
  void aPlaneIsChosenWithPoaAndTheBeamIsNotGlobal() {
    Weather weather = folder.write(sample("several-planes.csv")).weather("poa=POA2");
    assertThat(weather.sun().ghi()).isEmpty();
    assertThat(Arrays.stream(weather.sun().onPlane()).sum()).isEqualTo(13784);
    refused(() -> folder.weather("poa=POA2", "ghi=GHI"), "remove ghi");
    folder.write(sample("open-meteo-direct.csv")).weather("ghi=direct_radiation");
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("horizontal plane", "remove ghi");
  }

  @Test
  void aTurbineWithNoHubHeightRunsOnTheHighestWind() {
    String days = new String(sample("wind-2m-and-10m.csv"), StandardCharsets.UTF_8);
    String header = days.substring(0, days.indexOf("\n2023,"));
    folder.write(
        header,
        Folder.hours(2023)
            .map(
                time ->
                    "2023,"
                        + time.getMonthValue()
                        + ","
                        + time.getDayOfMonth()
                        + ","
                        + time.getHour()
                        + ",5,7"));
    WeatherRig rig = new WeatherRig(folder);
    rig.model()
        .add(Wind.KIND)
        .set(Wind.RATING, 100)
        .set(Wind.CUT_IN, 2)
        .set(Wind.RATED_SPEED, 12)
        .set(Wind.CUT_OUT, 25);
    Part turbine =
        rig.model().build().all(Wind.KIND).get(0).with(Wind.CURVE, new Value.Word("linear"));
    // 7 m/s lies halfway from cut-in to the rated speed.
    assertThat(rig.output(turbine)).containsOnly(0.5);
    assertThat(rig.problems())
        .anyMatch(
            problem ->
                problem.severity() == Severity.WARNING
                    && problem.message().contains("10 m")
                    && problem.cure().contains("hub_height"));
  }
}
