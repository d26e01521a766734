package mgrid.runtime.config;

import java.util.Map;
import java.util.Objects;
import mgrid.runtime.network.Network;
import mgrid.runtime.series.YearCalendar;
import mgrid.runtime.synthetic.SunClimate;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.tariff.WrittenBlocks;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.wind.PowerCurve;

/**
 * The data that the cases of a configuration refer to by id.
 *
 * @param series one value for each step of the horizon
 * @param weather years that were read from files
 * @param sunClimates the means that synthetic years of sun are made from, at a case's latitude
 * @param calendars the days of the week of dated loads, for the tariffs that follow them
 */
public record CaseData(
    Map<String, double[]> series,
    Map<String, Weather> weather,
    Map<String, SunClimate> sunClimates,
    Map<String, PowerCurve> curves,
    Map<String, Network> networks,
    Map<String, RateRecord> tariffs,
    Map<String, WrittenBlocks> blocks,
    Map<String, YearCalendar> calendars) {

  /** Data with no tariffs. */
  public CaseData(
      Map<String, double[]> series,
      Map<String, Weather> weather,
      Map<String, SunClimate> sunClimates,
      Map<String, PowerCurve> curves,
      Map<String, Network> networks) {
    this(series, weather, sunClimates, curves, networks, Map.of(), Map.of(), Map.of());
  }

  public static CaseData ofSeries(Map<String, double[]> series) {
    return new CaseData(series, Map.of(), Map.of(), Map.of(), Map.of());
  }

  public double[] series(String id) {
    return Objects.requireNonNull(series.get(id), id);
  }
}
