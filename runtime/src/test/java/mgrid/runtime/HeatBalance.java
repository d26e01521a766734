package mgrid.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.HeatStore;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.result.Trace;

/**
 * What must hold of the heat and the deferrable load of a {@link RandomSystem}, under any control.
 */
public final class HeatBalance {
  private static final double KW = 1e-5;

  private final Trace trace;
  private final Map<String, double[]> channels;

  private HeatBalance(Trace trace) {
    this.trace = trace;
    channels =
        trace.channels().stream()
            .collect(Collectors.toMap(Trace.Channel::name, Trace.Channel::values));
  }

  public static void check(Case model, double[] design, Trace trace) {
    HeatBalance balance = new HeatBalance(trace);
    IntStream.range(0, trace.time().steps()).forEach(balance::balances);
    DesignValues values = new DesignValues(model);
    for (Part store : model.all(HeatStore.KIND)) {
      double capacity =
          values.of(store, HeatStore.CAPACITY, design) * values.of(store, Equipment.COUNT, design);
      balance.keeps(
          "HotWater.level",
          capacity,
          step ->
              balance.at(step, "HotWater.charge")
                  - balance.at(step, "HotWater.heat", "HotWater.loss"));
    }
    for (Part pump : model.all(DeferrableLoad.KIND)) {
      balance.keeps(
          "Pump.level",
          values.of(pump, DeferrableLoad.STORAGE, design),
          step -> balance.at(step, "Pump.input", "Pump.shed") - balance.at(step, "Pump.demand"));
    }
  }

  private void balances(int step) {
    double recovered = at(step, "Genset.heat", "Backup.heat", "Cell.heat", "GasCell.heat");
    double given =
        recovered + at(step, "Furnace.heat", "Dump.heat", "HeatPump.heat", "HotWater.heat");
    assertThat(given + at(step, "School.shed", "Pool.shed"))
        .as("heat balance of step %d", step)
        .isCloseTo(
            at(step, "School.demand", "Pool.demand", "HotWater.charge", "heat_spilled"),
            within(KW));
    assertThat(at(step, "heat_spilled"))
        .as("only recovered heat is spilled")
        .isLessThan(recovered + KW);
    assertThat(
            Math.min(
                at(step, "heat_spilled"), at(step, "School.shed", "Pool.shed", "Furnace.heat")))
        .as("no heat is spilled while it is lacking")
        .isLessThan(KW);
    assertThat(at(step, "Pump.input")).isLessThan(20 + KW);
  }

  /** The level moves by the net inflow, from a start that the store can hold. */
  private void keeps(String name, double capacity, IntToDoubleFunction inflow) {
    double hours = trace.time().stepHours();
    for (int step = 1; step < trace.time().steps(); step++) {
      assertThat((at(step, name) - at(step - 1, name)) * capacity)
          .as(name)
          .isCloseTo(inflow.applyAsDouble(step) * hours, within(KW));
    }
    double start = at(0, name) * capacity - inflow.applyAsDouble(0) * hours;
    assertThat(start).as("start of " + name).isBetween(-KW, capacity + KW);
  }

  /** The sum of some channels. One that the system lacks is 0. */
  private double at(int step, String... names) {
    return Stream.of(names)
        .map(channels::get)
        .filter(Objects::nonNull)
        .mapToDouble(values -> values[step])
        .sum();
  }
}
