package mgrid.benchmarks;

import java.util.List;
import java.util.function.BiConsumer;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.search.Algorithm;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.search.Score;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.Study;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;

/** A design-year of Ouessant on one core: by hand, in a batch, and inside whole searches. */
@State(Scope.Thread)
@Warmup(iterations = 5)
public class EngineBenchmark {
  private static final int DESIGNS = 256;

  private final RuntimeConfiguration model = Models.load(Models.OUESSANT);
  private final ScalarOuessant baseline = new ScalarOuessant(model);
  private final Optimizer.Task task = Models.task(model);
  private final List<double[]> designs = Models.designs(task.domains(), DESIGNS);

  static void report() throws RunnerException {
    if (!Models.hasOuessant()) {
      return;
    }
    Timing.Times times = Timing.byJmh(EngineBenchmark.class);
    EngineBenchmark counter = new EngineBenchmark();
    double scalar = times.of("scalar") / DESIGNS;
    Tables.header("A design-year", "µs", "Times the baseline's speed");
    BiConsumer<String, Double> row = (name, time) -> Tables.row(name, time, scalar / time);
    row.accept("Hand-written scalar loop", scalar);
    row.accept("In a batch of " + DESIGNS + ", with its cost", times.of("batch") / DESIGNS);
    row.accept("In a whole `auto` search", times.of("auto") / (double) counter.auto());
    row.accept("In a whole `pso` search", times.of("pso") / (double) counter.pso());
  }

  @Benchmark
  public void scalar(Blackhole sink) {
    designs.forEach(design -> sink.consume(baseline.year(design[0], design[1], design[2])));
  }

  @Benchmark
  public List<Score> batch() {
    return task.evaluator().evaluate(designs);
  }

  @Benchmark
  public long auto() {
    return search(Algorithm.AUTO);
  }

  @Benchmark
  public long pso() {
    return search(Algorithm.PSO);
  }

  /** With the winner's detailed run. It gives the number of designs that were simulated. */
  private long search(Algorithm algorithm) {
    RunOptions options = RunOptions.defaults().withAlgorithm(algorithm).withThreads(1);
    return Study.optimize(model, options, progress -> {})
        .cases()
        .get(0)
        .search()
        .orElseThrow()
        .evaluations();
  }
}
