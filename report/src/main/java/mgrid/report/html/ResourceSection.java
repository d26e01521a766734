package mgrid.report.html;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Part;
import mgrid.report.Amounts;
import mgrid.report.ChosenValues;
import mgrid.report.ShownUnit;
import mgrid.runtime.series.Span;
import mgrid.runtime.time.TimeGrid;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.WindLevel;

/** The data behind a case, by month and hour: every property that is a series, and the weather. */
record ResourceSection(ChosenValues values) {
  /** The nodes of a network may each have a series. The appendix lists them all. */
  private static final int MOST_SERIES = 10;

  List<DomContent> draw() {
    Stream<DomContent> series =
        values
            .model()
            .allParts()
            .flatMap(
                part ->
                    part.kind().properties().stream()
                        .flatMap(property -> series(part, property).stream()))
            .filter(map -> !map.equals(Blocks.NOTHING))
            .limit(MOST_SERIES);
    return List.of(Blocks.columns(Stream.concat(series, Stream.of(sun(), wind())).toList()));
  }

  private Optional<DomContent> series(Part part, Property property) {
    return values
        .series(part, property)
        .filter(steps -> part.settings().isWritten(property))
        .map(
            steps -> {
              TimeGrid time = TimeGrid.of(values.model());
              ShownUnit unit = values.unit(part, property);
              String words =
                  values.tables().vocabulary().words(part.name() + "." + property.name());
              return new MonthHourMap(
                      new Span(60 * time.minuteOfYear(0), 60 * time.stepMinutes(), steps.length),
                      steps)
                  .draw(
                      LineChart.Axis.of(words, unit).label(),
                      unit,
                      "#1d4e89",
                      values.source(part, property));
            });
  }

  private DomContent sun() {
    return weatherFor(Pv.KIND, Pv.PROFILE, Site.WEATHER)
        .map(
            weather -> {
              boolean level = weather.sun().ghi().length > 0;
              return map(weather, level ? weather.sun().ghi() : weather.sun().onPlane())
                  .draw(
                      "Sunlight on the " + (level ? "ground" : "array") + " (W/m2)",
                      ShownUnit.of("W/m2"),
                      "#d97706",
                      source(Site.WEATHER));
            })
        .orElse(Blocks.NOTHING);
  }

  private DomContent wind() {
    return weatherFor(Wind.KIND, Wind.PROFILE, Site.WIND)
        .filter(weather -> !weather.wind().isEmpty())
        .map(
            weather -> {
              WindLevel top = weather.wind().get(weather.wind().size() - 1);
              return map(weather, top.speeds())
                  .draw(
                      "Wind speed at " + Amounts.of(top.height(), "m") + " (m/s)",
                      ShownUnit.of("m/s"),
                      "#0b7285",
                      source(Site.WIND));
            })
        .orElse(Blocks.NOTHING);
  }

  /** Weather that no part uses is left out. Nothing has checked that the site suits it. */
  private Optional<Weather> weatherFor(Kind user, Property profile, Property source) {
    boolean used =
        values.model().all(user).stream().anyMatch(part -> !part.settings().has(profile));
    return used ? values.site().weather(source) : Optional.empty();
  }

  private MonthHourMap map(Weather weather, double[] measured) {
    return new MonthHourMap(weather.spanAt(values.site().location()), measured);
  }

  private Optional<String> source(Property property) {
    return values.source(values.site().site(), property);
  }
}
