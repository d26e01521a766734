package mgrid.catalogue.kind;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** A distribution network, with its loads and its tie to the grid above it. */
public final class Networks {
  private static final Quantity SHAPE = Quantity.of(Range.between(0, 100)).series();

  public static final DataFunction BARAN_WU =
      new DataFunction(
          "baran_wu",
          "The 33-bus feeder of Baran and Wu: 12.66 kV, 3715 kW.",
          List.of(),
          Set.of(ValueType.Content.NETWORK),
          arguments -> Optional.empty());

  public static final Property SOURCE =
      Property.of(
              "source",
              new ValueType.Dataset(ValueType.Content.NETWORK),
              "A MATPOWER case file, or baran_wu().")
          .orAbsent("only what is declared inside");
  public static final Property VOLTAGE =
      Property.of(
              "voltage",
              NetworkParts.VOLTAGE.type(),
              "The nominal voltage of nodes that do not give their own.")
          .orAbsent("each node has its own");
  public static final Property LOAD_SHAPE =
      Property.of("load_shape", SHAPE, "Multiplies the demand of every node.").or(1);
  public static final Property GENERATION_SHAPE =
      Property.of("generation_shape", SHAPE, "Multiplies the output of the source's generators.")
          .orSameAs(LOAD_SHAPE);
  public static final Property IMPORT_LIMIT =
      Property.of(
              "import_limit",
              Quantity.of(Range.NOT_NEGATIVE, "kW").series(),
              "The maximum import from the upstream grid."
                  + " Load is shed by priority to stay within it.")
          .orAbsent("no limit");
  public static final Property PEAK_LIMIT =
      Property.of(
              "peak_limit",
              IMPORT_LIMIT.type(),
              "The peak shaving target. The batteries of parallel plants discharge to keep"
                  + " the import below it, and recharge without exceeding it.")
          .orAbsent("no peak shaving");
  public static final Property TARIFF =
      Property.of(
              Tariffs.NAME.name(),
              Tariffs.NAME.type(),
              "The tariff that the substation is billed on, in place of buy_price and sell_price.")
          .orAbsent("its own prices");
  public static final Property PENALTY =
      Property.of(
              "penalty",
              Load.PENALTY.type(),
              "The cost of each kWh of unmet load."
                  + " It also applies at nodes that have a plant.")
          .or(0);
  public static final Property BUY_PRICE = Grid.BUY_PRICE;
  public static final Property SELL_PRICE = Grid.SELL_PRICE.or(0);
  public static final Property LOSS_PRICE =
      Property.of(
              "loss_price",
              Grid.PRICE.series(),
              "An extra charge on losses. They are already paid for as imports.")
          .or(0);
  public static final Property FEED_IN_PRICE =
      Property.of(
              "feed_in_price",
              Grid.PRICE.series(),
              "An extra credit on the plants' exports of PV and wind. They already reduce imports.")
          .or(0);
  public static final Property REACTIVE_LIMITS =
      Property.of(
              "reactive_limits",
              ValueType.Choice.FLAG,
              "Whether a generator that reaches its reactive power limit stops"
                  + " regulating voltage.")
          .orWord("false");

  public static final Metric LOSSES =
      Metric.of("losses", "kWh/yr", "The energy lost in lines and transformers.")
          .labelled("Network losses");
  public static final Metric LOWEST_VOLTAGE =
      Metric.of(
          "lowest_voltage",
          "pu",
          "The lowest voltage at any node in any step."
              + " It is 0 if a power flow did not converge.");
  public static final Metric HIGHEST_VOLTAGE =
      Metric.of("highest_voltage", "pu", "The highest voltage at any node in any step.");
  public static final Metric HIGHEST_LOADING =
      Metric.ofRatio(
          "highest_loading",
          "The highest loading of any line or transformer, as a share of its rating.");
  public static final Metric PENETRATION =
      Metric.ofRatio(
              "penetration",
              "The plants' generating capacity, divided by the peak demand of the"
                  + " whole network.")
          .labelled("Plant capacity against peak demand");
  public static final Metric DIVERGED =
      Metric.of("diverged", "h/yr", "The time during which the power flow does not converge.")
          .labelled("Time with no power flow solution");

  public static final Kind KIND =
      Kind.named("network", "A distribution network that plants are sited on.")
          .with(
              SOURCE,
              VOLTAGE,
              LOAD_SHAPE,
              Years.GROWTH,
              GENERATION_SHAPE,
              IMPORT_LIMIT,
              PEAK_LIMIT,
              PENALTY)
          .with(TARIFF, BUY_PRICE, SELL_PRICE, LOSS_PRICE, FEED_IN_PRICE, Grid.CO2, REACTIVE_LIMITS)
          .with(Money.ESCALATION.orAbsent("its tariff's, or the project's inflation"))
          .measuring(Equipment.NPC, LOSSES, LOWEST_VOLTAGE, HIGHEST_VOLTAGE, HIGHEST_LOADING)
          .measuring(Grid.IMPORTED, Grid.EXPORTED, Grid.PEAK_IMPORT, PENETRATION, DIVERGED)
          .measuring(Grid.BILL, Grid.ENERGY_CHARGES, Grid.DEMAND_CHARGES, Grid.FIXED_CHARGES)
          .measuring(Metrics.OF_DEMAND.toArray(Metric[]::new))
          .containing(
              NetworkParts.NODE,
              NetworkParts.LINE,
              NetworkParts.TRANSFORMER,
              NetworkParts.EXISTING_GENERATOR)
          .checking(
              Networks::standsAlone, OptimisticDefaults::withoutCo2, Years::growthCoversTheProject)
          .checking(Grid::suitsItsTariff, Networks::hasOneMeter, Networks::canShavePeaks);

  private Networks() {}

  public static Optional<Part> of(Case model) {
    return model.parts().stream().filter(part -> part.is(KIND)).findFirst();
  }

  private static void hasOneMeter(Part network, Case model, Consumer<Problem> problems) {
    model
        .referredBy(network, TARIFF)
        .filter(tariff -> Tariffs.meteringOf(tariff) == Tariffs.Metering.BUY_ALL)
        .ifPresent(
            tariff ->
                problems.accept(
                    Problem.error(
                            "bad-tariff",
                            "buy_all needs a generation meter, and a network is metered only at its substation",
                            "choose another metering, and pay the plants with feed_in_price")
                        .at(network.name(), TARIFF.name())));
  }

  private static void canShavePeaks(Part network, Case model, Consumer<Problem> problems) {
    boolean hasBattery =
        model
            .allParts()
            .filter(Plant::isParallel)
            .flatMap(Part::flatten)
            .anyMatch(part -> part.is(Battery.KIND));
    if (network.settings().has(PEAK_LIMIT) && !hasBattery) {
      problems.accept(
          Problem.warning(
                  "idle-setting",
                  "peak_limit needs a battery in a parallel plant",
                  "add one to a plant with connection = parallel, or remove peak_limit")
              .at(network.name(), PEAK_LIMIT.name()));
    }
  }

  private static void standsAlone(Part network, Case model, Consumer<Problem> problems) {
    if (!of(model).orElseThrow().equals(network)) {
      problems.accept(
          Problem.error(
                  "second-network",
                  "a model can have only one network",
                  "merge the two into one declaration")
              .at(network.name()));
      return;
    }
    for (Part part : model.parts()) {
      if (part.is(Grid.KIND) || part.is(Ultracapacitor.KIND)) {
        problems.accept(
            Problem.error(
                    "beside-network",
                    part.kind().word()
                        + " cannot be used with a network, because the slack bus is already the"
                        + " grid connection",
                    "remove it; the network has buy_price and import_limit")
                .at(part.name()));
      } else if (part.kind().has(Trait.NOT_IN_A_PLANT)) {
        problems.accept(
            Problem.error(
                    "beside-network",
                    "a " + part.kind().word() + " cannot be used with a network or in its plants",
                    "remove it, or model that site by itself with a grid")
                .at(part.name()));
      } else if (Equipment.is(part) || part.is(Load.KIND)) {
        problems.accept(
            Problem.error(
                    "beside-network",
                    part.name() + " is not connected to a node of " + network.name(),
                    "move it inside a plant")
                .at(part.name()));
      }
    }
  }
}
