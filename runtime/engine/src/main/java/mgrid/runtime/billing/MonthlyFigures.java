package mgrid.runtime.billing;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.Total;
import mgrid.runtime.network.LaneMath;
import mgrid.runtime.result.MonthlyBill;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Charge;
import mgrid.runtime.time.TimeGrid;

/**
 * The figures of a connection's bill for each month, scaled so that the months add up to a year.
 */
public final class MonthlyFigures {
  private final Part part;
  private final TimeGrid time;
  private final List<Total> bought;
  private final List<Total> sold;
  private final List<Total> peaks;
  private final Map<Charge, List<Total>> charges;

  /**
   * @param charges by month, for the whole horizon; those that are left out are 0
   */
  MonthlyFigures(
      Part part,
      Graph graph,
      TimeGrid time,
      Signal bought,
      Signal sold,
      Map<Charge, List<Total>> charges) {
    this.part = part;
    this.time = time;
    this.bought = integrals(graph, time, bought);
    this.sold = integrals(graph, time, sold);
    this.peaks =
        graph.observe(
            List.of(bought),
            Year.MONTHS,
            lanes ->
                (step, values, totals) ->
                    LaneMath.keepHigher(totals[time.month(step)], 1, values[0]));
    this.charges = charges;
  }

  /** A rate per hour, added up over each month. */
  static List<Total> integrals(Graph graph, TimeGrid time, Signal rate) {
    return graph.observe(
        List.of(rate),
        Year.MONTHS,
        lanes ->
            (step, values, totals) ->
                LaneMath.add(totals[time.month(step)], time.stepHours(), values[0]));
  }

  /** What a run must gather for {@link #in}. */
  public Stream<Figure> needs() {
    return Stream.concat(Stream.of(bought, sold, peaks), charges.values().stream())
        .flatMap(List::stream)
        .map(Figure::of);
  }

  /** The bill of each month that the horizon touches, from January. */
  public List<MonthlyBill> in(Outcome outcome) {
    return IntStream.range(0, time.steps())
        .map(time::month)
        .distinct()
        .sorted()
        .mapToObj(month -> bill(outcome, month))
        .toList();
  }

  private MonthlyBill bill(Outcome outcome, int month) {
    ToDoubleFunction<List<Total>> yearly =
        totals -> outcome.total(totals.get(month)) * time.horizonsPerYear();
    ToDoubleFunction<Charge> cost =
        charge ->
            charges.containsKey(charge)
                ? (charge.isCredit() ? -1 : 1) * yearly.applyAsDouble(charges.get(charge)) + 0.0
                : 0;
    return new MonthlyBill(
        part.name(),
        month + 1,
        yearly.applyAsDouble(bought),
        yearly.applyAsDouble(sold),
        outcome.total(peaks.get(month)),
        cost.applyAsDouble(Charge.ENERGY),
        cost.applyAsDouble(Charge.DEMAND),
        cost.applyAsDouble(Charge.PERIOD_DEMAND),
        cost.applyAsDouble(Charge.FIXED),
        cost.applyAsDouble(Charge.MINIMUM),
        cost.applyAsDouble(Charge.EXPORT_CREDIT),
        cost.applyAsDouble(Charge.TRUE_UP),
        Stream.of(Charge.values()).mapToDouble(cost).sum());
  }
}
