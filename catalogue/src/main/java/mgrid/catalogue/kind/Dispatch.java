package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;

/** The rule that decides who supplies and who takes power in each step. */
public final class Dispatch {
  /** How generators are run. */
  public enum Strategy {
    LOAD_FOLLOWING,
    CYCLE_CHARGING,
    FRUGAL,
    /** At least cost, with perfect foresight. */
    OPTIMAL
  }

  /** The kinds that supply, in the default order. */
  public static final List<String> SUPPLIERS =
      List.of("battery", "hydro", "fuel_cell", "grid", "generator");

  /** The kinds that take what is left over, in the default order. */
  public static final List<String> TAKERS =
      List.of("deferrable_load", "battery", "electrolyzer", "heater", "grid");

  public static final Property STRATEGY =
      Property.of(
              "strategy",
              ValueType.Choice.of("load_following", "cycle_charging", "frugal", "optimal"),
              "The dispatch strategy: a rule for generators, or optimal, which runs every part at least cost with perfect foresight. In an island plant the default is frugal.")
          .orWord("load_following");
  public static final Property ORDER =
      order(
          "order",
          SUPPLIERS,
          "The merit order: the parts or kinds that supply the load first."
              + " Those not listed follow in the default order.");
  public static final Property CHARGE_ORDER =
      order(
          "charge_order",
          TAKERS,
          "The parts or kinds that take surplus power first."
              + " Those not listed follow in the default order.");
  public static final Property SET_POINT =
      Property.of(
              "set_point",
              Quantity.of(Range.SHARE),
              "The state of charge up to which cycle charging charges the batteries.")
          .or(0.8);
  public static final Property RESERVE =
      Property.of(
              "reserve",
              Quantity.of(Range.NOT_NEGATIVE, "kW").series(),
              "Operating reserve: a fixed amount of spare capacity on top of the demand.")
          .or(0);
  public static final Property LOAD_RESERVE =
      Property.of(
              "load_reserve",
              Quantity.of(Range.between(0, 2)),
              "Additional operating reserve, as a share of the demand.")
          .or(0);
  public static final Property RENEWABLE_RESERVE =
      Property.of(
              "renewable_reserve",
              Quantity.of(Range.SHARE),
              "Additional operating reserve, as a share of the PV and wind output.")
          .or(0);

  public static final Property SOLAR_RESERVE =
      Property.of(
              "solar_reserve",
              Quantity.of(Range.SHARE),
              "Additional operating reserve, as a share of the PV output.")
          .or(0);
  public static final Property WIND_RESERVE =
      Property.of(
              "wind_reserve",
              Quantity.of(Range.SHARE),
              "Additional operating reserve, as a share of the wind output.")
          .or(0);
  public static final Property PEAK_RESERVE =
      Property.of(
              "peak_reserve",
              Quantity.of(Range.between(0, 2)),
              "Additional operating reserve, as a share of the year's peak demand.")
          .or(0);

  public static final Kind KIND =
      Kind.single("dispatch", "The dispatch strategy, the merit order and the operating reserve.")
          .with(STRATEGY, ORDER, CHARGE_ORDER, SET_POINT, RESERVE, LOAD_RESERVE, RENEWABLE_RESERVE)
          .with(SOLAR_RESERVE, WIND_RESERVE, PEAK_RESERVE)
          .checking(Dispatch::listsEachOnce, Dispatch::strategyHasItsParts, Dispatch::knowsThePeak);

  private Dispatch() {}

  private static Property order(String name, List<String> kinds, String meaning) {
    ValueType entry =
        ValueType.Either.of(new ValueType.Reference(kinds), new ValueType.Choice(kinds));
    return Property.of(name, new ValueType.ListOf(entry, 1, 1000), meaning)
        .orAbsent(String.join(", ", kinds) + "; parts of one kind in the order declared");
  }

  private static void knowsThePeak(Part dispatch, Case model, Consumer<Problem> problems) {
    if (dispatch.settings().isWritten(PEAK_RESERVE) && Networks.of(model).isPresent()) {
      problems.accept(
          Problem.error(
                  "beside-network",
                  "peak_reserve cannot be used in a network's plants",
                  "write that power as reserve")
              .at(dispatch.name(), PEAK_RESERVE.name()));
    }
  }

  private static void listsEachOnce(Part dispatch, Case model, Consumer<Problem> problems) {
    for (Property order : List.of(ORDER, CHARGE_ORDER)) {
      List<Value> entries = dispatch.settings().items(order, Value.class);
      if (entries.stream().distinct().count() < entries.size()) {
        problems.accept(
            Problem.error(
                    "repeated-in-order", order.name() + " lists the same entry twice", "remove one")
                .at(dispatch.name(), order.name()));
      }
    }
  }

  private static void strategyHasItsParts(Part dispatch, Case model, Consumer<Problem> problems) {
    Strategy strategy = dispatch.settings().choice(STRATEGY, Strategy.class);
    if (strategy == Strategy.OPTIMAL) {
      Planning.problemsOfOptimal(model).forEach(problems);
      return;
    }
    List<Part> parts = model.beside(dispatch).stream().flatMap(Part::flatten).toList();
    boolean hasBoth =
        parts.stream().anyMatch(part -> part.is(Battery.KIND))
            && parts.stream().anyMatch(part -> part.is(Generator.KIND));
    if (strategy != Strategy.LOAD_FOLLOWING && !hasBoth) {
      problems.accept(
          Problem.warning(
                  "idle-setting",
                  dispatch.settings().word(STRATEGY) + " needs both a generator and a battery",
                  "add what is missing, or remove the strategy")
              .at(dispatch.name(), STRATEGY.name()));
    }
    if (strategy != Strategy.CYCLE_CHARGING && dispatch.settings().isWritten(SET_POINT)) {
      problems.accept(
          Problem.warning(
                  "idle-setting",
                  "set_point has no effect under this strategy",
                  "write strategy = cycle_charging, or remove it")
              .at(dispatch.name(), SET_POINT.name()));
    }
  }
}
