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
import mgrid.runtime.weather.solar.SunPath;

/** A PV array under the site's sun. */
final class SolarResource implements Resource {
  private final TimeGrid grid;
  private final Weather weather;
  private final Span span;
  private final List<Property> shape;

  private final Function<Lanes, ArrayLight.Batch> onArray;

  SolarResource(Part pv, SiteWeather site, TimeGrid grid) {
    this.grid = grid;
    weather = site.weather(Site.WEATHER).orElseThrow();
    span = weather.spanAt(site.location());
    span.requireCovers(grid, weather.source());
    // Derating is applied later, but it moves the point at which the inverter clips.
    Stream<Property> clipping =
        pv.settings().has(Pv.DC_AC_RATIO) ? Stream.of(Pv.DC_AC_RATIO, Pv.DERATING) : Stream.empty();
    shape =
        Stream.concat(
                Stream.of(
                    Pv.TEMPERATURE_COEFFICIENT,
                    Pv.NOCT,
                    Pv.TILT,
                    Pv.AZIMUTH,
                    Pv.MAX_ROTATION,
                    Pv.GROUND_COVER),
                clipping)
            .filter(pv.settings()::has)
            .toList();
    Sunlight light = weather.sun();
    if (light.transposable()) {
      double albedo = site.site().settings().number(Site.ALBEDO);
      onArray = new ArrayLight(pv.settings(), light, span, SunPath.of(site.location()), albedo)::on;
    } else {
      onArray =
          lanes ->
              (interval, out) -> {
                Arrays.fill(out, light.onPlane()[interval] / 1000);
                return out;
              };
    }
  }

  @Override
  public List<Property> shape() {
    return shape;
  }

  @Override
  public LaneSeries outputPerRating(Function<Property, double[]> valueByLane) {
    Lanes lanes = new Lanes(shape, valueByLane);
    LaneSeries output = cellOutput(lanes);
    return new StepMean(
        span,
        grid,
        lanes.count(),
        shape.contains(Pv.DC_AC_RATIO) ? clipped(output, lanes) : output);
  }

  @Override
  public Optional<LaneSeries> irradiance(Function<Property, double[]> valueByLane) {
    Lanes lanes = new Lanes(shape, valueByLane);
    return Optional.of(new StepMean(span, grid, lanes.count(), onArray.apply(lanes)::fill));
  }

  /** All the light on the plane heats the cells, and what passes the glass drives them. */
  private LaneSeries cellOutput(Lanes lanes) {
    ArrayLight.Batch light = onArray.apply(lanes);
    double[] coefficient = lanes.of(Pv.TEMPERATURE_COEFFICIENT);
    if (Arrays.stream(coefficient).allMatch(value -> value == 0)) {
      return light::fillOnCells;
    }
    double[] perDegree = Arrays.stream(coefficient).map(percent -> percent / 100).toArray();
    double[] heating = Arrays.stream(lanes.of(Pv.NOCT)).map(noct -> (noct - 20) / 0.8).toArray();
    return (interval, out) -> {
      double[] onCells = light.fill(interval, out);
      double aboveRated = weather.temperature()[interval] - 25;
      for (int lane = 0; lane < out.length; lane++) {
        double factor = 1 + perDegree[lane] * (aboveRated + heating[lane] * out[lane]);
        out[lane] = onCells[lane] * Math.max(factor, 0);
      }
    };
  }

  private static LaneSeries clipped(LaneSeries output, Lanes lanes) {
    double[] ratio = lanes.of(Pv.DC_AC_RATIO);
    double[] derating = lanes.of(Pv.DERATING);
    double[] limit = new double[lanes.count()];
    Arrays.setAll(limit, lane -> 1 / (ratio[lane] * derating[lane]));
    return (interval, out) -> {
      output.fill(interval, out);
      for (int lane = 0; lane < out.length; lane++) {
        out[lane] = Math.min(out[lane], limit[lane]);
      }
    };
  }
}
