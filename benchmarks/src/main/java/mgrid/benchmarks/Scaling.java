package mgrid.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.search.Optimizer;

/** How time and memory grow at ten times the steps, the samples and the components. */
final class Scaling {
  private Scaling() {}

  static void report() throws IOException {
    Path island = Models.example("island");
    Path clinic = Models.example("clinic");
    Runnable fewSamples = batch(Models.load(clinic, "reliability.samples=2000"), 1);
    Runnable manySamples = batch(Models.load(clinic, "reliability.samples=20000"), 1);
    Tables.header("Ten times the", "Before, ms", "After, ms", "Growth");
    compare(
        "steps (1 h to 6 min)",
        batch(Models.load(island), 128),
        batch(Models.load(island, "project.time_step=6 min"), 128));
    compare("samples (2,000 to 20,000)", fewSamples, manySamples);
    // Left to itself, the kernel would fuse the small model sooner than the large one.
    for (String loops : List.of("plain", "fused")) {
      System.setProperty("mgrid.kernel", loops);
      compare(
          "components (6 to 60), " + loops + " loops",
          batch(copies(2), 128),
          batch(copies(20), 128));
    }
    System.clearProperty("mgrid.kernel");
    Tables.header("Samples", "Most live heap, MB");
    Tables.row("2,000", liveMegabytes(fewSamples));
    Tables.row("20,000", liveMegabytes(manySamples));
  }

  private static void compare(String what, Runnable before, Runnable after) {
    double[] times = Timing.inTurn(before, after);
    double small = times[0];
    double large = times[1];
    Tables.row(what, small / 1000, large / 1000, large / small);
  }

  private static Runnable batch(RuntimeConfiguration model, int count) {
    Optimizer.Task task = Models.task(model);
    List<double[]> designs = Models.designs(task.domains(), count);
    return () -> task.evaluator().evaluate(designs);
  }

  private static RuntimeConfiguration copies(int count) throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
        microgrid Copies
        project { lifetime = 20 yr discount_rate = 5 % }
        load Town { demand = ieee_rts(peak = 5 MW) penalty = 1 USD/kWh }
        """);
    for (int i = 0; i < count; i++) {
      text.append(
          """
          pv P# { rating = 0 kW .. 900 kW profile = ieee_rts(peak = 1 kW) / 1 kW }
          battery B# { capacity = 0 kWh .. 900 kWh charge_efficiency = 0.9 cycle_life = 3000 }
          generator G# { rating = 0 kW .. 900 kW energy_cost = 0.3 USD/kWh running_life = 9000 h }
          """
              .replace("#", String.valueOf(i)));
    }
    return Models.load(
        Files.writeString(Models.ROOT.resolve("benchmarks/target/copies.mgrid"), text));
  }

  /** The heap is collected and looked at again and again while the work runs. */
  private static double liveMegabytes(Runnable work) {
    AtomicLong most = new AtomicLong();
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    Runnable look =
        () -> {
          ManagementFactory.getMemoryMXBean().gc();
          long used =
              ManagementFactory.getMemoryPoolMXBeans().stream()
                  .map(pool -> pool.getCollectionUsage())
                  .filter(Objects::nonNull)
                  .mapToLong(usage -> usage.getUsed())
                  .sum();
          most.accumulateAndGet(used, Math::max);
        };
    var watching = watcher.scheduleWithFixedDelay(look, 5, 20, TimeUnit.MILLISECONDS);
    work.run();
    watching.cancel(false);
    watcher.shutdown();
    return most.get() / 1e6;
  }
}
