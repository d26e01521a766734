package mgrid.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Networks;
import mgrid.runtime.result.NetworkSummary;
import mgrid.runtime.result.NetworkSummary.Branch;
import mgrid.runtime.result.NetworkSummary.Node;

/** What is said of a case's network. */
public record NetworkTables(NetworkSummary network, CaseTables tables) {
  private static final int BUSIEST_BRANCHES = 10;

  public static Optional<NetworkTables> of(CaseTables tables) {
    return tables.result().network().map(network -> new NetworkTables(network, tables));
  }

  /** Its main metrics, then where the extremes and the plants are. */
  public Table overview() {
    List<List<String>> rows = new ArrayList<>();
    add(rows, Networks.LOSSES, "");
    add(rows, Grid.IMPORTED, "");
    add(rows, Grid.PEAK_IMPORT, "");
    add(rows, Networks.PENETRATION, "");
    add(rows, Networks.LOWEST_VOLTAGE, firstNode(Comparator.comparingDouble(Node::lowestVoltage)));
    add(
        rows,
        Networks.HIGHEST_VOLTAGE,
        firstNode(Comparator.comparingDouble(node -> -node.highestVoltage())));
    if (isRated()) {
      add(rows, Networks.HIGHEST_LOADING, "branch " + name(busiest().get(0)));
    }
    for (Node node : network.nodes()) {
      node.plant()
          .ifPresent(plant -> rows.add(List.of("Plant " + plant, "node " + node.number(), "")));
    }
    return new Table("Network " + network.name(), List.of(), rows, 3);
  }

  public boolean isRated() {
    return network.branches().stream().anyMatch(branch -> branch.highestLoading().isPresent());
  }

  /** By their loading where they have ratings, and then by their flow. */
  public List<Branch> busiest() {
    Comparator<Branch> busier =
        Comparator.<Branch>comparingDouble(branch -> -branch.highestLoading().orElse(0))
            .thenComparingDouble(branch -> -branch.highestKva());
    return network.branches().stream().sorted(busier).limit(BUSIEST_BRANCHES).toList();
  }

  public static String name(Branch branch) {
    return branch.from() + "-" + branch.to();
  }

  private String firstNode(Comparator<Node> order) {
    return network.nodes().stream().min(order).map(node -> "node " + node.number()).orElse("");
  }

  private void add(List<List<String>> rows, Metric metric, String where) {
    rows.add(
        List.of(
            new Label(metric.label(), metric.name()).cell(),
            tables.metric(network.name() + "." + metric.name()),
            where));
  }
}
