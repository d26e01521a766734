package mgrid.benchmarks;

import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.Study;

/** What the eight architectures of a model cost beside one search. */
final class Alternatives {
  private static final RunOptions SEARCH = RunOptions.defaults().withThreads(1);
  private static final RunOptions RANK = SEARCH.withExplanations(new Explanations(true, false));

  private Alternatives() {}

  static void report() {
    Tables.header("Model", "Architectures", "One search, s", "With alternatives, s", "Ratio");
    row("island", "Genset.count = 1 .. 5");
    row("island", "Turbines.count = 2");
  }

  private static void row(String example, String override) {
    RuntimeConfiguration model = Models.load(Models.example(example), override);
    double[] times = Timing.inTurn(() -> run(model, SEARCH), () -> run(model, RANK));
    double one = times[0] / 1e6;
    double all = times[1] / 1e6;
    int architectures = run(model, RANK).reasons().alternatives().size();
    Tables.row(example + ", " + override, architectures, one, all, all / one);
  }

  private static CaseResult run(RuntimeConfiguration model, RunOptions options) {
    return Study.optimize(model, options, progress -> {}).cases().get(0);
  }
}
