package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.Folder.hours;
import static mgrid.runtime.reader.source.Folder.refused;
import static mgrid.runtime.reader.source.WeatherSamples.ghi;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgrid.runtime.series.Span;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.WindLevel;
import mgrid.runtime.wind.PowerCurve;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each format's site, clock, units and marks, on files that are written here to its rules. */
class WeatherFormatsTest {
  private static final double[] GHI = hours(2019).mapToDouble(WeatherSamples::ghi).toArray();

  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  @ParameterizedTest
  @MethodSource("mgrid.runtime.reader.source.WeatherSamples#all")
  void everyFormatGivesTheSameHours(WeatherSamples.Sample sample) {
    int days = sample.minutes() < 60 ? 40 : 365;
    Weather weather = folder.write(sample.text(days), StandardCharsets.UTF_8).weather();

    assertThat(weather.location().latitude()).isEqualTo(40);
    assertThat(weather.location().longitude()).isEqualTo(-75);
    assertThat(weather.location().standardOffset()).hasValue(-5);
    Span span = weather.spanAt(weather.location());
    TimeGrid grid = new TimeGrid(0, 60, days * 24);
    Map<double[], ToDoubleFunction<LocalDateTime>> expected =
        Map.of(
            weather.sun().ghi(),
            WeatherSamples::ghi,
            weather.temperature(),
            WeatherSamples::temperature,
            weather.wind().get(0).speeds(),
            WeatherSamples::wind);
    expected.forEach(
        (values, truth) ->
            Folder.assertSame(
                span.average(values, grid),
                hours(2019).limit(grid.steps()).mapToDouble(truth).toArray()));
    boolean nsrdb = sample.name().startsWith("NSRDB");
    assertThat(weather.sun().instantSeconds()).isEqualTo(nsrdb ? 0 : 30 * sample.minutes());
    assertThat(weather.wind().get(0).height()).isEqualTo(nsrdb ? 2 : 10);
    assertThat(weather.sun().dni()).isEmpty();
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void pvgisComponentsAddUpOnTheirPlane() {
    Weather weather =
        folder
            .write(
                "Latitude (decimal degrees):\t40\nSlope: 32 deg. (optimum)\nAzimuth: -90 deg.\ntime,Gb(i),Gd(i),Gr(i),H_sun",
                Stream.of("20190101:1110,300,80,4,20", "20190101:1210,200,70,3,21"))
            .weather();
    assertThat(weather.sun().onPlane()).containsExactly(384, 273);
    assertThat(weather.sun().plane()).isEqualTo(new Sunlight.Plane(32, 90));
    assertThat(weather.sun().instantSeconds()).isEqualTo(600);
  }

  @Test
  void pvgisAsJson() {
    Weather weather =
        folder
            .write(
                """
        {"inputs": {"location": {"latitude": 45.0, "longitude": 8.0}, "meteo_data": {"radiation_db": "SARAH"},
          "mounting_system": {"fixed": {"slope": {"value": 30}, "azimuth": {"value": 10}}}},
         "outputs": {"hourly": [{"time": "20190101:1110", "G(i)": 1.125}, {"G(i)": 273, "time": "20190101:1210"}]}}
        """,
                StandardCharsets.UTF_8)
            .weather();
    assertThat(weather.sun().onPlane()).containsExactly(1.125, 273);
    assertThat(weather.sun().plane()).isEqualTo(new Sunlight.Plane(30, 190));
    assertThat(weather.location().longitude()).isEqualTo(8);
  }

  @Test
  void aProfileFromNinjaIsMovedToTheStandardTimeThatItNames() {
    folder
        .write(
            "# Renewables.ninja Solar PV\n# Units: time in UTC, local_time in Asia/Tokyo, electricity in kW\n# {\"params\": {\"lat\": 35, \"lon\": 139}}\ntime,local_time,electricity",
            hours(2019).map(time -> time + "," + Folder.row(time.plusHours(9))))
        .readsCleanly();
    assertThat(folder.unit()).isEqualTo("kW");
  }

  @Test
  void windKeepsEachOfItsHeights() {
    folder.write(
        "1,city,ST,USA,2012,35.2,-101.9,1100,1,8760\nTitle\nSpeed,Temperature,Speed,Pressure\nm/s,C,m/s,atm\n100,80,80,80",
        hours(2019).map(time -> "8.5,15,8,0.9"));
    Weather weather = folder.weather();
    assertThat(weather.wind())
        .extracting(WindLevel::height, level -> level.speeds()[0])
        .containsExactly(tuple(80.0, 8.0), tuple(100.0, 8.5));
    assertThat(weather.pressure()[0]).isCloseTo(91.1925, within(1e-9));
    assertThat(weather.spanOffset()).isNull();

    folder.write("time,WS_40m_avg,WS_40m_max,Spd 60 m", hours(2019).map(time -> time + ",5,9,6"));
    assertThat(folder.weather().wind()).extracting(WindLevel::height).containsExactly(40.0, 60.0);
    assertThat(folder.weather("wind_speed=3", "height=42 m").wind())
        .extracting(WindLevel::height, level -> level.speeds()[0])
        .containsExactly(tuple(42.0, 9.0));
  }

  @Test
  void columnsOfOtherNamesAreNamedByTheUser() {
    folder.write("time,Sensor A", hours(2019).map(time -> time + "," + ghi(time) / 1000));
    refused(folder::weather, "\"Sensor A\"", "ghi =");
    refused(() -> folder.weather("ghi=Sensor A"), "too small for W/m2", "unit = ...");
    assertThat(folder.weather("ghi=Sensor A", "unit=kW/m2").sun().ghi())
        .containsExactly(GHI, within(1e-9));
  }

  @Test
  void nightsThatAreLeftOutAreDark() {
    folder.write(
        "time,ghi", hours(2019).filter(time -> ghi(time) > 0).map(time -> time + "," + ghi(time)));
    Weather weather = folder.weather();
    assertThat(weather.span().average(weather.sun().ghi(), Folder.YEAR)).containsExactly(GHI);
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void aGapInTheSunIsFilledLikeTheNextDaysOrRefused() {
    folder.write(
        "time,ghi",
        hours(2019)
            .map(
                time ->
                    time
                        + ","
                        + (time.getDayOfYear() == 45 && time.getHour() / 6 == 1
                            ? 9999
                            : ghi(time))));
    assertThat(folder.weather().sun().ghi()).containsExactly(GHI);
    assertThat(folder.warnings()).singleElement().asString().contains("6 values");

    folder.write(
        "time,ghi",
        hours(2019).map(time -> time + "," + (time.getDayOfYear() == 45 ? -999 : ghi(time))));
    refused(folder::weather, "2019-02-14");
  }

  @Test
  void aLongGapInALesserColumnCostsOnlyThatColumn() {
    folder.write(
        "time,ghi,wind",
        hours(2019).map(time -> time + "," + ghi(time) + (time.getMonthValue() == 5 ? "," : ",4")));
    assertThat(folder.weather().wind()).isEmpty();
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("2019-05-01 00:00 to 2019-05-31 24:00", "left out");
  }

  @Test
  void dailyValuesAreNotSpreadOverTheNight() {
    folder.write(
        "YEAR,MO,DY,ALLSKY_SFC_SW_DWN",
        hours(2019)
            .filter(time -> time.getHour() == 0)
            .map(time -> "2019," + time.getMonthValue() + "," + time.getDayOfMonth() + ",5.2"));
    refused(folder::weather, "steps of 24 h", "synthetic_sun");
  }

  @Test
  void powerCurvesInAnyOrderAndUnit() {
    PowerCurve curve =
        folder
            .write(
                "Turbine X\nCp;Power (W);Wind speed (km/h)",
                Stream.of("0,3;2500;36", "0;-12;7,2", "0,4;500;18"))
            .curve();
    assertThat(curve.speeds()).containsExactly(new double[] {2, 5, 10}, within(1e-12));
    assertThat(curve.power()).containsExactly(0, 0.5, 2.5);

    assertThat(folder.write("3 0", Stream.of("12 100", "25 100", "25 0")).curve().at(25))
        .isEqualTo(100);
    refused(
        folder.write("speed,power", Stream.of("about 3,0", "12,100", "25,100"))::curve, "line 2");
    refused(
        folder.write("speed,A,B", Stream.of("3,0,0", "12,100,90"))::curve,
        "\"A\", \"B\"",
        "column =");
  }
}
