package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.dispatch.StepDispatch;
import mgrid.runtime.economics.Finance;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.economics.RunPeriod;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.Window;
import mgrid.runtime.reliability.Outages;
import mgrid.runtime.result.Trace;
import mgrid.runtime.siting.NetworkOperation;
import mgrid.runtime.time.TimeGrid;

/** A case's step, and the stretches of time that it is run over. */
record Simulation(CaseScope context, List<Window> windows, Optional<NetworkOperation> network) {
  private static final int RUN_IN_DAYS = 14;
  private static final int MONTHS = 12;

  /** The horizon, which stands for every year. */
  static Simulation ofYear(Case model, CaseData data, Outages outages) {
    TimeGrid time = TimeGrid.of(model);
    CaseScope context = new CaseScope(model, data, outages, RunPeriod.yearOf(time), false);
    Optional<NetworkOperation> network =
        Networks.of(model).map(part -> new NetworkOperation(context, part));
    close(
        context,
        network
            .map(NetworkOperation::spilled)
            .orElseGet(() -> StepDispatch.operate(context, model.parts())));
    return new Simulation(context, List.of(window(context, 0, time.steps())), network);
  }

  /** One window from the first of each month, January first. */
  static Simulation ofIslanding(Part islanding, Case model, CaseData data, Outages outages) {
    TimeGrid time = TimeGrid.of(model);
    int steps =
        (int) Math.round(islanding.settings().number(Islanding.DURATION) / time.stepHours());
    RunPeriod event = new RunPeriod(steps, time.stepHours(), 1);
    CaseScope context = new CaseScope(model, data, outages, event, true);
    close(context, StepDispatch.operate(context, model.parts()));
    List<Window> windows = new ArrayList<>();
    for (int month = 1; month <= MONTHS; month++) {
      int day = Math.floorMod(TimeGrid.dayOfYear(month + "-1") - time.startDay(), 365);
      windows.add(window(context, day * time.stepsPerDay(), steps));
    }
    return new Simulation(context, windows, Optional.empty());
  }

  private static void close(CaseScope context, Signal spilled) {
    context.ledger().record(new Ledger.Channel("spilled", "", Trace.Role.SPILLED, "kW", spilled));
    context.ledger().close(Finance.of(context.model()));
  }

  private static Window window(CaseScope context, int first, int steps) {
    TimeGrid time = context.time();
    int runIn = context.graph().needsRunIn() ? RUN_IN_DAYS * time.stepsPerDay() : 0;
    return new Window(first, steps, Math.min(runIn, time.steps()), time.steps());
  }
}
