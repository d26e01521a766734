package mgrid.benchmarks;

import java.time.Duration;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.Study;

/** What the eight architectures of a model cost beside one search. */
final class Alternatives {
  private static final RunOptions SEARCH = RunOptions.defaults().withThreads(1);
  private static final RunOptions RANK = SEARCH.withExplanations(new Explanations(true, false));

  /** CPU time is steadier than the clock on a shared machine. It includes the JIT compiler's. */
  private record Timed(CaseResult result, double seconds) {}

  private Alternatives() {}

  static void report() {
    Tables.header(
        "Model", "Architectures", "One search, CPU s", "With alternatives, CPU s", "Ratio");
    row("island", "Genset.count = 1 .. 5");
    row("island", "Turbines.count = 2");
  }

  private static void row(String example, String override) {
    RuntimeConfiguration model = Models.load(Models.example(example), override);
    // Each architecture has a step of its own to compile, as the whole model has.
    run(model, RANK);
    Timed one = run(model, SEARCH);
    Timed all = run(model, RANK);
    Tables.row(
        example + ", " + override,
        all.result().reasons().alternatives().size(),
        one.seconds(),
        all.seconds(),
        all.seconds() / one.seconds());
  }

  private static Timed run(RuntimeConfiguration model, RunOptions options) {
    Duration before = cpuTime();
    CaseResult result = Study.optimize(model, options, progress -> {}).cases().get(0);
    return new Timed(result, cpuTime().minus(before).toMillis() / 1e3);
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
