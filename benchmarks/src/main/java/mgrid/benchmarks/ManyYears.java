package mgrid.benchmarks;

import java.util.List;
import java.util.Objects;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.search.SearchSettings;
import mgrid.runtime.study.RunOptions;

/**
 * What it costs to search with every year of a project, and what searching on a few years loses.
 */
final class ManyYears {
  private static final String ISLAND_AGES =
      "Town.growth=2 %;Array.degradation=0.5 %;Bank.calendar_fade=1 %;Bank.cycle_fade=0.003 %";

  private ManyYears() {}

  static void report() {
    Tables.header(
        "Search", "One year, s", "25 years, s", "Ratio", "Gap to a search on all years, %");
    compare("island, with growth", "Town.growth=2 %");
    compare("island, with growth, degradation and fade", ISLAND_AGES.split(";"));
  }

  private static void compare(String name, String... overrides) {
    CompiledModel once = Mgrid.load(Models.example("island"));
    CompiledModel yearly = Mgrid.load(Models.example("island"), List.of(overrides));
    double[] times = Timing.inTurn(() -> cheapest(once), () -> cheapest(yearly));
    double oneYear = times[0] / 1e6;
    double allYears = times[1] / 1e6;
    RuntimeConfiguration model = yearly.configuration();
    double onAll =
        Optimizer.search(
                Models.task(model), SearchSettings.of(model.cases().get(0)), progress -> {})
            .best()
            .score()
            .goals()[0];
    Tables.row(name, oneYear, allYears, allYears / oneYear, 100 * (cheapest(yearly) / onAll - 1));
  }

  private static double cheapest(CompiledModel model) {
    Run run = model.optimize(RunOptions.defaults().withThreads(1), progress -> {});
    return Objects.requireNonNull(run.result().cases().get(0).metrics().get("npc"));
  }
}
