package mgrid.runtime.config;

import java.util.Objects;
import java.util.Optional;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.synthetic.SunClimate;
import mgrid.runtime.synthetic.SunYear;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.solar.SunPath;
import org.jspecify.annotations.Nullable;

/** A case's site, joined with the weather that it names. */
public record SiteWeather(Part site, CaseData data) {

  /** What the site states, then what its weather file does, then what its wind file does. */
  public Location location() {
    return new Location(
            written(Site.LATITUDE),
            written(Site.LONGITUDE),
            written(Site.UTC_OFFSET),
            written(Site.ELEVATION))
        .orFile(locationOf(Site.WEATHER))
        .orFile(locationOf(Site.WIND));
  }

  /** The year behind {@code weather} or {@code wind}. */
  public Optional<Weather> weather(Property source) {
    return id(source)
        .map(
            id -> {
              SunClimate climate = data.sunClimates().get(id);
              return climate != null
                  ? SunYear.of(climate, SunPath.of(location()))
                  : Objects.requireNonNull(data.weather().get(id), id);
            });
  }

  /** The place that the file behind {@code weather} or {@code wind} states. */
  public Location locationOf(Property source) {
    return id(source).map(data.weather()::get).map(Weather::location).orElse(Location.UNKNOWN);
  }

  private Optional<String> id(Property source) {
    return site.settings().find(source, Value.Dataset.class).map(Value.Dataset::id);
  }

  private @Nullable Double written(Property property) {
    return site.settings().has(property) ? site.settings().number(property) : null;
  }
}
