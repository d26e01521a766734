package mgrid.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mgrid.runtime.search.Algorithm;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.search.SearchSettings;

/** How near each search comes to known optima, over 30 seeds. */
final class SearchQuality {
  private static final int SEEDS = 30;
  private static final int EQUAL_EVALUATIONS = 6000;
  private static final int POPULATION = 60;
  private static final double CLOSE_PERCENT = 0.05;
  private static final List<Algorithm> OURS =
      List.of(Algorithm.AUTO, Algorithm.PSO, Algorithm.GA, Algorithm.ABC);

  private SearchQuality() {}

  static void report() {
    report(problems());
  }

  static void report(List<Supplier<SizingProblem>> problems) {
    System.out.println("\nEach cell: the median gap in per cent, and the runs within 0.05 %.");
    Tables.header("Problem, at the defaults", "Optimum from", "auto", "pso", "ga", "abc");
    List<Object[]> equal = new ArrayList<>();
    for (Supplier<SizingProblem> each : problems) {
      SizingProblem problem = each.get();
      Tables.row(
          Stream.concat(
                  Stream.of(problem.name, problem.method()),
                  OURS.stream()
                      .map(
                          algorithm ->
                              ours(problem, SearchSettings.defaults().withAlgorithm(algorithm))))
              .toArray());
      equal.add(atEqualEvaluations(problem));
    }
    Tables.header(
        "At " + EQUAL_EVALUATIONS + " evaluations",
        "auto",
        "pso",
        "ga",
        "abc",
        "jMetal PSO",
        "Jenetics GA",
        "CMA-ES");
    equal.forEach(Tables::row);
  }

  static List<Supplier<SizingProblem>> problems() {
    Path island = Models.example("island");
    String[] steps = {
      "Array.rating=0 kW .. 4000 kW step 100 kW", "Bank.capacity=0 kWh .. 12000 kWh step 200 kWh"
    };
    List<Supplier<SizingProblem>> problems = new ArrayList<>();
    if (Models.hasOuessant()) {
      problems.add(() -> new SizingProblem("Ouessant: 3 continuous", Models.OUESSANT));
    }
    problems.add(() -> new SizingProblem("Island: 2 whole, 2 continuous", island));
    problems.add(() -> new SizingProblem("Island: 4 whole", island, steps));
    problems.add(
        () ->
            new SizingProblem(
                "Island on cheap fuel: renewables bind",
                island,
                steps[0],
                steps[1],
                "fuel_price=0.3 USD/L"));
    problems.add(
        () ->
            new SizingProblem(
                "Two tiers, no fuel cell: elf binds",
                Models.example("two-tiers"),
                "Cell.count=0",
                "Inverter.rating=450 kW",
                "Turbines.count=0 .. 150 step 3",
                "Array.count=0 .. 5000 step 100",
                "Bank.count=0 .. 12000 step 200"));
    problems.add(
        () ->
            new SizingProblem(
                "Hydrogen: 5 whole, two limits bind",
                Models.example("hydrogen-front"),
                "Array.tilt=50 deg",
                "Inverter.rating=45 kW",
                "Array.count=0 .. 600 step 40",
                "Turbines.count=0 .. 150 step 10",
                "Stack.rating=0 kW .. 400 kW step 40 kW",
                "Tank.capacity=0 kg .. 1000 kg step 100 kg",
                "Cell.rating=0 kW .. 40 kW step 5 kW"));
    problems.add(
        () ->
            new SizingProblem(
                "Siting: 2 nodes, 2 sizes", Models.ROOT.resolve("benchmarks/siting.mgrid")));
    problems.add(
        () ->
            new SizingProblem(
                "Villages: 12 whole", Models.ROOT.resolve("benchmarks/villages.mgrid"), 3));
    return problems;
  }

  /**
   * Our searches count a design that they try twice, as the peers do. The polish doubles auto's.
   */
  private static Object[] atEqualEvaluations(SizingProblem problem) {
    List<String> row = new ArrayList<>(List.of(problem.name));
    for (Algorithm algorithm : OURS) {
      int iterations = EQUAL_EVALUATIONS / POPULATION / (algorithm == Algorithm.AUTO ? 2 : 1);
      row.add(
          ours(
              problem,
              SearchSettings.defaults()
                  .withAlgorithm(algorithm)
                  .withBudget(POPULATION, iterations)));
    }
    for (ToDoubleFunction<Peers> peer :
        List.<ToDoubleFunction<Peers>>of(Peers::jmetal, Peers::jenetics, Peers::cmaEs)) {
      row.add(
          cell(problem, seed -> peer.applyAsDouble(new Peers(problem, seed, EQUAL_EVALUATIONS))));
    }
    return row.toArray();
  }

  private static String ours(SizingProblem problem, SearchSettings settings) {
    Optimizer.Task task = new Optimizer.Task(problem.domains, 1, problem::evaluate, problem.siting);
    return cell(
        problem,
        seed ->
            SizingProblem.cost(
                Optimizer.search(task, settings.withSeed(seed), progress -> {}).best().score()));
  }

  private static String cell(SizingProblem problem, LongToDoubleFunction bestCost) {
    double[] gaps =
        LongStream.rangeClosed(1, SEEDS).mapToDouble(bestCost).map(problem::gap).toArray();
    long close = Arrays.stream(gaps).filter(gap -> gap <= CLOSE_PERCENT).count();
    return Tables.number(Math.rint(1000 * Timing.median(gaps)) / 1000) + " (" + close + ")";
  }
}
