package mgrid.runtime.tariff;

import java.util.BitSet;
import java.util.List;

/** What holds in each step of the horizon. Periods and windows are places in a tariff's lists. */
public final class StepRates {
  private final int[] periods;
  private final double[] seriesPrices;
  private final double[] sellPrices;
  private final List<BitSet> windows;

  /** The arrays have one value for each step, and each window is a set of steps. */
  public StepRates(
      int[] periods, double[] seriesPrices, double[] sellPrices, List<BitSet> windows) {
    this.periods = periods.clone();
    this.seriesPrices = seriesPrices.clone();
    this.sellPrices = sellPrices.clone();
    this.windows = windows.stream().map(steps -> (BitSet) steps.clone()).toList();
  }

  public int period(int step) {
    return periods[step];
  }

  /** The price per kWh where the step's period is priced by a series, and otherwise 0. */
  public double seriesPrice(int step) {
    return seriesPrices[step];
  }

  public double sellPrice(int step) {
    return sellPrices[step];
  }

  public boolean isInWindow(int step, int window) {
    return windows.get(window).get(step);
  }
}
