package mgrid.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mgrid.api.Mgrid;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Planner;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.SearchSummary;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.sizing.CaseSizing;
import mgrid.runtime.study.RunOptions;

/** Sizing under optimal dispatch against HiGHS, each on one thread; and the gap on Ouessant. */
final class OptimalSizing {
  private static final List<String> CASES =
      List.of("hospital-battery", "hospital-outage-week", "hospital-wind-battery");

  private record Timed<T>(T value, double seconds) {}

  private record Unwatched() implements Planner.Watch {
    @Override
    public void tried(double fraction) {}

    @Override
    public boolean isOutOfTime() {
      return false;
    }
  }

  private OptimalSizing() {}

  static void report() throws IOException {
    if (!Models.hasOuessant()) {
      return;
    }
    atFineSteps();
    againstHighs();
    onOuessant();
  }

  /** Run first, while the process's peak memory is still its own. */
  static void atFineSteps() throws IOException {
    Timed<CaseResult> fine = timed(() -> optimize(reopt(CASES.get(0)), "project.time_step=15 min"));
    Tables.header("Whole optimize at 15-minute steps", "CPU, s", "Gap, %", "Peak memory");
    Tables.row(CASES.get(0), fine.seconds(), gap(fine.value()), peakMemory());
  }

  static void againstHighs() {
    Tables.header("Case", "mgrid, s", "HiGHS, s", "Times faster", "Bound below HiGHS's optimum, %");
    double allOurs = 0;
    double allHighs = 0;
    for (String name : CASES) {
      RuntimeConfiguration model = Models.load(reopt(name));
      CaseSizing sizing =
          new CaseSizing(List.of(new Simulator(model.cases().get(0), model.data())));
      SizingProgram program =
          sizing
              .pose(Formulation.Purpose.DISPATCH, sizing.centre(), false, Optional.empty())
              .orElseThrow()
              .problem();

      double[] micros = Timing.inTurn(() -> size(program), () -> WholeProgramme.leastCost(program));
      double ours = micros[0] / 1e6;
      double highs = micros[1] / 1e6;
      Tables.row(
          name,
          ours,
          highs,
          highs / ours,
          100 * (1 - size(program).lowerBound() / WholeProgramme.leastCost(program)));
      allOurs += ours;
      allHighs += highs;
    }
    Tables.row("Together", allOurs, allHighs, allHighs / allOurs, "");
  }

  private static Planner.Sized size(SizingProgram program) {
    return Planner.load().size(program, new Unwatched());
  }

  private static void onOuessant() {
    Tables.header("Ouessant", "npc, EUR", "Lower bound, EUR", "Gap, %", "CPU, s");
    for (String strategy : List.of("load_following", "optimal")) {
      Timed<CaseResult> island =
          timed(() -> optimize(Models.OUESSANT, "dispatch.strategy=" + strategy));
      Tables.row(
          strategy,
          Math.round(island.value().metrics().getOrDefault("npc", Double.NaN)),
          Math.round(island.value().search().flatMap(SearchSummary::lowerBound).orElseThrow()),
          gap(island.value()),
          island.seconds());
    }
  }

  private static Path reopt(String name) {
    return Models.ROOT.resolve("benchmarks/reopt/" + name + ".mgrid");
  }

  private static CaseResult optimize(Path model, String override) {
    return Mgrid.load(model, List.of(override))
        .optimize(RunOptions.defaults().withBound(true), progress -> {})
        .result()
        .cases()
        .get(0);
  }

  private static double gap(CaseResult result) {
    return 100 * result.search().flatMap(SearchSummary::gap).orElseThrow();
  }

  private static <T> Timed<T> timed(Supplier<T> work) {
    double before = cpuSeconds();
    T value = work.get();
    return new Timed<>(value, cpuSeconds() - before);
  }

  private static double cpuSeconds() {
    return (double) ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis()
        / 1000;
  }

  /** Resident, the solver's included. Only Linux tells. */
  private static String peakMemory() throws IOException {
    Path status = Path.of("/proc/self/status");
    return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("VmHWM"))
            .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
            .findFirst()
            .orElse("not known");
  }
}
