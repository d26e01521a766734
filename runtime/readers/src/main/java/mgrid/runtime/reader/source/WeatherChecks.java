package mgrid.runtime.reader.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.config.SiteWeather;
import mgrid.runtime.format.RecognisedFile;
import mgrid.runtime.series.Span;
import mgrid.runtime.series.Year;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.solar.Daylight;
import mgrid.runtime.weather.solar.SunPath;
import mgrid.runtime.wind.Air;
import mgrid.runtime.wind.PowerCurve;
import org.jspecify.annotations.Nullable;

/** Checks a case's site, pv and wind against the weather that they will run on. */
final class WeatherChecks {
  private final Case model;
  private final CaseData data;
  private final SiteWeather site;
  private final List<Problem> problems = new ArrayList<>();

  WeatherChecks(Case model, CaseData data) {
    this.model = model;
    this.data = data;
    site = new SiteWeather(model.single(Site.KIND), data);
  }

  List<Problem> run() {
    checkZone();
    forParts(Pv.KIND, Pv.PROFILE, Site.WEATHER, this::checkPv);
    model.all(Pv.KIND).forEach(this::checkProfile);
    forParts(Wind.KIND, Wind.PROFILE, Site.WIND, this::checkWind);
    return problems.stream().distinct().toList();
  }

  private void forParts(
      Kind kind, Property profile, Property source, BiConsumer<Part, Weather> check) {
    List<Part> parts = model.all(kind).stream().filter(p -> !p.settings().has(profile)).toList();
    if (parts.isEmpty()) {
      return;
    }
    try {
      site.weather(source)
          .ifPresent(
              weather -> {
                weather.spanAt(site.location()).requireCovers(TimeGrid.of(model), weather.source());
                checkPlace(weather, source);
                parts.forEach(part -> check.accept(part, weather));
              });
    } catch (BadInputException e) {
      problems.add(atSite(e.problem(), source));
    }
  }

  private Problem atSite(Problem problem, Property source) {
    Property written = site.site().settings().isWritten(source) ? source : Site.WEATHER;
    return problem.at(Site.KIND.word(), written.name());
  }

  private void checkZone() {
    Location place = site.location();
    if (place.hasForeignZone()) {
      problems.add(
          atSite(
              Problem.warning(
                  "zone-off-longitude",
                  format(
                      "utc_offset is %s h, but the site lies at a longitude of %s deg",
                      place.utcOffset(), place.longitude()),
                  "check the signs: east of Greenwich both are positive"),
              Site.UTC_OFFSET));
    }
  }

  private void checkPlace(Weather weather, Property source) {
    Location place = site.location();
    Location stated = weather.location();
    if (apart(place.latitude(), stated.latitude())
        || apart(place.longitude(), stated.longitude())) {
      problems.add(
          atSite(
              Problem.warning(
                  "weather-elsewhere",
                  format(
                      "%s is for %s, %s deg, but the site is at %s, %s deg",
                      weather.source(),
                      stated.latitude(),
                      stated.longitude(),
                      place.latitude(),
                      place.longitude()),
                  "check the signs (north and east are positive), or use a file for the site"),
              source));
    }
    if (place.utcOffset() == null && place.longitude() != null && weather.spanOffset() != null) {
      problems.add(
          atSite(
              Problem.note(
                  "time-zone-assumed",
                  format(
                      "the site's standard time is taken from its longitude, as UTC%+.0f;"
                          + " if the load keeps another, add utc_offset to site",
                      place.standardOffset().orElseThrow())),
              source));
    }
  }

  private static boolean apart(@Nullable Double one, @Nullable Double other) {
    return one != null && other != null && Math.abs(one - other) > 2;
  }

  private void checkPv(Part pv, Weather weather) {
    Settings settings = pv.settings();
    if (!weather.sun().present()) {
      problems.add(
          Problem.error(
                  "no-sun",
                  pv.name()
                      + " has no profile, and "
                      + weather.source()
                      + " has no global irradiance",
                  "use weather that has GHI, or both DNI and DHI. If a column is the global"
                      + " horizontal irradiance, name it with ghi = \"...\" in file(...)")
              .at(pv.name()));
      return;
    }
    if (weather.temperature().length == 0
        && settings.constant(Pv.TEMPERATURE_COEFFICIENT).orElse(-1) != 0) {
      problems.add(
          Problem.error(
                  "no-temperature",
                  "the cell temperature needs the air temperature, and "
                      + weather.source()
                      + " has none",
                  "give the weather a temperature argument, or remove temperature_coefficient")
              .at(pv.name(), Pv.TEMPERATURE_COEFFICIENT.name()));
    }
    if (weather.sun().transposable()) {
      SunPath path = SunPath.of(site.location());
      checkOrientation(pv, path);
      Daylight.check(weather, weather.spanAt(site.location()), path)
          .forEach(problem -> problems.add(atSite(problem, Site.WEATHER)));
    } else {
      Daylight.aroundMidnight(
              weather.source(),
              weather.sun().onPlane(),
              weather.spanAt(site.location()),
              site.location())
          .ifPresent(problem -> problems.add(atSite(problem, Site.WEATHER)));
      Sunlight.Plane plane = weather.sun().plane();
      checkOnPlane(pv, Pv.TILT, plane == null ? Double.NaN : plane.tilt(), weather);
      checkOnPlane(pv, Pv.AZIMUTH, plane == null ? Double.NaN : plane.azimuth(), weather);
      checkNeedsNoBeam(pv, weather);
    }
  }

  private void checkProfile(Part pv) {
    TimeGrid grid = TimeGrid.of(model);
    Span span = new Span(grid.startDay() * Year.DAY, grid.stepMinutes() * 60, grid.steps());
    pv.settings()
        .find(Pv.PROFILE, Value.Quantity.class)
        .map(Value.Quantity::formula)
        .flatMap(
            formula ->
                formula instanceof Formula.Variable named && named.source() == Formula.Source.SERIES
                    ? Optional.of(data.series(named.name()))
                    : Optional.empty())
        .flatMap(
            values ->
                Daylight.aroundMidnight(
                    "the profile of " + pv.name(), values, span, site.location()))
        .ifPresent(problem -> problems.add(problem.at(pv.name(), Pv.PROFILE.name())));
  }

  private void checkOrientation(Part pv, SunPath path) {
    Pv.Tracking tracking = pv.settings().choice(Pv.TRACKING, Pv.Tracking.class);
    boolean hasOwnTilt = tracking == Pv.Tracking.NONE || tracking == Pv.Tracking.VERTICAL_AXIS;
    if (hasOwnTilt && !pv.settings().has(Pv.TILT)) {
      problems.add(
          Problem.warning(
                  "tilt-assumed",
                  format(
                      "%s has no tilt, so the latitude's %.0f deg is used",
                      pv.name(), Math.abs(path.latitude())),
                  "add tilt, or leave it to the search with tilt = 0 deg .. 90 deg")
              .at(pv.name()));
    }
    double azimuth = pv.settings().constant(Pv.AZIMUTH).orElse(path.equatorward());
    if (Math.abs(Math.IEEEremainder(azimuth - path.equatorward(), 360)) > 135
        && Math.abs(path.latitude()) > 15
        && pv.settings().constant(Pv.TILT).orElse(hasOwnTilt || pv.settings().has(Pv.TILT) ? 90 : 0)
            > 0) {
      problems.add(
          Problem.warning(
                  "facing-the-pole",
                  pv.name() + " faces away from the equator",
                  "azimuth runs clockwise from north: 90 deg is east, and 180 deg is south")
              .at(pv.name(), Pv.AZIMUTH.name()));
    }
  }

  /** Irradiance on a plane does not say how much of it comes straight from the sun. */
  private void checkNeedsNoBeam(Part pv, Weather weather) {
    for (Property property : List.of(Pv.TRACKING, Pv.GLASS, Pv.SKY)) {
      String word = pv.settings().word(property);
      if (property.equals(Pv.SKY) ? word.equals("perez") : !word.equals("none")) {
        problems.add(
            Problem.error(
                    "already-on-a-plane",
                    format(
                        "the irradiance in %s is already on a plane, so %s = %s cannot be applied",
                        weather.source(), property.name(), word),
                    "remove " + property.name() + ", or use a file with horizontal irradiance")
                .at(pv.name(), property.name()));
      }
    }
  }

  private void checkOnPlane(Part pv, Property angle, double ofFile, Weather weather) {
    double written = pv.settings().constant(angle).orElse(Double.NaN);
    boolean agrees = Math.abs(Math.IEEEremainder(written - ofFile, 360)) <= 0.5;
    if (pv.settings().has(angle) && !agrees) {
      String plane = Double.isNaN(ofFile) ? "" : format(" of %s %.0f deg", angle.name(), ofFile);
      problems.add(
          Problem.error(
                  "already-on-a-plane",
                  "the irradiance in " + weather.source() + " is already on a plane" + plane,
                  "remove " + angle.name() + ", or use a file with horizontal irradiance")
              .at(pv.name(), angle.name()));
    }
  }

  private void checkWind(Part wind, Weather weather) {
    if (weather.wind().isEmpty()) {
      problems.add(
          Problem.error(
                  "no-wind",
                  wind.name() + " has no profile, and " + weather.source() + " has no wind speed",
                  "add wind = file(\"...\") or wind = synthetic_wind(...) to site,"
                      + " or name the column with wind_speed = \"...\" in file(...)")
              .at(wind.name()));
      return;
    }
    checkHub(wind, weather);
    checkAir(wind, weather);
    wind.settings()
        .find(Wind.CURVE, Value.Dataset.class)
        .map(curve -> data.curves().get(curve.id()))
        .ifPresent(curve -> checkCurve(wind, curve));
  }

  /** Wind at one height, 10 m or more, may well have been measured at the hub. */
  private void checkHub(Part wind, Weather weather) {
    double highest = weather.wind().get(weather.wind().size() - 1).height();
    if (!wind.settings().has(Wind.HUB_HEIGHT)
        && (weather.wind().size() > 1 || highest < RecognisedFile.STATION_HEIGHT)) {
      problems.add(
          Problem.warning(
                  "hub-height-assumed",
                  format(
                      "%s has no hub_height, so it runs on the wind at %.0f m, the highest level in %s",
                      wind.name(), highest, weather.source()),
                  "add the turbine's hub_height")
              .at(wind.name()));
    }
  }

  private void checkAir(Part wind, Weather weather) {
    Double elevation = site.location().elevation();
    boolean fromWeather = wind.settings().constant(Wind.AIR_DENSITY).isEmpty();
    if (fromWeather && elevation == null && weather.pressure().length == 0) {
      problems.add(
          Problem.error(
                  "no-pressure",
                  weather.source() + " gives no pressure, and the site has no elevation",
                  "add elevation to site, or write air_density in kg/m3")
              .at(wind.name(), Wind.AIR_DENSITY.name()));
    }
    double[] densities = Air.density(weather, Objects.requireNonNullElse(elevation, 0.0));
    double density = Arrays.stream(densities).average().orElseThrow();
    if (!wind.settings().isWritten(Wind.AIR_DENSITY) && density < 0.93 * Wind.STANDARD_DENSITY) {
      problems.add(
          Problem.warning(
                  "thin-air",
                  format(
                      "the site's air is %.2f kg/m3, but %s is run in 1.225 kg/m3",
                      density, wind.name()),
                  "add air_density = weather")
              .at(wind.name()));
    }
  }

  private void checkCurve(Part wind, PowerCurve curve) {
    double rating = wind.settings().constant(Wind.RATING).orElse(0);
    if (rating > 0 && (curve.peak() > 1.6 * rating || curve.peak() < 0.7 * rating)) {
      problems.add(
          Problem.warning(
                  "rating-off-curve",
                  format(
                      "%s peaks at %.1f kW, but rating is %.1f kW; output follows the curve",
                      curve.source(), curve.peak(), rating),
                  "write one turbine's rating, and check the curve's unit")
              .at(wind.name(), Wind.RATING.name()));
    }
    if (!wind.settings().has(Wind.CUT_OUT)
        && curve.lastSpeed() < 20
        && curve.at(curve.lastSpeed()) > 0) {
      problems.add(
          Problem.warning(
                  "curve-ends-early",
                  format(
                      "%s ends at %.1f m/s, so the turbine stops there",
                      curve.source(), curve.lastSpeed()),
                  "add cut_out to hold the last value up to that speed")
              .at(wind.name(), Wind.CURVE.name()));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, @Nullable Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
