package mgrid.runtime.billing;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.Total;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Bill;
import mgrid.runtime.tariff.Charge;
import mgrid.runtime.tariff.Coverage;
import mgrid.runtime.tariff.StepRates;
import mgrid.runtime.tariff.Tariff;

/** Bills on a tariff. A bill is not linear, so each lane has its own, and bills are averaged. */
public final class TariffPricing implements Pricing {
  private static final List<Charge> CHARGES = List.of(Charge.values());

  private final Graph graph;
  private final Tariff tariff;
  private final ToDoubleFunction<Lane> connections;
  private final MeterPlan plan;
  private final Signal buyPrice;

  /**
   * Lays a tariff into a graph.
   *
   * @param connections how many a lane has; with none it gets no bill
   */
  public TariffPricing(Graph graph, Tariff tariff, ToDoubleFunction<Lane> connections) {
    this.graph = graph;
    this.tariff = tariff;
    this.connections = connections;
    plan = new MeterPlan(tariff);
    buyPrice = bySteps(tariff::energyPrice);
  }

  @Override
  public Signal buyPrice() {
    return buyPrice;
  }

  @Override
  public Signal takesExports() {
    boolean banks = tariff.metering() == Tariffs.Metering.NET_METERING;
    return bySteps(
        step -> tariff.exports() && (banks || tariff.steps().sellPrice(step) >= 0) ? 1 : 0);
  }

  /**
   * Under buy-all, what is sold and not exported is bought back. Storage is thus on the side of the
   * load: no kWh that it gives is sold, so none can be bought to be sold again.
   */
  @Override
  public Statement bill(Part part, Exchange exchange) {
    boolean sellsAll = tariff.metering() == Tariffs.Metering.BUY_ALL;
    Signal boughtBack =
        sellsAll ? exchange.generated().minus(exchange.exported()).positivePart() : graph.zero();
    Signal bought = exchange.imported().plus(boughtBack);
    Signal sold = exchange.exported().plus(boughtBack);
    Map<Charge, Figure> yearly = new EnumMap<>(Charge.class);
    observe(bought, sold, 1)
        .forEach(
            (charge, totals) ->
                yearly.put(
                    charge, Figure.of(totals.get(0)).times(tariff.time().horizonsPerYear())));
    return new Statement(
        part,
        yearly,
        () ->
            new MonthlyFigures(
                part, graph, tariff.time(), bought, sold, observe(bought, sold, Year.MONTHS)));
  }

  @Override
  public Signal premiumOnExports() {
    if (tariff.metering().netsMonthly()) {
      return graph.zero();
    }
    double[] lowest =
        tariff.periods().stream()
            .mapToDouble(period -> Collections.min(period.price().prices()))
            .toArray();
    StepRates steps = tariff.steps();
    return bySteps(
            step ->
                Math.max(
                    0,
                    steps.sellPrice(step) - lowest[steps.period(step)] - steps.seriesPrice(step)))
        .times(takesExports());
  }

  @Override
  public void constrain(LinearExchange exchange) {
    int first = 0;
    for (int step = 0; step < tariff.time().steps(); step++) {
      if (plan.endsYear(step)) {
        new LinearBill(plan, exchange, first, step)
            .enter(bySteps(tariff.steps()::seriesPrice), bySteps(tariff.steps()::sellPrice));
        first = step + 1;
      }
    }
  }

  /** The totals of each charge: one for each month, or one for them all. */
  private Map<Charge, List<Total>> observe(Signal bought, Signal sold, int parts) {
    List<Total> totals =
        graph.observe(
            sold.is(0) ? List.of(bought) : List.of(bought, sold),
            CHARGES.size() * parts,
            lanes -> {
              Meter meter = new Meter(plan, lanes.size());
              return (step, values, sums) -> {
                meter.record(step, values);
                if (plan.endsYear(step)) {
                  bill(meter, plan.coverage(step), lanes, sums);
                  meter.clear();
                }
              };
            });
    Map<Charge, List<Total>> byCharge = new EnumMap<>(Charge.class);
    CHARGES.forEach(
        charge ->
            byCharge.put(
                charge, totals.subList(charge.line() * parts, (charge.line() + 1) * parts)));
    return byCharge;
  }

  private void bill(Meter meter, Coverage coverage, List<Lane> lanes, double[][] sums) {
    int parts = sums.length / CHARGES.size();
    for (int lane = 0; lane < lanes.size(); lane++) {
      double count = connections.applyAsDouble(lanes.get(lane));
      if (count > 0) {
        Bill bill = Bill.of(tariff, coverage, meter.usage(lane), count);
        for (Charge charge : CHARGES) {
          for (int month = 0; month < Year.MONTHS; month++) {
            sums[charge.line() * parts + (parts == 1 ? 0 : month)][lane] +=
                bill.amount(month, charge);
          }
        }
      }
    }
  }

  /** A constant where it is the same in every step, so that what hangs on it can fold away. */
  private Signal bySteps(IntToDoubleFunction valueOfStep) {
    double[] values = IntStream.range(0, tariff.time().steps()).mapToDouble(valueOfStep).toArray();
    return Arrays.stream(values).allMatch(value -> value == values[0])
        ? graph.constant(values[0])
        : graph.series(values);
  }
}
