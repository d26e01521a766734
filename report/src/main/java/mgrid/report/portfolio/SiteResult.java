package mgrid.report.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.report.CaseTables;
import mgrid.report.CashFlowTables;
import mgrid.report.ChosenValues;
import mgrid.report.Vocabulary;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.config.SiteWeather;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.weather.Location;

/**
 * What a portfolio keeps of one site.
 *
 * @param reason why its status is not {@code OK}; otherwise empty
 * @param figures empty for a site that failed
 */
public record SiteResult(
    String site,
    Status status,
    String reason,
    Optional<Coordinates> coordinates,
    List<Problem> warnings,
    Optional<Figures> figures) {
  /** How a site's search ended. */
  public enum Status {
    OK,
    /** Its best design misses a requirement. */
    INFEASIBLE,
    /** It has no design. */
    FAILED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** In degrees, north and east positive. */
  public record Coordinates(double latitude, double longitude) {
    static Optional<Coordinates> of(RuntimeConfiguration configuration) {
      Location place =
          new SiteWeather(configuration.cases().get(0).single(Site.KIND), configuration.data())
              .location();
      return Optional.ofNullable(place.latitude())
          .flatMap(
              north ->
                  Optional.ofNullable(place.longitude()).map(east -> new Coordinates(north, east)));
    }
  }

  /** An amount of one kind of equipment, such as "solar PV" in kW. */
  public record Equipped(String kind, String unit, double amount) {}

  /**
   * As in the result of a case.
   *
   * @param hasReturns whether there is a baseline, a revenue or a loan
   */
  public record Figures(
      String currency,
      Map<String, Double> design,
      Map<String, Double> metrics,
      Map<String, String> units,
      List<Equipped> equipment,
      boolean hasReturns) {
    /** Not a number where the site lacks it. */
    public double of(Metric metric) {
      return metrics.getOrDefault(metric.name(), Double.NaN);
    }

    public String unit(String name) {
      return units.getOrDefault(name, "");
    }
  }

  /** Of a run with one case. */
  public static SiteResult of(
      String site, RuntimeConfiguration configuration, CaseResult result, List<Problem> warnings) {
    CaseTables tables = new CaseTables(result, new Vocabulary(configuration));
    Figures figures =
        new Figures(
            configuration.currency(),
            result.design(),
            result.metrics(),
            result.units(),
            equipment(new ChosenValues(configuration, tables)),
            new CashFlowTables(tables).hasReturns());
    return new SiteResult(
        site,
        result.feasible() ? Status.OK : Status.INFEASIBLE,
        result.feasible() ? "" : missed(result),
        Coordinates.of(configuration),
        warnings,
        Optional.of(figures));
  }

  /** {@code configuration} is present where the site's model compiled. */
  public static SiteResult failed(
      String site, String reason, Optional<RuntimeConfiguration> configuration) {
    return new SiteResult(
        site,
        Status.FAILED,
        reason,
        configuration.flatMap(Coordinates::of),
        List.of(),
        Optional.empty());
  }

  private static String missed(CaseResult result) {
    List<String> unmet =
        result.requirements().stream()
            .filter(each -> !each.met())
            .map(CaseTables::sentence)
            .toList();
    return unmet.isEmpty() ? "no feasible design was found" : String.join("; ", unmet);
  }

  private static List<Equipped> equipment(ChosenValues values) {
    List<Equipped> equipment = new ArrayList<>();
    for (Part part :
        values
            .model()
            .allParts()
            .filter(each -> Equipment.is(each) && values.isBuilt(each))
            .toList()) {
      Property size = Equipment.mainSize(part);
      part.settings()
          .find(size, Value.Quantity.class)
          .filter(quantity -> !quantity.formula().uses(Formula.Source.SERIES))
          .ifPresent(
              quantity ->
                  equipment.add(
                      new Equipped(
                          Vocabulary.words(part.kind()),
                          quantity.unit().symbol(),
                          values.number(part, size).orElseThrow()
                              * values.number(part, Equipment.COUNT).orElse(1.0))));
    }
    return equipment;
  }
}
