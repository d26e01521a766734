package mgrid.runtime.component.resource;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.config.SiteWeather;
import mgrid.runtime.series.Span;
import mgrid.runtime.time.LaneSeries;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.WindLevel;
import mgrid.runtime.wind.Air;
import mgrid.runtime.wind.HubWind;
import mgrid.runtime.wind.PowerCurve;

/** Wind turbines in the site's wind. */
final class WindResource implements Resource {
  /** Turns each lane's wind speed into its output per rating, in place. */
  @FunctionalInterface
  private interface Turbine {
    void convert(double densityFactor, double[] lanes);
  }

  private final TimeGrid grid;
  private final Settings settings;
  private final List<WindLevel> levels;
  private final Span span;
  private final List<Property> shape;
  private final Optional<PowerCurve> table;

  /** By interval: the factor on speed that carries the same power in standard air. */
  private final double[] densityFactors;

  WindResource(Part wind, SiteWeather site, TimeGrid grid, CaseData data) {
    this.grid = grid;
    settings = wind.settings();
    Weather weather = site.weather(Site.WIND).orElseThrow();
    levels = weather.wind();
    span = weather.spanAt(site.location());
    span.requireCovers(grid, weather.source());
    table = settings.find(Wind.CURVE, Value.Dataset.class).map(set -> data.curves().get(set.id()));
    shape =
        Stream.concat(
                Stream.of(Wind.SHEAR, Wind.HUB_HEIGHT, Wind.CUT_IN, Wind.RATED_SPEED, Wind.CUT_OUT),
                table.stream().map(curve -> Wind.RATING))
            .filter(settings::has)
            .toList();
    OptionalDouble density = settings.constant(Wind.AIR_DENSITY);
    if (density.isPresent()) {
      densityFactors = new double[span.count()];
      Arrays.fill(densityFactors, speedFactor(density.getAsDouble()));
    } else {
      double elevation = Objects.requireNonNullElse(site.location().elevation(), 0.0);
      densityFactors =
          Arrays.stream(Air.density(weather, elevation)).map(WindResource::speedFactor).toArray();
    }
  }

  @Override
  public List<Property> shape() {
    return shape;
  }

  @Override
  public LaneSeries outputPerRating(Function<Property, double[]> valueByLane) {
    Lanes lanes = new Lanes(shape, valueByLane);
    double highest = levels.get(levels.size() - 1).height();
    HubWind hub = new HubWind(levels, lanes.of(Wind.HUB_HEIGHT, highest), lanes.of(Wind.SHEAR));
    Turbine turbine = table.map(curve -> tabulated(curve, lanes)).orElseGet(() -> ramp(lanes));
    return new StepMean(
        span,
        grid,
        lanes.count(),
        (interval, out) -> {
          hub.fill(interval, out);
          turbine.convert(densityFactors[interval], out);
        });
  }

  @Override
  public Optional<LaneSeries> irradiance(Function<Property, double[]> valueByLane) {
    return Optional.empty();
  }

  private Turbine ramp(Lanes lanes) {
    double[] cutIn = lanes.of(Wind.CUT_IN);
    double[] rated = lanes.of(Wind.RATED_SPEED);
    double[] cutOut = lanes.of(Wind.CUT_OUT);
    // Decisions may cross the two speeds; the curve is then a step at cut-in.
    double[] width = new double[lanes.count()];
    Arrays.setAll(width, lane -> Math.max(rated[lane] - cutIn[lane], 1e-9));
    boolean cubic = settings.choice(Wind.CURVE, Wind.Curve.class) == Wind.Curve.CUBIC;
    return (densityFactor, out) -> {
      for (int lane = 0; lane < out.length; lane++) {
        double x = (out[lane] * densityFactor - cutIn[lane]) / width[lane];
        out[lane] = Math.min(Math.max(x, 0), 1) * (out[lane] <= cutOut[lane] ? 1 : 0);
      }
      if (cubic) {
        for (int lane = 0; lane < out.length; lane++) {
          out[lane] *= out[lane] * out[lane];
        }
      }
    };
  }

  private static Turbine tabulated(PowerCurve curve, Lanes lanes) {
    double[] cutIn = lanes.of(Wind.CUT_IN, 0);
    double[] cutOut = lanes.of(Wind.CUT_OUT, curve.lastSpeed());
    double[] perRating =
        Arrays.stream(lanes.of(Wind.RATING)).map(rating -> rating > 0 ? 1 / rating : 0).toArray();
    return (densityFactor, out) -> {
      for (int lane = 0; lane < out.length; lane++) {
        boolean runs = out[lane] >= cutIn[lane] && out[lane] <= cutOut[lane];
        out[lane] = runs ? curve.at(out[lane] * densityFactor) * perRating[lane] : 0;
      }
    };
  }

  /** The normalisation of IEC 61400-12-1 for turbines that control their power. */
  private static double speedFactor(double density) {
    return StrictMath.cbrt(density / Wind.STANDARD_DENSITY);
  }
}
