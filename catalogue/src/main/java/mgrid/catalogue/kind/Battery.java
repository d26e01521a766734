package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

/** A store of electricity. */
public final class Battery {
  public static final Property CAPACITY =
      Property.of(
          "capacity",
          Quantity.of(Range.NOT_NEGATIVE, "kWh"),
          "The nameplate energy capacity of one unit.");
  public static final Property POWER =
      Property.of(
              "power",
              Quantity.of(Range.NOT_NEGATIVE, "kW"),
              "The maximum charge and discharge power of one unit.")
          .orAbsent("no limit");
  public static final Property MAX_CHARGE =
      Property.of("max_charge", POWER.type(), "The maximum charge power of one unit.")
          .orSameAs(POWER)
          .labelled("Charging limit");
  public static final Property MAX_DISCHARGE =
      Property.of("max_discharge", POWER.type(), "The maximum discharge power of one unit.")
          .orSameAs(POWER)
          .labelled("Discharging limit");
  public static final Property CHARGE_EFFICIENCY =
      Equipment.efficiency(
              "charge_efficiency", "The energy stored, as a share of the energy put in.")
          .or(1);
  public static final Property DISCHARGE_EFFICIENCY =
      Equipment.efficiency(
              "discharge_efficiency",
              "The energy delivered, as a share of the energy taken from storage.")
          .or(1);
  public static final Property DEPTH_OF_DISCHARGE =
      Equipment.efficiency(
              "depth_of_discharge",
              "The usable share of the capacity."
                  + " At 80 %, the minimum state of charge is 20 %.")
          .or(1);
  public static final Property INITIAL_CHARGE =
      Property.of(
              "initial_charge",
              ValueType.Either.of(ValueType.Choice.of("cyclic"), Quantity.of(Range.SHARE)),
              "The initial state of charge."
                  + " With cyclic, the battery starts the year at the state of charge at"
                  + " which it ends it.")
          .orWord("cyclic");
  public static final Property CYCLE_LIFE =
      Property.of(
              "cycle_life",
              Quantity.of(Range.between(1, 1e9)),
              "Its life in equivalent full cycles.")
          .orAbsent("no limit");

  public static final Property CHARGE_BELOW =
      Property.of(
              "charge_below",
              Quantity.of(Range.ANY, "money/kWh"),
              "When buy_price is at or below this, the battery charges from the grid."
                  + " It does not discharge to save energy costs then.")
          .orAbsent("no price threshold for charging")
          .labelled("Charge below this price");
  public static final Property DISCHARGE_ABOVE =
      Property.of(
              "discharge_above",
              CHARGE_BELOW.type(),
              "While the grid is available, the battery discharges to save energy"
                  + " costs only when buy_price is above this.")
          .orAbsent(
              "any price above charge_below; with a peak_limit, it discharges only"
                  + " to shave peaks")
          .labelled("Discharge above this price");
  public static final Property OUTAGE_RESERVE =
      Property.of(
              "outage_reserve",
              Quantity.of(Range.SHARE),
              "The state of charge kept as backup for grid outages."
                  + " The battery recharges to it from the grid.")
          .or(0);

  public static final Metric CYCLES =
      Metric.of("cycles", "", "Equivalent full cycles a year.").labelled("Full cycles a year");
  public static final Metric FINAL_LEVEL =
      Metric.ofShare(
              "final_level", "The state of charge, or fill level, at the end of the horizon.")
          .labelled("Level at the end");

  public static final Kind KIND =
      Equipment.kind(
              "battery",
              "A battery energy storage system.",
              List.of(CAPACITY, POWER),
              MAX_CHARGE,
              MAX_DISCHARGE,
              CHARGE_EFFICIENCY,
              DISCHARGE_EFFICIENCY,
              DEPTH_OF_DISCHARGE,
              INITIAL_CHARGE,
              CYCLE_LIFE,
              Years.CALENDAR_FADE,
              Years.CYCLE_FADE,
              Years.END_OF_LIFE,
              CHARGE_BELOW,
              DISCHARGE_ABOVE,
              OUTAGE_RESERVE)
          .measuring(CYCLES, FINAL_LEVEL)
          .checking(OptimisticDefaults::idealBattery, Battery::hasItsGrid)
          .having(Trait.ON_A_BUS);

  private Battery() {}

  private static void hasItsGrid(Part battery, Case model, Consumer<Problem> problems) {
    if (Grid.reaches(battery, model)) {
      return;
    }
    Stream.of(CHARGE_BELOW, DISCHARGE_ABOVE, OUTAGE_RESERVE)
        .filter(battery.settings()::isWritten)
        .map(
            property ->
                Problem.error(
                        "no-grid",
                        property.name()
                            + " applies only to a grid-connected battery, and there is no grid",
                        Grid.howToReach(model))
                    .at(battery.name(), property.name()))
        .forEach(problems);
  }
}
