package mgrid.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.study.RunOptions;

/** What it costs to size for survival from every hour. */
final class OutageSizing {
  private static final int SEEDS = 5;

  private OutageSizing() {}

  static void report() throws IOException {
    Path with = Models.example("hospital");
    Path without = Files.createTempFile("hospital", ".mgrid");
    try {
      Files.writeString(
          without,
          Files.readString(with).replaceAll("(?s)islanding Storm \\{.*?}|require Storm[^\n]*", ""));
      CompiledModel plain = Mgrid.load(without);
      CompiledModel surviving = Mgrid.load(with);
      double[] times = Timing.inTurn(() -> npc(plain, 1), () -> npc(surviving, 1));
      Tables.header("hospital.mgrid", "Seconds", "Ratio", "Lowest npc", "Highest npc");
      row("Without its islanding", plain, times[0], 1);
      row("With `require Storm.survival >= 95 %`", surviving, times[1], times[1] / times[0]);
    } finally {
      Files.delete(without);
    }
  }

  private static void row(String label, CompiledModel model, double micros, double ratio) {
    DoubleSummaryStatistics costs =
        IntStream.rangeClosed(1, SEEDS).mapToDouble(seed -> npc(model, seed)).summaryStatistics();
    Tables.row(label, micros / 1e6, ratio, Math.round(costs.getMin()), Math.round(costs.getMax()));
  }

  private static double npc(CompiledModel model, int seed) {
    CaseResult best =
        model
            .optimize(RunOptions.defaults().withThreads(1).withSeed(seed), progress -> {})
            .result()
            .cases()
            .get(0);
    if (!best.feasible()) {
      throw new IllegalStateException(model.file() + " found no feasible design");
    }
    return best.metrics().getOrDefault("npc", Double.NaN);
  }
}
