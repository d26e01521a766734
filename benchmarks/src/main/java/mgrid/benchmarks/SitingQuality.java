package mgrid.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.search.SearchOutcome;
import mgrid.runtime.search.SearchSettings;

/** How often the default search sites plants as well as is known to be possible, over 30 seeds. */
final class SitingQuality {
  private static final int SEEDS = 30;
  private static final double HOURS = 8760;

  private SitingQuality() {}

  static void report() {
    Tables.header("Problem", "Best", "Worst", "Runs that reach the target", "Designs, median");
    measure("Losses, kW", Models.ROOT.resolve("benchmarks/losses.mgrid"), HOURS, 71.4575);
    measure("feeder-33, M USD", Models.example("feeder-33"), 1e6, 43.9845 * 1.001);
  }

  /** {@code target} is of the goal divided by {@code scale}. */
  private static void measure(String name, Path model, double scale, double target) {
    Optimizer.Task task = Models.task(Models.load(model));
    List<SearchOutcome> runs =
        LongStream.rangeClosed(1, SEEDS)
            .mapToObj(
                seed ->
                    Optimizer.search(
                        task, SearchSettings.defaults().withSeed(seed), progress -> {}))
            .toList();
    double[] goals =
        runs.stream()
            .mapToDouble(run -> SizingProblem.cost(run.best().score()) / scale)
            .sorted()
            .toArray();
    Tables.row(
        name,
        String.format(Locale.ROOT, "%.4f", goals[0]),
        String.format(Locale.ROOT, "%.4f", goals[SEEDS - 1]),
        Arrays.stream(goals).filter(goal -> goal <= target).count(),
        Timing.median(runs.stream().mapToDouble(SearchOutcome::evaluations).toArray()));
  }
}
