package mgrid.runtime.billing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Tariffs;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Sum;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Blocks;
import mgrid.runtime.tariff.Coverage;
import mgrid.runtime.tariff.Tariff;

/**
 * One year's {@link Bill} in a linear programme. It is exact where the bill is convex, and lower
 * elsewhere: a block is priced at the lowest of its own and the later prices.
 */
final class LinearBill {
  private final MeterPlan meter;
  private final Tariff tariff;
  private final LinearExchange exchange;
  private final Formulation plan;
  private final Coverage coverage;
  private final int[] steps;

  /** The peak of each of the meter's registers. */
  private final Sum[] registers;

  /** By period, the kWh in the bank. */
  private Sum[] banked;

  /** Of the steps from {@code first} to {@code last}. */
  LinearBill(MeterPlan meter, LinearExchange exchange, int first, int last) {
    this.meter = meter;
    this.tariff = meter.tariff();
    this.exchange = exchange;
    this.plan = exchange.plan();
    coverage = meter.coverage(last);
    steps = IntStream.rangeClosed(first, last).toArray();
    registers =
        IntStream.range(0, meter.peakRegisters()).mapToObj(this::peakOf).toArray(Sum[]::new);
    banked = emptyBank();
  }

  void enter(Signal seriesPrice, Signal sellPrice) {
    Sum year = Sum.ZERO;
    for (int month = 0; month < Year.MONTHS; month++) {
      if (coverage.days(month) > 0) {
        int same = month;
        int[] within = Arrays.stream(steps).filter(step -> meter.month(step) == same).toArray();
        Sum bill =
            energyCharges(month, within)
                .plus(exchange.integral(exchange.imports().times(seriesPrice), within))
                .plus(demandCharges(month))
                .plus(
                    perConnection(
                        tariff.fixed().over(coverage.share(month), coverage.days(month))));
        if (!tariff.metering().netsMonthly()) {
          bill = bill.minus(exchange.integral(exchange.exports().times(sellPrice), within));
        }
        year =
            year.plus(
                atLeast(tariff.minimum().over(coverage.share(month), coverage.days(month)), bill));
      }
    }
    exchange.pay(atLeast(tariff.yearlyMinimum() * coverage.years(), year), trueUp());
  }

  /** A credit that waits for December escapes the minimum, so net credit is planned with none. */
  private Sum atLeast(double minimum, Sum bill) {
    return minimum > 0 && tariff.metering() != Tariffs.Metering.NET_CREDIT
        ? bill.plus(plan.positivePart(perConnection(minimum).minus(bill)))
        : bill;
  }

  private Sum perConnection(double amount) {
    return Linear.of(exchange.connections()).once().times(amount);
  }

  /** Net of what net credit earns. */
  private Sum energyCharges(int month, int[] within) {
    Sum cost = Sum.ZERO;
    Sum total = Sum.ZERO;
    List<Blocks> prices = new ArrayList<>();
    Sum[] nextBank = emptyBank();
    for (int period = 0; period < banked.length; period++) {
      int same = period;
      int[] own =
          Arrays.stream(within).filter(step -> tariff.steps().period(step) == same).toArray();
      Sum left = banked[period];
      if (own.length > 0) {
        Blocks price = tariff.periods().get(period).price();
        Sum charged = exchange.integral(exchange.imports(), own);
        if (tariff.metering().netsMonthly()) {
          Sum bought = charged;
          Sum spare = plan.amount().once();
          charged = plan.amount().once();
          Sum balance =
              left.plus(charged)
                  .plus(exchange.integral(exchange.exports(), own))
                  .minus(bought)
                  .minus(spare);
          plan.atLeastZero(balance);
          plan.atLeastZero(bought.minus(charged));
          boolean banks = tariff.metering() == Tariffs.Metering.NET_METERING;
          left = banks ? spare : Sum.ZERO;
          cost = banks ? cost : cost.minus(spare.times(creditPrice(own, price)));
        }
        cost = cost.plus(charged.times(lowestFrom(price, 0)));
        total = total.plus(charged);
        prices.add(price);
      }
      int heir = tariff.periods().get(period).heirs().get(month);
      nextBank[heir] = nextBank[heir].plus(left);
    }
    banked = nextBank;
    Blocks.Bound bound = prices.get(0).bound();
    return bound.followsPeak()
        ? cost
        : cost.plus(
            surcharges(prices, total, bound.scale(coverage.share(month), coverage.days(month), 0)));
  }

  /** The best of a period's selling prices. A schedule gets no more than it would pay to buy. */
  private double creditPrice(int[] own, Blocks price) {
    double best = Arrays.stream(own).mapToDouble(tariff.steps()::sellPrice).max().orElseThrow();
    return plan.isBound() ? best : Math.min(best, lowestFrom(price, 0));
  }

  /** The bank holds at least the net surplus that December pays for. */
  private Sum trueUp() {
    double cheapest =
        Arrays.stream(steps)
            .map(tariff.steps()::period)
            .distinct()
            .mapToDouble(period -> lowestFrom(tariff.periods().get(period).price(), 0))
            .min()
            .orElseThrow();
    double price = plan.isBound() ? tariff.trueUpPrice() : Math.min(tariff.trueUpPrice(), cheapest);
    return Stream.of(banked).reduce(Sum.ZERO, Sum::plus).times(price);
  }

  private Sum demandCharges(int month) {
    Sum cost = Sum.ZERO;
    if (!tariff.demand().get(month).isFree()) {
      Sum billed = highest(meter.registersOf(month));
      for (int other = 0; other < Year.MONTHS; other++) {
        double[] onlyThat = new double[Year.MONTHS];
        onlyThat[other] = 1;
        double share = other == month ? 0 : tariff.ratchet().billedDemand(month, onlyThat);
        for (int register : share > 0 ? meter.registersOf(other) : new int[0]) {
          plan.atLeastZero(billed.minus(registers[register].times(share)));
        }
      }
      cost = priced(tariff.demand().get(month), billed);
    }
    for (int window = 0; window < tariff.windows().size(); window++) {
      cost =
          cost.plus(
              priced(
                  tariff.windows().get(window).byMonth().get(month),
                  highest(meter.registersOf(month, window))));
    }
    return cost.times(coverage.share(month));
  }

  private Sum priced(Blocks price, Sum peak) {
    return peak.times(lowestFrom(price, 0)).plus(surcharges(List.of(price), peak, 1));
  }

  /** What later blocks add to the first price: the least that any of these prices adds. */
  private Sum surcharges(List<Blocks> prices, Sum amount, double scale) {
    Blocks any = prices.get(0);
    Sum cost = Sum.ZERO;
    boolean alike =
        prices.stream()
            .allMatch(each -> each.upTo().equals(any.upTo()) && each.bound() == any.bound());
    for (int block = 0; alike && block < any.upTo().size(); block++) {
      int same = block;
      double rise =
          prices.stream()
              .mapToDouble(each -> lowestFrom(each, same + 1) - lowestFrom(each, same))
              .min()
              .orElseThrow();
      if (rise > 0) {
        Sum bound = Linear.of(plan.graph().constant(any.upTo().get(block) * scale)).once();
        cost = cost.plus(plan.positivePart(amount.minus(bound)).times(rise));
      }
    }
    return cost;
  }

  private static double lowestFrom(Blocks price, int block) {
    return Collections.min(price.prices().subList(block, price.prices().size()));
  }

  private Sum peakOf(int register) {
    Linear peak = plan.amount();
    plan.atLeastZero(
        peak.minus(exchange.imports()),
        Arrays.stream(steps).filter(step -> meter.peakRegister(step) == register).toArray());
    return peak.once();
  }

  private Sum highest(int[] some) {
    Sum highest = plan.amount().once();
    Arrays.stream(some).forEach(register -> plan.atLeastZero(highest.minus(registers[register])));
    return highest;
  }

  private Sum[] emptyBank() {
    return Collections.nCopies(tariff.periods().size(), Sum.ZERO).toArray(Sum[]::new);
  }
}
