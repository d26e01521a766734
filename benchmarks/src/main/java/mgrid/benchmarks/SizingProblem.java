package mgrid.benchmarks;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.search.BatchEvaluator;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.search.Score;
import mgrid.runtime.search.Siting;

/** A problem for the searches, with an optimum that no search had a part in finding. */
final class SizingProblem {
  private static final int GRID_POINTS = 13;
  private static final int ZOOMS = 8;
  private static final int BATCH = 2048;

  /** Puts every infeasible design behind every feasible one, for searches that take one number. */
  private static final double INFEASIBLE = 1e12;

  final String name;
  final List<Domain> domains;
  final Siting siting;
  private final String method;
  private final BatchEvaluator simulator;

  /** Where every design has been simulated, the searches look their scores up. */
  private final Map<List<Double>, Score> enumerated = new HashMap<>();

  final double optimum;

  /** Of sizes in equal groups, where what a group adds to the cost hangs on no other group. */
  SizingProblem(String name, Path model, int groupSize) {
    Optimizer.Task task = Models.task(Models.load(model));
    this.name = name;
    domains = task.domains();
    siting = task.siting();
    simulator = task.evaluator();
    List<Double> best = domains.stream().map(Domain::low).toList();
    for (int group = 0; group < domains.size() / groupSize; group++) {
      List<List<Double>> axes = new ArrayList<>();
      for (int i = 0; i < domains.size(); i++) {
        axes.add(i / groupSize == group ? levels(domains.get(i)) : List.of(best.get(i)));
      }
      List<List<Double>> designs = Lists.cartesianProduct(axes);
      List<Double> costs = simulate(designs).stream().map(SizingProblem::cost).toList();
      best = designs.get(costs.indexOf(Collections.min(costs)));
    }
    optimum = cost(simulate(List.of(best)).get(0));
    method = "all designs of each plant";
  }

  SizingProblem(String name, Path model, String... overrides) {
    Optimizer.Task task = Models.task(Models.load(model, overrides));
    this.name = name;
    domains = task.domains();
    simulator = task.evaluator();
    siting = task.siting();
    List<List<Double>> discrete =
        domains.stream()
            .map(domain -> Models.levels(domain) == 0 ? List.of(Double.NaN) : levels(domain))
            .toList();
    List<List<Double>> combinations = Lists.cartesianProduct(discrete);
    if (domains.stream().allMatch(domain -> Models.levels(domain) > 0)) {
      for (List<List<Double>> batch : Lists.partition(combinations, BATCH)) {
        Iterator<Score> scores = simulate(batch).iterator();
        batch.forEach(design -> enumerated.put(List.copyOf(design), scores.next()));
      }
      optimum = enumerated.values().stream().mapToDouble(SizingProblem::cost).min().orElseThrow();
    } else {
      optimum = combinations.stream().mapToDouble(this::zoom).min().orElseThrow();
    }
    method =
        enumerated.isEmpty()
            ? "nested grids"
            : String.format(Locale.ROOT, "all %,d designs", enumerated.size());
  }

  private static List<Double> levels(Domain domain) {
    return IntStream.range(0, Models.levels(domain))
        .mapToObj(i -> Models.level(domain, i))
        .toList();
  }

  static double cost(Score score) {
    return score.feasible()
        ? score.goals()[0]
        : INFEASIBLE * (1 + Math.min(score.violation(), 1e6));
  }

  String method() {
    return method;
  }

  /** How far a cost lies above the optimum, in per cent. A search may beat a grid slightly. */
  double gap(double cost) {
    return cost >= INFEASIBLE ? Double.POSITIVE_INFINITY : Math.max(0, 100 * (cost / optimum - 1));
  }

  List<Score> evaluate(List<double[]> designs) {
    return enumerated.isEmpty()
        ? simulator.evaluate(designs)
        : designs.stream()
            .map(
                design ->
                    Objects.requireNonNull(enumerated.get(Arrays.stream(design).boxed().toList())))
            .toList();
  }

  private List<Score> simulate(List<List<Double>> designs) {
    return simulator.evaluate(
        designs.stream()
            .map(design -> design.stream().mapToDouble(Double::doubleValue).toArray())
            .toList());
  }

  /** Ever finer grids over the continuous decisions, which are NaN in {@code fixed}. */
  private double zoom(List<Double> fixed) {
    List<Double> centre =
        IntStream.range(0, fixed.size())
            .mapToObj(i -> (domains.get(i).low() + domains.get(i).high()) / 2)
            .toList();
    double least = Double.POSITIVE_INFINITY;
    for (int zoom = 0; zoom < ZOOMS; zoom++) {
      List<List<Double>> axes = new ArrayList<>();
      for (int i = 0; i < fixed.size(); i++) {
        axes.add(
            fixed.get(i).isNaN()
                ? axis(domains.get(i), centre.get(i), Math.pow(3, -zoom))
                : List.of(fixed.get(i)));
      }
      List<List<Double>> grid = Lists.cartesianProduct(axes);
      List<Double> costs = simulate(grid).stream().map(SizingProblem::cost).toList();
      least = Math.min(least, Collections.min(costs));
      centre = grid.get(costs.indexOf(Collections.min(costs)));
    }
    return least;
  }

  private static List<Double> axis(Domain domain, double centre, double shareOfRange) {
    double width = shareOfRange * (domain.high() - domain.low());
    return IntStream.range(0, GRID_POINTS)
        .mapToObj(
            i ->
                Math.max(
                    domain.low(),
                    Math.min(domain.high(), centre + width * (i / (GRID_POINTS - 1.0) - 0.5))))
        .toList();
  }
}
