package mgrid.runtime.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.function.SyntheticLoad;
import mgrid.catalogue.function.SyntheticWind;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.reader.source.Arguments;
import mgrid.runtime.reader.source.Folder;
import mgrid.runtime.reader.source.WeatherRig;
import mgrid.runtime.series.ModelCalendar;
import mgrid.runtime.series.Series;
import mgrid.runtime.series.Year;
import mgrid.runtime.weather.solar.SunPath;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticYearsTest {
  private static final double[] SUN = {2.4, 3.1, 4.2, 5.4, 5.6, 6.2, 6.1, 5.6, 4.4, 3.6, 2.4, 2.2};
  private static final SunPath PATH = new SunPath(36, -80, -5);

  private static double[] ghi(double[] means, double persistence, long seed, SunPath path) {
    return SunYear.of(new SunClimate(means, new double[0], persistence, seed), path).sun().ghi();
  }

  private static double[] wind(UnaryOperator<Arguments> settings) {
    Arguments arguments =
        new Arguments(SyntheticWind.FUNCTION)
            .list(SyntheticWind.SPEED, "m/s", DoubleStream.generate(() -> 6).limit(12).toArray());
    return WindYear.of(settings.apply(arguments).settings()).wind().get(0).speeds();
  }

  private static double nextCorrelation(double[] values) {
    return new PearsonsCorrelation()
        .correlation(
            Arrays.copyOf(values, values.length - 1), Arrays.copyOfRange(values, 1, values.length));
  }

  private static double meanAt(double[] hours, int hour) {
    return IntStream.range(0, 365)
        .mapToDouble(day -> hours[24 * day + hour])
        .average()
        .orElseThrow();
  }

  @Test
  void anyClimateKeepsItsMeansAndStaysUnderAClearSky() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      SunPath path = new SunPath(random.nextDouble(-75, 75), random.nextDouble(-7, 7), 0);
      double[] above =
          IntStream.range(0, 8760)
              .mapToObj(hour -> path.at((hour + 0.5) * 3600))
              .mapToDouble(sun -> sun.normalIrradiance() * Math.max(sun.up(), 0))
              .toArray();
      double[] means =
          IntStream.range(0, 12)
              .mapToDouble(
                  month ->
                      random.nextDouble(0.15, 0.78) * WeatherRig.monthlyMean(above, month) * 0.024)
              .toArray();
      double[] ghi = ghi(means, 0.3, trial, path);
      for (int month = 0; month < 12; month++) {
        assertThat(WeatherRig.monthlyMean(ghi, month) * 0.024)
            .isCloseTo(means[month], within(0.001 * means[month]));
      }
      assertThat(IntStream.range(0, 8760))
          .allMatch(hour -> ghi[hour] >= 0 && ghi[hour] <= 0.9 * above[hour]);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.6})
  void dullDaysFollowEachOther(double persistence) {
    double correlation =
        LongStream.range(0, 8)
            .mapToDouble(
                seed -> {
                  double[] ghi = ghi(SUN, persistence, seed, PATH);
                  return nextCorrelation(
                      IntStream.range(0, 365)
                          .mapToDouble(
                              day ->
                                  Arrays.stream(ghi, 24 * day, 24 * day + 24).sum()
                                      / SUN[Year.monthOf(day)])
                          .toArray());
                })
            .average()
            .orElseThrow();
    // Holding each month to its mean takes away some of the correlation of a sample of 30 days.
    assertThat(correlation).isBetween(0.75 * persistence - 0.06, persistence + 0.06);
  }

  @Test
  void aSeedGivesOneYear() {
    assertThat(ghi(SUN, 0.3, 7, PATH))
        .isEqualTo(ghi(SUN, 0.3, 7, PATH))
        .isNotEqualTo(ghi(SUN, 0.3, 8, PATH));
    assertThat(wind(each -> each))
        .isEqualTo(wind(each -> each))
        .isNotEqualTo(wind(each -> each.set(Parameters.SEED, 2)));
  }

  @Test
  void theOtherHemispheresMeansAreRefused() {
    Folder.refused(() -> ghi(SUN, 0.3, 1, new SunPath(-36, 150, 10)), "May", "sign of latitude");
  }

  /** The mean cube over the cubed mean is gamma(1 + 3/k) / gamma(1 + 1/k)^3. */
  @ParameterizedTest
  @CsvSource({"2,1.9099", "3,1.4043"})
  void windHasTheEnergyOfItsWeibull(double shape, double patternFactor) {
    double[] speeds = wind(each -> each.set(SyntheticWind.WEIBULL_K, shape));
    assertThat(Arrays.stream(speeds).map(v -> v * v * v).average().orElseThrow() / 216)
        .isCloseTo(patternFactor, withinPercentage(1));
  }

  @Test
  void windPersistsAndHasItsDailyPattern() {
    double[] speeds =
        wind(
            each ->
                each.set(SyntheticWind.AUTOCORRELATION, 0.8)
                    .set(SyntheticWind.DAILY_SWING, 0.25)
                    .set(SyntheticWind.PEAK_HOUR, 14.5));
    assertThat(nextCorrelation(speeds)).isCloseTo(0.8, within(0.03));
    assertThat((meanAt(speeds, 14) - meanAt(speeds, 2)) / 2 / 6).isCloseTo(0.25, within(0.05));
  }

  @Test
  void aLoadIsScaledToItsEnergyOrItsPeak() {
    Arguments homes =
        new Arguments(SyntheticLoad.FUNCTION).word(SyntheticLoad.WEEKDAY, "residential");
    Folder.refused(() -> demand(homes.settings()), "no size");
    assertThat(Arrays.stream(demand(homes.set(SyntheticLoad.PEAK, 80).settings()).values()).max())
        .hasValue(80);
    Arguments shops =
        new Arguments(SyntheticLoad.FUNCTION)
            .word(SyntheticLoad.WEEKDAY, "commercial")
            .set(SyntheticLoad.ENERGY, Value.of(100, Unit.of("kWh/day")));
    assertThat(Arrays.stream(demand(shops.settings()).values()).sum())
        .isCloseTo(36500, within(1e-6));
  }

  @Test
  void aLoadTakesItsShapeFromTheDayAndTheSeason() {
    DoubleFunction<double[]> flat = level -> DoubleStream.generate(() -> level).limit(24).toArray();
    Arguments load =
        new Arguments(SyntheticLoad.FUNCTION)
            .list(SyntheticLoad.WEEKDAY, "kW", flat.apply(10))
            .list(SyntheticLoad.WEEKEND, "W", flat.apply(4000))
            .list(SyntheticLoad.SUMMER_WEEKDAY, "kW", flat.apply(20))
            .list(SyntheticLoad.SUMMER_MONTHS, "", 7)
            .word(Parameters.FIRST_DAY, "tuesday")
            .set(SyntheticLoad.DAY_NOISE, 0)
            .set(SyntheticLoad.HOUR_NOISE, 0);
    double[] quiet =
        Folder.hours(2019)
            .mapToDouble(
                time ->
                    time.getDayOfWeek().getValue() > 5 ? 4 : time.getMonthValue() == 7 ? 20 : 10)
            .toArray();
    assertThat(demand(load.settings()).values()).containsExactly(quiet);

    double[] noisy = demand(load.set(SyntheticLoad.HOUR_NOISE, 0.2).settings()).values();
    double variance =
        IntStream.range(0, 8760)
            .mapToDouble(i -> Math.pow(noisy[i] / quiet[i] - 1, 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(variance)).isCloseTo(0.2, within(0.01));
  }

  /** In eight measured and reanalysed years, a day's mean correlated 0.26 to 0.51 with the next. */
  @Test
  void calmsLastForDays() {
    double correlation =
        IntStream.range(0, 8)
            .mapToDouble(
                seed -> {
                  double[] speeds = wind(each -> each.set(Parameters.SEED, seed));
                  return nextCorrelation(
                      IntStream.range(0, 365)
                          .mapToDouble(day -> Arrays.stream(speeds, 24 * day, 24 * day + 24).sum())
                          .toArray());
                })
            .average()
            .orElseThrow();
    assertThat(correlation).isBetween(0.26, 0.51);
  }

  private static Series demand(Settings arguments) {
    return LoadYear.of(arguments, ModelCalendar.UNDATED.forCall(arguments));
  }
}
