package mgrid.runtime.siting;

import java.util.Objects;
import java.util.Optional;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.model.Part;
import mgrid.runtime.billing.Exchange;
import mgrid.runtime.billing.MonthlyFigures;
import mgrid.runtime.billing.PlainPricing;
import mgrid.runtime.billing.Pricing;
import mgrid.runtime.billing.Statement;
import mgrid.runtime.billing.TariffPricing;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.config.WrittenTariff;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.result.Trace;
import org.jspecify.annotations.Nullable;

/** A network's tie to the grid above it: its limits, its prices and its bill. */
final class Substation {
  static final double NO_LIMIT_KW = 1e15;

  private final PartScope network;
  private final Graph graph;
  private final Optional<Part> tariff;
  private final Pricing pricing;
  private @Nullable Statement statement;

  Substation(PartScope network) {
    this.network = network;
    CaseScope context = network.context();
    graph = network.graph();
    tariff = context.model().referredBy(network.part(), Networks.TARIFF);
    pricing =
        tariff.isPresent()
            ? new TariffPricing(
                graph, WrittenTariff.of(tariff.get(), context.model(), context.data()), lane -> 1)
            : new PlainPricing(
                graph,
                context.ledger(),
                context.time(),
                network.signal(Networks.BUY_PRICE),
                network.optional(Networks.SELL_PRICE),
                graph.zero());
  }

  /** Whether this is the run of an islanding. */
  boolean isLost() {
    return network.context().islanding().isPresent();
  }

  Signal buyPrice() {
    return pricing.buyPrice();
  }

  Signal importLimit() {
    return isLost() ? graph.zero() : limit(Networks.IMPORT_LIMIT);
  }

  Signal peakLimit() {
    return isLost() ? graph.zero() : limit(Networks.PEAK_LIMIT);
  }

  /** A flag: whether a plant's export costs money where it displaces an import. */
  Signal displacingLoses() {
    return isLost() ? graph.zero() : losesAt(buyPrice());
  }

  /** A flag: whether a plant's export costs money where it goes upstream, or cannot go there. */
  Signal sellingLoses() {
    if (isLost()) {
      return graph.one();
    }
    return tariff.isPresent()
        ? pricing.takesExports().complement()
        : losesAt(network.signal(Networks.SELL_PRICE));
  }

  /** Enters and bills the exchange, which is negative for an export. Called once. */
  void exchange(Signal slack) {
    Signal imported = slack.positivePart();
    Signal exported = imported.minus(slack);
    Ledger ledger = network.context().ledger();
    network.add(Grid.IMPORTED, network.yearly(imported));
    network.add(Grid.EXPORTED, network.yearly(exported));
    network.add(Grid.PEAK_IMPORT, Figure.of(graph.highest(imported)));
    network.record("import", Trace.Role.SUPPLY, imported);
    network.record("export", Trace.Role.INTAKE, exported);
    statement = pricing.bill(network.part(), new Exchange(imported, exported, graph.zero()));
    statement.enter(ledger, network::pay);
    ledger.addNotRenewable(imported);
    network
        .optional(Grid.CO2)
        .ifPresent(intensity -> ledger.add(Metrics.CO2, network.yearly(imported.times(intensity))));
  }

  /** Empty without a tariff. */
  Optional<MonthlyFigures> bills() {
    return tariff.map(any -> Objects.requireNonNull(statement, "not billed yet").months());
  }

  private Signal limit(Property limit) {
    return network.optional(limit).orElse(graph.constant(NO_LIMIT_KW));
  }

  private Signal losesAt(Signal price) {
    return price.plus(network.signal(Networks.FEED_IN_PRICE)).negated().exceeds(0);
  }
}
