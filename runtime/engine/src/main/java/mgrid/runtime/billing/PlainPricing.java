package mgrid.runtime.billing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;
import mgrid.runtime.kernel.Total;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Sum;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Charge;
import mgrid.runtime.time.TimeGrid;

/** A price for each kWh bought and sold, and one demand charge. They may differ by lane. */
public record PlainPricing(
    Graph graph,
    Ledger ledger,
    TimeGrid time,
    Signal buyPrice,
    Optional<Signal> sellPrice,
    Signal demandCharge)
    implements Pricing {

  @Override
  public Signal takesExports() {
    return sellPrice.map(price -> price.negated().exceeds(0).complement()).orElse(graph.zero());
  }

  @Override
  public Statement bill(Part part, Exchange exchange) {
    Map<Charge, Signal> rates = new EnumMap<>(Charge.class);
    rates.put(Charge.ENERGY, exchange.imported().times(buyPrice));
    sellPrice.ifPresent(price -> rates.put(Charge.EXPORT_CREDIT, exchange.exported().times(price)));
    if (!demandCharge.is(0)) {
      rates.put(Charge.DEMAND, demandCharges(exchange.imported()));
    }
    Map<Charge, Figure> yearly = new EnumMap<>(Charge.class);
    rates.forEach((charge, rate) -> yearly.put(charge, ledger.integral(rate)));
    return new Statement(
        part,
        yearly,
        () -> {
          Map<Charge, List<Total>> byMonth = new EnumMap<>(Charge.class);
          rates.forEach(
              (charge, rate) -> byMonth.put(charge, MonthlyFigures.integrals(graph, time, rate)));
          return new MonthlyFigures(
              part, graph, time, exchange.imported(), exchange.exported(), byMonth);
        });
  }

  @Override
  public Signal premiumOnExports() {
    return sellPrice
        .map(price -> price.minus(buyPrice).positivePart().times(takesExports()))
        .orElse(graph.zero());
  }

  @Override
  public void constrain(LinearExchange exchange) {
    int[] steps = IntStream.range(0, time.steps()).toArray();
    Sum charges = exchange.integral(exchange.imports().times(buyPrice), steps);
    double[] shares = billedShares();
    int first = 0;
    for (int step = 0; step < shares.length && !demandCharge.is(0); step++) {
      if (shares[step] > 0) {
        Linear charge = exchange.plan().amount();
        exchange
            .plan()
            .atLeastZero(
                charge.minus(exchange.imports().times(demandCharge)),
                Arrays.copyOfRange(steps, first, step + 1));
        charges = charges.plus(charge.once().times(shares[step]));
        first = step + 1;
      }
    }
    exchange.pay(
        charges,
        exchange.integral(exchange.exports().times(sellPrice.orElse(graph.zero())), steps));
  }

  /** Per hour: each month's charge falls due in its last step. */
  private Signal demandCharges(Signal imported) {
    Signal billed = graph.series(billedShares());
    State month = graph.state(graph.zero());
    Signal charge = month.value().max(imported.times(demandCharge));
    month.becomes(charge.times(billed.exceeds(0).complement()));
    return charge.times(billed).times(1 / time.stepHours());
  }

  /**
   * At the last step that the horizon has of each month, the share of that month it has covered;
   * elsewhere 0. A part of a month pays that part of a month's charge.
   */
  private double[] billedShares() {
    double[] shares = new double[time.steps()];
    int covered = 0;
    for (int step = 0; step < shares.length; step++) {
      covered++;
      int month = time.month(step);
      if (step == shares.length - 1 || time.month(step + 1) != month) {
        shares[step] = (double) covered / (Year.daysIn(month) * time.stepsPerDay());
        covered = 0;
      }
    }
    return shares;
  }
}
