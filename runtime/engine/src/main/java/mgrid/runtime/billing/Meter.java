package mgrid.runtime.billing;

import java.util.Arrays;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Tariffs;
import mgrid.runtime.network.LaneMath;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.StepRates;
import mgrid.runtime.tariff.Tariff;
import mgrid.runtime.tariff.Usage;

/** The registers of one billing year, for each lane of a run. It keeps only what the bill needs. */
final class Meter {
  private final MeterPlan plan;
  private final StepRates steps;
  private final int periods;
  private final double hours;
  private final boolean countsSold;
  private final boolean valuesSold;

  /** Stands for each register that nothing has been entered in. */
  private final double[] zeros;

  /** The first three are by month and period. All are then by lane. */
  private final double[][] bought;

  private final double[][] sold;
  private final double[][] salesValue;
  private final double[][] seriesCost;
  private final double[][] peaks;

  Meter(MeterPlan plan, int lanes) {
    Tariff tariff = plan.tariff();
    this.plan = plan;
    steps = tariff.steps();
    periods = tariff.periods().size();
    hours = tariff.time().stepHours();
    countsSold = tariff.metering().netsMonthly();
    valuesSold = tariff.metering() != Tariffs.Metering.NET_METERING;
    zeros = new double[lanes];
    bought = new double[Year.MONTHS * periods][];
    sold = new double[bought.length][];
    salesValue = new double[bought.length][];
    seriesCost = new double[Year.MONTHS][];
    peaks = new double[plan.peakRegisters()][];
    clear();
  }

  void clear() {
    Stream.of(bought, sold, salesValue, seriesCost, peaks)
        .forEach(registers -> Arrays.fill(registers, zeros));
  }

  /**
   * @param power what each lane buys, then what it sells, if it ever does
   */
  void record(int step, double[][] power) {
    int month = plan.month(step);
    int place = month * periods + steps.period(step);
    LaneMath.add(open(bought, place), hours, power[0]);
    if (steps.seriesPrice(step) != 0) {
      LaneMath.add(open(seriesCost, month), hours * steps.seriesPrice(step), power[0]);
    }
    if (plan.peakRegister(step) != MeterPlan.NO_PEAK) {
      LaneMath.keepHigher(open(peaks, plan.peakRegister(step)), 1, power[0]);
    }
    if (power.length > 1 && countsSold) {
      LaneMath.add(open(sold, place), hours, power[1]);
    }
    if (power.length > 1 && valuesSold) {
      LaneMath.add(open(salesValue, place), hours * steps.sellPrice(step), power[1]);
    }
  }

  Usage usage(int lane) {
    return new OfLane(lane);
  }

  private double[] open(double[][] registers, int place) {
    if (registers[place] == zeros) {
      registers[place] = new double[zeros.length];
    }
    return registers[place];
  }

  private final class OfLane implements Usage {
    private final int lane;

    OfLane(int lane) {
      this.lane = lane;
    }

    @Override
    public double bought(int month, int period) {
      return bought[month * periods + period][lane];
    }

    @Override
    public double sold(int month, int period) {
      return sold[month * periods + period][lane];
    }

    @Override
    public double salesValue(int month, int period) {
      return salesValue[month * periods + period][lane];
    }

    @Override
    public double seriesCost(int month) {
      return seriesCost[month][lane];
    }

    @Override
    public double peak(int month) {
      return highest(plan.registersOf(month));
    }

    @Override
    public double peakInWindow(int month, int window) {
      return highest(plan.registersOf(month, window));
    }

    private double highest(int[] registers) {
      double highest = 0;
      for (int register : registers) {
        highest = Math.max(highest, peaks[register][lane]);
      }
      return highest;
    }
  }
}
