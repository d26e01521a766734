package mgrid.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.study.RunOptions;

/** What it costs to size for survival from every hour, in the processor time of this JVM. */
final class OutageSizing {
  private static final int WARM_UPS = 3;
  private static final int SEEDS = 5;

  private OutageSizing() {}

  static void report() throws IOException {
    Path with = Models.example("hospital");
    Path without = Files.createTempFile("hospital", ".mgrid");
    try {
      Files.writeString(
          without,
          Files.readString(with).replaceAll("(?s)islanding Storm \\{.*?}|require Storm[^\n]*", ""));
      Tables.header("hospital.mgrid", "CPU seconds", "Ratio", "Lowest npc", "Highest npc");
      double plain = row("Without its islanding", Mgrid.load(without), Double.NaN);
      row("With `require Storm.survival >= 95 %`", Mgrid.load(with), plain);
    } finally {
      Files.delete(without);
    }
  }

  /** Gives the median time of some searches on one thread, after a warm-up. */
  private static double row(String label, CompiledModel model, double plain) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    double[] seconds = new double[SEEDS];
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    for (int run = -WARM_UPS; run < SEEDS; run++) {
      RunOptions options = RunOptions.defaults().withThreads(1).withSeed(Math.abs(run + 1));
      long start = system.getProcessCpuTime();
      CaseResult best = model.optimize(options, progress -> {}).result().cases().get(0);
      if (!best.feasible()) {
        throw new IllegalStateException(label + " found no feasible design");
      }
      if (run >= 0) {
        seconds[run] = (system.getProcessCpuTime() - start) / 1e9;
        costs.accept(best.metrics().getOrDefault("npc", Double.NaN));
      }
    }
    double median = Timing.median(seconds);
    Tables.row(
        label,
        median,
        Double.isNaN(plain) ? 1.0 : median / plain,
        Math.round(costs.getMin()),
        Math.round(costs.getMax()));
    return median;
  }
}
