package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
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
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Observer;
import mgrid.runtime.kernel.Program;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.result.Trace;
import mgrid.runtime.siting.NetworkOperation;
import mgrid.runtime.time.TimeGrid;

/** A case's step, and the stretches of time that it is run over. */
record Simulation(CaseScope context, List<Window> windows, Optional<NetworkOperation> network) {
  private static final int WARM_UP_DAYS = 14;
  private static final int MOST_REPEATS = 64;
  private static final int MONTHS = 12;
  private static final double ROUNDING = 1e-10;

  /** The horizon, which stands for a year. */
  static Simulation ofYear(Case model, CaseData data, Outages outages, BaselineFlows baseline) {
    TimeGrid time = TimeGrid.of(model);
    CaseScope context =
        new CaseScope(model, data, outages, RunPeriod.yearOf(time), Optional.empty(), baseline);
    Optional<NetworkOperation> network = operate(context);
    // A schedule knows where its stores start.
    int warmUp = context.schedules().isPresent() ? 0 : WARM_UP_DAYS * time.stepsPerDay();
    Window window =
        new Window(
            0,
            time.steps(),
            time.steps(),
            Math.min(warmUp, time.steps()),
            (int) Math.min(MOST_REPEATS, time.horizonsPerYear()));
    return new Simulation(context, List.of(window), network);
  }

  /** One window from the first of each month, January first. */
  Simulation monthly(Part islanding, Outages outages) {
    TimeGrid time = context.time();
    IntStream firstSteps =
        IntStream.rangeClosed(1, MONTHS)
            .map(month -> Math.floorMod(TimeGrid.dayOfYear(month + "-1") - time.startDay(), 365))
            .map(day -> day * time.stepsPerDay() % time.steps());
    return during(islanding, islanded(islanding, outages), firstSteps);
  }

  /** One window, which each lane enters at a step of its own. */
  Simulation fromEveryStep(Part islanding, Outages outages) {
    CaseScope islanded = islanded(islanding, outages);
    islanded.graph().stagger(context.time().steps());
    return during(islanding, islanded, IntStream.of(0));
  }

  /** What one lane does in each step of the first window, from the start that it has. */
  List<Trace.Channel> trace(Lane lane) {
    List<Ledger.Channel> channels = context.ledger().channels();
    Window window = windows.get(0);
    double[][] recorded = new double[channels.size()][window.steps()];
    AtomicInteger done = new AtomicInteger();
    Observer recorder =
        (step, values, totals) -> {
          int offset = done.getAndIncrement();
          for (int i = 0; i < recorded.length; i++) {
            // A store that is a last digit past a bound would show a flow of -1e-13 kW.
            recorded[i][offset] = Math.abs(values[i][0]) < ROUNDING ? 0 : values[i][0];
          }
        };
    List<Signal> signals = channels.stream().map(Ledger.Channel::signal).toList();
    Program.withLevels(context.graph(), context.graph().observe(signals, 1, lanes -> recorder))
        .run(List.of(lane), window);
    List<Trace.Channel> traced = new ArrayList<>();
    for (Ledger.Channel each : channels) {
      traced.add(
          new Trace.Channel(
              each.name(), each.part(), each.role(), each.unit(), recorded[traced.size()]));
    }
    return traced;
  }

  private CaseScope islanded(Part islanding, Outages outages) {
    Case model = context.model();
    RunPeriod event =
        new RunPeriod(Islanding.steps(islanding, model), context.time().stepHours(), 1);
    return new CaseScope(
        model,
        context.data(),
        outages,
        event,
        Optional.of(islanding),
        BaselineFlows.nothing(Project.years(model)));
  }

  private static Simulation during(Part islanding, CaseScope islanded, IntStream firstSteps) {
    operate(islanded);
    int steps = Islanding.steps(islanding, islanded.model());
    return new Simulation(
        islanded,
        firstSteps.mapToObj(first -> Window.of(first, steps, islanded.time().steps())).toList(),
        Optional.empty());
  }

  /** Describes the step, and closes the ledger. */
  private static Optional<NetworkOperation> operate(CaseScope context) {
    Optional<NetworkOperation> network =
        Networks.of(context.model()).map(part -> new NetworkOperation(context, part));
    Signal spilled =
        network
            .map(NetworkOperation::spilled)
            .orElseGet(() -> StepDispatch.operate(context, context.model().parts()));
    context.ledger().record(new Ledger.Channel("spilled", "", Trace.Role.SPILLED, "kW", spilled));
    ProjectAccounts.enter(context);
    context.ledger().close();
    return network;
  }
}
