package mgrid.runtime.component.resource;

import static mgrid.runtime.reader.source.Folder.hours;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.Model;
import mgrid.runtime.config.SiteWeather;
import mgrid.runtime.reader.source.Folder;
import mgrid.runtime.reader.source.WeatherRig;
import mgrid.runtime.time.LaneSeries;
import mgrid.runtime.wind.Air;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The output of arrays and turbines, against hand calculations. */
class ResourcesTest {
  private static final Part ARRAY = Part.of(Pv.KIND, "Array");
  private static final Part TURBINE =
      Part.of(Wind.KIND, "Turbine")
          .with(Wind.RATING, 100)
          .with(Wind.CURVE, new Value.Word("linear"))
          .with(Wind.CUT_IN, 3)
          .with(Wind.RATED_SPEED, 13)
          .with(Wind.CUT_OUT, 25);

  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  /** Weather for the first hours of the year, which are the horizon. */
  private WeatherRig under(String header, String... rows) {
    WeatherRig plant = new WeatherRig(folder.write(header, Stream.of(rows)), "step=1 h");
    plant.model().edit("project").set(Project.HORIZON, rows.length);
    return plant;
  }

  /** A year of cloudless days on the meridian of Greenwich, with stamps so many hours late. */
  private WeatherRig sunny(double latitude, int late) {
    folder.write(
        "Latitude: " + latitude + "\nLongitude: 0\ntime,ghi",
        hours(2019)
            .map(
                time ->
                    time.plusHours(late)
                        + ","
                        + Math.max(0, 800 * Math.cos((time.getHour() - 11.5) * Math.PI / 10))
                            * (Math.abs(time.getHour() - 11.5) < 5 ? 1 : 0)));
    return new WeatherRig(folder, "stamps=beginning");
  }

  @Test
  void aHotCellGivesLess() {
    // At 0.8 kW/m2 in air at 20 degC the cell is at its NOCT, 45 degC, which costs 20 x 0.4 %.
    WeatherRig plant = under("poa,temp_air", "800,20", "400,-7.5", "0,10");
    assertThat(plant.output(ARRAY.with(Pv.TEMPERATURE_COEFFICIENT, -0.4)))
        .containsExactly(new double[] {0.8 * 0.92, 0.4 * 1.08, 0}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, -30})
  void anArrayFacesTheEquatorUnlessTold(double latitude) {
    WeatherRig plant = sunny(latitude, 0);
    double byDefault = Arrays.stream(plant.output(ARRAY.with(Pv.TILT, 30))).sum();
    assertThat(byDefault)
        .isEqualTo(plant.irradiation("hdkr", 30, latitude > 0 ? 180 : 0))
        .isGreaterThan(1.2 * plant.irradiation("hdkr", 30, latitude > 0 ? 0 : 180));
  }

  @Test
  void aLevelArrayGetsTheGlobalIrradiance() {
    double[] output = sunny(10, 0).output(ARRAY.with(Pv.TILT, 0));
    assertThat(output)
        .containsExactly(
            Arrays.stream(folder.weather("stamps=beginning").sun().ghi())
                .map(watts -> watts / 1000)
                .toArray(),
            within(1e-9));
  }

  @Test
  void eachLaneHasItsOwnPlane() {
    WeatherRig plant = sunny(30, 0);
    Part array = ARRAY.with(Pv.TILT, 0).with(Pv.AZIMUTH, 0);
    Map<Property, double[]> lanes =
        Map.of(Pv.TILT, new double[] {20, 90}, Pv.AZIMUTH, new double[] {200, 90});
    LaneSeries series =
        plant
            .resource(array)
            .outputPerRating(property -> lanes.getOrDefault(property, new double[2]));
    double[] both = new double[2];
    series.fill(4000 / 24 * 24 + 9, both);
    for (int lane = 0; lane < 2; lane++) {
      double[] alone =
          plant.output(
              array
                  .with(Pv.TILT, lanes.get(Pv.TILT)[lane])
                  .with(Pv.AZIMUTH, lanes.get(Pv.AZIMUTH)[lane]));
      assertThat(both[lane]).isPositive().isEqualTo(alone[4000 / 24 * 24 + 9]);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 5, -35})
  void noTrackerBeatsFacingTheSunAndGlassOnlyLoses(double latitude) {
    WeatherRig plant = sunny(latitude, 0);

    Part array = ARRAY.with(Pv.SKY, new Value.Word("perez"));
    double best =
        Arrays.stream(plant.output(array.with(Pv.TRACKING, new Value.Word("two_axis")))).sum();
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      Part tracker =
          array
              .with(Pv.TRACKING, new Value.Word("one_axis"))
              .with(Pv.TILT, random.nextDouble(90))
              .with(Pv.AZIMUTH, random.nextDouble(360))
              .with(Pv.MAX_ROTATION, random.nextDouble(90))
              .with(Pv.GROUND_COVER, random.nextDouble(0.01, 1));
      double[] bare = plant.output(tracker);
      double[] glazed = plant.output(tracker.with(Pv.GLASS, new Value.Word("ashrae")));
      assertThat(Arrays.stream(bare).sum()).isBetween(0.0, best);
      assertThat(
              IntStream.range(0, bare.length).allMatch(i -> 0 <= glazed[i] && glazed[i] <= bare[i]))
          .isTrue();
    }
  }

  @Test
  void aTrackerThatCannotTurnIsAFixedPlane() {
    WeatherRig plant = sunny(-30, 0);
    Part tracker = ARRAY.with(Pv.TRACKING, new Value.Word("one_axis"));
    assertThat(plant.output(tracker.with(Pv.TILT, 25).with(Pv.MAX_ROTATION, 0)))
        .containsExactly(plant.output(ARRAY.with(Pv.TILT, 25)), within(1e-9));
    // Rows that touch must lie flat, so they catch no more than falls on their ground.
    assertThat(plant.output(tracker.with(Pv.GROUND_COVER, 1)))
        .containsExactly(plant.output(ARRAY.with(Pv.TILT, 0)), within(1e-4));
  }

  @Test
  void theInverterClipsWhatDeratingLeavesBeforeItIsAveraged() {
    WeatherRig plant = new WeatherRig(folder.write("poa", Stream.of("1000", "400")), "step=30 min");
    plant.model().edit("project").set(Project.HORIZON, 1);
    // At 80 %, the half hours give 0.8 and 0.32 kW per kW, and the inverter passes 0.5.
    double[] output = plant.output(ARRAY.with(Pv.DERATING, 0.8).with(Pv.DC_AC_RATIO, 2));
    assertThat(0.8 * output[0]).isCloseTo((0.5 + 0.32) / 2, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"tracking,two_axis", "glass,ashrae", "sky,perez"})
  void irradianceOnAPlaneHasNoKnownBeam(String property, String word) {
    WeatherRig plant = under("poa", "800", "400");
    plant.model().add(Pv.KIND, "Array").word(Pv.KIND.property(property).orElseThrow(), word);
    assertThat(plant.problems()).extracting(Problem::code).containsExactly("already-on-a-plane");
  }

  @Test
  void aStepOfOneMinuteKeepsTheEnergy() {
    WeatherRig plant = sunny(30, 0);
    double hourly = plant.irradiation("hdkr", 30, 135);
    plant.model().edit("project").set(Project.TIME_STEP, 1.0 / 60);
    assertThat(plant.irradiation("hdkr", 30, 135) / 60).isCloseTo(hourly, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0,", "1,sun-off-noon", "5,sun-at-night"})
  void aWrongClockIsPointedOut(int late, String code) {
    WeatherRig plant = sunny(10, late);
    plant.model().add(Pv.KIND, "Array").set(Pv.TILT, 10);
    assertThat(plant.problems())
        .extracting(Problem::code)
        .isEqualTo(Stream.ofNullable(code).toList());
  }

  @Test
  void irradianceOnAPlaneCannotBeTilted() {
    WeatherRig plant = under("poa", "800", "400");
    plant.model().add(Pv.KIND, "Array").set(Pv.TILT, 10);
    assertThat(plant.problems()).extracting(Problem::code).containsExactly("already-on-a-plane");
  }

  @Test
  void linearAndCubicCurves() {
    WeatherRig plant = under("wind", "2.9", "8", "13", "25", "25.1");
    assertThat(plant.output(TURBINE)).containsExactly(0, 0.5, 1, 1, 0);
    assertThat(plant.output(TURBINE.with(Wind.CURVE, new Value.Word("cubic"))))
        .containsExactly(0, 0.125, 1, 1, 0);
  }

  @Test
  void hubHeightFollowsThePowerLawOrLiesBetweenLevels() {
    // (40 / 10)^0.5 doubles the speed; 40 m is midway between 20 m and 80 m on a logarithmic scale.
    Part tall = TURBINE.with(Wind.HUB_HEIGHT, 40).with(Wind.SHEAR, 0.5);
    assertThat(under("wind", "4", "13").output(tall)).containsExactly(0.5, 0);
    assertThat(under("ws20m,ws80m", "4,8", "9,11").output(tall))
        .containsExactly(new double[] {0.3, 0.7}, within(1e-12));
  }

  @Test
  void thinAirActsLikeSlowerWind() {
    // 0.9 cubed is 0.729, so 10 m/s in this air carries the power of 9 m/s in standard air.
    assertThat(under("wind", "10", "25").output(TURBINE.with(Wind.AIR_DENSITY, 1.225 * 0.729)))
        .containsExactly(new double[] {0.6, 1}, within(1e-12));
    // The standard atmosphere has 1.225 kg/m3 at sea level, and 1.0065 kg/m3 at 2000 m.
    under("wind,temperature,pressure", "10,15,1013.25", "10,2,794.95");
    assertThat(Air.density(folder.weather("step=1 h"), 0))
        .containsExactly(new double[] {1.225, 1.0065}, within(1e-4));
    under("wind", "10", "9");
    assertThat(Air.density(folder.weather("step=1 h"), 2000)[0]).isCloseTo(1.0065, within(1e-4));
  }

  @Test
  void aTabulatedCurveEndsWithItsTableOrAtCutOut() throws IOException {
    WeatherRig plant = under("wind", "3", "6", "18", "22");
    Files.writeString(folder.file().resolveSibling("curve.csv"), "m/s,kW\n4,10\n8,50\n18,110\n");
    String id =
        folder.sources().dataset(folder.call("path=curve.csv"), ValueType.Content.POWER_CURVE);
    Part turbine =
        Part.of(Wind.KIND, "Turbine")
            .with(Wind.RATING, 100)
            .with(Wind.CURVE, new Value.Dataset(id));
    assertThat(plant.output(turbine)).containsExactly(new double[] {0, 0.3, 1.1, 0}, within(1e-12));
    assertThat(plant.output(turbine.with(Wind.CUT_OUT, 25)))
        .containsExactly(new double[] {0, 0.3, 1.1, 1.1}, within(1e-12));
  }

  @Test
  void finerWindPassesThroughTheCurveBeforeItIsAveraged() {
    WeatherRig plant = new WeatherRig(folder.write("wind", Stream.of("1", "15")), "step=30 min");
    plant.model().edit("project").set(Project.HORIZON, 1);
    assertThat(plant.output(TURBINE.with(Wind.CURVE, new Value.Word("cubic"))))
        .containsExactly(0.5);
  }

  @ParameterizedTest
  @CsvSource({"12,", "20,sun-at-night"})
  void aProfileThatShinesAtNightIsPointedOut(int noon, String code) {
    double[] profile =
        hours(2019).mapToDouble(time -> Math.abs(time.getHour() - noon) < 5 ? 0.5 : 0).toArray();
    Case model =
        new Model(8760)
            .add(Pv.KIND, "Array")
            .set(Pv.PROFILE, Formula.series(folder.sources().register(profile)))
            .build();
    assertThat(folder.sources().check(model))
        .extracting(Problem::code)
        .isEqualTo(Stream.ofNullable(code).toList());
  }

  @Test
  void aFileInUtcOrFromElsewhereDoesNotSetTheSitesClock() throws IOException {
    WeatherRig plant =
        new WeatherRig(
            folder.write(
                "Source,Latitude,Longitude,Time Zone\nMast,40,-105,0\nYear,Month,Day,Hour,GHI",
                Stream.of("2019,1,1,19,500", "2019,1,1,20,400")));
    Files.writeString(
        folder.file().resolveSibling("wind.csv"),
        "Latitude,Longitude,Time Zone\n35,139,9\nYear,Month,Day,Hour,Wspd\n2019,1,1,0,5\n2019,1,1,1,6\n");
    plant
        .model()
        .set(
            Site.WIND,
            new Value.Dataset(
                folder.sources().dataset(folder.call("path=wind.csv"), ValueType.Content.WEATHER)));
    assertThat(
            new SiteWeather(plant.model().build().single(Site.KIND), folder.sources().data())
                .location()
                .standardOffset())
        .hasValue(-7);

    plant.model().set(Site.UTC_OFFSET, 7);
    assertThat(plant.problems()).extracting(Problem::code).containsExactly("zone-off-longitude");
  }
}
