package mgrid.runtime.synthetic;

import java.util.Arrays;
import java.util.List;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.function.SyntheticWind;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.series.Span;
import mgrid.runtime.series.Year;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.WindLevel;

/**
 * A year of hourly wind. Persistent noise and a daily wave put the hours in order; each month then
 * takes Weibull speeds in that order, scaled to its mean.
 */
public final class WindYear {
  /** The correlation of a weather system's wind from hour to hour; it fades in about 28 h. */
  private static final double SPELL_CORRELATION = 0.965;

  private WindYear() {}

  public static Weather of(Settings arguments) {
    double[] means = arguments.numbers(SyntheticWind.SPEED);
    double shape = arguments.number(SyntheticWind.WEIBULL_K);
    double[] order = order(arguments, shape);
    double[] speeds = new double[Year.HOURS];
    for (int month = 0; month < 12; month++) {
      double[] drawn =
          Arrays.stream(GaussianNoise.ranksInMonth(order, month))
              .map(rank -> StrictMath.pow(-StrictMath.log1p(-rank), 1 / shape))
              .toArray();
      double scale = means[month] / Arrays.stream(drawn).average().orElseThrow();
      for (int hour = 0; hour < drawn.length; hour++) {
        speeds[Year.firstDay(month) * 24 + hour] = scale * drawn[hour];
      }
    }
    return new Weather(
        SyntheticWind.FUNCTION.name(),
        Location.UNKNOWN,
        Span.HOURLY_YEAR,
        null,
        Sunlight.NONE,
        new double[0],
        new double[0],
        List.of(new WindLevel(arguments.number(SyntheticWind.HEIGHT), speeds)));
  }

  /** A series of variance 1 with the daily swing and, as far as that allows, the correlation. */
  private static double[] order(Settings arguments, double shape) {
    // A Weibull's standard deviation over its mean is close to k^-0.92.
    double variation = StrictMath.pow(shape, -0.92);
    double amplitude = Math.min(arguments.number(SyntheticWind.DAILY_SWING) / variation, 1.3);
    double waveVariance = amplitude * amplitude / 2;
    double ofWave = waveVariance * StrictMath.cos(Math.PI / 12);
    double ofNoise =
        (arguments.number(SyntheticWind.AUTOCORRELATION) - ofWave) / (1 - waveVariance);
    double[] order = noise(arguments, Math.min(Math.max(ofNoise, 0), 0.995));
    double peak = arguments.number(SyntheticWind.PEAK_HOUR);
    for (int hour = 0; hour < order.length; hour++) {
      double wave = amplitude * StrictMath.cos(Math.PI * (hour % 24 + 0.5 - peak) / 12);
      order[hour] = Math.sqrt(1 - waveVariance) * order[hour] + wave;
    }
    return order;
  }

  /** Gusty noise plus slow noise, which together have a given correlation from hour to hour. */
  private static double[] noise(Settings arguments, double correlation) {
    double slow = Math.max(SPELL_CORRELATION, correlation);
    double share = Math.min(arguments.number(SyntheticWind.SPELLS), correlation / slow * 0.9);
    GaussianNoise noise = new GaussianNoise((long) arguments.number(Parameters.SEED), "wind");
    double[] values = noise.persistent(Year.HOURS, (correlation - share * slow) / (1 - share));
    double[] spells = noise.persistent(Year.HOURS, slow);
    Arrays.setAll(
        values, hour -> Math.sqrt(1 - share) * values[hour] + Math.sqrt(share) * spells[hour]);
    return values;
  }
}
