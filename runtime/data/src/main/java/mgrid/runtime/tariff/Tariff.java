package mgrid.runtime.tariff;

import java.util.List;
import mgrid.catalogue.kind.Tariffs;
import mgrid.runtime.time.TimeGrid;

/**
 * All that a tariff charges, laid out on the steps of one case. Months count from 0.
 *
 * @param periods the energy periods; each step is in exactly one
 * @param demand for each month, the charge on its highest import, under the ratchet
 * @param windows the further demand charges; a step may be in any number of them
 * @param minimum the floor on each month's bill
 * @param exports whether the utility takes exports at all
 */
public record Tariff(
    TimeGrid time,
    StepRates steps,
    List<Period> periods,
    List<Blocks> demand,
    List<DemandWindow> windows,
    Ratchet ratchet,
    Periodic fixed,
    Periodic minimum,
    double yearlyMinimum,
    Tariffs.Metering metering,
    boolean exports,
    double trueUpPrice) {

  /**
   * The steps that share an energy price, and are netted together.
   *
   * @param heirs for each month, the period that takes over this one's banked kWh at its end
   */
  public record Period(Blocks price, List<Integer> heirs) {
    public Period {
      heirs = List.copyOf(heirs);
    }
  }

  /** The charge, for each month, on the highest import in some of the steps. */
  public record DemandWindow(List<Blocks> byMonth) {
    public DemandWindow {
      byMonth = List.copyOf(byMonth);
    }
  }

  public Tariff {
    periods = List.copyOf(periods);
    demand = List.copyOf(demand);
    windows = List.copyOf(windows);
  }

  /** The price of a kWh in a step, in the first block. */
  public double energyPrice(int step) {
    return periods.get(steps.period(step)).price().firstPrice() + steps.seriesPrice(step);
  }

  public boolean chargesMonthlyPeak() {
    return !demand.stream().allMatch(Blocks::isFree);
  }

  /** Whether the bill depends on the month's highest import. */
  public boolean needsMonthlyPeak() {
    return chargesMonthlyPeak()
        || periods.stream().anyMatch(period -> period.price().bound().followsPeak());
  }

  /** Whether the bill is a fixed charge and a sum over the steps. */
  public boolean isLinear() {
    return !chargesMonthlyPeak()
        && windows.isEmpty()
        && minimum.amount() == 0
        && yearlyMinimum == 0
        && !metering.netsMonthly()
        && periods.stream().allMatch(period -> period.price().upTo().isEmpty());
  }
}
