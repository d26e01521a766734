package mgrid.runtime.component;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;

/** What dispatch rules know of a year's demand before it comes. */
public final class LookAhead {
  private LookAhead() {}

  /**
   * In kW: the highest demand of all loads together in the year that is simulated, with no noise.
   */
  public static Signal peakDemand(CaseScope context) {
    List<Part> loads = context.model().all(Load.KIND);
    int[] deciding =
        loads.stream()
            .flatMap(
                load ->
                    load.settings().quantity(Load.DEMAND).formula().names(Formula.Source.DECISION))
            .mapToInt(context.values()::indexOf)
            .toArray();
    Map<List<Double>, Double> known = new ConcurrentHashMap<>();
    return context
        .graph()
        .input(
            lane ->
                known.computeIfAbsent(
                    DoubleStream.concat(
                            DoubleStream.of(lane.year().number()),
                            IntStream.of(deciding).mapToDouble(place -> lane.design()[place]))
                        .boxed()
                        .toList(),
                    key -> peak(context, loads, lane)));
  }

  /**
   * In kWh: what a deferrable load must hold as each step ends, to meet all later demand at the
   * power that it may draw. No decision enters, so it is worked out once for each year.
   */
  static Signal leastLevel(PartScope load) {
    if (!load.has(Years.GROWTH)) {
      double[] levels = leastLevels(load, 1);
      return DoubleStream.of(levels).allMatch(level -> level == 0)
          ? load.graph().zero()
          : load.graph().series(levels);
    }
    Map<Integer, double[]> byYear = new ConcurrentHashMap<>();
    return load.graph()
        .feed(
            lanes -> {
              double[][] byLane =
                  lanes.stream()
                      .map(
                          lane ->
                              byYear.computeIfAbsent(
                                  lane.year().number(), year -> leastLevels(load, year)))
                      .toArray(double[][]::new);
              return (step, values) -> Arrays.setAll(values, lane -> byLane[lane][step]);
            });
  }

  private static double peak(CaseScope context, List<Part> loads, Lane lane) {
    double[] total = new double[context.time().steps()];
    for (Part load : loads) {
      double[] demand = inEachStep(context.scope(load), Load.DEMAND, lane.design());
      double growth = Years.growthFactor(load, lane.year().number());
      Arrays.setAll(total, step -> total[step] + growth * demand[step]);
    }
    return DoubleStream.of(total).max().orElseThrow();
  }

  /** Backwards through the horizon, twice, since its end comes before its start. */
  private static double[] leastLevels(PartScope load, int year) {
    double[] demand = inEachStep(load, DeferrableLoad.DEMAND, new double[0]);
    double[] allowed = inEachStep(load, DeferrableLoad.ALLOWED, new double[0]);
    double growth = Years.growthFactor(load.part(), year);
    double rating = load.part().settings().number(DeferrableLoad.RATING);
    double hours = load.context().time().stepHours();
    double[] levels = new double[demand.length];
    double needed = 0;
    for (int count = 2 * levels.length - 1; count >= 0; count--) {
      int step = count % levels.length;
      levels[step] = needed;
      needed = Math.max(0, needed + hours * (growth * demand[step] - rating * allowed[step]));
    }
    return levels;
  }

  private static double[] inEachStep(PartScope part, Property property, double[] design) {
    CaseScope context = part.context();
    Formula formula = part.part().settings().quantity(property).formula();
    return IntStream.range(0, context.time().steps())
        .mapToDouble(
            step ->
                formula.evaluate(
                    variable ->
                        variable.source() == Formula.Source.SERIES
                            ? context.data().series(variable.name())[step]
                            : design[context.values().indexOf(variable.name())]))
        .toArray();
  }
}
