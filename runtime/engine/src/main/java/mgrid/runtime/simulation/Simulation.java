package mgrid.runtime.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.ProjectAccounts;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.dispatch.StepDispatch;
import mgrid.runtime.economics.BaselineFlows;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.economics.RunPeriod;
import mgrid.runtime.kernel.Observer;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;
import mgrid.runtime.kernel.Total;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.result.Trace;
import mgrid.runtime.siting.NetworkOperation;
import mgrid.runtime.time.TimeGrid;

/**
 * A case's step, and the stretches of time that it is run over.
 *
 * @param starts for each window, the totals of the year's run that its carried states begin with;
 *     empty where it finds its own
 */
record Simulation(
    CaseScope context,
    List<Window> windows,
    List<List<Total>> starts,
    Optional<NetworkOperation> network) {
  private static final int WARM_UP_DAYS = 14;
  private static final int MOST_REPEATS = 64;
  private static final int MONTHS = 12;

  /** The horizon, which stands for a year. */
  static Simulation ofYear(Case model, CaseData data, Outages outages, BaselineFlows baseline) {
    TimeGrid time = TimeGrid.of(model);
    CaseScope context =
        new CaseScope(model, data, outages, RunPeriod.yearOf(time), Optional.empty(), baseline);
    Optional<NetworkOperation> network =
        Networks.of(model).map(part -> new NetworkOperation(context, part));
    close(
        context,
        network
            .map(NetworkOperation::spilled)
            .orElseGet(() -> StepDispatch.operate(context, model.parts())));
    Window window =
        new Window(
            0,
            time.steps(),
            time.steps(),
            Math.min(WARM_UP_DAYS * time.stepsPerDay(), time.steps()),
            (int) Math.min(MOST_REPEATS, time.horizonsPerYear()));
    return new Simulation(context, List.of(window), List.of(), network);
  }

  /** One window from the first of each month, January first, entered from this year's run. */
  Simulation during(Part islanding, Outages outages) {
    Case model = context.model();
    TimeGrid time = context.time();
    int steps =
        (int) Math.round(islanding.settings().number(Islanding.DURATION) / time.stepHours());
    RunPeriod event = new RunPeriod(steps, time.stepHours(), 1);
    CaseScope islanded =
        new CaseScope(
            model,
            context.data(),
            outages,
            event,
            Optional.of(islanding),
            BaselineFlows.nothing(Project.years(model)));
    close(islanded, StepDispatch.operate(islanded, model.parts()));
    int[] firstSteps =
        IntStream.rangeClosed(1, MONTHS)
            .map(month -> Math.floorMod(TimeGrid.dayOfYear(month + "-1") - time.startDay(), 365))
            .map(day -> day * time.stepsPerDay())
            .toArray();
    return new Simulation(
        islanded,
        IntStream.of(firstSteps).mapToObj(first -> Window.of(first, steps, time.steps())).toList(),
        carriedAt(firstSteps),
        Optional.empty());
  }

  private List<List<Total>> carriedAt(int[] steps) {
    List<Signal> carried = context.graph().carried().stream().map(State::value).toList();
    int count = carried.size();
    if (count == 0) {
      return List.of();
    }
    int[] windowOfStep = new int[context.time().steps()];
    Arrays.fill(windowOfStep, -1);
    IntStream.range(0, steps.length).forEach(i -> windowOfStep[steps[i] % windowOfStep.length] = i);
    Observer recorder =
        (step, values, totals) -> {
          for (int i = 0; i < count && windowOfStep[step] >= 0; i++) {
            System.arraycopy(
                values[i], 0, totals[windowOfStep[step] * count + i], 0, values[i].length);
          }
        };
    List<Total> totals = context.graph().observe(carried, steps.length * count, lanes -> recorder);
    return IntStream.range(0, steps.length)
        .mapToObj(i -> totals.subList(i * count, (i + 1) * count))
        .toList();
  }

  private static void close(CaseScope context, Signal spilled) {
    context.ledger().record(new Ledger.Channel("spilled", "", Trace.Role.SPILLED, "kW", spilled));
    ProjectAccounts.enter(context);
    context.ledger().close();
  }
}
