package mgrid.runtime.component.resource;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.model.Part;
import mgrid.runtime.config.SiteWeather;
import mgrid.runtime.series.Span;
import mgrid.runtime.time.LaneSeries;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.solar.Planes;
import mgrid.runtime.weather.solar.SkyLight;
import mgrid.runtime.weather.solar.SunPath;

/** A PV array under the site's sun. */
final class SolarResource implements Resource {
  private final TimeGrid grid;
  private final Weather weather;
  private final Span span;
  private final List<Property> shape;

  /** Gives a batch's irradiance by interval of the weather. */
  private final Function<Lanes, LaneSeries> onArray;

  SolarResource(Part pv, SiteWeather site, TimeGrid grid) {
    this.grid = grid;
    weather = site.weather(Site.WEATHER).orElseThrow();
    span = weather.spanAt(site.location());
    span.requireCovers(grid, weather.source());
    shape =
        Stream.of(Pv.TEMPERATURE_COEFFICIENT, Pv.NOCT, Pv.TILT, Pv.AZIMUTH)
            .filter(pv.settings()::has)
            .toList();
    Sunlight light = weather.sun();
    if (light.transposable()) {
      SunPath path = SunPath.of(site.location());
      Pv.Sky model = pv.settings().choice(Pv.SKY, Pv.Sky.class);
      double albedo = site.site().settings().number(Site.ALBEDO);
      SkyLight sky = new SkyLight(light, span, path, model, albedo);
      onArray = lanes -> transposed(sky, path, lanes);
    } else {
      onArray = lanes -> (interval, out) -> Arrays.fill(out, light.onPlane()[interval] / 1000);
    }
  }

  @Override
  public List<Property> shape() {
    return shape;
  }

  @Override
  public LaneSeries outputPerRating(Function<Property, double[]> valueByLane) {
    Lanes lanes = new Lanes(shape, valueByLane);
    LaneSeries irradiance = onArray.apply(lanes);
    double[] coefficient = lanes.of(Pv.TEMPERATURE_COEFFICIENT);
    if (Arrays.stream(coefficient).allMatch(value -> value == 0)) {
      return new StepMean(span, grid, lanes.count(), irradiance);
    }
    double[] perDegree = Arrays.stream(coefficient).map(percent -> percent / 100).toArray();
    double[] heating = Arrays.stream(lanes.of(Pv.NOCT)).map(noct -> (noct - 20) / 0.8).toArray();
    LaneSeries output =
        (interval, out) -> {
          irradiance.fill(interval, out);
          double aboveRated = weather.temperature()[interval] - 25;
          for (int lane = 0; lane < out.length; lane++) {
            double factor = 1 + perDegree[lane] * (aboveRated + heating[lane] * out[lane]);
            out[lane] *= Math.max(factor, 0);
          }
        };
    return new StepMean(span, grid, lanes.count(), output);
  }

  @Override
  public Optional<LaneSeries> irradiance(Function<Property, double[]> valueByLane) {
    Lanes lanes = new Lanes(shape, valueByLane);
    return Optional.of(new StepMean(span, grid, lanes.count(), onArray.apply(lanes)));
  }

  private static LaneSeries transposed(SkyLight sky, SunPath path, Lanes lanes) {
    Planes planes =
        new Planes(
            lanes.of(Pv.TILT, Math.abs(path.latitude())), lanes.of(Pv.AZIMUTH, path.equatorward()));
    return (interval, out) -> {
      if (sky.isDark(interval)) {
        Arrays.fill(out, 0);
      } else {
        sky.fill(interval, planes, out);
      }
    };
  }
}
