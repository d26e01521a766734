package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.Folder.hours;
import static mgrid.runtime.reader.source.Folder.load;
import static mgrid.runtime.reader.source.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.weather.Weather;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exports of markets, gauges, reanalyses and other design tools, and their units. */
class ServiceFilesTest {
  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  private static ZonedDateTime onClock(LocalDateTime standard, int offset, String zone) {
    return standard.atOffset(ZoneOffset.ofHours(offset)).atZoneSameInstant(ZoneId.of(zone));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Load (Kilowatt Hours)|kW", "Load kWhr|kW", "Load [kW·h]|kW",
            "Verbrauch (Kilowattstunden)|kW",
        "Load (watt hours)|W", "Load (megawatts)|MW", "Load kW hourly|kW", "Heat (MJ)|MJ/h",
        "Flow (cubic feet per second)|ft3/s", "flow_cfs|ft3/s", "Q (m3 s-1)|m3/s",
            "Price ($ per megawatt-hour)|USD/MWh",
        "Load (PJM)|''", "Load (Hourly)|''", "Load (avg)|''"
      })
  void spellingsOfUnits(String name, String unit) {
    assertThat(folder.write("time," + name, hours(2019).limit(50).map(Folder::row)).unit())
        .isEqualTo(unit);
    assertThat(folder.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Load (Btu/h)",
        "Load (hp)",
        "Load kWavg",
        "Load (x1000 kW)",
        "Load kW (thousands)",
        "Load (kilowatt-minutes)",
        "Load (A)",
        "Price (ct/kWh)",
        "Load (TWh)",
        "Flow (acre-ft/day)"
      })
  void anUnknownUnitIsAWarningUntilOneIsStated(String name) {
    folder.write("time," + name, hours(2019).limit(50).map(Folder::row)).unit();
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("does not know as a unit")
        .doesNotContain("unit = kW");
    folder.write("time," + name, hours(2019).limit(50).map(Folder::row)).unit("unit=pu");
    assertThat(folder.warnings()).noneMatch(warning -> warning.contains("does not know"));
  }

  @Test
  void aUnitThatChangesFurtherDownIsRefused() {
    folder.write(
        "time,Load (kW)",
        hours(2019)
            .map(
                time ->
                    (time.getDayOfYear() == 100 && time.getHour() == 0 ? "time,Load (MW)\n" : "")
                        + Folder.row(time)));
    refused(folder::year, "line 2378", "another unit");
  }

  @Test
  void entsoENamesItsBiddingZoneAndItsTimeZone() {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss", Locale.ROOT);
    folder.write(
        "MTU (CET/CEST),Area,Day-ahead Total Load Forecast [MW] - BZN|DE-LU,Actual Total Load [MW] - BZN|DE-LU",
        hours(2019)
            .map(
                time -> {
                  ZonedDateTime local = onClock(time, 1, "Europe/Berlin");
                  String mark =
                      local.getDayOfYear() != 300 || local.getHour() != 2
                          ? ""
                          : time.getHour() == 1 ? " (CEST)" : " (CET)";
                  return format.format(local)
                      + mark
                      + " - "
                      + format.format(local.plusHours(1))
                      + ",BZN|DE-LU,1,"
                      + load(time);
                }));
    folder.readsCleanly("column=Actual Total Load");
    assertThat(folder.unit("column=Actual Total Load [MW]")).isEqualTo("MW");
    assertThat(folder.atSite(Site.UTC_OFFSET, 2).year("column=4")[1])
        .isEqualTo(Folder.cleanYear()[0]);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDaysRowHasAColumnForTheRepeatedHour(boolean besideItsTwin) {
    Map<LocalDate, String[]> days = new TreeMap<>();
    hours(2019)
        .forEach(
            time -> {
              ZonedDateTime local = onClock(time, -5, "America/New_York");
              String[] cells =
                  days.computeIfAbsent(
                      local.toLocalDate(),
                      day -> Collections.nCopies(25, "").toArray(String[]::new));
              int place = besideItsTwin ? local.getHour() + (local.getHour() > 1 ? 1 : 0) : 0;
              while (!cells[place].isEmpty()) {
                place++;
              }
              cells[place] = "" + load(time);
            });
    String names =
        IntStream.rangeClosed(1, 24).mapToObj(hour -> ",H" + hour).collect(Collectors.joining());
    folder
        .write(
            "Date" + (besideItsTwin ? names.replace("H2,", "H2,H2DST,") : names + ",H25"),
            days.entrySet().stream()
                .map(day -> day.getKey() + "," + String.join(",", day.getValue())))
        .readsCleanly();
  }

  @Test
  void usgsReadingsHaveZonesRemarksAndSeveralGauges() {
    String header =
        "# A gauge\nagency_cd\tsite_no\tdatetime\ttz_cd\t%s_00060\t%1$s_00060_cd\n5s\t15s\t20d\t6s\t14n\t10s";
    DateTimeFormatter format = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm\tzzz", Locale.US);
    Stream<String> first =
        hours(2019).limit(30).map(time -> "USGS\t01000000\t" + time + "\tEST\t5\tA");
    Stream<String> second =
        hours(2019)
            .map(
                time ->
                    "USGS\t02000000\t"
                        + format.format(onClock(time, -5, "America/New_York"))
                        + "\t"
                        + (time.getDayOfYear() == 40 && time.getHour() == 5 ? "Ice" : load(time))
                        + "\tP");
    folder.write(
        header.formatted(11),
        Stream.of(first, Stream.of(header.formatted(22)), second).flatMap(rows -> rows));
    refused(folder::year, "\"01000000\", \"02000000\"");
    Folder.assertSame(folder.year("channel=02000000"), Folder.cleanYear());
    assertThat(folder.unit("channel=02000000")).isEqualTo("ft3/s");
  }

  @Test
  void era5LandSumsItsSunFromMidnight() {
    // 500 W/m2 from 08:00 to 16:00, so 1.8 MJ/m2 in each of those hours.
    folder.write(
        "valid_time,ssrd,u10,v10,u100,v100,latitude,longitude",
        hours(2019)
            .limit(72)
            .map(
                time ->
                    time.plusHours(1)
                        + ","
                        + 1_800_000 * Math.min(Math.max(time.getHour() - 7, 0), 8)
                        + ",3,-4,-6,8,10.5,0.25"));
    Weather weather = folder.weather();
    assertThat(weather.sun().ghi())
        .containsExactly(
            IntStream.range(0, 72).mapToDouble(hour -> hour % 24 / 8 == 1 ? 500 : 0).toArray(),
            within(1e-9));
    assertThat(weather.wind())
        .extracting(level -> level.height() + " m: " + level.speeds()[0])
        .containsExactly("10.0 m: 5.0", "100.0 m: 10.0");
    assertThat(weather.spanOffset()).isZero();
    assertThat(weather.location().latitude()).isEqualTo(10.5);
  }

  @Test
  void homerGivesItsUnitsInARowOfTheirOwn() {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("M/d/yyyy h:mm:ss a", Locale.US);
    folder.write(
        "sep=,\nTime,Global Solar,Flat plate PV Solar Altitude,Flat plate PV Incident Solar,Wind Speed,AC Primary Load\n,kW/m2,°,kW/m2,m/s,kW",
        hours(2019)
            .map(
                time ->
                    format.format(time)
                        + ","
                        + (time.getHour() / 8 == 1 ? 0.75 : 0)
                        + ",10,0.5,4,"
                        + load(time)));
    assertThat(folder.weather().sun().ghi()).containsOnly(0, 750);
    folder.readsCleanly("column=AC Primary Load");
  }

  @Test
  void pvsystsNegativeNightsPointToMax() {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("dd/MM/yy HH:mm", Locale.ROOT);
    folder.write(
        "PVSYST V7.4.8\nSimulation date;;30/04/24 14h00\nSimulation:;Hourly values;from 01/01/90;to 31/12/90\n\ndate;E_Grid\n;kW\n",
        hours(1990)
            .map(time -> format.format(time) + (time.getHour() / 8 == 1 ? ";80,5" : ";-0,02")));
    assertThat(folder.year()).containsOnly(80.5, -0.02);
    assertThat(folder.messages(Severity.NOTE))
        .singleElement()
        .asString()
        .contains("max(file(...), 0 kW)");
  }

  @Test
  void weatherInAnUnknownUnitIsNeverSilent() {
    folder
        .write(
            "time,GHI (Btu/h/ft2)",
            hours(2019).limit(48).map(time -> time + "," + 10 * time.getHour()))
        .weather();
    assertThat(folder.warnings()).singleElement().asString().contains("Btu/h/ft2");
    folder.write(
        "time,GHI", hours(2019).limit(48).map(time -> time + "," + 100_000 * time.getHour()));
    refused(folder::weather, "too large for W/m2");
    assertThat(folder.weather("unit=J/m2").sun().ghi()[18]).isCloseTo(500, within(1e-9));
  }
}
