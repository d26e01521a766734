package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Trait;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Part;
import mgrid.runtime.series.Year;
import mgrid.runtime.time.TimeGrid;

/** A table for each part that is built: its metrics, and the ratios that an engineer looks for. */
public record PartTables(ChosenValues values) {

  /** The network has a table of its own. */
  public List<Table> all() {
    return values
        .model()
        .allParts()
        .filter(
            part ->
                part.kind().naming() == Kind.Naming.NAMED
                    && !part.is(Networks.KIND)
                    && values.isBuilt(part))
        .map(this::of)
        .filter(table -> !table.isEmpty())
        .toList();
  }

  private Table of(Part part) {
    CaseTables tables = values.tables();
    List<List<String>> rows = new ArrayList<>();
    for (Metric metric : part.kind().metrics()) {
      boolean inReliability = Metrics.OF_SHEDDING.contains(metric);
      boolean repeated =
          metric.equals(Equipment.NPC) || (metric.equals(Equipment.OUTPUT) && part.is(Grid.KIND));
      if (!inReliability && !repeated && tables.value(metric.of(part)).isPresent()) {
        rows.add(List.of(new Label(metric.label(), metric.name()).cell(), shown(metric, part)));
      }
    }
    capacityFactor(part)
        .ifPresent(share -> rows.add(List.of("Capacity factor", ShownUnit.PERCENT.brief(share))));
    autonomy(part).ifPresent(hours -> rows.add(List.of("Autonomy", Amounts.brief(hours) + " h")));
    // The chapter on reliability has the figures from every start.
    String starts =
        part.is(Islanding.KIND) && !Islanding.startsInEveryStep(part)
            ? ", monthly starts only"
            : "";
    return new Table(part.name() + ": " + values.describe(part) + starts, List.of(), rows, 1);
  }

  private String shown(Metric metric, Part part) {
    return metric.equals(Islanding.WORST_MONTH)
        ? Year.monthName((int) Math.round(values.tables().value(metric.of(part)).orElseThrow()) - 1)
        : values.tables().metric(metric.of(part));
  }

  /** Its output is a mean of all the years, and a part that is added later stands in only some. */
  private Optional<Double> capacityFactor(Part part) {
    double standing =
        1 - values.number(part, Years.INSTALLED_IN).orElse(0.0) / Project.years(values.model());
    if (!part.kind().has(Trait.GENERATES) || standing <= 0) {
      return Optional.empty();
    }
    return installed(part)
        .flatMap(
            rating ->
                values
                    .tables()
                    .value(Equipment.OUTPUT.of(part))
                    .map(output -> output / (standing * rating * TimeGrid.HOURS_PER_YEAR)));
  }

  /** A battery in a plant serves one node, whose demand is not the system's. */
  private Optional<Double> autonomy(Part part) {
    if (!part.is(Battery.KIND) || !values.model().parts().contains(part)) {
      return Optional.empty();
    }
    double usable =
        installed(part).orElse(0.0)
            * values.number(part, Battery.DEPTH_OF_DISCHARGE).orElse(1.0)
            * values.number(part, Battery.DISCHARGE_EFFICIENCY).orElse(1.0);
    return values
        .tables()
        .value(Metrics.DEMANDED.name())
        .filter(demand -> demand > 0)
        .map(demand -> usable / (demand / TimeGrid.HOURS_PER_YEAR));
  }

  private Optional<Double> installed(Part part) {
    return values
        .number(part, Equipment.mainSize(part))
        .map(size -> size * values.number(part, Equipment.COUNT).orElse(1.0));
  }
}
