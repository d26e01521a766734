package mgrid.runtime.config;

import java.util.Map;
import java.util.Objects;
import mgrid.runtime.network.Network;
import mgrid.runtime.synthetic.SunClimate;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.wind.PowerCurve;

/**
 * The data that the cases of a configuration refer to by id.
 *
 * @param series one value for each step of the horizon
 * @param weather years that were read from files
 * @param sunClimates the means that synthetic years of sun are made from, at a case's latitude
 */
public record CaseData(
    Map<String, double[]> series,
    Map<String, Weather> weather,
    Map<String, SunClimate> sunClimates,
    Map<String, PowerCurve> curves,
    Map<String, Network> networks) {

  public static CaseData ofSeries(Map<String, double[]> series) {
    return new CaseData(series, Map.of(), Map.of(), Map.of(), Map.of());
  }

  public double[] series(String id) {
    return Objects.requireNonNull(series.get(id), id);
  }
}
