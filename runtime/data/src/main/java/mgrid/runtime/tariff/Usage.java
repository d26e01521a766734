package mgrid.runtime.tariff;

/** One billing year of a meter, as totals by month and period. Energy is in kWh and power in kW. */
public interface Usage {

  double bought(int month, int period);

  /** Needed only where the metering nets each month. */
  double sold(int month, int period);

  /** Each step's sale at that step's selling price. */
  double salesValue(int month, int period);

  /** Each step's purchase at its {@link StepRates#seriesPrice}. */
  double seriesCost(int month);

  /** Needed only where {@link Tariff#needsMonthlyPeak} says so. */
  double peak(int month);

  double peakInWindow(int month, int window);
}
