package mgrid.runtime.tariff;

import mgrid.catalogue.kind.Tariffs.Metering;
import mgrid.runtime.series.Year;

/** One year's bills, from January to December. Nothing is carried into the year, or out of it. */
public final class Bill {
  private static final int CHARGES = Charge.values().length;

  private final Tariff tariff;
  private final Coverage coverage;
  private final Usage usage;
  private final double connections;
  private final double[] amounts = new double[Year.MONTHS * CHARGES];
  private final double[] peaks = new double[Year.MONTHS];

  /** By period, the kWh that the month is charged for, and those in the bank. */
  private final double[] charged;

  private final double[] banked;

  /** The year's surplus so far: in kWh under net metering, and in money under net credit. */
  private double surplus;

  private Bill(Tariff tariff, Coverage coverage, Usage usage, double connections) {
    this.tariff = tariff;
    this.coverage = coverage;
    this.usage = usage;
    this.connections = connections;
    charged = new double[tariff.periods().size()];
    banked = new double[charged.length];
  }

  /**
   * Works out the bills of a year's usage.
   *
   * @param connections each pays the fixed and the minimum charge; all share the blocks and peaks
   */
  public static Bill of(Tariff tariff, Coverage coverage, Usage usage, double connections) {
    Bill bill = new Bill(tariff, coverage, usage, connections);
    bill.settle();
    return bill;
  }

  public double amount(int month, Charge charge) {
    return amounts[month * CHARGES + charge.line()];
  }

  private void add(int month, Charge charge, double amount) {
    amounts[month * CHARGES + charge.line()] += amount;
  }

  private void settle() {
    for (int month = 0; month < Year.MONTHS; month++) {
      peaks[month] = usage.peak(month);
    }
    int last = 0;
    double paid = 0;
    for (int month = 0; month < Year.MONTHS; month++) {
      if (coverage.days(month) > 0) {
        chargeEnergy(month);
        chargeDemand(month);
        paid += chargeFixed(month);
        last = month;
      }
    }
    if (tariff.yearlyMinimum() > 0) {
      add(
          last,
          Charge.MINIMUM,
          Math.max(0, connections * tariff.yearlyMinimum() * coverage.years() - paid));
    }
    add(
        last,
        Charge.TRUE_UP,
        tariff.metering() == Metering.NET_METERING ? surplus * tariff.trueUpPrice() : surplus);
  }

  private void chargeEnergy(int month) {
    double earned = 0;
    if (tariff.metering() == Metering.NET_METERING) {
      netAgainstTheBank(month);
    } else {
      for (int period = 0; period < charged.length; period++) {
        earned += netAndSell(month, period);
      }
    }
    double cost = blockCost(month) + usage.seriesCost(month);
    add(month, Charge.ENERGY, cost);
    if (tariff.metering() == Metering.NET_CREDIT) {
      double credit = surplus + earned;
      earned = Math.min(credit, Math.max(0, cost));
      surplus = credit - earned;
    }
    add(month, Charge.EXPORT_CREDIT, earned);
  }

  /** Sets what a period is charged for, and gives what its exports earn. */
  private double netAndSell(int month, int period) {
    double bought = usage.bought(month, period);
    if (tariff.metering() != Metering.NET_CREDIT) {
      charged[period] = bought;
      return usage.salesValue(month, period);
    }
    double sold = usage.sold(month, period);
    charged[period] = Math.max(0, bought - sold);
    return sold > bought ? usage.salesValue(month, period) * (sold - bought) / sold : 0;
  }

  /** The true-up is on the net surplus of all the periods, so no kWh is paid for twice. */
  private void netAgainstTheBank(int month) {
    for (int period = 0; period < charged.length; period++) {
      double net = usage.bought(month, period) - usage.sold(month, period);
      surplus -= net;
      charged[period] = Math.max(0, net - banked[period]);
      banked[period] = Math.max(0, banked[period] - net);
    }
    surplus = Math.max(0, surplus);
    for (int period = 0; period < charged.length; period++) {
      int heir = tariff.periods().get(period).heirs().get(month);
      if (heir != period) {
        banked[heir] += banked[period];
        banked[period] = 0;
      }
    }
  }

  /** Each period's blocks apply to the month's total, in the period's share of that total. */
  private double blockCost(int month) {
    double total = 0;
    for (double energy : charged) {
      total += energy;
    }
    double cost = 0;
    for (int period = 0; period < charged.length; period++) {
      if (charged[period] > 0) {
        Blocks price = tariff.periods().get(period).price();
        double scale =
            price.bound().scale(coverage.share(month), coverage.days(month), peaks[month]);
        cost += charged[period] / total * price.cost(total, scale);
      }
    }
    return cost;
  }

  private void chargeDemand(int month) {
    double share = coverage.share(month);
    double billed = tariff.ratchet().billedDemand(month, peaks);
    add(month, Charge.DEMAND, share * tariff.demand().get(month).cost(billed, 1));
    for (int window = 0; window < tariff.windows().size(); window++) {
      double peak = usage.peakInWindow(month, window);
      if (peak > 0) {
        add(
            month,
            Charge.PERIOD_DEMAND,
            share * tariff.windows().get(window).byMonth().get(month).cost(peak, 1));
      }
    }
  }

  /** Adds the fixed and minimum charges, and gives the month's bill as a minimum sees it. */
  private double chargeFixed(int month) {
    double share = coverage.share(month);
    double days = coverage.days(month);
    add(month, Charge.FIXED, connections * tariff.fixed().over(share, days));
    double bill =
        amount(month, Charge.ENERGY)
            + amount(month, Charge.DEMAND)
            + amount(month, Charge.PERIOD_DEMAND)
            + amount(month, Charge.FIXED)
            - (tariff.metering() == Metering.BUY_ALL ? 0 : amount(month, Charge.EXPORT_CREDIT));
    if (tariff.minimum().amount() > 0) {
      add(
          month,
          Charge.MINIMUM,
          Math.max(0, connections * tariff.minimum().over(share, days) - bill));
    }
    return bill + amount(month, Charge.MINIMUM);
  }
}
