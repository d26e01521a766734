package mgrid.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.Default;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.series.YearCalendar;
import mgrid.runtime.synthetic.SunClimate;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.tariff.WrittenBlocks;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.wind.PowerCurve;

/** The properties of a case's parts in words, with the chosen design put in. */
public record ChosenValues(RuntimeConfiguration configuration, CaseResult result) {

  public Case model() {
    return configuration.cases().stream()
        .filter(each -> each.name().equals(result.name()))
        .findFirst()
        .orElseThrow();
  }

  /** The equipment whose size and count the model gives, and so is not among the decisions. */
  public Table fixedEquipment() {
    List<List<String>> rows =
        model()
            .allParts()
            .filter(part -> Equipment.is(part) && !size(part).isEmpty())
            .filter(
                part ->
                    !isChosen(part, Equipment.COUNT) && !isChosen(part, Equipment.mainSize(part)))
            .map(part -> List.of(part.name(), size(part)))
            .toList();
    return new Table("Equipment of a given size", List.of(), rows, 2);
  }

  /** Whether a property hangs on a decision. */
  public static boolean isChosen(Part part, Property property) {
    return part.settings()
        .find(property, Value.Quantity.class)
        .filter(quantity -> quantity.formula().uses(Formula.Source.DECISION))
        .isPresent();
  }

  /** Its kind and size, as in "pv, 12 × 5 kW". */
  public String describe(Part part) {
    String kind = part.kind().word().replace('_', ' ');
    if (part.is(Load.KIND)) {
      Double peak = result.metrics().get(Metrics.PEAK.of(part));
      return peak == null ? kind : kind + ", peak " + Amounts.of(peak, "kW");
    }
    return Equipment.is(part) && !size(part).isEmpty() ? kind + ", " + size(part) : kind;
  }

  public String size(Part part) {
    if (!isBuilt(part)) {
      return "not built";
    }
    double count = number(part, Equipment.COUNT).orElse(1.0);
    return part.settings()
        .find(Equipment.mainSize(part), Value.Quantity.class)
        .map(size -> (count == 1 ? "" : Amounts.number(count) + " × ") + words(size))
        .orElse("");
  }

  public boolean isBuilt(Part part) {
    return !Equipment.is(part)
        || Stream.of(Equipment.COUNT, Equipment.mainSize(part))
            .allMatch(property -> number(part, property).orElse(1.0) > 0);
  }

  /** The value of a property, or what it means to have none. */
  public String words(Part part, Property property) {
    Value value = part.settings().values().get(property.name());
    boolean showsNoFigure = value == null || value instanceof Value.Dataset;
    if (showsNoFigure
        && !part.settings().isWritten(property)
        && property.byDefault() instanceof Default.SameAs same) {
      return "as " + same.property();
    }
    if (value == null) {
      return property.byDefault() instanceof Default.Absent absent ? absent.meaning() : "none";
    }
    if (isChosen(part, property) && !isBuilt(part)) {
      return "not built";
    }
    boolean isShare =
        property.quantity().filter(type -> !type.whole() && type.range().high() <= 1).isPresent();
    if (isShare && value instanceof Value.Quantity share && isPlainNumber(share)) {
      return Amounts.percent(evaluate(share.formula(), 0));
    }
    return words(value);
  }

  private static boolean isPlainNumber(Value.Quantity quantity) {
    return quantity.unit().symbol().isEmpty() && !quantity.formula().uses(Formula.Source.SERIES);
  }

  private String words(Value value) {
    if (value instanceof Value.Quantity quantity) {
      String unit = quantity.unit().symbolIn(configuration.currency());
      return quantity.formula().uses(Formula.Source.SERIES)
          ? series(quantity.formula(), unit)
          : Amounts.of(evaluate(quantity.formula(), 0), unit);
    }
    if (value instanceof Value.Items list) {
      return list.items().stream().map(this::words).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Value.Dataset dataset) {
      return dataset(dataset.id());
    }
    if (value instanceof Value.Reference reference) {
      return reference.name();
    }
    return value instanceof Value.Word word ? word.word() : ((Value.Text) value).text();
  }

  private String series(Formula formula, String unit) {
    String any = formula.names(Formula.Source.SERIES).findFirst().orElseThrow();
    DoubleSummaryStatistics range =
        IntStream.range(0, configuration.data().series(any).length)
            .mapToDouble(step -> evaluate(formula, step))
            .summaryStatistics();
    return "a series from "
        + Amounts.number(range.getMin())
        + " to "
        + Amounts.of(range.getMax(), unit)
        + ", with a mean of "
        + Amounts.of(range.getAverage(), unit);
  }

  private String dataset(String id) {
    CaseData data = configuration.data();
    SunClimate sun = data.sunClimates().get(id);
    if (sun != null) {
      String months =
          DoubleStream.of(sun.ghi()).mapToObj(Amounts::number).collect(Collectors.joining(", "));
      return "synthetic sun of " + months + " kWh/m2/day, with seed " + sun.seed();
    }
    return Optional.ofNullable(data.weather().get(id))
        .map(Weather::source)
        .or(() -> Optional.ofNullable(data.curves().get(id)).map(PowerCurve::source))
        .or(() -> Optional.ofNullable(data.tariffs().get(id)).map(RateRecord::source))
        .or(() -> Optional.ofNullable(data.blocks().get(id)).map(WrittenBlocks::source))
        .or(() -> Optional.ofNullable(data.calendars().get(id)).map(YearCalendar::source))
        .orElse(id);
  }

  private Optional<Double> number(Part part, Property property) {
    return part.settings()
        .find(property, Value.Quantity.class)
        .map(quantity -> evaluate(quantity.formula(), 0));
  }

  /** A case that failed has no design, so what hangs on a decision is undefined. */
  private double evaluate(Formula formula, int step) {
    return formula.evaluate(
        variable ->
            variable.source() == Formula.Source.SERIES
                ? configuration.data().series(variable.name())[step]
                : result.design().getOrDefault(variable.name(), Double.NaN));
  }
}
