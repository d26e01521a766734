package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.MonthlyBill;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.WeatherYears;
import mgrid.runtime.result.YearOfCash;
import mgrid.runtime.result.YearResult;
import mgrid.runtime.simulation.Workers;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** One design's figures over equally likely weather years. With one year, they are that year's. */
record WeatherMean(Case model, List<DetailedRun> runs) {
  static WeatherMean of(PreparedCase prepared, double[] design, Effort effort, Workers workers) {
    return new WeatherMean(
        prepared.model(),
        workers.map(prepared.weathers(), each -> new DetailedRun(each, design, effort, workers)));
  }

  Objective.Standing standing(Objective objective) {
    return objective.across(all(DetailedRun::standing));
  }

  /** Months have no mean, so those are the worst year's. */
  Map<String, Double> metrics() {
    Map<String, Double> metrics = mean(all(DetailedRun::metrics));
    for (Part islanding : model.all(Islanding.KIND)) {
      String month = Islanding.WORST_MONTH.of(islanding);
      DetailedRun worst = Collections.max(runs, by(Islanding.WORST_LOEE.of(islanding)));
      metrics.compute(month, (name, mean) -> worst.metrics().get(month));
    }
    return metrics;
  }

  /** Every year meets the same samples, so their errors do not cancel. */
  Map<String, Double> standardErrors() {
    return mean(all(DetailedRun::standardErrors));
  }

  List<YearResult> years() {
    return merged(
        DetailedRun::years,
        alike ->
            new YearResult(
                alike.get(0).year(), mean(alike.stream().map(YearResult::metrics).toList())));
  }

  List<PartCost> costs() {
    return merged(
        DetailedRun::costs,
        alike ->
            new PartCost(
                alike.get(0).part(), alike.get(0).kind(), meanCosts(alike, PartCost::present)));
  }

  List<YearOfCash> cashFlow() {
    return merged(
        DetailedRun::cashFlow,
        alike ->
            new YearOfCash(
                alike.get(0).year(),
                meanCosts(alike, YearOfCash::nominal),
                mean(alike, YearOfCash::discounted),
                alike
                    .get(0)
                    .returns()
                    .map(
                        any ->
                            meanReturns(
                                alike.stream()
                                    .flatMap(each -> each.returns().stream())
                                    .toList()))));
  }

  List<MonthlyBill> bills() {
    return merged(
        DetailedRun::bills,
        alike ->
            new MonthlyBill(
                alike.get(0).grid(),
                alike.get(0).month(),
                mean(alike, MonthlyBill::bought),
                mean(alike, MonthlyBill::sold),
                mean(alike, MonthlyBill::peak),
                mean(alike, MonthlyBill::energy),
                mean(alike, MonthlyBill::demand),
                mean(alike, MonthlyBill::periodDemand),
                mean(alike, MonthlyBill::fixed),
                mean(alike, MonthlyBill::minimum),
                mean(alike, MonthlyBill::exportCredit),
                mean(alike, MonthlyBill::trueUp),
                mean(alike, MonthlyBill::total)));
  }

  /** Each caution once for its place, as the first year that has it words it. */
  List<Problem> cautions() {
    Set<List<Object>> earlier = new HashSet<>();
    List<Problem> problems = new ArrayList<>();
    for (DetailedRun run : runs) {
      List<Problem> own = run.cautions();
      own.stream()
          .filter(each -> !earlier.contains(List.of(each.code(), each.place())))
          .forEach(problems::add);
      own.forEach(each -> earlier.add(List.of(each.code(), each.place())));
    }
    return problems;
  }

  Optional<WeatherYears> spread() {
    if (model.weatherYears().isEmpty()) {
      return Optional.empty();
    }
    List<YearResult> years =
        IntStream.range(0, runs.size())
            .mapToObj(
                i -> new YearResult(model.weatherYears().get(i).year(), runs.get(i).metrics()))
            .toList();
    DetailedRun worst =
        Collections.max(runs, by(Metrics.LOEE.name()).thenComparing(by(Metrics.NPC.name())));
    return Optional.of(
        new WeatherYears(
            years,
            years.get(runs.indexOf(worst)).year(),
            exceededBy(10),
            exceededBy(50),
            exceededBy(90)));
  }

  /** Interpolated between the ranked years, as a spreadsheet's PERCENTILE does. */
  private Map<String, Double> exceededBy(double percentOfYears) {
    Percentile percentile =
        new Percentile(100 - percentOfYears).withEstimationType(Percentile.EstimationType.R_7);
    return reduced(all(DetailedRun::metrics), percentile::evaluate);
  }

  private <T> List<T> all(Function<DetailedRun, T> part) {
    return runs.stream().map(part).toList();
  }

  /** Merges the lists of the runs, item by item. */
  private <T> List<T> merged(Function<DetailedRun, List<T>> list, Function<List<T>, T> merge) {
    List<List<T>> lists = all(list);
    return IntStream.range(0, lists.get(0).size())
        .mapToObj(i -> merge.apply(lists.stream().map(each -> each.get(i)).toList()))
        .toList();
  }

  private static Comparator<DetailedRun> by(String metric) {
    return Comparator.comparingDouble(run -> run.metrics().getOrDefault(metric, 0.0));
  }

  static Map<String, Double> mean(List<Map<String, Double>> maps) {
    return reduced(maps, values -> Arrays.stream(values).average().orElseThrow());
  }

  /** A metric that some year lacks is left out. */
  private static Map<String, Double> reduced(
      List<Map<String, Double>> maps, ToDoubleFunction<double[]> reduce) {
    Map<String, Double> reduced = new LinkedHashMap<>();
    maps.get(0).keySet().stream()
        .filter(name -> maps.stream().allMatch(each -> each.containsKey(name)))
        .forEach(
            name ->
                reduced.put(
                    name,
                    reduce.applyAsDouble(
                        maps.stream()
                            .mapToDouble(each -> each.getOrDefault(name, 0.0))
                            .toArray())));
    return reduced;
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }

  private static <T> Costs meanCosts(List<T> items, Function<T, Costs> costs) {
    return items.stream().map(costs).reduce(Costs.NONE, Costs::plus).times(1.0 / items.size());
  }

  private static YearOfCash.Returns meanReturns(List<YearOfCash.Returns> all) {
    return new YearOfCash.Returns(
        mean(all, YearOfCash.Returns::revenue),
        mean(all, YearOfCash.Returns::baseline),
        mean(all, YearOfCash.Returns::net),
        mean(all, YearOfCash.Returns::discounted),
        mean(all, YearOfCash.Returns::interest),
        mean(all, YearOfCash.Returns::principal),
        mean(all, YearOfCash.Returns::equity));
  }
}
