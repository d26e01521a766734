package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Boiler;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Heat;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.HeatStore;
import mgrid.catalogue.kind.Heater;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;

/** Where the heat of a year comes from, and where it goes. */
public final class HeatTable {
  private final CaseTables tables;
  private final Case model;
  private final List<List<String>> rows = new ArrayList<>();

  private HeatTable(CaseTables tables, Case model) {
    this.tables = tables;
    this.model = model;
  }

  /** Empty for a case with no heat load. */
  public static Table of(CaseTables tables, Case model) {
    HeatTable table = new HeatTable(tables, model);
    table.addRows(HeatLoad.KIND, Metrics.DEMANDED, "demanded");
    table.addRows(HeatLoad.KIND, Metrics.LOEE, "unmet");
    table.addRows(Generator.KIND, Heat.RECOVERED, "recovered");
    table.addRows(FuelCell.KIND, Heat.RECOVERED, "recovered");
    table.addRows(Heater.KIND, Equipment.OUTPUT, "from electricity");
    table.addRows(Boiler.KIND, Equipment.OUTPUT, "from fuel");
    table.addRows(HeatStore.KIND, Equipment.OUTPUT, "passed through");
    return new Table(
        "Heat",
        List.of("Part", "Heat", "Energy", "Of the demand"),
        model.all(HeatLoad.KIND).isEmpty() ? List.of() : table.rows,
        2);
  }

  private void addRows(Kind kind, Metric metric, String role) {
    Map<String, Double> metrics = tables.result().metrics();
    double demanded =
        model.all(HeatLoad.KIND).stream()
            .mapToDouble(load -> metrics.getOrDefault(Metrics.DEMANDED.of(load), 0.0))
            .sum();
    for (Part part : model.all(kind)) {
      Double heat = metrics.get(metric.of(part));
      if (heat != null) {
        rows.add(
            List.of(
                part.name(),
                role,
                tables.metric(metric.of(part)),
                demanded > 0 && heat > Amounts.ROUNDING
                    ? ShownUnit.PERCENT.brief(heat / demanded)
                    : "-"));
      }
    }
  }
}
